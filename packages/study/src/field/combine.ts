import type { LinkRef } from '@corsim/scenario';
import { groupBy, sum } from '../lists.js';
import { FIELD_MEASURES, isOfApproach, isQueue, type FieldMeasure, type FieldRow, type Remarks } from './field-data.js';
import { WHOLE, type Observation } from './row-reader.js';

/** A model has no such vehicles. */
const NOT_VEHICLES = /\b(peds?|pedestrians?|bikes?|bicycles?|cyclists?|pedal)\b/i;

const placeAndTime = ({ upNode, downNode, via, day, startSeconds, endSeconds }: Observation): string =>
  `${upNode} ${downNode} ${via} ${day?.toLowerCase()} ${startSeconds} ${endSeconds}`;

const isMeasured = (row: Observation): boolean => FIELD_MEASURES.some((name) => row[name] !== undefined);

/** The mean over the vehicles of several parts. Speed is distance over time, so its mean is the harmonic one. */
function meanOf(parts: readonly Observation[], measure: FieldMeasure, remarks: Remarks): number | undefined {
  const measured = parts.filter((part) => part[measure] !== undefined);
  const vehiclesOf = (rows: readonly Observation[]): number => sum(rows.map(({ volume = 0 }) => volume));
  if (measured.length > 0 && vehiclesOf(measured) < vehiclesOf(parts)) {
    const isMost = 2 * vehiclesOf(measured) > vehiclesOf(parts);
    const outcome = isMost ? 'that of the others is used' : 'it is taken as not measured';
    remarks.add(parts[0].place, `a class or lane has vehicles but no ${measure}, so ${outcome}.`);
    if (!isMost) return undefined;
  }
  if (measured.length < 2) return measured.at(0)?.[measure];
  const isWeighted = measured.every(({ volume }) => volume !== undefined) && measured.some(({ volume }) => volume);
  if (!isWeighted) remarks.add(parts[0].place, `without volumes, each class or lane counts equally in the ${measure}.`);
  const power = measure === 'speed' ? -1 : 1;
  const weights = measured.map(({ volume = 0 }) => (isWeighted ? volume : 1));
  return (sum(measured.map((part, at) => weights[at] * Number(part[measure]) ** power)) / sum(weights)) ** power;
}

/** Adds up the classes, or the lanes, of one place and time. A row for all of them is used in their stead. The queue is the longest. */
function addUp(rows: Observation[], by: 'class' | 'lane', remarks: Remarks): Observation[] {
  const isWhole = (row: Observation): boolean => WHOLE.test(row[by] ?? 'all');
  const [wholes, parts] = [rows.filter(isWhole), rows.filter((row) => !isWhole(row))];
  if (parts.length === 0) return rows;
  // One that is given twice is refused later, with the two rows.
  if (new Set(parts.map((row) => row[by]?.toLowerCase())).size < parts.length) return rows;
  const combined: Observation = { ...parts[0], [by]: undefined };
  const counts = parts.flatMap(({ volume }) => volume ?? []);
  combined.volume = counts.length === parts.length ? sum(counts) : undefined;
  for (const measure of ['speed', 'travelTime', 'saturationFlow', 'delay'] as const)
    combined[measure] = meanOf(parts, measure, remarks);
  for (const measure of FIELD_MEASURES.filter(isQueue)) {
    const queues = parts.flatMap((part) => part[measure] ?? []);
    combined[measure] = queues.length > 0 ? Math.max(...queues) : undefined;
  }
  const whole = wholes.find(({ volume }) => volume !== undefined);
  if (whole && combined.volume !== undefined && Math.abs(Number(whole.volume) - combined.volume) >= 1)
    remarks.add(whole.place, `this total is used, though the rows for each ${by} do not add up to it.`);
  if (!whole && counts.length > 0 && combined.volume === undefined)
    remarks.add(combined.place, `one ${by} has no volume, so the sum is taken as not measured.`);
  for (const measure of FIELD_MEASURES)
    if (wholes.some((row) => row[measure] !== undefined)) combined[measure] = undefined;
  return wholes.length > 0 && !isMeasured(combined) ? wholes : [...wholes, combined];
}

/** A class that is left out of a span had no vehicles, but a lane that is left out may have had no detector. */
function remarkOnMissingLanes(groups: readonly Observation[][], remarks: Remarks): void {
  const counted = groups.filter((rows) => rows.every(({ lane = 'all' }) => !WHOLE.test(lane)));
  for (const spans of groupBy(counted, ([{ upNode, downNode, turn }]) => `${upNode} ${downNode} ${turn}`)) {
    const most = spans.reduce((lanes, { length }) => Math.max(lanes, length), 0);
    for (const rows of spans)
      if (rows.length < most)
        remarks.add(rows[0].place, 'this span has fewer lanes than others, so its sum may be short.');
  }
}

function combineBy(rows: Observation[], by: 'class' | 'lane', remarks: Remarks): Observation[] {
  if (rows.every((row) => row[by] === undefined)) return rows;
  const labelOf = (row: Observation): string =>
    by === 'lane' || WHOLE.test(row.lane ?? 'all') ? '' : String(row.lane);
  const groups = groupBy(rows, (row) => `${placeAndTime(row)} ${row.turn} ${labelOf(row)}`);
  if (by === 'lane') remarkOnMissingLanes(groups, remarks);
  return groups.flatMap((group) => addUp(group, by, remarks));
}

/** Where a link has no U-turn, those who make one use the left turn's lane and green. */
function foldUTurns(rows: readonly Observation[], remarks: Remarks): void {
  const counted = rows.filter(({ turn, volume }) => turn === 'left' && volume !== undefined);
  const lefts = new Map(counted.map((row) => [placeAndTime(row), row]));
  for (const row of rows) {
    if (row.turn !== 'uTurn' || row.volume === 0) continue;
    const left = row.volume === undefined ? undefined : lefts.get(placeAndTime(row));
    if (left) left.volume = Number(left.volume) + Number(row.volume);
    remarks.add(
      row.place,
      left
        ? 'the U-turns are added to the left turns.'
        : 'skipped, as U-turns with no count of left turns to add them to.',
    );
  }
}

/** One row for each place and span, as the model can measure it. */
export function combine(
  observations: readonly Observation[],
  remarks: Remarks,
  hasUTurn: (link: LinkRef) => boolean,
): FieldRow[] {
  const vehicles = observations.filter((row) => {
    const isVehicle = !NOT_VEHICLES.test(row.class ?? '') || /\b(motor|cars?|lights?)\b/i.test(row.class ?? '');
    if (!isVehicle) remarks.add(row.place, 'skipped, as pedestrians or bicycles.');
    return isVehicle;
  });
  const rows = combineBy(combineBy(vehicles, 'class', remarks), 'lane', remarks).filter((row) => {
    if (!isMeasured(row)) remarks.add(row.place, 'skipped, having nothing that was measured.');
    return isMeasured(row);
  });
  foldUTurns(
    rows.filter((row) => !hasUTurn(row)),
    remarks,
  );
  return rows.flatMap((row) => {
    const { place, upNode, downNode, startSeconds, endSeconds, isClock, day, turn, via, name } = row;
    const { volume, speed, travelTime } = row;
    const where = { place, upNode, downNode, startSeconds, endSeconds, isClock, day, via, name };
    const given = FIELD_MEASURES.filter((measure) => isOfApproach(measure) && row[measure] !== undefined);
    const values = {
      volume,
      speed,
      travelTime,
      ...Object.fromEntries(given.map((measure) => [measure, row[measure]])),
    };
    return turn === 'uTurn' && !hasUTurn(row) ? [] : [{ ...where, movement: turn, ...values }];
  });
}
