// The detectors of each lane group, from [Lanes], and those that a phase must have besides if it is ever to be called.
import type { ActuatedSignalInput, PhaseInput } from '@corsim/scenario';
import { linkKey, span } from '@corsim/scenario/internal';
import type { UtdfMovement } from '../movements.js';
import { type Controller, toTenth } from './controller.js';
import { isSignalled, movementName, phaseCells, type Services } from './services.js';

type Detector = NonNullable<PhaseInput['detectors']>[number] & { lanes: number[]; setback: number; length: number };

/** A detector without its link and lanes. */
type Zone = Omit<Detector, 'upNode' | 'downNode' | 'lanes'>;

/** Synchro's limit for a lane group. */
const MOST_DETECTORS = 5;
/** Feet: a standard loop, which stands in for a detector without a size. */
const LOOP = 6;
/** Feet: Synchro's own detector for a turn lane. */
const STOP_LINE_ZONE = 20;
/** A car that waits at the stop line lies over a zone that begins within so many feet of it. */
const UNDER_FIRST_CAR = 10;
/** The flags of `DetectType`. */
const CALLS = 1;
const EXTENDS = 2;

/** Older files have only the upstream edges of the first detector that a driver meets and of the last. */
function summarisedZones({ file }: Controller, { downNode, column }: UtdfMovement): Zone[] {
  const feet = (row: string): number => file.feet * (file.lanes.within(row, downNode, column, -999, 9999) ?? 0);
  const [first, last] = [feet('FirstDetect'), Math.max(0, feet('LastDetect'))];
  return first > last ? [{ setback: last, length: first - last }] : [];
}

function numberedZone(controller: Controller, movement: UtdfMovement, n: number): Zone[] {
  const { lanes, feet } = controller.file;
  const { downNode, column } = movement;
  const cell = (row: string, least: number, most: number): number | undefined =>
    lanes.within(`${row}${n}`, downNode, column, least, most);
  const position = cell('DetectPos', -999, 9999);
  const type = cell('DetectType', 0, 3) ?? CALLS + EXTENDS;
  if (position === undefined || type === 0) return [];
  if (type === EXTENDS) {
    const message = `Detector ${n} of ${movementName(movement)} only extends in the file. Here it also calls.`;
    controller.note('assumed', 'detectors that only extend', message, lanes.place(`DetectType${n}`, downNode, column));
  }
  const setback = Math.max(0, position * feet);
  const zone: Zone = {
    setback,
    length: Math.max(LOOP, (position + (cell('DetectSize', 0, 999) ?? 0)) * feet - setback),
  };
  const [carryover, delay, limit] = ['DetectExtend', 'DetectDelay', 'DetectQueue'].map((row) => cell(row, 0, 99));
  if (type === CALLS) zone.role = 'calling';
  if (type === CALLS && limit) zone.limitSeconds = limit;
  if (carryover) zone.carryoverSeconds = carryover;
  if (delay) zone.delaySeconds = delay;
  return [zone];
}

function zonesOf(controller: Controller, movement: UtdfMovement): Zone[] {
  const count = controller.file.lanes.within('numDetects', movement.downNode, movement.column, 0, MOST_DETECTORS);
  if (count === undefined) return summarisedZones(controller, movement);
  return span(1, Math.floor(count)).flatMap((n) => numberedZone(controller, movement, n));
}

/** Keeps a zone within its link, and a turn's within its pocket. */
function fitted(zone: Zone, { linkLength, pocketLength = Infinity, turn }: UtdfMovement): Zone {
  const room = Math.floor(Math.min(linkLength, turn === 'through' ? Infinity : pocketLength));
  const setback = Math.max(0, Math.min(Math.round(zone.setback), room - LOOP));
  return { ...zone, setback, length: Math.min(Math.round(zone.length), room - setback) };
}

function fittedWithNote(controller: Controller, zone: Zone, movement: UtdfMovement): Zone {
  const fit = fitted(zone, movement);
  const [wanted, reach] = [toTenth(zone.setback + zone.length), fit.setback + fit.length];
  if (reach < wanted - 1) {
    const message = `A detector of ${movementName(movement)} reaches ${wanted} ft back, and is kept to the ${reach} ft of its lane.`;
    const place = controller.file.lanes.place('numDetects', movement.downNode, movement.column);
    controller.note('repaired', 'detectors beyond their lane', message, place);
  }
  return fit;
}

const detectorsOf = (phase: PhaseInput): Detector[] => (phase.detectors ?? []) as Detector[];

/** Like zones of one phase and approach become one detector, since a phase hears only whether any is on. */
function lay(phase: PhaseInput, { upNode, downNode }: UtdfMovement, lanes: readonly number[], zone: Zone): void {
  const detector: Detector = { upNode, downNode, lanes: [...lanes], ...zone };
  const key = (each: Detector): string => JSON.stringify({ ...each, lanes: undefined });
  const same = detectorsOf(phase).find((other) => key(other) === key(detector));
  if (same) same.lanes = [...new Set([...same.lanes, ...lanes])].sort();
  else (phase.detectors ??= []).push(detector);
}

/** A driver who waits where no detector sees would wait for ever. */
function ensureCalled(controller: Controller, movement: UtdfMovement, serving: readonly PhaseInput[]): void {
  const over = (lane: number): Detector[] =>
    serving.flatMap(detectorsOf).filter((each) => linkKey(each) === linkKey(movement) && each.lanes.includes(lane));
  const unseen = movement.lanes.filter((lane) => !over(lane).some(({ setback }) => setback <= UNDER_FIRST_CAR));
  if (unseen.length === 0) return;
  // Where there are detectors further back, they go on timing the green alone.
  const role = unseen.every((lane) => over(lane).length > 0) ? { role: 'calling' as const } : {};
  lay(serving[0], movement, unseen, fitted({ setback: 0, length: STOP_LINE_ZONE, ...role }, movement));
  const message = `${movementName(movement)} has no detector at the stop line and no recall, so it is given one that calls phase ${serving[0].id}.`;
  const place = controller.file.lanes.place('numDetects', movement.downNode, movement.column);
  if (controller.file.phases.has(controller.id)) controller.note('assumed', 'stop-line detectors', message, place);
}

/** For a signal whose coordination is settled. */
export function addDetectors(controller: Controller, signal: ActuatedSignalInput, services: Services): void {
  const phasesOf = (ids: readonly number[]): PhaseInput[] =>
    ids.flatMap((id) => signal.phases.find((phase) => phase.id === id) ?? []);
  const stopping = [...services]
    .filter(([movement, { phases }]) => isSignalled(movement) && phases.length > 0)
    .map(([movement, { phases }]) => ({ movement, serving: phasesOf(phases.map(({ id }) => id)) }));
  const { lanes } = controller.file;
  for (const { movement, serving } of stopping.filter(({ movement }) => movement.ownLanes.length > 0)) {
    const { downNode, column } = movement;
    const isNamed = lanes.text('DetectPhase1', downNode, column) !== undefined;
    const called = isNamed ? phasesOf(phaseCells(controller, 'DetectPhase', downNode, column)) : serving.slice(0, 1);
    const zones = zonesOf(controller, movement).map((zone) => fittedWithNote(controller, zone, movement));
    for (const phase of called) for (const zone of zones) lay(phase, movement, movement.ownLanes, zone);
    if (lanes.number('SwitchPhase', downNode, column)) {
      const message = `The detectors of ${movementName(movement)} do not switch to another phase.`;
      controller.note('leftOut', 'detector switching', message, lanes.place('SwitchPhase', downNode, column));
    }
  }
  const isRecalled = ({ id, recall }: PhaseInput): boolean =>
    recall !== undefined || (signal.coordination?.phases?.includes(id) ?? false);
  for (const { movement, serving } of stopping)
    if (!serving.some(isRecalled)) ensureCalled(controller, movement, serving);
}
