import { draw } from '@corsim/core/internal';
import type { NodeControlInput, PeriodInput, ScenarioInput, SourceSink, StreetLinkInput } from '@corsim/trf';
import { link } from './running.js';
import { signal } from './street-builders.js';

const LOADED_SECONDS = 600;

/**
 * A two-way street from node 1 to node 5 with every kind of turn: short and long blocks, side streets at nodes 2 to 4, some
 * of them entry links, and driveways. It is overloaded for ten minutes, and then has an hour without demand.
 */
export function randomArterial(seed: number): ScenarioInput {
  let draws = 0;
  const random = (): number => draw(seed, draws++);
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(random() * items.length)];
  const [lanes, freeFlowMph] = [pick(1, 1, 2, 3), pick(25, 35, 50)];
  const lengths = [0, 1, 2, 3, 4].map(() => pick(70, 150, 400, 900));
  const links: StreetLinkInput[] = [];
  const period = {
    seconds: LOADED_SECONDS,
    entries: [],
    turns: [],
    controls: [],
    sources: [],
  } as Required<PeriodInput>;
  const channel = (): Partial<StreetLinkInput> =>
    pick({}, { channelizedRight: { control: pick('free', 'yield', 'stop', 'signal'), radius: pick(20, 60) } });
  const enter = (from: number, to: number, vehiclesPerHour: number): unknown =>
    period.entries.push({ ...link(from, to), vehiclesPerHour, truckPercent: pick(0, 20) });

  for (const step of [1, -1]) {
    const first = step > 0 ? 1 : 5;
    links.push({ ...link(8000 + first, first), lanes, receivers: { through: first + step } });
    enter(8000 + first, first, lanes * pick(300, 900, 1500));
    for (let from = first; from + step >= 1 && from + step <= 5; from += step) {
      const [to, length] = [from + step, lengths[Math.min(from, from + step)]];
      const isEnd = to === 1 || to === 5;
      const side = isEnd ? {} : { [step > 0 ? 'right' : 'left']: 8010 + to, ...pick({}, { uTurn: from }) };
      const receivers = { through: isEnd ? 8000 + to : to + step, ...side };
      const own = isEnd ? {} : { opposingNode: to + step, ...(step > 0 && channel()) };
      const pocket = 'left' in side ? pick({}, {}, { leftPocket: { lanes: pick(1, 2), length: 60 } }) : {};
      links.push({ ...link(from, to), length, lanes, freeFlowMph, receivers, ...own, ...pocket });
      const shares = Object.keys(receivers).map((turn) => [turn, turn === 'through' ? 80 : pick(3, 20)]);
      period.turns.push({ ...link(from, to), shares: Object.fromEntries(shares) });
      for (const side of ['left', 'right'] as const) {
        const [position, value] = [25 + Math.floor(random() * (length - 50)), pick(0, 60, -60, 200, -200)];
        if (value !== 0) period.sources.push({ ...link(from, to), side, position, flow: [{ atSeconds: 0, value }] });
      }
    }
  }
  for (const node of [2, 3, 4]) {
    const from = pick(8010 + node, 10 + node);
    const road = from < 8000 && { length: 300 };
    if (road) links.push({ ...link(8020 + node, from), receivers: { through: node } });
    links.push({ ...link(from, node), ...road, receivers: { left: node - 1, right: node + 1 }, ...channel() });
    enter(road ? 8020 + node : from, road ? from : node, pick(60, 300));
    period.turns.push({ ...link(from, node), shares: { left: 60, right: 40 } });
    const stop: NodeControlInput = { kind: 'signs', node, approaches: [{ upNode: from, sign: 'stop' }] };
    const plan = signal(
      node,
      [node - 1, node + 1, from],
      [
        [35, 'green', 'green', 'red'],
        [3, 'amber', 'amber', 'red'],
        [19, 'red', 'red', 'green'],
        [3, 'red', 'red', 'amber'],
      ],
    );
    period.controls.push(pick(stop, stop, plan));
  }
  const relief = {
    seconds: 3600,
    entries: period.entries.map((each) => ({ ...each, vehiclesPerHour: 0, truckPercent: 0 })),
    sources: period.sources.map((each): SourceSink => ({ ...each, flow: [{ atSeconds: LOADED_SECONDS, value: 0 }] })),
  };
  const median = {
    kind: pick('raised', 'twoWayLeftTurnLane'),
    nodes: [1, 2, 3, 4, 5],
    storage: pick(0, 1, 3),
  } as const;
  return {
    run: { driving: pick('corsim', 'hcm'), warmUp: { mode: 'none' } },
    streets: { links, medians: pick([], [median], [median], [median]) },
    periods: [period, relief],
  };
}
