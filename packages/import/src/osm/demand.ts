// A map has no volumes. Each road is meant to carry a light flow for its class and lanes: the turn shares are fitted
// to that, and entries are cut back until nothing is near its capacity.
import type { NodeControlInput, PeriodInput, TurnName } from '@corsim/scenario';
import { commonest, type Edge, type Turn, type Vertex } from './graph.js';
import { entryOf } from './links.js';
import { degreesOf } from './movements.js';
import type { Network } from './network.js';
import type { RoadClass } from './options.js';
import { throughLanesOf } from './street-lanes.js';

/** Vehicles an hour in each through lane. */
const LANE_FLOW: Record<RoadClass, number> = {
  motorway: 800,
  trunk: 350,
  primary: 250,
  secondary: 200,
  tertiary: 120,
  unclassified: 50,
  residential: 30,
  living_street: 10,
  service: 10,
};
/** On a freeway's ramp, and on any other link. */
const [RAMP_FLOW, LINK_FLOW] = [300, 100];
/** The most in each lane of an approach: some two thirds of what it could carry. */
const MOST_FLOW = { freeway: 1400, open: 1000, actuated: 450, roundabout: 500, sign: 200, leftTurn: 180 };
/** How likely a turn is, against going through, between roads that carry the same. */
const [TURN_WEIGHT, U_TURN_WEIGHT] = [0.15, 0.03];
const LEAST_PERCENT = 1;
const FITTING_ROUNDS = 8;
const CUTTING_ROUNDS = 6;
/** Vehicles an hour by which flows that have settled may still change. */
const TRICKLE = 0.05;
const MOST_SWEEPS = 200;

/** Whole percentages. */
type Shares = Map<Turn, number>;

function meantFlow({ steps }: Edge): number {
  return commonest(steps, (road) =>
    road.isLink
      ? road.roadClass === 'motorway'
        ? RAMP_FLOW * Math.min(2, throughLanesOf(road))
        : LINK_FLOW
      : LANE_FLOW[road.roadClass] * throughLanesOf(road),
  );
}

/** Furness's method: scales each way out to what it is meant to carry, and each approach likewise, in turn. */
function fitShares(network: Network, { ins }: Vertex, meant: Map<Edge, number>, shares: Shares): void {
  const weightOf = (edge: Edge, name: TurnName): number =>
    edge.kind !== 'street' || Math.abs(degreesOf(name)) < 90 ? 1 : name === 'uTurn' ? U_TURN_WEIGHT : TURN_WEIGHT;
  const cells = ins.flatMap((edge) =>
    [...network.link(edge).movements].map(([name, turn]) => ({
      edge,
      turn,
      flow: weightOf(edge, name) * meant.get(turn.to)!,
    })),
  );
  const scale = (keyOf: (cell: (typeof cells)[number]) => Edge, power: number): void => {
    const totals = new Map<Edge, number>();
    for (const cell of cells) totals.set(keyOf(cell), (totals.get(keyOf(cell)) ?? 0) + cell.flow);
    for (const cell of cells) cell.flow *= (meant.get(keyOf(cell))! / totals.get(keyOf(cell))!) ** power;
  };
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    scale(({ edge }) => edge, 1);
    scale(({ turn }) => turn.to, 0.5);
  }
  scale(({ edge }) => edge, 1);
  for (const edge of ins) {
    const own = cells.filter((cell) => cell.edge === edge).sort((a, b) => a.flow - b.flow);
    let rest = 100;
    own.forEach(({ turn, flow }, i) => {
      const percent =
        i === own.length - 1 ? rest : Math.max(LEAST_PERCENT, Math.round((100 * flow) / meant.get(edge)!));
      shares.set(turn, percent);
      rest -= percent;
    });
  }
}

/** The flows that the entries and shares lead to, by Gauss and Seidel's method from a guess at them. */
function flowsOf(entries: Map<Edge, number>, shares: Shares, guess: Map<Edge, number>): Map<Edge, number> {
  const edges = [...guess.keys()];
  const rows = new Map(edges.map((edge, row) => [edge, row]));
  const flows = Float64Array.from(edges, (edge) => entries.get(edge) ?? guess.get(edge)!);
  const feeders = edges.map((edge) =>
    edge.from.ins.flatMap((before) =>
      before.turns
        .filter(({ to }) => to === edge)
        .map((turn) => ({ row: rows.get(before)!, share: shares.get(turn)! / 100 })),
    ),
  );
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > TRICKLE; sweep++) {
    change = 0;
    for (let row = 0; row < flows.length; row++) {
      if (feeders[row].length === 0) continue;
      let flow = 0;
      for (const feeder of feeders[row]) flow += feeder.share * flows[feeder.row];
      change = Math.max(change, Math.abs(flow - flows[row]));
      flows[row] = flow;
    }
  }
  return new Map(edges.map((edge, row) => [edge, flows[row]]));
}

function mostFlow(network: Network, edge: Edge, control: NodeControlInput | undefined, shares: Shares): number {
  if (edge.kind !== 'street') return MOST_FLOW.freeway * Math.min(5, commonest(edge.steps, throughLanesOf));
  const { lanes, leftPocket, rightPocket } = network.lanes(edge);
  const { upNode, movements } = network.link(edge);
  const hasSign = control?.kind === 'signs' && control.approaches?.some((each) => each.upNode === upNode);
  const usual = control?.kind === 'actuated' || control?.kind === 'roundabout' ? control.kind : 'open';
  const perLane = MOST_FLOW[hasSign ? 'sign' : usual];
  const limits = [...movements].map(([name, turn]) => {
    const pocket = [leftPocket, rightPocket].find((each) => each?.movements!.includes(name));
    const own = lanes.filter((lane) => lane.includes(name)).length + (pocket?.lanes ?? 0);
    const isOpposed = degreesOf(name) > 0 && network.opposite(edge) && !edge.to.roundabout;
    return (100 * own * (isOpposed ? MOST_FLOW.leftTurn : perLane)) / shares.get(turn)!;
  });
  return Math.min(perLane * (lanes.length + (leftPocket?.lanes ?? 0) / 2), ...limits);
}

/** Cuts each entry by the overloads that its own traffic comes to. */
function cutBack(entries: Map<Edge, number>, shares: Shares, meant: Map<Edge, number>, most: Map<Edge, number>): void {
  let flows = meant;
  for (let round = 0; round < CUTTING_ROUNDS; round++) {
    flows = flowsOf(entries, shares, flows);
    const factors = new Map([...flows].map(([edge, flow]) => [edge, Math.min(1, most.get(edge)! / flow)]));
    const pending = [...factors].filter(([, factor]) => factor < 0.98).map(([edge]) => edge);
    if (pending.length === 0) return;
    for (const edge of pending) {
      for (const before of edge.from.ins) {
        // An approach is cut in full where much of its traffic goes that way, and hardly at all where little does.
        const share = shares.get(before.turns.find(({ to }) => to === edge)!) ?? 0;
        const blame = Math.min(1, (2 * (flows.get(before) ?? 0) * share) / 100 / flows.get(edge)!);
        const factor = 1 - (1 - factors.get(edge)!) * blame;
        if (factor > (factors.get(before) ?? 0) - 0.01) continue;
        factors.set(before, factor);
        pending.push(before);
      }
    }
    for (const [edge, flow] of entries) entries.set(edge, flow * factors.get(edge)!);
  }
}

export function assumedDemand(
  network: Network,
  controls: Map<Vertex, NodeControlInput>,
): Required<Pick<PeriodInput, 'entries' | 'turns' | 'exits'>> {
  const edges = [...network.graph.edges];
  const meant = new Map(edges.map((edge) => [edge, meantFlow(edge)]));
  const shares: Shares = new Map();
  for (const vertex of network.graph.vertices) fitShares(network, vertex, meant, shares);
  const entries = new Map(edges.filter(({ from }) => from.isEnd).map((edge) => [edge, meant.get(edge)!]));
  cutBack(
    entries,
    shares,
    meant,
    new Map(edges.map((edge) => [edge, mostFlow(network, edge, controls.get(edge.to), shares)])),
  );

  const choices = edges.filter(({ turns }) => turns.length > 1);
  return {
    entries: [...entries].map(([edge, flow]) => ({
      ...entryOf(network, edge),
      vehiclesPerHour: Math.max(5, 5 * Math.round(flow / 5)),
    })),
    turns: choices
      .filter(({ kind }) => kind === 'street')
      .map((edge) => ({
        ...network.ref(edge),
        shares: Object.fromEntries([...network.link(edge).movements].map(([name, turn]) => [name, shares.get(turn)])),
      })),
    exits: choices
      .filter(({ kind }) => kind === 'mainline')
      .map((edge) => ({ ...network.ref(edge), percent: shares.get(edge.turns.find(({ to }) => to.kind === 'ramp')!) })),
  };
}
