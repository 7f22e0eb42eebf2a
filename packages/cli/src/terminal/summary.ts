import type { RunSummary } from '@corsim/report';
import type { Scenario, Seeds } from '@corsim/trf';
import type { ExtensionMessage } from '@corsim/txd';
import type { Case } from '../files/read-case.js';
import type { RunResult } from '../simulate.js';
import { number, paragraphs, plural, table } from './text.js';

type LinkName = Pick<RunSummary['worstLinks'][number], 'upNode' | 'downNode' | 'name'>;

const MOST_ROWS = 5;

const label = ({ upNode, downNode, name }: LinkName): string => `  (${upNode},${downNode}) ${name ?? ''}`;

/** A table of the first few items, which says how many it leaves out. */
function topRows<T extends LinkName>(heading: string[], items: T[], cells: (item: T) => string[]): string[] {
  if (items.length === 0) return [];
  const rows = items.slice(0, MOST_ROWS).map((item) => [label(item), ...cells(item)]);
  const rest = items.length - rows.length;
  return [...table([heading, ...rows]), ...(rest > 0 ? [`  and ${number(rest)} more`] : [])];
}

function totals({ streets, freeways, network }: RunSummary): string[] {
  const rows = Object.entries({ Streets: streets, Freeways: freeways, Network: streets && freeways && network });
  return table([
    ['', 'veh-miles', 'veh-hours', 'delay veh-h', 'mph'],
    ...rows.flatMap(([name, part]) =>
      part
        ? [
            [
              name,
              number(part.vehicleMiles),
              ...[part.vehicleHours, part.delayHours, part.speedMph].map((value) => number(value, 1)),
            ],
          ]
        : [],
    ),
  ]);
}

export function summaryLines(summary: RunSummary): string[] {
  const { fuel, worstLinks, backedUpEntries, missedExits } = summary;
  const allClear = [
    ...(backedUpEntries.length === 0 ? ['No entry is backed up.'] : []),
    ...(summary.freeways && missedExits.total === 0 ? ['No vehicle missed its exit.'] : []),
  ];
  return paragraphs(
    totals(summary),
    topRows(['Links with most delay', 'veh/h', 'delay veh-h', 's/veh', 'mph'], worstLinks, (link) => [
      number(link.vehiclesPerHour),
      ...[link.delayHours, link.delaySecondsPerVehicle, link.speedMph].map((value) => number(value, 1)),
    ]),
    topRows(['Backed-up entries', 'waiting at end', 'veh-h, not in delay'], backedUpEntries, (entry) => [
      number(entry.vehiclesWaiting),
      number(entry.waitingHours, 1),
    ]),
    topRows([plural(missedExits.total, 'missed exit'), 'vehicles'], missedExits.links, (link) => [
      number(link.vehicles),
    ]),
    [
      ...(allClear.length > 0 ? [allClear.join(' ')] : []),
      `Fuel: ${number(fuel.gallons, 1)} gal, ${number(fuel.milesPerGallon, 1)} mpg, ` +
        `${number(fuel.co2Kilograms)} kg of CO2 (rates: ${fuel.rateSet}).`,
    ],
  );
}

export const seedsText = ({ headway, vehicle, traffic }: Seeds): string => `${headway},${vehicle},${traffic}`;

export function messageLine({ source, level, time, text }: ExtensionMessage): string {
  return `${source}, at ${time} s: ${level === 'information' ? '' : `${level}: `}${text}`;
}

export function titleLines({ about }: Scenario): string[] {
  return about.title.filter((line) => line.trim() !== '').slice(0, 1);
}

export function headingLines(
  { path, diagnostics }: Case,
  scenario: Scenario,
  result: RunResult,
  elapsedSeconds: number,
): string[] {
  const { run } = scenario;
  const { warmUp, seeds } = result;
  const minutes = (seconds: number): string => `${number(seconds / 60, seconds % 60 === 0 ? 0 : 1)} min`;
  const unsettled = run.warmUp.mode === 'untilEquilibrium' && !warmUp.equilibrium;
  const start =
    warmUp.seconds === 0
      ? 'with no warm-up'
      : `after ${minutes(warmUp.seconds)} of warm-up${unsettled ? ' that did not reach equilibrium' : ''}`;
  return [
    ...titleLines(scenario),
    `${path}: ${minutes(result.seconds)} from ${run.startClock}, ${start}.`,
    `Seeds ${seedsText(seeds)}. ${plural(diagnostics.length, 'warning')}. ` +
      `${plural(result.vehicleUpdates, 'vehicle update')} in ${number(elapsedSeconds, 1)} s.`,
  ];
}
