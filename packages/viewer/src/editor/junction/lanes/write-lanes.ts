// New markings as edits: to the link, and to all that names its lanes or its movements.
import type { ByMovement, Edit, LinkRef, Pocket, StreetLane, StreetLink, TurnName } from '@corsim/scenario';
import {
  bearsLeft,
  isReserved,
  isSameLink,
  linkRef,
  mediansByLink,
  movementsOf,
  onward,
  TURNS,
  turnWords,
} from '@corsim/scenario/internal';
import { addTurnPockets, completeLanes, differencesAt, isEqual } from '@corsim/scenario/internal/formats';
import { joined, type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import { type Junction, straightestOf, streetsOf } from '../case/junction.js';
import { planAt } from '../case/plans.js';
import { opposingOf } from '../control/approaches.js';
import { emptyTurn } from '../volumes/type-volumes.js';
import { followControls, type Relaid } from './follow-controls.js';
import { layoutOf, type Side } from './layout.js';
import { Markings } from './markings.js';

const inOrder = (turns: readonly TurnName[]): TurnName[] => TURNS.filter((turn) => turns.includes(turn));

function pocketOf(markings: Markings, side: Side): Pocket | undefined {
  const lanes = markings.of(side);
  if (lanes.length === 0) return undefined;
  const turns = inOrder(lanes.flatMap(({ movements }) => movements));
  const usual = inOrder(markings.turnsFor(side).filter((turn) => markings.receivers[turn] !== undefined));
  const isUsual = turns.length === 0 || isEqual(turns, usual);
  return { lanes: lanes.length, length: markings.lengths[side]!, ...(!isUsual && { movements: turns }) };
}

/** The link as it will be, and its lanes as they are to be written. One stays unmarked for as long as that says the same. */
function linkAfter(markings: Markings): { after: StreetLink; written: Partial<StreetLane>[] | number } {
  const { link, receivers, channel } = markings;
  const full = markings.of().toReversed();
  const after: StreetLink = {
    ...{ ...link, receivers, channelizedRight: channel },
    ...{ leftPocket: pocketOf(markings, 'left'), rightPocket: pocketOf(markings, 'right') },
    diagonalSide: receivers.diagonal === undefined ? undefined : link.diagonalSide,
    lanes: full.map(({ was, movements }) => ({
      ...link.lanes[(was ?? 0) - 1],
      movements: inOrder(movements),
      channelized: true,
    })),
  };
  const unmarked = completeLanes(after, full.length);
  const isPlain = (lane: StreetLane, place: number): boolean =>
    !isReserved(lane) &&
    isEqual(lane.movements, unmarked[place].movements) &&
    !link.lanes[full[place].takes[0] - 1]?.channelized;
  const plain = after.lanes.map(({ channelized, ...lane }, place) => (isPlain(after.lanes[place], place) ? {} : lane));
  const saysTheSame = completeLanes(after, structuredClone(plain)).every(({ movements }, place) =>
    isEqual(movements, after.lanes[place].movements),
  );
  if (!saysTheSame) return { after, written: after.lanes };
  return { after, written: after.lanes.every(isPlain) ? full.length : plain };
}

function checkBan({ scenario, approaches }: Junction, link: StreetLink, turn: TurnName): void {
  const toNode = link.receivers[turn]!;
  const route = scenario.transit.routes.find(({ nodes }) =>
    nodes.some((node, at) => node === link.upNode && nodes[at + 1] === link.downNode && nodes[at + 2] === toNode),
  );
  if (route)
    throw new Refusal(
      `Transit route ${route.id} makes this ${turnWords(turn)} movement. Change or remove the route first.`,
    );
  const ways = approaches.flatMap((each) => Object.values(each.link.receivers)).filter((node) => node === toNode);
  if (ways.length === 1 && !streetsOf(scenario).links.has(onward(link, toNode)))
    throw new Refusal('No other movement leaves by that road. To close it, delete the road.');
}

/** A two-way left-turn lane implies a pocket, which would come straight back. */
function checkTurnLane({ scenario, node }: Junction, link: StreetLink, after: StreetLink): void {
  if (!link.leftPocket || after.leftPocket || planAt(scenario, node, 0)?.control.kind === 'roundabout') return;
  const implied = { ...after };
  addTurnPockets(implied, mediansByLink(scenario.streets.medians).get(link)?.isTurnLane ?? false, () => after.lanes);
  if (implied.leftPocket)
    throw new Refusal(
      'This pocket is the end of a two-way left-turn lane. Remove that from the street, or ban the turn.',
    );
}

/** Shares that no period's traffic shows: those within a profile, and those that depend on a driver's last turn. */
function shareEdits({ scenario }: Junction, { link, after, lost, gained }: Relaid): Edit[] {
  const kept = <Shares extends ByMovement>(shares: Shares): Shares => {
    const rest = { ...shares, ...Object.fromEntries(lost.flatMap((turn) => (shares[turn] ? [[turn, 0]] : []))) };
    return movementsOf(after).some((turn) => rest[turn]) ? rest : { ...rest, [straightestOf(after)]: 100 };
  };
  return scenario.periods.flatMap(({ turns, conditionalTurns }, period): Edit[] => {
    const [own, conditional] = [turns, conditionalTurns].map((list) =>
      list.findIndex((each) => isSameLink(each, link)),
    );
    const edits: Edit[] = [];
    if (own >= 0) {
      const { shares, profile } = turns[own];
      const value = {
        ...turns[own],
        shares: kept(shares),
        profile: profile?.map((point) => ({ ...point, shares: kept(point.shares) })),
      };
      // A link with one movement has no need of shares, and so they may have been left to the defaults.
      if (!isEqual(value, turns[own]) || (period === 0 && gained.length > 0 && movementsOf(link).length === 1))
        edits.push({ kind: 'set', path: ['periods', period, 'turns', linkRef(link)], value });
    }
    if (conditional < 0) return edits;
    const before = conditionalTurns[conditional].after;
    const now = Object.fromEntries(Object.entries(before).map(([turn, shares]) => [turn, kept(shares)]));
    return [...edits, ...differencesAt(['periods', period, 'conditionalTurns', linkRef(link), 'after'], before, now)];
  });
}

/** A later period's own use of the lanes stays with each lane. */
function operationEdits({ scenario }: Junction, markings: Markings, { link, after, gained }: Relaid): Edit[] {
  const full = markings.of().toReversed();
  return scenario.periods.flatMap(({ streetOperations }, period): Edit[] => {
    const old = streetOperations.find((each) => isSameLink(each, link))?.lanes;
    if (!old) return [];
    const lanes = after.lanes.map((lane, place) => {
      const was = (full[place].was ?? 0) - 1;
      if (!old[was] || isEqual(old[was], link.lanes[was])) return lane;
      if (old[was].movements.length === 0) return old[was];
      const added = lane.movements.filter((turn) => gained.includes(turn) || !link.lanes[was].movements.includes(turn));
      const movements = inOrder([...old[was].movements, ...added]).filter((turn) => movementsOf(after).includes(turn));
      return { ...old[was], movements: movements.length > 0 ? movements : lane.movements };
    });
    return [{ kind: 'set', path: ['periods', period, 'streetOperations', linkRef(link), 'lanes'], value: lanes }];
  });
}

/** Whatever else names a lane by its number: detectors that only measure, blockages, alignments and an entry's shares. */
function numberEdits({ scenario }: Junction, { link, after, renumbered, sensed }: Relaid): Outcome {
  const { streets, periods } = scenario;
  const isOwn = (item: LinkRef): boolean => isSameLink(item, link);
  const edits: Edit[] = [];
  const remarks: string[] = [];
  for (const [list, noun] of [
    ['detectors', 'detector'],
    ['longEvents', 'lane blockage'],
  ] as const) {
    for (const [place, item] of [...streets[list].entries()].reverse()) {
      if (!isOwn(item)) continue;
      const path = ['streets', list, place];
      const value = 'lanes' in item ? sensed(item) : renumbered(item.lane);
      if (value === undefined || isEqual(value, [])) remarks.push(`A ${noun} in that lane has gone with it.`);
      edits.push(
        value === undefined || isEqual(value, [])
          ? { kind: 'remove', path }
          : { kind: 'set', path: [...path, 'lanes' in item ? 'lanes' : 'lane'], value },
      );
    }
  }
  const count = after.lanes.length;
  for (const feeder of streets.links.filter(({ downNode }) => downNode === link.upNode)) {
    const connections = feeder.connections.flatMap((each) => {
      const toLanes =
        each.toNode === link.downNode ? each.toLanes.flatMap((lane) => renumbered(lane) ?? []) : each.toLanes;
      return toLanes.length > 0 ? { ...each, toLanes } : [];
    });
    const receivingLane =
      feeder.receivers.through === link.downNode
        ? Math.min(count, feeder.alignment.receivingLane)
        : feeder.alignment.receivingLane;
    const path = ['streets', 'links', linkRef(feeder)];
    edits.push(...differencesAt([...path, 'connections'], feeder.connections, connections));
    if (
      feeder.receivers.right === link.downNode &&
      (feeder.channelizedRight?.addedLanes ?? 0) >= count &&
      count < link.lanes.length
    ) {
      edits.push({ kind: 'set', path: [...path, 'channelizedRight', 'addedLanes'], value: count - 1 });
      remarks.push('The channelised right turn that leads here has lost a lane of its own.');
    }
    if (receivingLane !== feeder.alignment.receivingLane)
      edits.push({ kind: 'set', path: [...path, 'alignment'], value: { ...feeder.alignment, receivingLane } });
  }
  for (const [period, { entries }] of periods.entries())
    if (count !== link.lanes.length && entries.some((entry) => isOwn(entry) && entry.lanePercents))
      edits.push({ kind: 'remove', path: ['periods', period, 'entries', linkRef(link), 'lanePercents'] });
  return { edits, remarks };
}

function linkEdits(junction: Junction, { link, after, lost, renumbered }: Relaid, written: unknown): Edit[] {
  const path = ['streets', 'links', linkRef(link)];
  const turnsAcross = movementsOf(after).some((turn) => bearsLeft(after, turn));
  const facing = opposingOf(junction, link)?.upNode;
  const leadsTo = (node?: number): boolean => Object.values(after.receivers).includes(node!);
  const kept = (byTurn: StreetLink['saturationFlows']): typeof byTurn => {
    const rest = Object.entries(byTurn ?? {}).filter(([turn]) => !lost.includes(turn as TurnName));
    return rest.length > 0 || lost.length === 0 ? byTurn && Object.fromEntries(rest) : undefined;
  };
  const wanted = {
    ...after,
    saturationFlows: kept(link.saturationFlows),
    criticalHeadways: kept(link.criticalHeadways),
    followUpHeadways: kept(link.followUpHeadways),
    opposingNode: turnsAcross
      ? (link.opposingNode ?? (leadsTo(facing) ? facing : undefined))
      : leadsTo(link.opposingNode)
        ? link.opposingNode
        : undefined,
    alignment: { ...link.alignment, lane: Math.min(link.alignment.lane, after.lanes.length) },
    connections: link.connections.flatMap((each) =>
      renumbered(each.lane) && leadsTo(each.toNode) ? { ...each, lane: renumbered(each.lane)! } : [],
    ),
  };
  const members = (Object.keys(wanted) as (keyof StreetLink)[]).filter((name) => name !== 'lanes');
  // A pocket may be only implied, as by a channel, so each member is given whole.
  const edits = members.flatMap((name): Edit[] => {
    if (isEqual(link[name], wanted[name])) return [];
    return [
      wanted[name] === undefined
        ? { kind: 'remove', path: [...path, name] }
        : { kind: 'set', path: [...path, name], value: wanted[name] },
    ];
  });
  // One that was only implied has to be there to be removed.
  const made = members.flatMap((name): Edit[] =>
    link[name] !== undefined && wanted[name] === undefined
      ? [{ kind: 'set', path: [...path, name], value: link[name] }]
      : [],
  );
  return [...made, ...edits, { kind: 'set', path: [...path, 'lanes'], value: written }];
}

/** Makes a change to an approach's lanes, which holds in every period. Its shares, phases and detectors follow. */
export function changeLanes(junction: Junction, link: StreetLink, change: (markings: Markings) => void): Outcome {
  const markings = new Markings(junction, link);
  change(markings);
  const { after, written } = linkAfter(markings);
  const lanes = layoutOf(after).map((lane, place) => ({ ...markings.lanes[place], ...lane }));
  const relaid: Relaid = {
    ...{ link, after },
    lost: movementsOf(link).filter((turn) => !movementsOf(after).includes(turn)),
    gained: movementsOf(after).filter((turn) => !movementsOf(link).includes(turn)),
    renumbered: (old) => lanes.find(({ was }) => was === old)?.number,
    sensed: (sensor) =>
      lanes
        .filter(({ takes }) => takes.some((old) => sensor.lanes.includes(old)))
        .filter(({ pocket }) => !pocket || sensor.setback < markings.lengths[pocket]!)
        .map(({ number }) => number)
        .sort((a, b) => a - b),
  };
  checkTurnLane(junction, link, after);
  for (const turn of relaid.lost) checkBan(junction, link, turn);
  return joined(
    outcomeOf(shareEdits(junction, relaid)),
    ...relaid.lost.map((turn) => emptyTurn(junction.scenario, link, turn)),
    outcomeOf([...linkEdits(junction, relaid, written), ...operationEdits(junction, markings, relaid)]),
    numberEdits(junction, relaid),
    followControls(junction, relaid),
  );
}
