import type { Display, PretimedSignal, Sign, SignControl } from '@corsim/scenario';
import { FURTHER_TURNS, MOVEMENTS, TURNS } from '@corsim/scenario/internal';
import type { ControlTable, IndicationName } from '@corsim/txd';
import { format, linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { words } from '../../text/table.js';

type FixedControl = SignControl | PretimedSignal;

const SIGN_CODES: Record<Sign, number> = { yield: 0, none: 1, stop: 5 };

/** In order of code. */
const DISPLAYS: Record<Display, string> = {
  amber: 'YIELD OR AMBER',
  green: 'GREEN',
  red: 'RED',
  rightArrow: 'RED WITH GREEN RIGHT ARROW',
  leftArrow: 'RED WITH GREEN LEFT ARROW',
  stop: 'STOP',
  diagonalArrow: 'RED WITH GREEN DIAGONAL ARROW',
  throughArrow: 'NO TURNS-GREEN THRU ARROW',
  leftAndRightArrows: 'RED WITH LEFT AND RIGHT GREEN ARROW',
  throughAndRight: 'NO LEFT TURN-GREEN THRU AND RIGHT',
};

const INDICATIONS: Record<IndicationName, string> = {
  go: ' GO ',
  red: 'NOGO',
  amber: 'AMBR',
  permitted: 'PERM',
  protected: 'PROT',
  stop: 'STOP',
  yield: 'YLD ',
};

const PRETIMED = format('FIXED TIME CONTROL   OFFSET = %3d SEC   CYCLE LENGTH = %3d SEC');

interface Plan {
  kind: string;
  approaches: string[];
  intervals: { seconds: number; codes: number[] }[];
  cycle: number;
}

function planOf(control: FixedControl): Plan {
  const label = (upNode: number): string => linkLabel({ upNode, downNode: control.node });
  if (control.kind === 'signs') {
    return {
      kind: 'SIGN CONTROL',
      approaches: control.approaches.map(({ upNode }) => label(upNode)),
      intervals: [{ seconds: 0, codes: control.approaches.map(({ sign }) => SIGN_CODES[sign]) }],
      cycle: 0,
    };
  }
  const codes = Object.keys(DISPLAYS);
  const cycle = control.intervals.reduce((sum, { seconds }) => sum + seconds, 0);
  return {
    kind: PRETIMED(control.offset, cycle),
    approaches: control.approaches.map(label),
    intervals: control.intervals.map(({ seconds, displays }) => ({
      seconds,
      codes: displays.map((display) => codes.indexOf(display)),
    })),
    cycle,
  };
}

/** Starts a new page rather than split a node's lines. */
function printPaged(out: Printer, blocks: readonly string[][], linesUsed: number, linesPerPage: number): void {
  let used = linesUsed;
  for (const block of blocks) {
    if (used + block.length > linesPerPage) {
      out.print('1');
      used = 1;
    }
    out.print(...block);
    used += block.length;
  }
}

const INTERVAL = format('%21d%9d%7d');

function codeLines(control: FixedControl): string[] {
  const { kind, approaches, intervals, cycle } = planOf(control);
  return [
    `0${' '.repeat(49)}NODE ${String(control.node).padStart(4)} IS UNDER ${kind}`,
    '0                INTERVAL    DURATION     +- - - - - - - - - - - - - - - APPROACHES - - - - - - - - - - - - - - - +',
    `                 NUMBER   (SEC)  (PCT)   ${approaches.join('    ')}`,
    ...intervals.map(
      ({ seconds, codes }, i) =>
        INTERVAL(i + 1, seconds, cycle > 0 ? (100 * seconds) / cycle : 100) +
        ' '.repeat(9) +
        codes.join(' '.repeat(14)),
    ),
  ];
}

export function printControlCodes(out: Printer, controls: readonly FixedControl[]): void {
  if (controls.length === 0) return;
  out.print('1                                  SPECIFIED FIXED-TIME SIGNAL CONTROL, AND SIGN CONTROL, CODES');
  printPaged(out, controls.map(codeLines), 1, 37);
}

export function printCodeLegend(out: Printer): void {
  out.print(`1${' '.repeat(51)}INTERPRETATION OF SIGNAL CODES`, '');
  Object.values(DISPLAYS).forEach((meaning, code) => out.print('', `${' '.repeat(43)}${code}          ${meaning}`));
}

const INDICATION_ROW = format('%8d%9d     %s');

function indicationLines(control: FixedControl, { indications }: ControlTable): string[] {
  const { kind, approaches, intervals } = planOf(control);
  return [
    '',
    '',
    '',
    `       NODE ${String(control.node).padStart(4)}      ${kind}`,
    '',
    ' INTERVAL DURATION    -------------------------------------------   APPROACHES   --------------------------------------------',
    ' '.repeat(26) + approaches.join(' '.repeat(10)),
    ' '.repeat(22) + 'LEFT THRU RITE DIAG  '.repeat(Math.max(5, approaches.length)),
    ...indications.map((interval, i) => {
      const shown = interval.map((approach) =>
        Array.from(approach.slice(0, MOVEMENTS.length), (name) => (name ? INDICATIONS[name] : '    ')).join(' '),
      );
      return INDICATION_ROW(i + 1, intervals[i].seconds, shown.join('  '));
    }),
    ...approaches.flatMap((label, approach) =>
      FURTHER_TURNS.flatMap((turn) => {
        const shown = indications.map((interval) => interval[approach][TURNS.indexOf(turn)]);
        const names = shown.map((name) => name && INDICATIONS[name]).join(' ');
        return shown[0] ? [`${' '.repeat(22)}${label} ${words(turn).padEnd(14)} BY INTERVAL: ${names}`] : [];
      }),
    ),
  ];
}

export function printControlTables(
  out: Printer,
  controls: readonly FixedControl[],
  tables: readonly ControlTable[],
): void {
  const byNode = new Map(tables.map((table) => [table.node, table]));
  const blocks = controls.flatMap((control) => {
    const table = byNode.get(control.node);
    return table ? [indicationLines(control, table)] : [];
  });
  if (blocks.length === 0) return;
  out.block(`
1                                     TRAFFIC CONTROL TABLE - SIGNS AND FIXED TIME SIGNALS

     CONTROL CODES  GO   = PROTECTED
                    NOGO = NOT PERMITTED
                    AMBR = AMBER
                    PERM = PERMITTED NOT PROTECTED
                    PROT = PROTECTED
                    STOP = STOP SIGN
                    YLD  = YIELD SIGN`);
  printPaged(out, blocks, 9, 55);
}
