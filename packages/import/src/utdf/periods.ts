// Each file is an hour of the run. The network is that of the first.
import type { NodeControlInput, PeriodInput } from '@corsim/scenario';
import { groupBy } from '@corsim/scenario/internal';
import { Account, Unreadable } from '../account.js';
import type { Junction } from './approaches.js';
import { Counts, type Rate } from './counts.js';
import { DemandWriter, noteFlows } from './demand.js';
import type { UtdfFile } from './file.js';
import { assumedFlows, countedFlows, type Flows } from './flows.js';
import type { UtdfMovement, UtdfMovements } from './movements.js';
import { readRoads, type RoadMap } from './roads.js';
import { readControllers } from './signals/index.js';
import { controlsByPeriod } from './signals/periods.js';
import { controlOf } from './signs.js';
import type { Street, Streets } from './street.js';

const HOUR = 3600;
/** The peak comes second, so that the run shows its queues both form and clear. */
const QUARTERS: readonly Rate[] = ['offPeak', 'peak', 'offPeak', 'offPeak'];
/** The share of their links that two files must have in common to be of one network. */
const LEAST_IN_COMMON = 0.5;

export interface Network {
  junctions: ReadonlyMap<number, Junction>;
  streets: Streets;
}

function movementsOf(street: Street, counts: Counts, flows: Flows): UtdfMovement[] {
  const { upNode, downNode, link, road, turns } = street;
  return turns.map((turn) => {
    const { name, toNode, lanes, ownLanes, pocketLength, column, group } = turn;
    const channel = name === 'right' ? link.channelizedRight?.control : undefined;
    return {
      upNode,
      downNode,
      column: counts.columnOf(turn) ?? column!.name,
      turn: name,
      toNode,
      lanes,
      ownLanes,
      ...(group !== column && { sharesWith: counts.columnOf({ ...turn, column: group }) ?? group!.name }),
      linkLength: road!.feet,
      ...(pocketLength && { pocketLength }),
      ...(channel && { channel }),
      vehiclesPerHour: flows.turns.get(turn)!,
    };
  });
}

/** Refuses a later file of another network, and notes where it differs from the first in what a period cannot change. */
export function compareNetworks(first: UtdfFile, map: RoadMap, later: UtdfFile, account: Account): void {
  const { roads } = readRoads(later, new Account());
  const others = roads.filter((road) => !map.get(road));
  const common = roads.length - others.length;
  if (common < LEAST_IN_COMMON * Math.max(roads.length, map.roads.length))
    throw new Unreadable(
      `Several files are periods of one network, but this has only ${common} of the ${map.roads.length} links of ${first.name}. Import each by itself.`,
      { file: later.name, line: later.links.line, where: '[Links]' },
    );
  const topic = 'differences between the files';
  for (const { upNode, downNode, place } of others.filter(({ lanes }) => lanes > 0))
    account.add('leftOut', topic, `${first.name} has no link from node ${upNode} to ${downNode}.`, place);
  for (const node of later.lanes.nodes) {
    const type = later.nodes.number('', node, 'TYPE');
    if (type !== undefined && type !== (first.nodes.number('', node, 'TYPE') ?? type)) {
      const message = `Node ${node} keeps the kind of control that it has in ${first.name}.`;
      account.add('leftOut', topic, message, { ...later.nodes.place('', node, 'TYPE'), node });
    }
    for (const name of ['Lanes', 'Shared', 'Storage', 'Right Channeled', 'SignControl', 'Allow RTOR']) {
      const valueIn = (file: UtdfFile, column: string): number =>
        Math.round((file.lanes.number(name, node, column) ?? 0) * (name === 'Storage' ? file.feet : 1));
      const column = later.lanes.row(name, node)?.filled.find((each) => valueIn(later, each) !== valueIn(first, each));
      if (!column) continue;
      const message = `The lanes and signs of node ${node} stay as they are in ${first.name}.`;
      account.add('leftOut', topic, message, { ...later.lanes.place(name, node, column), node });
      break;
    }
  }
}

/** `assumed` are the files that have no volumes. */
export function readPeriods(
  files: readonly UtdfFile[],
  { junctions, streets }: Network,
  hasPeak: boolean,
  account: Account,
): { periods: PeriodInput[]; assumed: UtdfFile[] } {
  const arriving = groupBy(streets.all, ({ downNode }) => downNode);
  const inUse = [...junctions.values()].filter(({ node }) => arriving.has(node));
  const writer = new DemandWriter(streets);
  const assumed: UtdfFile[] = [];
  const hours = files.map((file, index) => {
    const counts = new Counts(file, index, 'hour');
    const isCounted = streets.all.some((street) => street.turns.some((turn) => counts.flowOf(street, turn) > 0));
    const flows = isCounted ? countedFlows(streets, counts) : assumedFlows(streets);
    if (isCounted) noteFlows(streets, flows, counts, account);
    else {
      assumed.push(file);
      const message = 'The file has no volumes, so every entry is given light traffic, most of which goes straight on.';
      account.add('assumed', 'demand', message, { file: file.name, line: file.lanes.line, where: '[Lanes] Volume' });
    }
    const quarter = (rate: Rate): PeriodInput =>
      writer.period(HOUR / QUARTERS.length, countedFlows(streets, new Counts(file, index, rate)), counts);
    const movements: UtdfMovements = new Map(
      inUse.map(({ node, kind }) => [
        node,
        { node, kind, movements: arriving.get(node)!.flatMap((street) => movementsOf(street, counts, flows)) },
      ]),
    );
    return {
      periods: hasPeak && isCounted ? QUARTERS.map(quarter) : [writer.period(HOUR, flows, counts)],
      signals: readControllers(file, movements, account),
    };
  });
  const unsignalised = inUse
    .filter(({ kind }) => kind !== 'signal')
    .map((junction) => controlOf(files[0], junction, arriving.get(junction.node)!, account));
  const plans = hours.map(({ signals }) => signals);
  controlsByPeriod(plans, account).forEach((signals, index) => {
    const controls: NodeControlInput[] = [...signals, ...(index === 0 ? unsignalised : [])];
    if (controls.length > 0) hours[index].periods[0].controls = controls;
  });
  return { periods: hours.flatMap(({ periods }) => periods), assumed };
}
