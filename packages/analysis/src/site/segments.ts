import type { Road } from '@corsim/geometry';
import { lanesAt, RAMP_INFLUENCE, WEAVE_INFLUENCE, type Cell, type Freeway, type Gore } from './freeways.js';

/** A piece of freeway that the HCM gives one level of service. */
export interface Segment {
  kind: 'basic' | 'merge' | 'diverge' | 'weaving';
  cells: Cell[];
  /** One at a merge or a diverge, where only the lanes on its side count, and two in a weave. */
  gores: Gore[];
}

type Volume = (road: Road) => number;

const lanesBefore = ({ before }: Gore): number => lanesAt(before, before.length - 0.5).through;
const lanesAfter = ({ after }: Gore): number => lanesAt(after, 0.5).through;

/**
 * The HCM's longest weave, 5728 (1 + VR)^1.6 − 1566 W. VR is the share of the traffic that weaves, taking the on-ramp's
 * traffic to be as likely to leave as the mainline's. With both ramps on one side, those who use just one of them weave,
 * and W = 2 lanes are within one lane change of it. With one on each side only ramp-to-ramp traffic weaves, and W = 0.
 */
function longestWeave(on: Gore, off: Gore, volumeOf: Volume): number {
  const total = volumeOf(off.before) || 1;
  const [joining, leaving] = [on, off].map(({ ramp }) => Math.min(1, volumeOf(ramp) / total));
  const [weaving, lanes] =
    on.side === off.side ? [joining * (1 - leaving) + leaving * (1 - joining), 2] : [joining * leaving, 0];
  return 5728 * (1 + weaving) ** 1.6 - 1566 * lanes;
}

/** An on-ramp and then an off-ramp, near enough: on opposite sides, or with a lane of their own all the way between them. */
function isWeave(on: Gore, off: Gore | undefined, cells: Cell[], volumeOf: Volume): off is Gore {
  if (on.kind !== 'on' || off?.kind !== 'off' || off.at - on.at > longestWeave(on, off, volumeOf)) return false;
  if (on.side !== off.side) return true;
  const outside = Math.max(lanesBefore(on), lanesAfter(off));
  return cells.every(({ start, end, allLanes }) => end <= on.at || start >= off.at || allLanes > outside);
}

/** The HCM takes a ramp that adds or drops a through lane as part of a basic segment. */
function hasOwnLane(gore: Gore): boolean {
  return gore.kind === 'on' ? lanesAfter(gore) > lanesBefore(gore) : lanesAfter(gore) < lanesBefore(gore);
}

/** In order. A merge may overlap the diverge that follows it, as in the HCM; no others do. */
export function segmentsOf({ gores, cells }: Freeway, volumeOf: Volume): Segment[] {
  const segments: Segment[] = [];
  const taken = new Set<Cell>();
  const woven = new Set<Cell>();
  function add(kind: Segment['kind'], own: Gore[], from: number, to: number): Cell[] {
    const inside = cells.filter(
      (cell) => (cell.start + cell.end) / 2 > from && (cell.start + cell.end) / 2 < to && !woven.has(cell),
    );
    if (inside.length > 0) segments.push({ kind, cells: inside, gores: own });
    for (const cell of inside) taken.add(cell);
    return inside;
  }
  // No segment reaches past the next ramp.
  const back = (place: number, feet: number): number => Math.max(gores[place].at - feet, gores[place - 1]?.at ?? 0);
  const on = (place: number, feet: number): number =>
    Math.min(gores[place].at + feet, gores[place + 1]?.at ?? Infinity);

  const weaves = new Set([...gores.keys()].filter((place) => isWeave(gores[place], gores[place + 1], cells, volumeOf)));
  for (const place of weaves) {
    // A merge or a diverge next to a weave keeps the road up to the weave's own ramp.
    const before =
      gores[place - 1]?.kind === 'on' && gores[place].at - gores[place - 1].at < RAMP_INFLUENCE ? 0 : WEAVE_INFLUENCE;
    const after =
      gores[place + 2]?.kind === 'off' && gores[place + 2].at - gores[place + 1].at < RAMP_INFLUENCE
        ? 0
        : WEAVE_INFLUENCE;
    for (const cell of add('weaving', gores.slice(place, place + 2), back(place, before), on(place + 1, after)))
      woven.add(cell);
  }
  for (const [place, gore] of gores.entries()) {
    if (weaves.has(place) || weaves.has(place - 1) || hasOwnLane(gore)) continue;
    if (gore.kind === 'on') add('merge', [gore], gore.at, on(place, RAMP_INFLUENCE));
    else add('diverge', [gore], back(place, RAMP_INFLUENCE), gore.at);
  }

  let basic: Segment | undefined;
  for (const cell of cells) {
    const first = basic?.cells[0];
    // A long segment ends with its link, or its mean could hide a queue.
    const isLong = first && cell.from === 0 && cell.start - first.start >= RAMP_INFLUENCE;
    const isBreak = isLong || first?.throughLanes !== cell.throughLanes || gores.some(({ at }) => at === cell.start);
    if (taken.has(cell)) basic = undefined;
    else if (basic && !isBreak) basic.cells.push(cell);
    else segments.push((basic = { kind: 'basic', cells: [cell], gores: [] }));
  }
  return segments.sort((a, b) => a.cells[0].start - b.cells[0].start);
}
