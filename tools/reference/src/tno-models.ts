// Small invented models in the layout of the real TRAFED files, for tests that must run without those.

/** An element's children, in order. A list stands for several of one name, and a string for XML that is ready. */
export type Tree = string | number | { [name: string]: Tree | Tree[] };

export const xml = (tree: Tree): string =>
  typeof tree !== 'object'
    ? String(tree)
    : Object.entries(tree)
        .flatMap(([name, content]) => [content].flat().map((each) => `<${name}>${xml(each)}</${name}>`))
        .join('');

/** Items with nothing round each, as TRAFED lists them. */
export const run = (...items: Tree[]): string => items.map(xml).join('');

type More = Record<string, Tree | Tree[]>;

export interface Model {
  seconds?: number[];
  nodes: [kind: 'Surface' | 'Freeway' | 'Interface' | 'Entry', id: number, x: number, y: number, more?: More][];
  links: [kind: 'Surface' | 'Freeway', up: number, down: number, more?: More, control?: More][];
  more?: More;
}

export const linkId = (up: number, down: number): number => 10_000 * up + down;

export function tnoText({ seconds = [900], nodes, links, more }: Model): string {
  const usual = {
    Surface: { NumberOfLanes: 1, DesiredFreeFlowSpeed: 30 },
    Freeway: { Mainline: 1, NumThroughLanes: 2 },
  };
  const connections = links.flatMap(([, up, down, , control]) =>
    [up, down].map((NodeID, Position) => ({
      LNConnection: {
        LinkID: linkId(up, down),
        NodeID,
        Position,
        Control: { Type: 2, Sign: 2, ...(Position && control) },
      },
    })),
  );
  const objects = [
    links.map(([kind, up, down, own]) => ({
      [`${kind}Link`]: { ID: linkId(up, down), StatedLength: -1, ...usual[kind], ...own },
    })),
    nodes.map(([kind, ID, X, Y, own]) => ({ [`${kind}Node`]: { ID, NumericLabel: ID, Location: { X, Y }, ...own } })),
    connections,
  ];
  const periods = { TimePeriodDurations: { Duration: seconds } };
  const ObjectManager = objects.map((list) => run(...list));
  return `<?xml version="1.0"?>${xml({ TrafficNetwork: { Version: 64, TimePeriodManager: periods, ObjectManager, ...more } })}`;
}

export const entry = (...flows: number[]): More => ({
  EntryData: run(
    ...flows.map((Flow, place) => ({ TimePeriod: place + 1, FlowRates: { StartTime: 0, Flow }, IsFlowRateInVPH: 1 })),
  ),
});

/** Each approach has its link, and each movement's code with the node that it leads to. */
export const movements = (node: number, approaches: Record<number, Record<number, number>>): More => ({
  TurnMovements: run(
    ...Object.entries(approaches).map(([up, ways]) => ({
      Approach: linkId(Number(up), node),
      MovementsFromApproach: run(
        ...Object.entries(ways).map(([Movement, to]) => ({ Movement, Departure: linkId(node, to) })),
      ),
    })),
  ),
});

/** An eastbound street through nodes 1 and 2, which a northbound one crosses at 2. */
export function crossing(atNode2: More = {}, block: More = {}, sideControl: More = {}): Model {
  return {
    nodes: [
      ['Entry', 8001, 0, 1000, entry(600)],
      ['Surface', 1, 200, 1000, movements(1, { 8001: { 4: 2 } })],
      ['Surface', 2, 1000, 1000, { ...movements(2, { 1: { 2: 8004, 4: 8002 }, 3: { 4: 8004, 6: 8002 } }), ...atNode2 }],
      ['Surface', 3, 700, 600, movements(3, { 8003: { 4: 2 } })],
      ['Entry', 8002, 1200, 1000],
      ['Entry', 8003, 700, 400, entry(100)],
      ['Entry', 8004, 1000, 1200],
    ],
    links: [
      ['Surface', 8001, 1],
      ['Surface', 1, 2, block],
      ['Surface', 8003, 3],
      ['Surface', 3, 2, {}, sideControl],
      ['Surface', 2, 8002],
      ['Surface', 2, 8004],
    ],
  };
}

/** A freeway with an off-ramp at node 2 and an on-ramp at node 3, each 500 ft long. */
export function freeway(atNode2: More = {}): Model {
  const ramp = { Mainline: 0, NumThroughLanes: 1 };
  const exits = { TimePeriod: 1, TurnVolumes: { StartTime: 0, ThroughVolume: 80, ExitingVolume: 20 } };
  return {
    nodes: [
      ['Entry', 8001, 0, 1000, entry(2000)],
      ['Freeway', 1, 100, 1000],
      ['Freeway', 2, 3100, 1000, { RightRamp: 1, WarningSignDistance: 2000, TurnVariations: exits, ...atNode2 }],
      ['Freeway', 3, 5100, 1000, { RightRamp: 1 }],
      ['Freeway', 4, 7100, 1000],
      ['Freeway', 5, 3500, 700],
      ['Freeway', 6, 4700, 700],
      ['Entry', 8002, 7200, 1000],
      ['Entry', 8003, 3600, 600],
      ['Entry', 8004, 4600, 600, entry(300)],
    ],
    links: [
      ['Freeway', 8001, 1],
      ['Freeway', 1, 2, { RightAuxLanes: { Type: 2, Length: 400 } }],
      ['Freeway', 2, 3],
      ['Freeway', 3, 4, { RightAuxLanes: { Type: 1, Length: 600 } }],
      ['Freeway', 4, 8002],
      ['Freeway', 2, 5, ramp],
      ['Freeway', 5, 8003, ramp],
      ['Freeway', 8004, 6, ramp],
      ['Freeway', 6, 3, ramp],
    ],
  };
}
