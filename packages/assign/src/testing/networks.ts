import { checkScenario, formatDiagnostic } from '@corsim/scenario';
import type { Assignment, Movement, PeriodInput, Scenario, ScenarioInput, StreetLinkInput } from '@corsim/scenario';
import type { AssignmentReport } from '../report.js';

/** Fills in the defaults, and fails on any error. */
export function checked(input: ScenarioInput | Scenario): Scenario {
  const { scenario, diagnostics } = checkScenario(input);
  if (!scenario) throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, 'test')).join('\n'));
  return scenario;
}

/** At 30 mph, which is 44 ft/s, and 1,800 veh/h a lane. */
export function link(
  upNode: number,
  downNode: number,
  seconds: number,
  receivers: StreetLinkInput['receivers'],
  changes: Partial<StreetLinkInput> = {},
): StreetLinkInput {
  return { upNode, downNode, length: 44 * seconds, dischargeHeadway: 2, receivers, ...changes };
}

export function trips(vehiclesPerHour: number, origin = 8001, node = 8002) {
  return { origin, destinations: [{ node, vehiclesPerHour }] };
}

export function network(
  links: StreetLinkInput[],
  assignment: Partial<Assignment>,
  ...periods: Partial<PeriodInput>[]
): Scenario {
  return checked({
    run: { task: 'assign' },
    streets: { links },
    assignment: { maxIterations: 500, relativeGap: 1e-9, ...assignment },
    periods: periods.map((period) => ({ seconds: 900, ...period })),
  });
}

/** By node 2: 120 s and 1,800 veh/h. By node 3: 180 s and 3,600 veh/h. */
export function twoRoutes(): StreetLinkInput[] {
  return [
    link(8001, 1, 0, { through: 2, right: 3 }, { lanes: 2 }),
    link(1, 2, 60, { through: 4 }),
    link(2, 4, 60, { through: 8002 }),
    link(1, 3, 90, { through: 4 }, { lanes: 2 }),
    link(3, 4, 90, { through: 8002 }, { lanes: 2 }),
  ];
}

/** Two-way streets, with an entry and an exit at both ends of each, and uneven trips between all of those. */
export function grid(size: number, assignment: Partial<Assignment>): Scenario {
  const headings = [[0, 1], [1, 0], [0, -1], [-1, 0]]; // prettier-ignore
  const node = (x: number, y: number): number => {
    if (x < 0 || x === size) return 8000 + (x < 0 ? 0 : size) + y;
    return y < 0 || y === size ? 8000 + (y < 0 ? 2 : 3) * size + x : 1 + x * size + y;
  };
  const links: StreetLinkInput[] = [];
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++) {
      headings.forEach(([dx, dy], heading) => {
        const [through, right, , left] = [0, 1, 2, 3].map((turn) => {
          const [east, north] = headings[(heading + turn) % 4];
          return node(x + east, y + north);
        });
        const upNode = node(x - dx, y - dy);
        const seconds = upNode >= 8000 ? 0 : 15 + ((7 * x + 3 * y) % 11);
        links.push(link(upNode, node(x, y), seconds, { left, through, right }, { lanes: 2 }));
      });
    }
  }
  const gates = Array.from({ length: 4 * size }, (_, index) => 8000 + index);
  const streetTrips = gates.map((origin) => ({
    origin,
    destinations: gates
      .filter((other) => other !== origin)
      .map((other) => ({ node: other, vehiclesPerHour: (240 / size) * (0.2 + ((origin * 7 + other * 13) % 17) / 10) })),
  }));
  return network(links, assignment, { streetTrips });
}

export function movement(report: AssignmentReport, upNode: number, downNode: number, turn: Movement = 'through') {
  return report.movements.find(
    (item) => item.upNode === upNode && item.downNode === downNode && item.movement === turn,
  )!;
}
