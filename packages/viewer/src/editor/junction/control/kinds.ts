// The one choice of a junction's control, and the edits that make it.
import type { ActuatedSignal, Edit, NodeControl, NodeControlInput, Phase, Sign, StreetLink } from '@corsim/scenario';
import { approachOf, barrierGroupsOf, linkRef, listed, mainPhasesOf, nodesRunBy } from '@corsim/scenario/internal';
import { nodeName } from '../../fields/names.js';
import { joined, type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import { arrivingAt, type Junction, straightestOf } from '../case/junction.js';
import { cycleOf, isSignal, periodsOf, planAt, planEdits, plansAt, type Scope, type Signal } from '../case/plans.js';
import { timedFromVolumes } from '../timing/from-volumes.js';
import { inStepWith } from '../timing/greens.js';
import { asForceOffs, BY_SPLITS, bySplits, hasForceOffs, refitted } from '../timing/splits.js';
import { streetsByRank } from './approaches.js';
import { withoutIdlePockets } from './idle-pockets.js';
import { type LeftTurn, leftTurnIn, type Opposed, opposedOf, withLeftTurn } from './left-turns.js';
import { lean, type LeftChoices, newActuated, opposingEdits, warrantedLefts } from './new-signal.js';
import { dropIdle } from './phases.js';
import { newPretimed } from './pretimed.js';

export const KINDS = {
  none: 'No control',
  yield: 'Yield',
  twoWayStop: 'Two-way stop',
  allWayStop: 'All-way stop',
  roundabout: 'Roundabout',
  pretimed: 'Pretimed signal',
  actuated: 'Actuated signal',
  coordinated: 'Coordinated signal',
};

export type Kind = keyof typeof KINDS;

export interface Setting extends Scope {
  /** The case is a .trf file, which holds force-offs and no splits. */
  usesForceOffs?: boolean;
}

export function kindOfControl(control: NodeControl | undefined): Kind {
  if (control?.kind === 'actuated') return control.coordination ? 'coordinated' : 'actuated';
  if (control && control.kind !== 'signs') return control.kind;
  const signs = control?.approaches.map(({ sign }) => sign) ?? [];
  if (!signs.includes('stop')) return signs.includes('yield') ? 'yield' : 'none';
  return signs.length > 1 && signs.every((sign) => sign === 'stop') ? 'allWayStop' : 'twoWayStop';
}

/** A free signal on a cycle, with splits from the volumes. */
export function coordinated(
  { scenario }: Junction,
  signal: ActuatedSignal,
  setting: Setting,
  cycle?: number,
): ActuatedSignal {
  const groups = barrierGroupsOf(signal).filter((rings) => rings.flat().length > 0);
  const [first] = mainPhasesOf(signal);
  const home = groups.find((rings) => rings.flat().includes(first)) ?? groups[0] ?? [];
  const phases = home.flatMap(
    (ring) =>
      (ring.find((phase) => mainPhasesOf(signal).includes(phase)) ?? (first ? undefined : ring.at(-1)))?.id ?? [],
  );
  const named = phases.length !== mainPhasesOf(signal).length && { phases };
  const timed = timedFromVolumes(
    scenario,
    setting.period,
    { ...signal, coordination: { cycle: 0, ...named, splits: [], ...BY_SPLITS } },
    cycle,
  );
  return setting.usesForceOffs && !signal.rings && !named ? asForceOffs(timed) : timed;
}

/** A controller that no longer runs one of its nodes. If that was its own, it moves to the next. */
function withoutNode({ scenario, node }: Junction, before: ActuatedSignal): ActuatedSignal {
  const home = nodesRunBy(before).find((each) => each !== node)!;
  return bySplits(before, (signal) => {
    const elsewhere = <Item extends { upNode: number; downNode?: number; movements: never[] | string[] }>(
      items: Item[],
    ): Item[] =>
      items.flatMap(({ downNode = before.node, ...item }) =>
        downNode === node ? [] : ({ ...item, ...(downNode !== home && { downNode }) } as Item),
      );
    const touched = signal.phases.filter(({ serves }) =>
      serves.some((item) => approachOf(signal, item).downNode === node),
    );
    for (const owner of [...signal.phases, ...(signal.overlaps ?? [])]) owner.serves = elsewhere(owner.serves);
    for (const phase of signal.phases) phase.detectors = phase.detectors.filter(({ downNode }) => downNode !== node);
    signal.overlaps &&= signal.overlaps.filter(({ serves }) => serves.length > 0);
    signal.free &&= elsewhere(signal.free);
    Object.assign(signal, { node: home, approaches: arrivingAt(scenario, home).map(({ upNode }) => upNode) });
    dropIdle(signal, touched);
    for (const phase of signal.phases)
      if (touched.includes(phase) && phase.detectors.length === 0 && phase.recall === 'none') phase.recall = 'min';
    return refitted(signal);
  });
}

/** Takes the junction off a controller that it shares. */
function detached(junction: Junction): Outcome {
  const { scenario, node } = junction;
  return joined(
    ...plansAt(scenario, node).flatMap((plan) => {
      const { control, periods } = plan;
      if (control.kind !== 'actuated' || nodesRunBy(control).length < 2) return [];
      const after = withoutNode(junction, control);
      const moved: Edit = {
        kind: 'set',
        path: ['periods', periods[0], 'controls', { node: control.node }],
        value: after,
      };
      return outcomeOf(
        [moved],
        `It no longer shares a controller with ${nodeName(scenario, after.node)}, which keeps its timing.`,
      );
    }),
  );
}

/** What an old signal did with each left turn, or else what it warrants. */
function leftsOf(junction: Junction, period: number, old: NodeControl | undefined): LeftChoices {
  return (link) => {
    const opposed = opposedOf(junction, link);
    return opposed && isSignal(old) ? leftTurnIn(old, opposed) : warrantedLefts(junction, period)(link);
  };
}

function signsFor(junction: Junction, period: number, kind: Kind, old: NodeControl | undefined): NodeControlInput {
  const links = junction.approaches.map(({ link }) => link);
  const [main] = streetsByRank(junction, period);
  const signed =
    old?.kind === 'signs' ? old.approaches.filter(({ sign }) => sign !== 'none').map(({ upNode }) => upNode) : [];
  const isMinor = (link: StreetLink): boolean =>
    signed.length > 0 && signed.length < links.length
      ? signed.includes(link.upNode)
      : main.length === links.length
        ? link === links.at(-1)
        : !main.includes(link);
  const sign: Sign = kind === 'yield' ? 'yield' : 'stop';
  const approaches = links.filter((link) => kind === 'allWayStop' || (kind !== 'none' && isMinor(link)));
  return { kind: 'signs', node: junction.node, approaches: approaches.map(({ upNode }) => ({ upNode, sign })) };
}

const isWide = (links: StreetLink[]): boolean =>
  links.some(({ lanes }) => lanes.filter(({ movements }) => movements.includes('through')).length > 1);

/** A channel or a bypass may only imply its pocket, which is to outlast it. */
const pocketEdits = (link: StreetLink): Edit[] =>
  link.rightPocket
    ? [{ kind: 'set', path: ['streets', 'links', linkRef(link), 'rightPocket'], value: link.rightPocket }]
    : [];

/** A roundabout has a bypass where a junction has a channel. */
function roundaboutFor({ scenario, node, approaches }: Junction): Outcome {
  const line = scenario.transit.routes.find(({ rail, nodes }) => rail && nodes.includes(node));
  if (line) throw new Refusal(`Transit route ${line.id} runs on rails here, and a roundabout has no track.`);
  const links = approaches.map(({ link }) => link);
  const channelled = links.filter(({ channelizedRight }) => channelizedRight);
  const bypasses = channelled
    .filter(({ length }) => length > 0)
    .map(({ upNode, channelizedRight }) => ({
      upNode,
      bypass: channelizedRight!.control === 'free' ? ('free' as const) : ('yield' as const),
    }));
  const control: NodeControlInput = {
    kind: 'roundabout',
    node,
    ...(isWide(links) && { circulatingLanes: 2 }),
    ...(bypasses.length > 0 && { approaches: bypasses }),
  };
  const edits = channelled.flatMap((link): Edit[] => [
    ...pocketEdits(link),
    { kind: 'remove', path: ['streets', 'links', linkRef(link), 'channelizedRight'] },
  ]);
  return outcomeOf(
    [...edits, { kind: 'setControl', period: 'all', control }],
    ...(bypasses.length > 0 ? ['Each channelised right turn has become a bypass.'] : []),
  );
}

function keptInStep<After extends Signal>(
  junction: Junction,
  period: number,
  old: NodeControl | undefined,
  after: After,
): After {
  const [[link]] = streetsByRank(junction, period);
  return isSignal(old) ? inStepWith(old, after, { link, turn: straightestOf(link) }) : after;
}

function signalFor(
  junction: Junction,
  kind: Kind,
  setting: Setting,
  leftOf: LeftChoices,
  old?: NodeControl,
): NodeControlInput {
  const cycle = isSignal(old) ? cycleOf(old) : undefined;
  if (kind === 'pretimed')
    return keptInStep(junction, setting.period, old, newPretimed(junction, setting.period, leftOf, cycle));
  const signal = newActuated(junction, setting.period, leftOf);
  return lean(
    kind === 'coordinated'
      ? keptInStep(junction, setting.period, old, coordinated(junction, signal, setting, cycle))
      : signal,
  );
}

/** Says what goes with the old control, beyond its timing. */
function lossesAt({ scenario, node }: Junction): Outcome {
  const plans = plansAt(scenario, node).map(({ control }) => control);
  const signals = plans.filter((control) => control.kind === 'actuated');
  const parts = {
    'pedestrian phases': signals.some(({ phases }) => phases.some(({ pedestrians }) => pedestrians)),
    overlaps: signals.some(({ overlaps }) => overlaps?.length),
    'transit priority': signals.some(({ priority, phases }) => priority ?? phases.some(({ queueJump }) => queueJump)),
    preemption: signals.some(({ preemptions }) => preemptions?.length),
  };
  const lost = Object.entries(parts).flatMap(([name, isThere]) => (isThere ? name : []));
  return outcomeOf(
    [],
    ...(plans.length > 1 ? [`It holds in every period, in the place of ${plans.length} plans.`] : []),
    ...(lost.length > 0 ? [`The old signal’s ${listed(lost)} went with it.`] : []),
  );
}

/** Starts the junction's control afresh, for the whole run. `old` is a control whose choices are carried over. */
export function newControl(junction: Junction, kind: Kind, setting: Setting, old?: NodeControl): Outcome {
  const { period } = setting;
  const replaced = lossesAt(junction);
  if (kind === 'roundabout') {
    const pockets = withoutIdlePockets(junction, isWide(junction.approaches.map(({ link }) => link)) ? 2 : 1);
    return joined(detached(junction), pockets, roundaboutFor(junction), replaced);
  }
  const control = ['pretimed', 'actuated', 'coordinated'].includes(kind)
    ? signalFor(junction, kind, setting, leftsOf(junction, period, old), old)
    : signsFor(junction, period, kind, old);
  const isCircle = planAt(junction.scenario, junction.node, period)?.control.kind === 'roundabout';
  const pockets = isCircle ? junction.approaches.flatMap(({ link }) => pocketEdits(link)) : [];
  return joined(
    detached(junction),
    outcomeOf([...pockets, ...opposingEdits(junction), { kind: 'setControl', period: 'all', control }]),
    replaced,
  );
}

/** An actuated signal goes on or off its cycle with all else kept. Any other change is a new control. */
export function chooseKind(junction: Junction, kind: Kind, setting: Setting): Outcome {
  const plan = planAt(junction.scenario, junction.node, setting.period);
  const old = plan?.control;
  if (!plan || old?.kind !== 'actuated' || old.phases.length === 0 || (kind !== 'actuated' && kind !== 'coordinated'))
    return newControl(junction, kind, setting, old);
  const { coordination, ...free } = old;
  // The plan called its coordinated phases, and kept them green, with no need of detectors.
  const phases = old.phases.map((phase): Phase =>
    mainPhasesOf(old).includes(phase) && phase.recall !== 'max'
      ? { ...phase, recall: phase.detectors.length > 0 ? 'min' : 'max' }
      : phase,
  );
  const after = kind === 'actuated' ? { ...free, phases } : coordinated(junction, free, setting, coordination?.cycle);
  return outcomeOf(planEdits(plan, after, periodsOf(plan, setting)));
}

/** A pretimed signal's intervals are laid out again, on its cycle. */
export function chooseLeftTurn(junction: Junction, opposed: Opposed, choice: LeftTurn, scope: Scope): Outcome {
  const plan = planAt(junction.scenario, junction.node, scope.period)!;
  const old = plan.control as Signal;
  let after: Signal;
  if (old.kind === 'actuated') after = withLeftTurn(junction, old, opposed, choice);
  else {
    const before = leftsOf(junction, scope.period, old);
    const leftOf: LeftChoices = (link) =>
      link === opposed.link
        ? choice
        : link === opposed.opposing && before(link).phasing === 'split'
          ? { phasing: 'permitted', lags: false }
          : before(link);
    const { approaches, intervals } = newPretimed(junction, scope.period, leftOf, cycleOf(old));
    const inOrder = intervals.map(({ seconds, displays }) => ({
      seconds,
      displays: old.approaches.map((upNode) => displays[approaches.indexOf(upNode)] ?? 'red'),
    }));
    after = keptInStep(junction, scope.period, old, { ...old, intervals: inOrder });
  }
  const remarks = [
    ...(old.kind === 'pretimed' ? ['The intervals were laid out again, with splits from the volumes.'] : []),
    ...(old.kind === 'actuated' && hasForceOffs(old) && !hasForceOffs(after as ActuatedSignal)
      ? ['Force-offs cannot give this sequence, so the plan now has splits, which a .trf file cannot hold.']
      : []),
    ...(cycleOf(after) !== cycleOf(old) ? [`The cycle is now ${cycleOf(after)} s, to hold the minimum greens.`] : []),
  ];
  return outcomeOf([...opposingEdits(junction), ...planEdits(plan, after, periodsOf(plan, scope))], ...remarks);
}
