import type { ActuatedSignal, Coordination, Phase, StreetSensor } from '@corsim/trf';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, centred, listed, printSettings, printTable, words, yesOrNo, type Column } from '../../text/table.js';

const PHASE: Column<{ id: number }> = ['PHASE', (row) => row.id];

export const SENSOR: Column<StreetSensor>[] = [
  ['LANES', (sensor) => listed(sensor.lanes)],
  ['SETBACK|(FT)', (sensor) => sensor.setback],
  ['LENGTH|(FT)', (sensor) => sensor.length],
  ['MODE', (sensor) => words(sensor.mode)],
];

const OPTIONS = [
  'lag',
  'dualEntry',
  'lastCarPassage',
  'redRest',
  'lagPhaseHold',
  'simultaneousGapOut',
  'conditionalService',
] as const;

/** The phases that have a setting, each merged with it. */
function having<Setting>(
  phases: readonly Phase[],
  setting: (phase: Phase) => Setting | undefined,
): (Setting & { id: number })[] {
  return phases.flatMap((phase) => {
    const value = setting(phase);
    return value ? [{ ...value, id: phase.id }] : [];
  });
}

export function printActuatedSignal(out: Printer, signal: ActuatedSignal): void {
  const { node, phases, coordination } = signal;
  const title = (name: string): string => `NODE ${node} ${name}`;
  out.print('1', centred(`NODE ${node} IS UNDER ${signal.external ? 'EXTERNAL' : 'ACTUATED'} CONTROL`));

  const served = phases.flatMap(({ id, serves }) => serves.map((approach) => ({ id, ...approach })));
  printTable(out, title('PHASE MOVEMENTS'), served, [
    PHASE,
    ['APPROACH', ({ upNode }) => linkLabel({ upNode, downNode: node })],
    ['MOVEMENTS', ({ movements }) => listed(movements.map(words))],
  ]);
  printTable(out, title('PHASE TIMING (SECONDS)'), phases, [
    PHASE,
    ['MIN|GREEN', (phase) => phase.minGreen, 1],
    ['MAX|GREEN', (phase) => phase.maxGreen, 1],
    ['PASSAGE', (phase) => phase.passage, 1],
    ['YELLOW', (phase) => phase.yellow, 1],
    ['RED|CLEAR', (phase) => phase.redClearance, 1],
    ['RED|REVERT', (phase) => phase.redRevert, 1],
    ['MIN COND.|SERVICE', (phase) => phase.minConditionalService || undefined, 1],
    ['LOCK', (phase) => words(phase.lock)],
    ['RECALL', (phase) => words(phase.recall)],
    ['OVERLAPS', (phase) => listed(phase.overlaps)],
    [
      'OPTIONS',
      (phase) =>
        OPTIONS.filter((option) => phase[option])
          .map(words)
          .join(', ') || undefined,
    ],
  ]);
  printTable(
    out,
    title('VARIABLE INITIAL'),
    having(phases, (phase) => phase.variableInitial),
    [
      PHASE,
      ['METHOD', (row) => words(row.method)],
      ['SEC PER|ACTUATION', (row) => row.secondsPerActuation, 1],
      ['ACTUATIONS', (row) => row.actuations],
      ['MAX INITIAL|(SEC)', (row) => row.maxInitial, 1],
    ],
  );
  printTable(
    out,
    title('GAP REDUCTION (SECONDS)'),
    having(phases, (phase) => phase.gapReduction),
    [
      PHASE,
      ['METHOD', (row) => words(row.method)],
      ['MAX GAP', (row) => row.maxGap, 1],
      ['MIN GAP', (row) => row.minGap, 1],
      ['REDUCE BY', (row) => row.reduceBy, 1],
      ['REDUCTION TIME', (row) => row.reductionSeconds, 1],
    ],
  );
  printTable(
    out,
    title('PEDESTRIAN PHASES'),
    having(phases, (phase) => phase.pedestrians),
    [
      PHASE,
      ['WALK|(SEC)', (row) => row.walk],
      ['CLEARANCE|(SEC)', (row) => row.clearance],
      ['RANDOM CALLS|PER HOUR', (row) => row.perHour],
      ['CALL HEADWAY|(SEC)', (row) => row.headway || undefined],
      ['FIRST CALL|(SEC)', (row) => (row.headway ? row.startSeconds : undefined)],
      ['RECALL', (row) => yesOrNo(row.recall)],
      ['REST IN|WALK', (row) => yesOrNo(row.restInWalk)],
      ['CONSTANT CALL|(SEC)', (row) => listed(row.continuous.map((span) => `${span.startSeconds}-${span.endSeconds}`))],
    ],
  );
  const detectors = phases.flatMap(({ id, detectors }) => detectors.map((detector) => ({ id, ...detector })));
  printTable(out, title('DETECTORS'), detectors, [
    PHASE,
    LINK,
    ...SENSOR,
    ['ROLE', (row) => words(row.role)],
    ['DELAY|(SEC)', (row) => row.delaySeconds, 1],
    ['CARRY-OVER|(SEC)', (row) => row.carryoverSeconds, 1],
    ['LIMIT|(SEC)', (row) => (row.role === 'calling' ? row.limitSeconds : undefined), 1],
  ]);
  if (coordination) printCoordination(out, signal, coordination);
}

function printCoordination(out: Printer, { node, transition }: ActuatedSignal, plan: Coordination): void {
  printSettings(out, `NODE ${node} COORDINATION (SECONDS)`, [
    ['CYCLE LENGTH', plan.cycle],
    ['YIELD POINT', plan.yieldPoint],
    ...plan.forceOffs.map(
      ({ phase, seconds, extension }) =>
        [`FORCE-OFF OF PHASE ${phase}`, extension > 0 ? `${seconds}, EXTENDED BY ${extension}` : seconds] as const,
    ),
    ...plan.permissives.map(
      ({ begin, end, phases }) => [`PERMISSIVE PERIOD OF PHASES ${phases.join(' ')}`, `${begin}-${end}`] as const,
    ),
    ['MAXIMUM GREENS INHIBITED', yesOrNo(plan.inhibitMax)],
    ['TRANSITION METHOD', words(transition.method)],
    ['MOST ADDED TO A CYCLE (%)', transition.maxAddPercent],
    ['MOST TAKEN FROM A CYCLE (%)', transition.maxSubtractPercent],
  ]);
}
