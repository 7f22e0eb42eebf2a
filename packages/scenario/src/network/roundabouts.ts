// How a roundabout is laid out. The checks, the engine and the map share it.
import { groupBy, sum } from '../lists.js';
import type { TurnName } from '../model/common.js';
import type { Roundabout } from '../model/roundabout.js';
import type { Scenario } from '../model/scenario.js';
import type { StreetLink } from '../model/streets.js';
import { angleFrom, areCredible, bearingsByName, StreetMap } from './bearings.js';
import { ByLink } from './links.js';
import { bypassLane, type EntryLane, entryLanes } from './roundabout-entries.js';
import { roomOn } from './roundabout-exits.js';
import { bearsLeft, turnDegrees } from './turns.js';

/** Feet across one circulating lane. */
export const CIRCULATING_WIDTH = 16;
/** Feet from the middle of a leg to where its traffic joins or leaves the circle. */
const HALF_SPLITTER = 17;
/** Feet along the circle that are kept between such places, if it is large enough. */
const LEAST_SPACING = 25;

/** A one-lane circle is the inner track. A bypass runs outside both. */
export const Track = { inner: 0, outer: 1, bypass: 2 } as const;

/** One movement from one lane, as far as its exit. */
export interface CircleWay {
  movement: TurnName;
  lane: number;
  track: number;
  exit: CircleExit;
  feet: number;
  /** A free bypass that has no lane of its own on the next link goes on beside it for this far, and merges. */
  mergeFeet: number;
}

export interface CircleExit {
  /** The node that it leads to. */
  toNode: number;
  /** Feet round the circle, counter-clockwise. */
  at: number;
  /** A link is measured from the stop line before it, so this much of its start lies across the circle. */
  join: number;
  /** The length of the acceleration lane that a free bypass would have here. */
  mergeFeet: number;
}

export interface CircleEntry {
  link: StreetLink;
  at: number;
  circulatingLanes: number;
  /** From the right. */
  lanes: EntryLane[];
  bypass?: EntryLane & { yields: boolean };
  ways: CircleWay[];
}

/** The circulating lanes that leave by the exit that an entry's bypass joins. */
export function lanesLeavingAtBypass({ entries }: RoundaboutLayout, { ways }: CircleEntry): number {
  const exit = ways.find(({ track }) => track === Track.bypass)?.exit;
  const leaving = entries.flatMap((each) => each.ways).filter((way) => way.exit === exit && way.track !== Track.bypass);
  return new Set(leaving.map(({ track }) => track)).size;
}

export interface RoundaboutLayout {
  control: Roundabout;
  diameter: number;
  mph: number;
  tracks: number;
  /** Along the middle of the circulating roadway. */
  circumference: number;
  entries: CircleEntry[];
  exits: CircleExit[];
}

export const roundaboutsOf = ({ periods }: Pick<Scenario, 'periods'>): Roundabout[] =>
  periods[0].controls.filter((control) => control.kind === 'roundabout');

/** Those of an entry's lanes that give way, in the order of their rows in a run's totals. */
export const yieldingLanes = ({ lanes, bypass }: CircleEntry): EntryLane[] =>
  bypass?.yields ? [bypass, ...lanes] : lanes;

/** Feet from one place on a circle on to another. */
export const feetRound = (from: number, to: number, circumference: number): number =>
  (((to - from) % circumference) + circumference) % circumference;

/** Moves places on a circle apart, in their order, until none is nearer than `least` to the next. */
function spaced(places: readonly number[], circumference: number, least: number): number[] {
  const gaps = places.map((at, i) => (places[i + 1] ?? places[0] + circumference) - at);
  const spare = gaps.map((gap) => Math.max(0, gap - least));
  const share = (circumference - least * gaps.length) / sum(spare);
  return places.map((_, i) => i * least + share * sum(spare.slice(0, i)));
}

/** Where each approach joins the circle and each exit leaves it. Traffic keeps right, so a leg's exit comes first. */
function placesOn(approaches: readonly StreetLink[], map: StreetMap, circumference: number): Map<string, number> {
  const drawn = map.bearingsOf(approaches);
  const bearings = drawn && areCredible(drawn, approaches, Infinity) ? drawn : bearingsByName(approaches);
  const exits = new Set(approaches.flatMap(({ receivers }) => Object.values(receivers)));
  const first = bearings.get(approaches[0].upNode)!;
  const wanted: [name: string, at: number][] = [];
  for (const [leg, bearing] of [...bearings].sort((a, b) => angleFrom(first, a[1]) - angleFrom(first, b[1]))) {
    const middle = (angleFrom(first, bearing) / 360) * circumference;
    if (exits.has(leg)) wanted.push([`to ${leg}`, middle - HALF_SPLITTER]);
    if (approaches.some(({ upNode }) => upNode === leg)) wanted.push([`from ${leg}`, middle + HALF_SPLITTER]);
  }
  const least = Math.min(LEAST_SPACING, (0.8 * circumference) / wanted.length);
  const places = spaced(
    wanted.map(([, at]) => at),
    circumference,
    least,
  );
  return new Map(wanted.map(([name], i) => [name, places[i]]));
}

/** A vehicle keeps to one track. Any that will pass a one-lane part of the circle takes the inner. */
function trackOf(entry: CircleEntry, lane: EntryLane, movement: TurnName, isWide: boolean): number {
  if (!isWide) return Track.inner;
  if (entry.lanes.length > 1) return lane === entry.lanes[0] ? Track.outer : Track.inner;
  return entry.circulatingLanes > 1 && !bearsLeft(entry.link, movement) ? Track.outer : Track.inner;
}

function layOut(scenario: Scenario, control: Roundabout, approaches: StreetLink[], map: StreetMap): RoundaboutLayout {
  const links = ByLink.of(scenario.streets.links.filter(({ upNode }) => upNode === control.node));
  const given = approaches.map(({ upNode }) => control.approaches.find((each) => each.upNode === upNode) ?? { upNode });
  const counts = given.map(({ circulatingLanes }) => circulatingLanes ?? control.circulatingLanes ?? 1);
  const toNodes = [...new Set(approaches.flatMap(({ receivers }) => Object.values(receivers)))];
  const legs = Math.max(approaches.length, toNodes.length);
  const diameter = control.diameter ?? (counts.includes(2) ? 180 : 130) + 20 * Math.max(0, legs - 4);
  const circumference = Math.PI * (diameter - Math.max(...counts) * CIRCULATING_WIDTH);
  const places = placesOn(approaches, map, circumference);
  const linkTo = (toNode: number): StreetLink | undefined => links.get({ upNode: control.node, downNode: toNode });
  const exits = toNodes.map((toNode) => {
    const link = linkTo(toNode);
    return {
      toNode,
      at: places.get(`to ${toNode}`)!,
      ...(link ? roomOn(scenario, link, diameter) : { join: diameter, mergeFeet: 0 }),
    };
  });
  const entries = approaches.map((link, place): CircleEntry => {
    const at = places.get(`from ${link.upNode}`)!;
    const exitOf = (movement: TurnName): CircleExit => exits[toNodes.indexOf(link.receivers[movement]!)];
    const feetTo = (to: number): number => feetRound(at, to, circumference) || circumference;
    const isWide = (movement: TurnName): boolean =>
      approaches.every(
        ({ upNode }, other) => counts[other] > 1 || feetTo(places.get(`from ${upNode}`)!) > feetTo(exitOf(movement).at),
      );
    const exitLanes = (movement: TurnName): number => linkTo(exitOf(movement).toNode)?.lanes.length ?? Infinity;
    const lanes = entryLanes(link, given[place], { isWide, exitLanes });
    const beside = given[place].bypass && bypassLane(link);
    const bypass = beside && { ...beside, yields: given[place].bypass === 'yield' };
    const entry: CircleEntry = { link, at, circulatingLanes: counts[place], lanes, bypass, ways: [] };
    entry.ways = [...(bypass ? [bypass] : []), ...lanes].flatMap((lane) =>
      lane.movements
        .filter((movement) => link.receivers[movement] !== undefined)
        .sort((a, b) => turnDegrees(link, a) - turnDegrees(link, b))
        .map((movement) => ({
          movement,
          lane: lane.number,
          track: lane === bypass ? Track.bypass : trackOf(entry, lane, movement, isWide(movement)),
          exit: exitOf(movement),
          feet: feetTo(exitOf(movement).at),
          mergeFeet: lane === bypass && !bypass.yields ? exitOf(movement).mergeFeet : 0,
        })),
    );
    return entry;
  });
  const hasOuter = counts.includes(2) || entries.some(({ ways }) => ways.some(({ track }) => track === Track.outer));
  // v² = 15·R·f in mph and feet, with the side friction of 0.3 that drivers accept in a slow turn.
  const mph = control.circulatingMph ?? Math.round(Math.sqrt(15 * (diameter / 2) * 0.3));
  return { control, diameter, mph, tracks: hasOuter ? 2 : 1, circumference, entries, exits };
}

/** The scenario's links must be sound. */
export function layOutRoundabouts(scenario: Scenario): RoundaboutLayout[] {
  const controls = roundaboutsOf(scenario);
  if (controls.length === 0) return [];
  const arriving = groupBy(scenario.streets.links, ({ downNode }) => downNode);
  const map = new StreetMap(scenario.drawing);
  return controls.map((control) => layOut(scenario, control, arriving.get(control.node)!, map));
}
