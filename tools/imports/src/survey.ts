// One hour of an imported model, held against its counts.
import { Simulation } from '@corsim/engine';
import type { Scenario, TurnName } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { MovementTotal, type Standstill } from '@corsim/txd';
import { movementRow } from '@corsim/txd/internal';
import type { Counted } from './counted.js';

const HOUR = 3600;
/** A vehicle is stranded if it has stood for this long when the hour without demand ends. */
const STRANDED_SECONDS = 900;

export interface Carried extends Counted {
  flow: number;
  geh: number;
}

export interface Survey {
  movements: Carried[];
  /** Within the hour. */
  standstills: (Standstill & { name: string })[];
  /** After a further hour without demand: those still on the streets, and those of them that do not move. */
  remaining: number;
  stranded: number;
  /** Seconds that any vehicle stood in both hours, or 0 if none stood for long enough to be reported. */
  longestStandstill: number;
}

export const gehOf = (flow: number, count: number): number => Math.sqrt((2 * (flow - count) ** 2) / (flow + count));

export const isUnderCapacity = ({ volumeToCapacity }: Counted): boolean => (volumeToCapacity ?? Infinity) < 1;

/** The scenario, and then an hour without demand. */
function relieved(scenario: Scenario): Scenario {
  const [first] = scenario.periods;
  const atSeconds = scenario.periods.reduce((total, { seconds }) => total + seconds, 0);
  const empty = Object.fromEntries(Object.keys(first).map((member) => [member, []])) as unknown as typeof first;
  const entries = first.entries.map((entry) => ({ ...entry, vehiclesPerHour: 0 }));
  const sources = first.sources.map((source) => ({ ...source, flow: [{ atSeconds, value: 0 }] }));
  return { ...scenario, periods: [...scenario.periods, { ...empty, seconds: HOUR, entries, sources }] };
}

function advance(run: Simulation, until: number): void {
  while ((run.warmingUp || run.time < until) && run.step());
}

function drain(run: Simulation): Pick<Survey, 'remaining' | 'stranded' | 'longestStandstill'> {
  const remaining = (): number =>
    sum([...run.totals().movements.filter((_, index) => index % MovementTotal.width === MovementTotal.nowVehicles)]);
  while (remaining() > 0 && !run.finished) advance(run, run.time + STRANDED_SECONDS);
  const standing = run.standstills().filter(({ isOver, seconds }) => !isOver && seconds >= STRANDED_SECONDS);
  const longestStandstill = Math.max(0, ...run.standstills().map(({ seconds }) => seconds));
  return { remaining: remaining(), stranded: sum(standing.map(({ vehicles }) => vehicles)), longestStandstill };
}

export function survey(scenario: Scenario, counted: readonly Counted[], checkInvariants: boolean): Survey {
  const run = new Simulation(relieved(scenario), { checkInvariants });
  advance(run, HOUR);
  const { links } = run.description;
  const totals = run.totals().movements;
  const rows = new Map(links.map(({ upNode, downNode }, row) => [`${upNode} ${downNode}`, row]));
  const receivers = new Map(scenario.streets.links.map((link) => [`${link.upNode} ${link.downNode}`, link.receivers]));
  const movements = counted.map((movement) => {
    const key = `${movement.upNode} ${movement.node}`;
    const turn = Object.entries(receivers.get(key) ?? {}).find(([, node]) => node === movement.toNode)?.[0];
    const row = turn === undefined ? undefined : movementRow(links, rows.get(key)!, turn as TurnName);
    const flow = row === undefined ? 0 : totals[row * MovementTotal.width + MovementTotal.trips];
    return { ...movement, flow, geh: gehOf(flow, movement.count) };
  });
  const standstills = run
    .standstills()
    .map((each) => ({ ...each, name: `(${links[each.causeLink].upNode},${links[each.causeLink].downNode})` }));
  return { movements, standstills, ...drain(run) };
}
