import type { ActuatedSignal, Coordination, PedestrianPhase, Phase, StreetSensor } from '@corsim/scenario';
import type { Printer } from '../../text/printer.js';
import {
  LINK,
  centred,
  column,
  listed,
  printSettings,
  printTable,
  words,
  yesOrNo,
  type Column,
} from '../../text/table.js';
import { movementColumns, offsetSettings, printSequence, printSplits } from './signal-sequence.js';

const PHASE: Column<{ id: number }> = column('PHASE', (row) => row.id);

const LEADING_INTERVAL: Column<PedestrianPhase> = column('LEADING|INTERVAL (SEC)', (row) => row.leadingInterval, 1);

export const SENSOR: Column<StreetSensor>[] = [
  column('LANES', (sensor) => listed(sensor.lanes)),
  column('SETBACK|(FT)', (sensor) => sensor.setback),
  column('LENGTH|(FT)', (sensor) => sensor.length),
  column('MODE', (sensor) => words(sensor.mode)),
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
  printTable(out, title('PHASE MOVEMENTS'), served, [PHASE, ...movementColumns(signal, served)]);
  printSequence(out, signal);
  printTable(out, title('PHASE TIMING (SECONDS)'), phases, [
    PHASE,
    column('MIN|GREEN', (phase) => phase.minGreen, 1),
    column('MAX|GREEN', (phase) => phase.maxGreen, 1),
    column('PASSAGE', (phase) => phase.passage, 1),
    column('YELLOW', (phase) => phase.yellow, 1),
    column('RED|CLEAR', (phase) => phase.redClearance, 1),
    column('RED|REVERT', (phase) => phase.redRevert, 1),
    column('MIN COND.|SERVICE', (phase) => phase.minConditionalService || undefined, 1),
    column('LOCK', (phase) => words(phase.lock)),
    column('RECALL', (phase) => words(phase.recall)),
    column('OVERLAPS', (phase) => listed(phase.overlaps)),
    column(
      'OPTIONS',
      (phase) =>
        OPTIONS.filter((option) => phase[option])
          .map(words)
          .join(', ') || undefined,
    ),
  ]);
  printTable(
    out,
    title('VARIABLE INITIAL'),
    having(phases, (phase) => phase.variableInitial),
    [
      PHASE,
      column('METHOD', (row) => words(row.method)),
      column('SEC PER|ACTUATION', (row) => row.secondsPerActuation, 1),
      column('ACTUATIONS', (row) => row.actuations),
      column('MAX INITIAL|(SEC)', (row) => row.maxInitial, 1),
    ],
  );
  printTable(
    out,
    title('GAP REDUCTION (SECONDS)'),
    having(phases, (phase) => phase.gapReduction),
    [
      PHASE,
      column('METHOD', (row) => words(row.method)),
      column('MAX GAP', (row) => row.maxGap, 1),
      column('MIN GAP', (row) => row.minGap, 1),
      column('REDUCE BY', (row) => row.reduceBy, 1),
      column('REDUCTION TIME', (row) => row.reductionSeconds, 1),
    ],
  );
  printTable(
    out,
    title('PEDESTRIAN PHASES'),
    having(phases, (phase) => phase.pedestrians),
    [
      PHASE,
      column('WALK|(SEC)', (row) => row.walk),
      column('CLEARANCE|(SEC)', (row) => row.clearance),
      ...(phases.some(({ pedestrians }) => pedestrians?.leadingInterval) ? [LEADING_INTERVAL] : []),
      column('RANDOM CALLS|PER HOUR', (row) => row.perHour),
      column('CALL HEADWAY|(SEC)', (row) => row.headway || undefined),
      column('FIRST CALL|(SEC)', (row) => (row.headway ? row.startSeconds : undefined)),
      column('RECALL', (row) => yesOrNo(row.recall)),
      column('REST IN|WALK', (row) => yesOrNo(row.restInWalk)),
      column('CONSTANT CALL|(SEC)', (row) =>
        listed(row.continuous.map((span) => `${span.startSeconds}-${span.endSeconds}`)),
      ),
    ],
  );
  const detectors = phases.flatMap(({ id, detectors }) => detectors.map((detector) => ({ id, ...detector })));
  printTable(out, title('DETECTORS'), detectors, [
    PHASE,
    LINK,
    ...SENSOR,
    column('ROLE', (row) => words(row.role)),
    column('DELAY|(SEC)', (row) => row.delaySeconds, 1),
    column('CARRY-OVER|(SEC)', (row) => row.carryoverSeconds, 1),
    column('LIMIT|(SEC)', (row) => (row.role === 'calling' ? row.limitSeconds : undefined), 1),
  ]);
  if (coordination) printCoordination(out, signal, coordination);
}

function printCoordination(out: Printer, signal: ActuatedSignal, plan: Coordination): void {
  const { node, transition } = signal;
  printSettings(out, `NODE ${node} COORDINATION (SECONDS)`, [
    ['CYCLE LENGTH', plan.cycle],
    ...offsetSettings(signal, plan),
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
  printSplits(out, signal, plan);
}
