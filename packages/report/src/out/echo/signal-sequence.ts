import {
  type ActuatedSignal,
  type ApproachMovements,
  type Coordination,
  phaseTimes,
  type ServedMovements,
} from '@corsim/scenario';
import { approachOf, mainPhasesOf, splitOf } from '@corsim/scenario/internal';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { column, type Column, listed, printTable, words, yesOrNo } from '../../text/table.js';

/** The last is there only if some row says. */
export function movementColumns(signal: ActuatedSignal, rows: readonly ServedMovements[]): Column<ServedMovements>[] {
  const protection = column('PROTECTION', (row: ServedMovements) => row.protection && words(row.protection));
  return [
    column('APPROACH', (row: ApproachMovements) => linkLabel(approachOf(signal, row))),
    column('MOVEMENTS', ({ movements }) => listed(movements.map(words))),
    ...(rows.some((row) => row.protection) ? [protection] : []),
  ];
}

/** What a signal has beyond the dual ring. */
export function printSequence(out: Printer, signal: ActuatedSignal): void {
  const { node, rings = [], overlaps = [], free = [], clearTogether } = signal;
  const groups = (rings.at(0) ?? []).map((_, group) =>
    column(`BARRIER|GROUP ${group + 1}`, (ring: number[][]) => listed(ring[group])),
  );
  const title = `NODE ${node} RINGS${clearTogether ? ', WHICH CLEAR TOGETHER' : ''}`;
  printTable(out, title, rings, [column('RING', (ring) => rings.indexOf(ring) + 1), ...groups]);
  const served = overlaps.flatMap((overlap) => overlap.serves.map((item) => ({ ...item, overlap })));
  printTable(out, `NODE ${node} OVERLAPS`, served, [
    column('OVERLAP', ({ overlap }) => overlap.name),
    column('PARENT|PHASES', ({ overlap }) => listed(overlap.phases)),
    column('TRAILING GREEN|(SEC)', ({ overlap }) => overlap.trailingGreen, 1),
    ...movementColumns(signal, served),
  ]);
  printTable(out, `NODE ${node} FREE MOVEMENTS`, free, movementColumns(signal, free));
}

/** How a plan is tied to the system's clock. */
export function offsetSettings(signal: ActuatedSignal, plan: Coordination): [string, string | number][] {
  const { splits, phases, offset = 0, reference = 'firstGreen', forceOffMode } = plan;
  const settings: [string, string | number][] = splits
    ? [
        ['OFFSET', offset],
        ['OFFSET REFERENCE', words(reference)],
      ]
    : [['YIELD POINT', plan.yieldPoint]];
  if (splits ?? phases)
    settings.push([
      'COORDINATED PHASES',
      mainPhasesOf(signal)
        .map(({ id }) => id)
        .join(' '),
    ]);
  if (splits ?? forceOffMode) settings.push(['FORCE-OFFS', words(forceOffMode ?? 'fixed')]);
  return settings;
}

export function printSplits(out: Printer, signal: ActuatedSignal, plan: Coordination): void {
  const rows = phaseTimes(signal).map((times, place) => ({ ...times, settings: signal.phases[place] }));
  printTable(out, `NODE ${signal.node} SPLITS, AND TIMES FROM SYSTEM ZERO (SECONDS)`, rows, [
    column('PHASE', (row) => row.phase),
    column('SPLIT', (row) => splitOf(plan, row.settings), 1),
    column('START OF|GREEN', (row) => row.greenStart, 1),
    column('FORCE-OFF|OR YIELD', (row) => row.yellowStart, 1),
    column('END OF RED|CLEARANCE', (row) => row.end, 1),
    column('MAXIMUM|INHIBITED', (row) => yesOrNo(row.settings.inhibitMax ?? plan.inhibitMax)),
  ]);
}
