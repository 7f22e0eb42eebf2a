// An actuated signal keeps its timing when its junction gains a leg or loses one.
import type {
  ActuatedSignal,
  ActuatedSignalInput,
  Phase,
  Scenario,
  StreetLink,
  StreetLinkInput,
  TurnName,
} from '@corsim/scenario';
import {
  barrierGroupsOf,
  bearsLeft,
  copyOf,
  crossingWidthOf,
  isFreeAt,
  isSameLink,
  listed,
  nemaPlan,
  phasesServing,
} from '@corsim/scenario/internal';
import { completeScenario, PHASE } from '@corsim/scenario/internal/formats';
import { withoutDefaults } from '../../junction/case/without-defaults.js';
import { plannedOf } from '../../junction/control/approaches.js';
import { completePhase, dropIdle, itemFor, rearrange, serve } from '../../junction/control/phases.js';
import { bySplits, refitted } from '../../junction/timing/splits.js';
import { restated } from '../sketch/restated.js';
import type { Sketch } from '../sketch/sketch.js';
import { partnerOf } from './movements.js';

/** Changes a plan with its defaults at hand. The splits add up again if its phases have changed. */
function rework(
  sketch: Sketch,
  given: ActuatedSignalInput,
  change: (signal: ActuatedSignal, scenario: Scenario) => void,
): void {
  const scenario = completeScenario(copyOf(sketch.input));
  const period = sketch.input.periods.findIndex(({ controls }) => controls?.includes(given));
  const controls = sketch.input.periods[period].controls!;
  const whole = scenario.periods[period].controls[controls.indexOf(given)] as ActuatedSignal;
  const tried = copyOf(whole);
  change(tried, scenario);
  const isRephased = tried.phases.length !== whole.phases.length && whole.coordination && sketch.before.canRun;
  const after = isRephased ? bySplits(whole, (signal) => (change(signal, scenario), refitted(signal))) : tried;
  if (after.coordination?.cycle !== whole.coordination?.cycle)
    sketch.remarks.add(`The signal’s cycle has grown to ${after.coordination?.cycle} s, to hold its phases.`);
  const arriving = sketch.approaches(given.node).map(({ upNode }) => upNode);
  const approaches = given.approaches && [...new Set([...given.approaches, ...arriving])];
  const isOld = ({ id }: Phase): boolean => whole.phases.some((phase) => phase.id === id);
  const phases = after.phases.map((phase) => (isOld(phase) ? phase : withoutDefaults(phase, PHASE)));
  const written = restated(given, whole, { ...after, phases }) as ActuatedSignalInput;
  controls[controls.indexOf(given)] = { ...written, ...(approaches && { approaches }) };
}

/** The phase in which an approach goes straight on, or else the first that serves it. */
const mainPhaseOf = (signal: ActuatedSignal, link: StreetLinkInput): Phase | undefined =>
  phasesServing(signal, link, 'through').at(0) ??
  phasesServing(signal, link, 'right').at(0) ??
  phasesServing(signal, link).at(0);

/** A new phase runs beside the one of the approach that it faces, if that runs alone, or else after all the others. */
function addPhase(signal: ActuatedSignal, link: StreetLink, facing: Phase | undefined): Phase {
  const width = crossingWidthOf(link.lanes.length + 1);
  const phase = completePhase(nemaPlan(signal.node, [[], [plannedOf(link)]], width).phases[0]);
  phase.serves = phase.serves.map(({ movements }) => itemFor(signal, link, movements));
  const free = (ids: number[]): number | undefined => ids.find((id) => signal.phases.every((each) => each.id !== id));
  const spare = free(Array.from({ length: 32 }, (_, i) => ((i + 8) % 32) + 1))!;
  rearrange(signal, (rings) => {
    const group = facing
      ? rings.map((ring) => ring.findIndex((ids) => ids.includes(facing.id))).find((place) => place >= 0)!
      : rings[0].length - 1;
    const used = rings.filter((ring) => ring[group].length > 0);
    const isUsual = !signal.rings;
    if (facing) {
      if (used.length === rings.length) rings.push(rings[0].map(() => []));
      const ring = rings.find((each) => each[group].length === 0)!;
      phase.id = (isUsual && free([facing.id > 4 ? facing.id - 4 : facing.id + 4])) || spare;
      ring[group].push(phase.id);
      for (const name of ['minGreen', 'maxGreen', 'yellow', 'redClearance'] as const) phase[name] = facing[name];
    } else if (isUsual && used.length < 2 && free(used[0] === rings[1] ? [8, 7] : [4, 3])) {
      phase.id = free(used[0] === rings[1] ? [8, 7] : [4, 3])!;
      const ids = (used[0] ?? rings[0])[group];
      ids.splice(phase.id % 2 === 1 ? 0 : ids.length, 0, phase.id);
    } else {
      phase.id = spare;
      rings.forEach((ring, place) => ring.push(place === 0 ? [phase.id] : []));
    }
    signal.phases.push(phase);
  });
  const { splits } = signal.coordination ?? {};
  const seconds = splits?.find((split) => split.phase === facing?.id)?.seconds;
  splits?.push({ phase: phase.id, seconds: seconds ?? 2 * phase.minGreen + phase.yellow + phase.redClearance });
  return phase;
}

/** The phase that a new approach can run beside: that of the one that it faces, with no other in its barrier group. */
function facingPhase(sketch: Sketch, signal: ActuatedSignal, link: StreetLinkInput): Phase | undefined {
  const opposite = partnerOf(sketch, link);
  const phase = opposite && mainPhaseOf(signal, opposite);
  const group = barrierGroupsOf(signal).find((rings) => rings.flat().includes(phase!));
  const isOwn = ({ upNode, downNode = signal.node }: Phase['serves'][number]): boolean =>
    isSameLink({ upNode, downNode }, opposite!);
  return phase && group?.flat().length === 1 && phase.serves.every(isOwn) ? phase : undefined;
}

export function extendActuated(
  sketch: Sketch,
  given: ActuatedSignalInput,
  added: Map<StreetLinkInput, TurnName[]>,
): void {
  rework(sketch, given, (signal, scenario) => {
    for (const [link, turns] of added) {
      const phase = mainPhaseOf(signal, link);
      const lacking = turns.filter((turn) => !isFreeAt(signal, link, turn));
      if (phase) {
        serve(signal, phase, link, lacking);
        continue;
      }
      const whole = scenario.streets.links.find((each) => isSameLink(each, link))!;
      const facing = facingPhase(sketch, signal, link);
      const own = addPhase(signal, whole, facing);
      // An approach that had a free movement, and no phase, needs this one only for what is new.
      own.serves = [itemFor(signal, link, lacking)];
      // The left turn across from it now has traffic to give way to.
      for (const item of facing?.serves ?? [])
        if (item.movements.some((turn) => bearsLeft(partnerOf(sketch, link)!, turn))) delete item.protection;
      sketch.remarks.add(`The signal has a new phase ${own.id} for it${facing ? `, beside phase ${facing.id}` : ''}.`);
    }
  });
}

/** Takes out the phases that a removal has left with nothing to serve, and recalls those that have lost their detectors. */
export function trimActuated(sketch: Sketch): void {
  sketch.input.periods.forEach(({ controls = [] }, period) => {
    for (const control of [...controls]) {
      const old = sketch.before.input.periods[period].controls?.find(({ node }) => node === control.node);
      if (control.kind !== 'actuated' || old?.kind !== 'actuated') continue;
      const has = (part: unknown): boolean => [part ?? []].flat().length > 0;
      const lost = (member: 'serves' | 'queueJump' | 'detectors'): number[] =>
        control.phases.flatMap(({ id, ...now }) =>
          !has(now[member]) && has(old.phases.find((each) => each.id === id)?.[member]) ? id : [],
        );
      const [idle, deaf] = [[...lost('serves'), ...lost('queueJump')], lost('detectors')];
      if (idle.length + deaf.length === 0) continue;
      rework(sketch, control, (signal) => {
        dropIdle(
          signal,
          signal.phases.filter(({ id }) => idle.includes(id)),
        );
        for (const { id, pedestrians, serves } of signal.phases)
          if (idle.includes(id) && pedestrians && serves.length === 0)
            sketch.remarks.add(`Phase ${id} stays, for its pedestrians.`);
        const recalled = signal.phases.filter(
          ({ id, recall, serves }) => deaf.includes(id) && recall === 'none' && serves.length > 0,
        );
        for (const phase of recalled) phase.recall = 'min';
        if (recalled.length > 0)
          sketch.remarks.add(
            `Phase ${listed(recalled.map(({ id }) => id))} has lost its detectors, and is now on recall.`,
          );
      });
    }
  });
}
