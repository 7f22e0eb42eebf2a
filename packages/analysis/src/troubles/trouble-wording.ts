import { formatNumber, type Cell, type Column, type Table } from '@corsim/pages';
import { linkKey } from '@corsim/scenario/internal';
import { listing, placeLabel, type Headline } from '../headline.js';
import { capital, placeText, plural } from '../wording.js';
import type { MissedFinding, StandstillFinding, TroubleFindings } from './trouble-findings.js';

/** One case's troubles. `name` is given where a table has several cases. */
type Troubled = TroubleFindings & { runs: unknown[]; name?: string };

const STOOD = 'vehicles stood for five minutes or more';

const isOwnCause = (standstill: StandstillFinding): boolean => linkKey(standstill) === linkKey(standstill.causeLink);

const sinceText = ({ sinceClock, since }: StandstillFinding): string =>
  `${sinceClock}${since < 0 ? ' in the warm-up' : ''}`;

const causeText = (standstill: StandstillFinding): string =>
  standstill.waitingFor + (isOwnCause(standstill) ? '' : ` on ${placeText(standstill.causeLink)}`);

export function standstillHeadlines({ standstills, runs }: Troubled): Headline[] {
  if (standstills.length === 0) return [];
  const count = new Set(standstills.flatMap((each) => each.runs)).size;
  const items = standstills.map((each) => ({
    text: `${placeText(each)}, from ${sinceText(each)} for ${formatNumber(each.seconds / 60)} min, waiting for ${causeText(each)}`,
    labels: [each, each.causeLink].map(placeLabel),
  }));
  const lead = `In ${count} of ${plural(runs.length, 'run')} ${STOOD}, on ${plural(standstills.length, 'link')}`;
  return [listing(lead, items)];
}

export function missedHeadlines({ missedExits, missedTurns }: Troubled): Headline[] {
  const headlineOf = (what: string, { total, links }: MissedFinding): Headline[] => {
    const items = links.map((link) => ({
      text: `${placeText(link)}, ${formatNumber(link.vehicles, 1)}`,
      labels: [placeLabel(link)],
    }));
    return total > 0 ? [listing(`Missed ${what}: ${formatNumber(total, 1)} vehicles a run`, items)] : [];
  };
  return [...headlineOf('exits', missedExits), ...headlineOf('turns', missedTurns)];
}

function tableOf(
  cases: Troubled[],
  columns: Column[],
  rowsOf: (each: Troubled) => Cell[][],
): Pick<Table, 'columns' | 'rows'> {
  if (cases.length === 1) return { columns, rows: rowsOf(cases[0]) };
  return {
    columns: [{ heading: 'Case', isKey: true, isHeading: true }, ...columns],
    rows: cases.flatMap((each) => rowsOf(each).map((row) => [each.name, ...row])),
  };
}

export function standstillTable(cases: Troubled[]): Table {
  const columns = [
    { heading: 'Link' },
    { heading: 'Runs with one' },
    { heading: 'Longest, in run' },
    { heading: 'At', unit: 'ft' },
    { heading: 'Since' },
    { heading: 'For', unit: 'min', digits: 1 },
    { heading: 'Still at the end' },
    { heading: 'Vehicles' },
    { heading: 'Waiting for' },
  ];
  return {
    title: 'Standstills',
    note: `Where ${STOOD}. Each row describes the longest on its link, and what held the head of that queue. At an entry, only the first in line are counted.`,
    ...tableOf(cases, columns, ({ standstills }) =>
      standstills.map((each) => [
        placeText(each),
        each.runs.length,
        each.run,
        each.position,
        sinceText(each),
        { value: each.seconds / 60, tone: 'bad' },
        each.isOver ? 'No' : 'Yes',
        each.vehicles,
        capital(causeText(each)),
      ]),
    ),
  };
}

export function missedTable(cases: Troubled[]): Table {
  const columns = [
    { heading: 'Missed', isKey: true },
    { heading: 'At the end of' },
    { heading: 'Vehicles a run', digits: 1 },
  ];
  return {
    title: 'Missed exits and turns',
    note: 'These drivers went another way, so the flows beyond differ from those coded.',
    ...tableOf(cases, columns, ({ missedExits, missedTurns }) =>
      Object.entries({ Exit: missedExits, Turn: missedTurns }).flatMap(([what, { links }]) =>
        links.map((link) => [what, placeText(link), link.vehicles]),
      ),
    ),
  };
}
