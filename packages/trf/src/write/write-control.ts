import type {
  ActuatedSignal,
  Coordination,
  GapReduction,
  LinkRef,
  NodeControl,
  Phase,
  StreetLink,
  StreetSensor,
} from '@corsim/scenario';
import { ByLink, chunks, linkKey, linkRef, listed, pick, span } from '@corsim/scenario/internal';
import { TRANSITION } from '@corsim/scenario/internal/formats';
import { OVERLAPS } from '../build/actuated-phase.js';
import { FORCED_PHASES } from '../build/actuated.js';
import { DISPLAYS, SIGNS } from '../build/fixed-control.js';
import { ALL_FULL_LANES, ALL_LANES, sensorLanes } from '../build/street-features.js';
import type { RecordChanges } from '../records/encode.js';
import { column, type Deck, differs } from './deck.js';

/** The one or two lane codes that cover exactly a sensor's lanes. */
export function laneCodes(
  deck: Deck,
  sensor: StreetSensor & LinkRef,
  links: ByLink<StreetLink>,
  wholePockets: boolean,
): number[] {
  const lanes = sensor.lanes.toSorted((a, b) => a - b);
  const codes = [...lanes, ALL_FULL_LANES, ALL_LANES];
  const options = [...codes.map((code) => [code]), ...codes.flatMap((first) => lanes.map((second) => [first, second]))];
  const found = options.find((option) => !differs(sensorLanes(option, links.get(sensor), wholePockets), lanes));
  if (!found) deck.refuse(sensor, 'lanes', `No two lane codes cover exactly lanes ${listed(lanes)}.`);
  return found ?? [1];
}

function gapFields(reduction: GapReduction | undefined): RecordChanges<47> {
  if (!reduction) return {};
  const { method, reductionSeconds } = reduction;
  const gaps = pick(reduction, 'maxGap', 'minGap', 'reduceBy');
  if (method === 'linear') return { ...gaps, gapMethod: method, reductionTime: reductionSeconds };
  return reductionSeconds === 1
    ? { ...gaps, gapMethod: 'everySecond' }
    : { ...gaps, gapMethod: method, reductionTime: 10 * reductionSeconds };
}

function writePhase(deck: Deck, node: number, phase: Phase, approaches: LinkRef[], links: ByLink<StreetLink>): void {
  const { id, variableInitial, pedestrians } = phase;
  const serves = approaches
    .filter(({ downNode }) => downNode === node)
    .map((approach) => {
      const movements = phase.serves
        .filter(({ upNode }) => upNode === approach.upNode)
        .flatMap((served) => served.movements);
      const diagonal = movements.includes('diagonal') && (links.get(approach)?.diagonalSide ?? 'right');
      const allowed = [
        movements.includes('left'),
        movements.includes('through'),
        movements.includes('right'),
        diagonal === 'left',
        diagonal === 'right',
      ];
      return allowed.map((allows) => (allows ? '1' : '2')).join('');
    });
  deck.add(45, { node, id, serves }, phase);
  for (const detector of phase.detectors) {
    const [lane, secondLane] = laneCodes(deck, detector, links, true);
    const { role, setback, length, mode, delaySeconds, carryoverSeconds, limitSeconds } = detector;
    const approach = approaches.findIndex((each) => linkKey(each) === linkKey(detector)) + 1;
    const zone = { lanes: [lane], secondLane: [secondLane], setback: [setback], length: [length], mode: [mode] };
    deck.add(
      46,
      {
        node,
        id,
        role,
        approach,
        ...zone,
        delaySeconds: [delaySeconds],
        carryoverSeconds: [carryoverSeconds],
        limitSeconds: [limitSeconds],
      },
      detector,
    );
  }
  const switches = {
    redLock: phase.lock === 'red',
    yellowLock: phase.lock === 'yellow',
    minRecall: phase.recall === 'min',
    maxRecall: phase.recall === 'max',
  };
  const overlaps = OVERLAPS.map((letter) => phase.overlaps.includes(letter));
  deck.add(
    47,
    {
      node,
      ...phase,
      ...variableInitial,
      initialMethod: variableInitial?.method,
      ...gapFields(phase.gapReduction),
      ...switches,
      overlaps,
    },
    phase,
  );
  if (!pedestrians) return;
  const demand = {
    demandStart: column(pedestrians.continuous, 'startSeconds'),
    demandEnd: column(pedestrians.continuous, 'endSeconds'),
  };
  deck.add(48, { node, id, ...pedestrians, ...demand }, pedestrians);
}

function coordinationFields({
  cycle,
  yieldPoint,
  forceOffs,
  permissives,
  inhibitMax,
}: Coordination): RecordChanges<44> {
  const extended = [1, 5].map((first) =>
    forceOffs.find(({ phase, extension }) => extension > 0 && phase >= first && phase < first + 4),
  );
  const allowsAll = permissives.every(({ phases }) => forceOffs.every(({ phase }) => phases.includes(phase)));
  return {
    cycle,
    yieldPoint,
    begin: column(permissives, 'begin'),
    end: column(permissives, 'end'),
    phases: allowsAll
      ? []
      : permissives.map(({ phases }) =>
          span(1, 8)
            .map((phase) => Number(phases.includes(phase)))
            .join(''),
        ),
    forceOffs: FORCED_PHASES.map((id) => forceOffs.find(({ phase }) => phase === id)?.seconds),
    extendedPhase: extended.map((forceOff) => forceOff?.phase),
    extension: extended.map((forceOff) => forceOff?.extension),
    inhibitMax: inhibitMax ? '1' : '',
  };
}

/** `plans` are all the node's plans. Record 43 comes once, so it must list the detector links of every one. */
function writeActuated(
  deck: Deck,
  signal: ActuatedSignal,
  plans: readonly ActuatedSignal[],
  links: ByLink<StreetLink>,
): void {
  const { node } = signal;
  const direct = plans[0].approaches.map((upNode) => ({ upNode, downNode: node }));
  const detected = plans.flatMap(({ phases }) => phases.flatMap(({ detectors }) => detectors.map(linkRef)));
  const approaches = ByLink.of([...direct, ...detected]).values();
  if (approaches.length > 10)
    deck.refuse(signal, 'phases', `Record 43 lists 10 links, but node ${node} needs ${approaches.length}.`);
  if (signal === plans[0]) {
    chunks(approaches, 5).forEach((group, index) => {
      const nodes = { approaches: column(group, 'upNode'), downNodes: column(group, 'downNode') };
      deck.add(
        43,
        { node, ...nodes, continuation: index > 0, control: signal.external ? 'external' : 'internal' },
        signal,
      );
    });
  }
  if (signal.coordination) deck.add(44, { node, ...coordinationFields(signal.coordination) }, signal.coordination);
  else if (plans.some(({ coordination }) => coordination)) deck.add(44, { node }, signal);
  for (const phase of signal.phases) writePhase(deck, node, phase, approaches, links);
  const usual = plans.every(({ transition }) =>
    Object.entries(TRANSITION).every(([name, value]) => transition[name as 'method'] === value),
  );
  if (!usual) deck.add(49, { node, ...signal.transition }, signal.transition);
}

/** `history` holds every control of the same node, in the order of the periods. */
export function writeControl(
  deck: Deck,
  control: NodeControl,
  history: readonly NodeControl[],
  links: ByLink<StreetLink>,
): void {
  const { node } = control;
  if (control.kind === 'actuated') {
    writeActuated(
      deck,
      control,
      history.filter((each) => each.kind === 'actuated'),
      links,
    );
  } else if (control.kind === 'signs') {
    const codes = control.approaches.map(({ sign }) => Object.keys(SIGNS).find((code) => SIGNS[Number(code)] === sign));
    deck.add(35, { node, approaches: column(control.approaches, 'upNode') }, control);
    deck.add(36, { node, displays: [codes.join('')] }, control);
  } else if (control.kind === 'pretimed') {
    if (control.intervals.length === 1)
      deck.refuse(control, 'intervals', 'Record 35 takes a signal with one interval for a sign.');
    const displays = control.intervals
      .slice(0, 12)
      .map((interval) => interval.displays.map((display) => DISPLAYS.indexOf(display)).join(''));
    deck.add(35, { ...control, seconds: column(control.intervals, 'seconds') }, control);
    deck.add(36, { node, displays, control: control.external ? 'external' : 'internal' }, control);
  }
}
