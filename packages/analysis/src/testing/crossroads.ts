import { entry, street } from './cases.js';

/** Each leg's far node, the way that its traffic heads, and where that goes by turning left, going on and turning right. */
const LEGS = { EB: [1, 4, 2, 3], WB: [2, 3, 1, 4], NB: [3, 1, 4, 2], SB: [4, 2, 3, 1] } as const;

type Bound = keyof typeof LEGS;

const interval = (seconds: number, eastWest: string, northSouth: string) => ({
  seconds,
  displays: [eastWest, eastWest, northSouth, northSouth],
});

const signs = (...kinds: string[]) => ({
  kind: 'signs',
  node: 5,
  approaches: kinds.map((sign, place) => ({ upNode: place + 1, sign })),
});

export const CONTROLS = {
  signal: {
    kind: 'pretimed',
    node: 5,
    approaches: [1, 2, 3, 4],
    intervals: [
      ...[interval(40, 'green', 'red'), interval(4, 'amber', 'red'), interval(1, 'red', 'red')],
      ...[interval(20, 'red', 'green'), interval(4, 'red', 'amber'), interval(1, 'red', 'red')],
    ],
  },
  twoWayStop: signs('none', 'none', 'stop', 'stop'),
  yield: signs('none', 'none', 'yield', 'yield'),
  allWayStop: signs('stop', 'stop', 'stop', 'stop'),
  roundabout: { kind: 'roundabout', node: 5 },
  none: signs('none', 'none', 'none', 'none'),
};

export interface Crossroads {
  control: keyof typeof CONTROLS;
  /** veh/h to the left, through and to the right. */
  flows: Partial<Record<Bound, number[]>>;
  /** Members of the approaches' links. */
  links?: Partial<Record<Bound, object>>;
  seconds?: number;
  driving?: string;
}

/** Main St, from node 1 in the west to 2, crosses Oak Ave, from 3 in the south to 4, at node 5. */
export function crossroads({ control, flows, links = {}, seconds = 900, driving = 'corsim' }: Crossroads) {
  const legs = Object.entries(LEGS).map(([bound, [node, left, through, right]]) => {
    const [toLeft, ahead, toRight] = flows[bound] ?? [0, 0, 0];
    const own = { name: node < 3 ? 'Main St' : 'Oak Ave', opposingNode: through, ...links[bound] };
    const total = toLeft + ahead + toRight;
    return {
      links: [
        street(8000 + node, node, 0, { through: 5 }),
        street(node, 5, 1000, { left, through, right }, own),
        street(5, node, 1000, { through: 8000 + node }),
      ],
      entry: entry(8000 + node, node, total),
      turns: { upNode: node, downNode: 5, shares: { left: toLeft, through: total ? ahead : 1, right: toRight } },
    };
  });
  const places = [
    [-1000, 0],
    [1000, 0],
    [0, -1000],
    [0, 1000],
    [0, 0],
  ];
  return {
    run: {
      driving,
      warmUp: { mode: 'full', maxSeconds: 140 },
      entryHeadways: { distribution: 'erlang', erlangShape: 1 },
    },
    drawing: { nodes: places.map(([x, y], place) => ({ id: place + 1, x, y })) },
    streets: { links: legs.flatMap((leg) => leg.links) },
    periods: [
      {
        seconds,
        entries: legs.map((leg) => leg.entry),
        turns: legs.map((leg) => leg.turns),
        controls: [CONTROLS[control]],
      },
    ],
  };
}
