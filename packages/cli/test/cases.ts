/** A mile of 30 mph street with no signal, which carries 600 veh/h for half an hour: 300 vehicle-miles. */
export function street({ run = {}, seconds = 1800, vehiclesPerHour = 600, periods = 1 } = {}) {
  return {
    run,
    streets: {
      links: [
        { upNode: 8001, downNode: 1, lanes: 1, receivers: { through: 2 } },
        {
          upNode: 1,
          downNode: 2,
          name: 'Long Lane',
          lanes: 1,
          length: 5280,
          freeFlowMph: 30,
          receivers: { through: 8002 },
        },
      ],
      detectors: [{ upNode: 1, downNode: 2, lanes: [1], setback: 100, length: 6, mode: 'presence' }],
    },
    periods: [
      { seconds, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour }] },
      ...Array.from({ length: periods - 1 }, () => ({ seconds })),
    ],
  };
}

/** 1,200 veh/h choose between two equal routes, so at equilibrium each takes 600. */
export function twoRoutes(run = {}) {
  const link = (upNode: number, downNode: number, receivers: object, lanes = 1) => ({
    upNode,
    downNode,
    lanes,
    length: upNode > 8000 ? 0 : 2000,
    receivers,
  });
  return {
    run: { task: 'assign', ...run },
    assignment: { maxIterations: 20 },
    streets: {
      links: [
        link(8001, 1, { through: 2 }, 2),
        link(1, 2, { left: 3, right: 4 }, 2),
        link(2, 3, { through: 5 }),
        link(2, 4, { through: 5 }),
        link(3, 5, { left: 6 }),
        link(4, 5, { right: 6 }),
        link(5, 6, { through: 8002 }, 2),
      ],
    },
    periods: [{ seconds: 900, streetTrips: [{ origin: 8001, destinations: [{ node: 8002, vehiclesPerHour: 1200 }] }] }],
  };
}

/** Overwrites columns of every record of one type, starting at `column`. */
export function recode(trf: string, type: number, column: number, text: string) {
  return trf
    .split('\n')
    .map((line) =>
      line.length >= 80 && Number(line.slice(77, 80)) === type
        ? line.slice(0, column - 1) + text + line.slice(column - 1 + text.length)
        : line,
    )
    .join('\n');
}

/** A busy street has 20 s of green in 90, and a quiet one across it has 60. */
export function badlyTimedCrossing() {
  const legs = [1, 2, 3, 4];
  const opposite = (leg: number) => ((leg + 1) % 4) + 1;
  const road = { lanes: 1, length: 1500 };
  const interval = (seconds: number, busy: string, quiet: string) => ({
    seconds,
    displays: [busy, quiet, busy, quiet],
  });
  const intervals = [
    ...[interval(20, 'green', 'red'), interval(4, 'amber', 'red'), interval(1, 'red', 'red')],
    ...[interval(60, 'red', 'green'), interval(4, 'red', 'amber'), interval(1, 'red', 'red')],
  ];
  return {
    streets: {
      links: legs.flatMap((leg) => [
        { upNode: 8000 + leg, downNode: leg, lanes: 1, receivers: { through: 5 } },
        { upNode: leg, downNode: 5, ...road, receivers: { through: opposite(leg) } },
        { upNode: 5, downNode: leg, ...road, receivers: { through: 8000 + leg } },
      ]),
    },
    periods: [
      {
        seconds: 1800,
        entries: legs.map((leg) => ({ upNode: 8000 + leg, downNode: leg, vehiclesPerHour: leg % 2 === 1 ? 380 : 120 })),
        controls: [{ kind: 'pretimed', node: 5, offset: 0, approaches: legs, intervals }],
      },
    ],
  };
}
