// Changing a freeway's through lanes. As many must leave each node as arrive, so lanes are added or dropped to suit.
import type { FreewayLink, LinkRef, ScenarioInput } from '@corsim/scenario';
import { copyOf, counted, isSameLink, onward } from '@corsim/scenario/internal';
import { isEqual, SIGN_DISTANCE } from '@corsim/scenario/internal/formats';
import { lanesAnywhere, lanesAt, lanesAtEnd, lanesAtStart } from '@corsim/scenario/internal/forms';
import { MOST_THROUGH_LANES } from '../../drawing/operations/freeway.js';
import { linkName } from '../../fields/names.js';
import type { Working } from '../../state.js';
import { drop } from '../../working/drop.js';
import { type Outcome, outcomeOf } from '../../working/outcome.js';
import { redirectMeters } from '../changes/references.js';
import { rewritten } from '../changes/rewrite.js';
import { type Roads, roadsOf } from '../spots/roads.js';

/** From a lane's add or drop to the end of its link, and between one and the next. */
const TAPER_FEET = 200;
const DECELERATION_FEET = 600;

const throughAtEnd = (link: FreewayLink): number => lanesAtEnd({ ...link, auxiliaryLanes: [] }).length;

/** Each names a lane that is there, and none leaves too few or too many. */
function renumber(link: FreewayLink): void {
  let lanes = link.throughLanes;
  link.addsAndDrops = link.addsAndDrops.filter((change) => {
    const after = lanes + (change.kind === 'add' ? 1 : -1);
    if (after < 1 || after > MOST_THROUGH_LANES) return false;
    change.lane = Math.min(change.lane, Math.max(lanes, after));
    lanes = after;
    return true;
  });
}

/** By taking away adds or drops that lead away from it, or else with new ones on the left near the end. Gives how many are new. */
function endWith(link: FreewayLink, wanted: number): number {
  let made = 0;
  for (let lanes = throughAtEnd(link); lanes !== wanted; lanes += Math.sign(wanted - lanes)) {
    const kind = lanes < wanted ? 'add' : 'drop';
    const opposite = link.addsAndDrops.findLastIndex((change) => change.kind !== kind);
    if (opposite >= 0) {
      link.addsAndDrops.splice(opposite, 1);
      continue;
    }
    const last = link.addsAndDrops.at(-1)?.position ?? 0;
    const position = Math.round(
      Math.max((last + link.length) / 2, link.length - TAPER_FEET * Math.abs(wanted - lanes)),
    );
    const signDistance = Math.min(SIGN_DISTANCE.laneDrop, position);
    made = link.addsAndDrops.push({
      kind,
      lane: Math.max(lanes, lanes + (kind === 'add' ? 1 : 0)),
      position,
      signDistance,
    });
  }
  renumber(link);
  return Math.sign(made);
}

/** The lanes that leave for a wider or narrower off-ramp: a deceleration lane for each, but for one that may also go on. */
function feedRamp(link: FreewayLink, spare: (link: FreewayLink) => number): void {
  const outermost = (): number =>
    Math.max(8, ...link.auxiliaryLanes.filter(({ kind }) => kind !== 'acceleration').map(({ lane }) => lane));
  const length = Math.min(DECELERATION_FEET, Math.floor(link.length / 2));
  while (spare(link) > 1 && outermost() < 11)
    link.auxiliaryLanes.push({ lane: outermost() + 1, kind: 'deceleration', length });
  while (spare(link) < 0 && outermost() > 8) {
    const lane = outermost();
    const full = link.auxiliaryLanes.find((each) => each.lane === lane && each.kind === 'full');
    drop(link.auxiliaryLanes, (each) => each.lane === lane && each.kind === 'deceleration');
    if (full) Object.assign(full, { kind: 'acceleration', length });
  }
  link.offRamp!.feederLane = outermost() > 8 ? outermost() : 1;
}

const nearest = (lane: number, lanes: readonly number[]): number =>
  lanes.includes(lane) ? lane : Math.max(1, ...lanes.filter((each) => each <= MOST_THROUGH_LANES));

/** Copies of the links that change, by their originals. */
function relaid(
  roads: Roads,
  chosen: readonly FreewayLink[],
  count: number,
  remarks: string[],
  name: (link: LinkRef) => string,
): Map<FreewayLink, FreewayLink> {
  const ahead = (link: FreewayLink): FreewayLink | undefined => roads.ahead(link) as FreewayLink | undefined;
  const behind = (link: FreewayLink): FreewayLink[] => roads.behind(link) as FreewayLink[];
  // An entry link has no length in which to add or drop a lane, so it changes with the link that it leads to.
  const partners = (link: FreewayLink): FreewayLink[] =>
    (roads.nodes.isEntry(link)
      ? [ahead(link) ?? []].flat()
      : behind(link).filter((each) => roads.nodes.isEntry(each))
    ).filter(({ kind }) => kind === link.kind);
  const links = [...new Set([...chosen, ...chosen.flatMap(partners)])].filter(
    ({ throughLanes }) => throughLanes !== count,
  );
  const copies = new Map<FreewayLink, FreewayLink>();
  const now = (link: FreewayLink): FreewayLink => copies.get(link) ?? link;
  const copy = (link: FreewayLink): FreewayLink => copies.set(link, copies.get(link) ?? copyOf(link)).get(link)!;
  for (const link of links) renumber(Object.assign(copy(link), { throughLanes: count }));

  for (const link of new Set([...links, ...links.flatMap(behind)])) {
    const next = ahead(link);
    if (!next || roads.nodes.isEntry(link)) continue;
    const gain = next.kind === link.kind ? now(next).throughLanes - next.throughLanes : 0;
    const wanted = Math.min(MOST_THROUGH_LANES, Math.max(1, throughAtEnd(link) + gain));
    if (wanted !== throughAtEnd(now(link)) && endWith(copy(link), wanted) > 0) {
      const { kind } = now(link).addsAndDrops.at(-1)!;
      remarks.push(
        `A lane is ${kind === 'add' ? 'added' : 'dropped'} near the end of ${name(link)}, to meet the next link.`,
      );
    }
    const receivingLane = nearest(link.receivingLane, lanesAtStart(now(next)));
    if (receivingLane !== link.receivingLane) copy(link).receivingLane = receivingLane;
  }
  for (const ramp of links.filter(({ kind }) => kind === 'ramp')) {
    const from = (roads.into(ramp.upNode) as FreewayLink[]).find(({ offRamp }) => offRamp?.node === ramp.downNode);
    const next = from && (roads.get(onward(from, from.throughNode ?? 0)) as FreewayLink | undefined);
    if (!from || !next) continue;
    const others = behind(next).filter((each) => each !== from);
    const spare = (link: FreewayLink): number =>
      lanesAtStart(now(next)).length +
      lanesAtStart(now(ramp)).length -
      [link, ...others.map(now)].flatMap(lanesAtEnd).length;
    if ([0, 1].includes(spare(now(from)))) continue;
    feedRamp(copy(from), spare);
    remarks.push(`${name(from)} has deceleration lanes to suit the ramp.`);
  }
  return copies;
}

/** What lay in a lane that has gone. Gives the detectors that went with theirs. */
function mendLanes(input: ScenarioInput, link: FreewayLink, remarks: string[]): number {
  const lanes = lanesAnywhere(link);
  const on = <Item extends LinkRef>(items: Item[] = []): Item[] => items.filter((item) => isSameLink(item, link));
  const own = on(input.freeways!.links)[0];
  drop(own.barriers, (lane) => !lanes.includes(lane));
  if (own.trucks) own.trucks.lane = nearest(own.trucks.lane, lanes);
  if (own.offRamp?.feederLane) own.offRamp.feederLane = nearest(link.offRamp!.feederLane, lanesAtEnd(link));
  for (const incident of on(input.freeways!.incidents)) {
    incident.blockedLanes &&= [...new Set(incident.blockedLanes.map((lane) => nearest(lane, lanes)))];
    drop(incident.rubberneckLanes, (lane) => !lanes.includes(lane));
  }
  for (const period of input.periods) {
    for (const entry of on(period.entries)) delete entry.lanePercents;
    for (const hov of on(period.hovLanes)) hov.lanes &&= Math.min(hov.lanes, link.throughLanes);
  }
  const lost = on(input.freeways!.detectors).filter(({ lane, position }) => !lanesAt(link, position).includes(lane));
  for (const detector of lost) remarks.push(...redirectMeters(input, detector));
  return drop(input.freeways!.detectors, (detector) => lost.includes(detector)).length;
}

export function changeFreewayLanes(
  { input, scenario }: Working,
  chosen: readonly FreewayLink[],
  count: number,
): Outcome {
  const remarks: string[] = [];
  const copies = relaid(roadsOf(scenario), chosen, count, remarks, (link) => linkName(scenario, link));
  let lost = 0;
  const edits = rewritten(input, (draft) => {
    for (const [old, link] of copies) {
      const own = draft.freeways!.links!.find((each) => isSameLink(each, link))!;
      for (const name of ['throughLanes', 'receivingLane', 'addsAndDrops', 'auxiliaryLanes'] as const)
        if (!isEqual(old[name], link[name])) Object.assign(own, { [name]: link[name] });
      lost += mendLanes(draft, link, remarks);
    }
  });
  if (lost > 0) remarks.push(`${counted(lost, 'detector')} went with the lanes that held them.`);
  return outcomeOf(edits, ...remarks);
}
