import { counted } from '../diagnostics/wording.js';
import type { Checker } from './checker.js';

/** The equilibrium test compares three intervals. */
const MIN_WARM_UP_INTERVALS = 3;

/** Brings times to whole intervals, as CORSIM does. It comes first, because other checks use the periods' starts. */
export function settleTimes(checker: Checker): void {
  const { run, periods, streets } = checker.scenario;
  const interval = run.intervalSeconds;
  periods.forEach((period, index) => {
    const whole = period.seconds - (period.seconds % interval);
    const length = `Period ${index + 1} lasts ${period.seconds} s`;
    if (whole === 0) {
      checker.report(
        'inconsistent',
        period,
        'seconds',
        `${length}, which is less than one interval of ${interval} s.`,
        'Lengthen the period, or shorten the interval.',
      );
    } else if (whole < period.seconds) {
      checker.report(
        'adjusted',
        period,
        'seconds',
        `${length}, and is cut to ${whole} s to make ${counted(whole / interval, 'whole interval')} of ${interval} s.`,
      );
      period.seconds = whole;
    }
  });
  run.warmUp.maxSeconds = interval * Math.max(MIN_WARM_UP_INTERVALS, Math.floor(run.warmUp.maxSeconds / interval));
  // The coordinated controllers' clock can only be set back over a warm-up of known length.
  if (run.syncClock !== undefined && run.warmUp.mode === 'untilEquilibrium') run.warmUp.mode = 'full';
  if (run.freewayStepsPerSecond > 1 && streets.links.length > 0) {
    checker.report(
      'adjusted',
      run,
      'freewayStepsPerSecond',
      'A network with streets moves in steps of 1 s, so its freeways do too.',
    );
    run.freewayStepsPerSecond = 1;
  }
}
