import type {
  ByMovement,
  LinkRef,
  Movement,
  Period,
  Scenario,
  StreetLink,
  StreetOperation,
  TurnName,
  TurnShares,
} from '@corsim/scenario';
import {
  ByLink,
  chunks,
  CORSIM_NODES,
  countsAs,
  linkName,
  linkRef,
  MOVEMENTS,
  pick,
  span,
} from '@corsim/scenario/internal';
import { NO_TURNS, STREET_VEHICLE_TYPES } from '@corsim/scenario/internal/formats';
import { channelCodes, exactChannelCodes } from './channel-codes.js';
import { column, type Deck, minutes } from './deck.js';
import { wholeWeights } from './weights.js';
import { laneCodes } from './write-control.js';

function writeLink(deck: Deck, link: StreetLink, operation: StreetOperation): void {
  const { leftPocket, rightPocket, receivers, alignment } = link;
  if (!exactChannelCodes(link, operation.lanes)) {
    deck.refuse(
      operation,
      'lanes',
      `No channelization codes give the lanes of link ${linkName(link)} these movements.`,
    );
  }
  const values = {
    ...pick(
      link,
      'upNode',
      'downNode',
      'length',
      'gradePercent',
      'opposingNode',
      'startupLostTime',
      'dischargeHeadway',
    ),
    ...pick(operation, 'dischargeDistribution', 'rightTurnOnRed', 'pedestrians'),
    ...receivers,
    diagonal: receivers.diagonal && (link.diagonalSide === 'left' ? -receivers.diagonal : receivers.diagonal),
    freeFlowMph: CORSIM_NODES.isEntry(link) ? undefined : link.freeFlowMph,
    lanes: link.lanes.length,
    channel: channelCodes(link, operation.lanes),
    leftPocket: leftPocket?.length,
    leftPocketLanes: leftPocket?.lanes,
    rightPocket: rightPocket?.length,
    rightPocketLanes: rightPocket?.lanes,
    alignment: alignment.lane,
    receivingLane: alignment.receivingLane,
  };
  deck.add(11, values, link);
}

const nodesOf = (links: readonly LinkRef[]): number[] => links.flatMap(({ upNode, downNode }) => [upNode, downNode]);

/** What only the first period holds. */
export function writeStreetNetwork(deck: Deck, { streets }: Scenario, links: ByLink<StreetLink>): void {
  for (const link of streets.links) {
    if (link.name) deck.add(10, link);
    writeLink(deck, link, link);
    for (const connection of link.connections) {
      const toLanes = span(1, 7).map((lane) => connection.toLanes.includes(lane));
      deck.add(14, { ...linkRef(link), ...connection, receiverUpNode: link.downNode, toLanes }, connection);
    }
    const { geometry } = link;
    if (geometry)
      deck.add(
        80,
        { ...linkRef(link), ...geometry, bearing: geometry.bearing === 0 ? 360 : geometry.bearing },
        geometry,
      );
  }
  for (const detector of streets.detectors)
    deck.add(42, { ...detector, lanes: laneCodes(deck, detector, links, false) }, detector);
  for (const events of streets.shortEvents) deck.add(54, events);
  for (const event of streets.longEvents) deck.add(55, event);
  for (const [kind, groups] of [
    [90, streets.sections],
    [95, streets.interchanges],
  ] as const) {
    for (const group of groups)
      for (const nodes of chunks(nodesOf(group.links), 18)) deck.add(kind, { id: group.id, nodes }, group);
  }
}

function whole(shares: ByMovement): ByMovement {
  const [left, through, right, diagonal] = wholeWeights(MOVEMENTS.map((movement) => shares[movement]));
  return { left, through, right, diagonal };
}

function byColumn(groups: readonly ByMovement[]): Record<Movement, number[]> {
  const rows = groups.map(whole);
  return {
    left: column(rows, 'left'),
    through: column(rows, 'through'),
    right: column(rows, 'right'),
    diagonal: column(rows, 'diagonal'),
  };
}

function writeTurns(deck: Deck, turns: TurnShares, prohibited: readonly TurnName[] | undefined): void {
  const prohibitions =
    prohibited && MOVEMENTS.map((movement) => (prohibited.includes(movement) ? '   1' : '   0')).join('');
  deck.add(21, { ...linkRef(turns), ...whole(turns.shares), prohibitions }, turns);
  for (const points of chunks(turns.profile ?? [], 3)) {
    deck.add(23, { ...linkRef(turns), minute: minutes(points), ...byColumn(column(points, 'shares')) }, turns);
  }
}

export function writeStreetPeriod(deck: Deck, scenario: Scenario, period: Period, links: ByLink<StreetLink>): void {
  const prohibitions = ByLink.of(period === scenario.periods[0] ? scenario.assignment.prohibitions : []);
  for (const operation of period.streetOperations) {
    const link = links.get(operation);
    if (period === scenario.periods[0])
      deck.refuse(operation, 'lanes', "Record 11 holds one operation for the first period: the link's own.");
    else if (link) writeLink(deck, link, operation);
  }
  for (const turns of period.turns) writeTurns(deck, turns, prohibitions.get(turns)?.movements);
  for (const turns of period.conditionalTurns) {
    deck.add(
      22,
      { ...linkRef(turns), ...byColumn(MOVEMENTS.map((movement) => turns.after[movement] ?? NO_TURNS)) },
      turns,
    );
  }
  for (const multiplier of period.turnMultipliers) {
    const vehicleType = STREET_VEHICLE_TYPES[multiplier.vehicleType - 1]?.counterpart ?? multiplier.vehicleType;
    deck.add(24, { ...linkRef(multiplier), vehicleType, ...multiplier.percents }, multiplier);
  }
  for (const source of period.sources) {
    for (const points of chunks(source.flow, 8))
      deck.add(51, { ...source, flow: column(points, 'value'), minute: minutes(points) }, source);
  }
  for (const parking of period.parking) {
    const zones = [parking.right, parking.left];
    deck.add(
      56,
      { ...parking, setback: zones.map((zone) => zone?.setback), length: zones.map((zone) => zone?.length) },
      parking,
    );
  }
  for (const trips of period.interchangeTrips) {
    for (const ends of chunks(trips.destinations, 4)) {
      const last = { lastUpNode: column(ends, 'upNode'), lastDownNode: column(ends, 'downNode') };
      deck.add(
        96,
        {
          interchange: trips.interchange,
          ...trips.origin,
          ...last,
          movement: column(ends, 'movement').map(countsAs),
          percent: column(ends, 'percent'),
        },
        trips,
      );
    }
  }
}
