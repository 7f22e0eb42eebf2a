// What lies on a link stays on it when the link's length changes.
import type { FreewayLink, FreewayLinkInput, ParkingZone, StreetLinkInput } from '@corsim/scenario';
import { copyOf, onward } from '@corsim/scenario/internal';
import { fill, FREEWAY_LINK, SIGN_DISTANCE } from '@corsim/scenario/internal/formats';
import type { Link } from './layout.js';
import { referencesTo } from './references.js';
import type { Sketch } from './sketch.js';

/** Feet, as in CORSIM. */
export const SHORTEST_LINK = 50;

/** A copy with its defaults, for counting its lanes. */
export const completed = (link: FreewayLinkInput): FreewayLink => fill(copyOf(link), FREEWAY_LINK) as FreewayLink;

function fitZone(zone: { setback?: number; length?: number }, feet: number): void {
  if (zone.length !== undefined) zone.length = Math.min(zone.length, feet);
  if (zone.setback !== undefined) zone.setback = Math.min(zone.setback, feet - (zone.length ?? 0));
}

/** An acceleration and a deceleration lane of one number share what room there is. */
function fitAuxiliaryLanes({ auxiliaryLanes = [] }: FreewayLinkInput, feet: number): void {
  for (const number of new Set(auxiliaryLanes.map(({ lane }) => lane))) {
    const pieces = auxiliaryLanes.filter(({ lane, length }) => lane === number && length !== undefined);
    const share = Math.min(1, feet / pieces.reduce((total, { length }) => total + length!, 0));
    for (const piece of pieces)
      piece.length = piece.kind === 'full' ? feet : Math.max(1, Math.floor(piece.length! * share));
  }
}

export function fitOn(sketch: Sketch, link: Link): void {
  const feet = link.length ?? 0;
  const { leftPocket, rightPocket } = link as StreetLinkInput;
  for (const pocket of [leftPocket, rightPocket]) if (pocket) fitZone(pocket, feet);
  fitAuxiliaryLanes(link, feet);
  // A meter names its detectors by their positions.
  const detectors = new Map<number, number>();
  for (const { item, kind, isPeriodic } of referencesTo(sketch.input, link)) {
    const { position } = item;
    if (kind === 'parking') for (const side of ['left', 'right']) fitZone((item[side] ?? {}) as ParkingZone, feet);
    else if (position === undefined && kind !== 'longEvents') fitZone(item, feet);
    else if (position === undefined) fitZone(item, Math.floor(feet / 2));
    else if (kind === 'detectors' && isPeriodic) item.position = detectors.get(position) ?? position;
    else {
      // An incident may reach into the links that follow.
      if (kind === 'longEvents') fitZone(item, feet);
      const zone = kind === 'incidents' ? 1 : (item.length ?? 1) + Number(item['separation'] ?? 0);
      item.position = Math.max(0, Math.min(position, feet - zone));
      if (kind === 'detectors') detectors.set(position, item.position);
    }
  }
}

/** What is placed from the upstream node moves in proportion. What is placed from the stop line stays, if it has room. */
export function resize(sketch: Sketch, link: Link, feet: number): void {
  const [old, now] = [link.length ?? 0, Math.round(feet)];
  if (now === old || sketch.kinds.isEntry(link)) return;
  const scale = (item: object, ...members: string[]): void => {
    const holder = item as Record<string, number | undefined>;
    for (const member of members)
      if (holder[member]) holder[member] = Math.max(1, Math.round((holder[member] * now) / (old || now)));
  };
  link.length = now;
  scale(link, 'dataStation');
  for (const change of (link as FreewayLinkInput).addsAndDrops ?? []) scale(change, 'position');
  for (const { item } of referencesTo(sketch.input, link)) scale(item, 'position', 'begin', 'end');
  fitOn(sketch, link);
  sketch.touched.add(link.upNode).add(link.downNode);
}

/** On each freeway that has changed, no sign stands before the start. */
export function fitSigns(sketch: Sketch): void {
  const { freeways, kinds, touched } = sketch;
  const next = (link: FreewayLinkInput): FreewayLinkInput | undefined =>
    link.throughNode === undefined ? undefined : sketch.freeway(onward(link, link.throughNode));
  if (!freeways.some(({ upNode, downNode }) => touched.has(upNode) || touched.has(downNode))) return;
  for (const first of freeways.filter(({ upNode, kind }) => !kinds.isInternal(upNode) && kind !== 'ramp')) {
    const chain = new Set([first]);
    for (const link of chain) chain.add(next(link) ?? link);
    if (![...chain].some(({ downNode }) => touched.has(downNode))) continue;
    let start = 0;
    for (const link of chain) {
      for (const change of link.addsAndDrops ?? [])
        if (change.kind === 'drop' && (change.signDistance ?? SIGN_DISTANCE.laneDrop) > start + change.position)
          change.signDistance = start + change.position;
      start += kinds.isEntry(link) ? 0 : (link.length ?? 0);
      if (link.offRamp && (link.offRamp.signDistance ?? SIGN_DISTANCE.exit) > start) link.offRamp.signDistance = start;
    }
  }
}
