// What a change to an approach's lanes does to the signal or the roundabout at its end, in every period.
import type {
  ActuatedSignal,
  Edit,
  PretimedSignal,
  Roundabout,
  StreetLink,
  StreetSensor,
  TurnName,
} from '@corsim/scenario';
import { bearsLeft, isFreeAt, isGreenFor, isLeftTurn, linkKey, listed, phasesServing } from '@corsim/scenario/internal';
import { suitsArrow, turnDegrees, turnWords } from '@corsim/scenario/internal';
import { joined, type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import { type Junction, straightestOf } from '../case/junction.js';
import { type Plan, planEdits, plansAt } from '../case/plans.js';
import { plannedOf, signalledTurnsOf } from '../control/approaches.js';
import { leftTurnIn, opposedOf, withLeftTurn } from '../control/left-turns.js';
import { dropIdle, serve, servedBy, without } from '../control/phases.js';
import { bySplits, refitted } from '../timing/splits.js';
import { layoutOf } from './layout.js';

/** An approach before and after a change to its lanes. */
export interface Relaid {
  link: StreetLink;
  after: StreetLink;
  lost: TurnName[];
  gained: TurnName[];
  /** Undefined for a lane that has gone. */
  renumbered(lane: number): number | undefined;
  /** The lanes that now carry what a detector's lanes did. */
  sensed(sensor: StreetSensor): number[];
}

/** A new movement goes with the nearest one to its own side, or else with the traffic that goes straight on. */
function companionOf(link: StreetLink, turn: TurnName): TurnName | undefined {
  const turns = signalledTurnsOf(link);
  const alike = turns.filter((each) => isLeftTurn(each) && isLeftTurn(turn));
  const off = (each: TurnName): number => Math.abs(turnDegrees(link, each) - turnDegrees(link, turn));
  return alike.sort((a, b) => off(a) - off(b)).at(0) ?? (turns.length > 0 ? straightestOf(link, turns) : undefined);
}

function followDetectors(signal: ActuatedSignal, { link, after, sensed, renumbered }: Relaid): void {
  const lanes = layoutOf(after);
  const isOwn = (detector: object): boolean => linkKey(detector as StreetLink) === linkKey(link);
  for (const phase of signal.phases) {
    const own = phase.detectors.filter(isOwn);
    const served = servedBy(signal, phase, link);
    const serving = lanes
      .filter(({ movements }) => movements.some((turn) => served.includes(turn)))
      .map(({ number }) => number);
    const idleBefore = layoutOf(link).filter(({ movements }) => !movements.some((turn) => served.includes(turn)));
    const nearest = own.toSorted((a, b) => a.setback - b.setback).at(0);
    const seen = own.flatMap((each) => each.lanes.map(renumbered));
    for (const detector of own) {
      // One that was put in a lane that its phase does not serve was meant to be there.
      const meant = idleBefore.flatMap(({ number }) =>
        detector.lanes.includes(number) && served.length === 0 ? (renumbered(number) ?? []) : [],
      );
      detector.lanes = sensed(detector).filter((lane) => serving.includes(lane) || meant.includes(lane));
      const pockets = detector.lanes.map((number) => lanes.find((lane) => lane.number === number)!.pocket);
      const room = pockets.length > 0 && pockets.every(Boolean) ? after[`${pockets[0]!}Pocket`]!.length : Infinity;
      detector.length = Math.min(detector.length, Math.max(1, room - detector.setback));
    }
    const wasUnseen = (lane: number): boolean =>
      !seen.includes(lane) &&
      layoutOf(link).some(
        ({ number, movements }) => renumbered(number) === lane && movements.some((turn) => served.includes(turn)),
      );
    const unseen = serving.filter((lane) => !wasUnseen(lane) && !own.some((each) => each.lanes.includes(lane)));
    if (nearest && (nearest.setback === 0 || own.every((each) => each.lanes.length === 0))) {
      if (nearest.lanes.length === 0 && unseen.length > 0) nearest.setback = 0;
      nearest.lanes = [...nearest.lanes, ...unseen].sort((a, b) => a - b);
    }
    phase.detectors = phase.detectors.filter((each) => each.lanes.length > 0);
  }
}

function followActuated(junction: Junction, before: ActuatedSignal, relaid: Relaid, remarks: string[]): ActuatedSignal {
  const { link, after, lost } = relaid;
  let start = before;
  const opposed = opposedOf(junction, link);
  const losesLane =
    suitsArrow(plannedOf(link)) && !suitsArrow(plannedOf(after)) && signalledTurnsOf(after).some(isLeftTurn);
  if (opposed && losesLane && leftTurnIn(before, opposed).phasing === 'protected') {
    start = withLeftTurn(junction, before, opposed, { phasing: 'permitted', lags: false });
    remarks.push('The left turn now shares its lane, so it is permitted, and no longer waits for an arrow.');
  }
  const signal = structuredClone(start);
  const unserved = signalledTurnsOf(after).filter(
    (turn) => !signalledTurnsOf(link).includes(turn) && !isFreeAt(signal, link, turn),
  );
  for (const turn of unserved.filter((each) => phasesServing(signal, link, each).length === 0)) {
    const companion = companionOf(link, turn);
    const phases = phasesServing(signal, link, companion);
    for (const phase of phases) {
      const item = phase.serves.find((each) => servedBy(signal, { serves: [each] }, link).includes(companion!));
      if (item && isLeftTurn(turn) === isLeftTurn(companion!)) item.movements.push(turn);
      else serve(signal, phase, link, [turn]);
    }
    if (phases.length > 0)
      remarks.push(`The ${turnWords(turn)} movement goes in phase ${listed(phases.map(({ id }) => id))}.`);
  }
  const touched = signal.phases.filter((phase) => servedBy(signal, phase, link).some((turn) => lost.includes(turn)));
  for (const owner of [...signal.phases, ...(signal.overlaps ?? [])])
    owner.serves = without(signal, owner.serves, link, lost);
  if (signal.free) signal.free = without(signal, signal.free, link, lost);
  followDetectors(signal, relaid);
  for (const { id, queueJump: jump } of signal.phases) {
    if (jump?.upNode !== link.upNode || (jump.downNode ?? signal.node) !== link.downNode) continue;
    const lane = relaid.renumbered(jump.lane);
    if (!lane) throw new Refusal(`The queue jump of phase ${id} uses that lane. Remove it first, under More.`);
    jump.lane = lane;
  }
  const idle = touched.filter(({ serves }) => serves.length === 0).map(({ id }) => id);
  if (idle.length === 0) return signal;
  return bySplits(signal, (each) => {
    const gone = dropIdle(
      each,
      each.phases.filter(({ id }) => idle.includes(id)),
    );
    if (gone.length > 0) remarks.push(`Phase ${listed(gone)} served nothing else, and has gone.`);
    return refitted(each);
  });
}

/** A movement that no display serves goes with its companion, on a green ball. */
function followPretimed(signal: PretimedSignal, { link, after, gained }: Relaid): PretimedSignal {
  const place = signal.approaches.indexOf(link.upNode);
  const isServed = (turn: TurnName): boolean =>
    signal.intervals.some(
      ({ displays }) => displays[place] === 'stop' || isGreenFor(displays[place] ?? 'red', after, turn),
    );
  const unserved = gained.filter((turn) => !isServed(turn));
  const ahead = straightestOf(link);
  if (place < 0 || unserved.length === 0) return signal;
  const intervals = signal.intervals.map(({ seconds, displays }) => {
    const holdsLeft =
      displays[place] !== 'green' && !unserved.some((turn) => bearsLeft(after, turn)) && ahead === 'through';
    return {
      seconds,
      displays: isGreenFor(displays[place], link, ahead)
        ? displays.with(place, holdsLeft ? 'throughAndRight' : 'green')
        : displays,
    };
  });
  return { ...signal, intervals };
}

/** The entry goes back to the usual use of its lanes. */
function followRoundabout(circle: Roundabout, { link, after }: Relaid): Roundabout {
  const turnsRight = signalledTurnsOf(after).some((turn) => turnDegrees(after, turn) < 0);
  const losesPocket = link.rightPocket && !after.rightPocket;
  const approaches = circle.approaches.map((each) =>
    each.upNode === link.upNode
      ? { ...each, lanes: undefined, bypass: turnsRight && !losesPocket ? each.bypass : undefined }
      : each,
  );
  return { ...circle, approaches };
}

/** The scenario's own edits may have moved a detector that spans whole lanes, so each of the link's is stated. */
function detectorEdits({ periods }: Plan, signal: ActuatedSignal, link: StreetLink): Edit[] {
  const path = ['periods', periods[0], 'controls', { node: signal.node }, 'phases'];
  return signal.phases.flatMap(({ id, detectors }) =>
    detectors.flatMap((detector, place): Edit[] =>
      linkKey(detector) === linkKey(link)
        ? [{ kind: 'set', path: [...path, { id }, 'detectors', place, 'lanes'], value: detector.lanes }]
        : [],
    ),
  );
}

export function followControls(junction: Junction, relaid: Relaid): Outcome {
  return joined(
    ...plansAt(junction.scenario, junction.node).map((plan) => {
      const { control } = plan;
      if (control.kind === 'signs') return outcomeOf([]);
      if (control.kind === 'roundabout') return outcomeOf(planEdits(plan, followRoundabout(control, relaid)));
      if (control.kind === 'pretimed') return outcomeOf(planEdits(plan, followPretimed(control, relaid)));
      const remarks: string[] = [];
      const signal = followActuated(junction, control, relaid, remarks);
      return { edits: [...planEdits(plan, signal), ...detectorEdits(plan, signal, relaid.link)], remarks };
    }),
  );
}
