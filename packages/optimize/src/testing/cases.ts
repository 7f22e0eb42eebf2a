import { checkScenario, type Scenario } from '@corsim/scenario';

export function checked(input: object): Scenario {
  const { scenario, diagnostics } = checkScenario(input);
  if (!scenario) throw new Error(JSON.stringify(diagnostics));
  return scenario;
}

/** The greens of the main street and of the side street, each followed by 3 s of amber and 1 s of red. */
export function twoPhase(node: number, approaches: number[], [main, side]: number[], offset = 0) {
  const interval = (seconds: number, own: string, other: string) => ({ seconds, displays: [own, own, other, other] });
  return {
    ...{ kind: 'pretimed', node, approaches, offset },
    intervals: [
      ...[interval(main, 'green', 'red'), interval(3, 'amber', 'red'), interval(1, 'red', 'red')],
      ...[interval(side, 'red', 'green'), interval(3, 'red', 'amber'), interval(1, 'red', 'red')],
    ],
  };
}

export interface ArterialOptions {
  signals?: number;
  /** Feet between them. */
  spacing?: number;
  /** Vehicles an hour: eastbound, westbound, and on each side street. */
  volumes?: number[];
  /** The percentages that turn left and right, off the main street and off the side streets. */
  turns?: [main: number[], side: number[]];
  hasPockets?: boolean;
  seconds?: number;
  /** The approaches are from the west, east, south and north. */
  control?(node: number, approaches: number[]): object;
}

/** Signals 1, 2 and so on from west to east, with one lane each way on every street. */
export function arterial(options: ArterialOptions = {}) {
  const { signals = 1, spacing = 800, volumes = [700, 450, 350], hasPockets = false, seconds = 600 } = options;
  const {
    turns: percents = [
      [0, 0],
      [0, 0],
    ],
    control = (node, approaches) => twoPhase(node, approaches, [41, 41]),
  } = options;
  const [links, entries, turns, controls]: object[][] = [[], [], [], []];
  for (let node = 1; node <= signals; node++) {
    const legs = [node === 1 ? 101 : node - 1, node === signals ? 102 : node + 1, 200 + node, 300 + node];
    const [west, east, south, north] = legs;
    const ways = [
      [north, east, south],
      [south, west, north],
      [west, north, east],
      [east, south, west],
    ];
    for (const [leg, upNode] of legs.entries()) {
      const [left, through, right] = ways[leg];
      const [toLeft, toRight] = percents[leg >> 1];
      const isOuter = upNode > 100;
      links.push({
        ...{
          upNode,
          downNode: node,
          length: isOuter ? 800 : spacing,
          lanes: 1,
          freeFlowMph: 30,
          opposingNode: through,
        },
        ...{ name: leg < 2 ? 'Main St' : `Side St ${node}`, receivers: { left, through, right } },
        ...(hasPockets && { leftPocket: { lanes: 1, length: 150 } }),
      });
      turns.push({ upNode, downNode: node, shares: { left: toLeft, through: 100 - toLeft - toRight, right: toRight } });
      if (!isOuter) continue;
      links.push({ upNode: 8000 + upNode, downNode: upNode, lanes: 1, receivers: { through: node } });
      links.push({
        upNode: node,
        downNode: upNode,
        length: 300,
        lanes: 1,
        freeFlowMph: 30,
        receivers: { through: 8000 + upNode },
      });
      entries.push({ upNode: 8000 + upNode, downNode: upNode, vehiclesPerHour: volumes[Math.min(leg, 2)] });
    }
    controls.push(control(node, legs));
  }
  return {
    run: { warmUp: { mode: 'full', maxSeconds: 180 }, entryHeadways: { distribution: 'erlang', erlangShape: 1 } },
    streets: { links },
    periods: [{ seconds, entries, turns, controls }],
  };
}

/** Two signals, where the side streets turn ten cars a cycle into the link between them. Each car takes about 20 ft. */
export const shortLink = (spacing: number): Scenario =>
  checked(
    arterial({
      signals: 2,
      spacing,
      volumes: [600, 500, 500],
      turns: [
        [0, 10],
        [0, 80],
      ],
      seconds: 900,
    }),
  );
