import type { Road } from '@corsim/geometry';
import type { SurveyCell } from '@corsim/study';
import type { Scenario } from '@corsim/scenario';
import type { Corridor } from './corridors.js';

/** Feet that a ramp disturbs: after an on-ramp, or before an off-ramp. */
export const RAMP_INFLUENCE = 1500;
/** Feet that a weave disturbs beyond each of its ramps. */
export const WEAVE_INFLUENCE = 500;

/** No cell is longer, so that a heat map can show a queue growing along a link. */
export const LONGEST_CELL = 600;

/**
 * The HCM's passenger-car equivalents of a heavy vehicle in level terrain, which is up to 2%, and in rolling terrain.
 * They approximate its tables for specific grades, which also depend on the grade's length and the share of trucks.
 */
const heavyEquivalentOn = (gradePercent: number): number => (gradePercent > 2 ? 3 : 2);

export interface Cell extends SurveyCell {
  road: Road;
  /** Feet from the start of its freeway. */
  start: number;
  end: number;
  throughLanes: number;
  allLanes: number;
}

/** Where a ramp meets the mainline. */
export interface Gore {
  kind: 'on' | 'off';
  side: 'left' | 'right';
  /** Feet from the start of its freeway. */
  at: number;
  ramp: Road;
  /** The mainline before and after it. */
  before: Road;
  after: Road;
}

/** One direction of one mainline. */
export interface Freeway {
  corridor: Corridor;
  gores: Gore[];
  cells: Cell[];
}

export function lanesAt({ lanes }: Road, position: number): { through: number; auxiliary: number[] } {
  const open = lanes.filter(({ start, end }) => start <= position && position <= end).map(({ number }) => number);
  return { through: open.filter((number) => number === 0).length, auxiliary: [...new Set(open)].filter(Boolean) };
}

function goresOf(road: Road, start: number): Gore[] {
  const before = road.ins.find(({ from }) => !from.isRamp)?.from;
  const after = road.outs.find(({ movement }) => movement === 'through')?.to;
  const [on, off] = [
    road.ins.find(({ from }) => from.isRamp),
    road.outs.find(({ movement }) => movement !== 'through'),
  ];
  const gore = (kind: Gore['kind'], angle: number, at: number): Pick<Gore, 'kind' | 'side' | 'at'> => ({
    kind,
    side: angle > 0 ? 'left' : 'right',
    at,
  });
  return [
    ...(on && before ? [{ ...gore('on', on.angle, start), ramp: on.from, before, after: road }] : []),
    ...(off && after ? [{ ...gore('off', off.angle, start + road.length), ramp: off.to, before: road, after }] : []),
  ];
}

/** Cuts a link wherever its lanes change or a segment might begin. */
function cellsOf(road: Road, start: number, bounds: number[], gradePercent: number): Cell[] {
  const pieces = Math.ceil(road.length / LONGEST_CELL);
  const even = Array.from({ length: pieces }, (_, piece) => Math.round((piece * road.length) / pieces));
  const inside = [
    ...even,
    ...bounds.map((at) => at - start),
    ...road.lanes.flatMap((lane) => [lane.start, lane.end]),
  ].filter((at) => at > 0 && at < road.length);
  const cuts = [...new Set([0, ...inside, road.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, place) => {
    const from = cuts[place];
    const { through, auxiliary } = lanesAt(road, (from + to) / 2);
    const numbers = Array.from({ length: through }, (_, lane) => lane + 1);
    return {
      link: road.row,
      from,
      to,
      rightLanes: [...numbers.slice(0, 2), ...auxiliary.filter((lane) => lane >= 9)],
      leftLanes: [...numbers.slice(-2), ...auxiliary.filter((lane) => lane < 9)],
      heavyEquivalent: heavyEquivalentOn(gradePercent),
      road,
      start: start + from,
      end: start + to,
      throughLanes: through,
      allLanes: through + auxiliary.length,
    };
  });
}

export function freewayOf(corridor: Corridor, { streets, freeways }: Scenario): Freeway {
  let length = 0;
  const starts = corridor.map((road) => (length += road.length) - road.length);
  const gores = corridor.flatMap((road, place) => goresOf(road, starts[place]));
  const bounds = gores.flatMap(({ kind, at }) =>
    kind === 'on' ? [at - WEAVE_INFLUENCE, at + RAMP_INFLUENCE] : [at - RAMP_INFLUENCE, at + WEAVE_INFLUENCE],
  );
  const gradeOf = ({ row }: Road): number => freeways.links[row - streets.links.length].gradePercent;
  return {
    corridor,
    gores,
    cells: corridor.flatMap((road, place) => cellsOf(road, starts[place], bounds, gradeOf(road))),
  };
}
