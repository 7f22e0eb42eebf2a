import { chunks } from '@corsim/scenario/internal';
import { ASSIGNMENT, IMPEDANCE } from '@corsim/scenario/internal/formats';
import { modelsOf } from '@corsim/trf/internal';
import { Unreadable } from '../account.js';
import type { Element } from './element.js';
import type { Translation } from './translation.js';

const MOST_PERIODS = 19;
const TITLE_COLUMNS = 77;

export function periodSeconds(root: Element): number[] {
  const manager = root.child('TimePeriodManager');
  const seconds = manager.numbers('TimePeriodDurations/Duration');
  if (seconds.length > 0 && seconds.length <= MOST_PERIODS) return seconds;
  throw new Unreadable(`The model has ${seconds.length} periods, and must have 1 to ${MOST_PERIODS}.`, manager.place);
}

/** Dates and times are C's `struct tm`, of which only some members matter. */
function hhmm(time: Element): number {
  time.isUnderstood = true;
  return 100 * (time.number('hour') ?? 0) + (time.number('min') ?? 0);
}

function fuelOption(table: Element): number {
  table.expect({
    IsSimulationPerformed: 1,
    IsMOECalculated: 1,
    IsEmbeddedRateTablesUsed: 1,
    IsTrajectoryFileWritten: 0,
  });
  return table.flag('IsPrinting') ? 10 : 0;
}

function translateAbout({ runControl }: Translation, control: Element): void {
  const description = control.text('Description');
  for (const line of description === '' ? [] : description.split(/\r\n?|\n/))
    for (const part of chunks([...line], TITLE_COLUMNS)) runControl.add(0, { title: part.join('') });
  const date = control.child('Date');
  date.isUnderstood = true;
  runControl.add(1, {
    user: control.text('UserName'),
    agency: control.text('AgencyName'),
    runId: control.number('RunIdentificationNumber'),
    year: 1900 + (date.number('year') ?? 0),
    month: 1 + (date.number('mon') ?? 0),
    day: date.number('mday'),
  });
}

function translateAssignment(translation: Translation, given: Element): void {
  given.ignore('PrintCode', 'ResultsPrinted', 'SimGenerationCode');
  const [tolerance, lineSearchTolerance] = ['Epsilon', 'AccuracyThreshold'].map((name) => given.number(name));
  const values = {
    tolerance: tolerance && tolerance / 1000,
    maxIterations: given.number('MaxIterations'),
    a: given.number('ParameterA'),
    b: given.number('ParameterB'),
    capacitySmoothingPercent: given.number('CapSmoothFactor'),
    capacityIterations: given.number('NumCapIterations'),
    lineSearchTolerance: lineSearchTolerance && lineSearchTolerance / 1000,
    impedance: given.choice('FunctionType', ['bpr', 'davidson']),
    optimum: given.choice('OptimalityCode', ['user', 'system']),
    serviceSaturationPercent: given.number('ServiceSaturationRatio'),
    incorporatedPercent: given.number('PercentIncorporated'),
  };
  if (given.children.length > 0)
    translation.periods[0].global.addIfChanged(175, values, { ...ASSIGNMENT, ...IMPEDANCE.bpr }, values);
}

/** Records 00 to 05 and 175. Record 02 names the first subnetwork, so the links come before this. */
export function translateRunControl(translation: Translation, root: Element): void {
  const { runControl, periods, seconds } = translation;
  const [control, manager] = [root.child('RunControl'), root.child('TimePeriodManager')];
  control.ignore('ID', 'GenerateConflictData', 'TrafAssignmentOutputFile', 'SynchReferenceTime');
  // TSIS leaves it out of a model whose signals do not change plan.
  control.ignore('PretimedSignalTransitionAlgorithm');
  manager.ignore('ID');
  translateAbout(translation, control);

  const task = (control.number('PleaseScanModel') === 0 ? 0 : 1) + (control.flag('PleaseDoTrafficAssignment') ? 2 : 0);
  const [fillMinutes, sign] = [control.number('MaximumFillTime'), control.flag('RequireEquilibrium') ? -1 : 1];
  runControl.add(2, {
    task: (task || 1) * (control.flag('PleaseJustCheckInput') ? -1 : 1),
    warmUp: control.choice('InitializationOption', ['untilEquilibrium', 'full', 'none']),
    warmUpMinutes: fillMinutes ? sign * fillMinutes : undefined,
    headwaySeed: control.number('RNGSeedForVehicleEntryHeadways'),
    vehicleSeed: control.number('RNGSeedForNetsimVehicleGeneration'),
    trafficSeed: control.number('RNGSeedForTrafficDecisions'),
    fuelOptions: ['Netsim', 'Fresim'].map((model) => fuelOption(control.child(`${model}EnvironmentalTableConfig`))),
    distribution: control.choice('EntryHeadwayDistributionType', ['constant', 'normal', 'erlang']),
    erlangShape: control.number('ErlangParameter') || undefined,
    next: modelsOf(periods[0])[0],
    startClock: hhmm(control.child('SimulatedStartTime')),
  });
  runControl.add(3, { seconds });
  runControl.add(4, {
    freewayStepsPerSecond: manager.number('FRESIMStepsPerSecond'),
    intervalSeconds: manager.number('IntervalDuration'),
    syncClock: control.flag('UseSynchReference') ? hhmm(control.child('SynchReferenceTime')) : undefined,
  });
  runControl.add(5, {
    everyIntervals: control.number('GenerateStatsEvery'),
    movements: control.flag('TMSpecificOutput'),
    startSeconds: control.numbers('InterSimReports/BeginTime'),
    durationSeconds: control.numbers('InterSimReports/Duration'),
    spacingSeconds: control.numbers('InterSimReports/TimeBetween'),
  });
  translateAssignment(translation, root.child('TrafficAssignmentParams'));
}
