import type { StreetLaneChanging } from '@corsim/scenario';
import { format, metres } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';

const PARAMETER = format('         %-58s%5d%1s   %1s%7s          %s');
const TENTHS = 'TENTHS OF A SECOND';
const DECELERATION = 'FEET [METERS] / SECOND**2';

type Name = Exclude<keyof StreetLaneChanging, 'lookAheadPercents'>;

export function printLaneChanging(out: Printer, values: StreetLaneChanging, usual: StreetLaneChanging): void {
  /** The value goes on the last line of its label. */
  function parameter(label: string, name: Name, unit: string, scale = 1, toMetric?: (value: number) => number): void {
    const lines = label.split('|');
    const value = values[name] * scale;
    const metric = toMetric ? ['/', toMetric(value)] : ['', ''];
    const row = PARAMETER(lines[lines.length - 1], value, values[name] === usual[name] ? '*' : '', ...metric, unit);
    out.print(...lines.slice(0, -1).map((line) => line && ' '.repeat(9) + line), row.trimEnd());
  }

  out.block(`
1


                                                            LANE   CHANGE   DATA

                                          PARAMETERS                      VALUE                  UNITS
                                                                    ENGLISH / METRIC `);
  parameter('|DURATION OF LANE CHANGE MANEUVER', 'durationSeconds', 'SECONDS');
  parameter('|MEAN DRIVER REACTION TIME', 'reactionSeconds', TENTHS, 10);
  parameter('|TIME REQUIRED FOR SUCCESSIVE LANE CHANGES', 'successiveChangeSeconds', TENTHS, 10);
  parameter('|DECELERATION AT BEGINNING OF LANE CHANGE MANEUVER', 'minDeceleration', DECELERATION, 1, metres);
  out.block(`

         DIFFERENCE IN VEHICLE'S DECELERATION OVER THE DISTANCE
            BETWEEN ITS POSITION WHEN IT BEGINS TO RESPOND TO AN
            OBSTRUCTION AND THE POSITION OF THE OBSTRUCTION -`);
  parameter('|        FOR MANDATORY LANE CHANGE:', 'mandatoryDecelerationRange', DECELERATION, 1, metres);
  parameter('        FOR DISCRETIONARY LANE CHANGE:', 'discretionaryDecelerationRange', DECELERATION, 1, metres);
  for (const role of ['leader', 'follower'] as const) {
    const label = `|PANIC DECELERATION RATE OF ${role === 'leader' ? 'LEAD' : 'FOLLOWER'} VEHICLE FOR|COMPUTATION OF CAR-FOLLOWING LAW`;
    parameter(label, `${role}PanicDeceleration`, DECELERATION, 1, metres);
  }
  parameter('|DRIVER TYPE FACTOR USED TO COMPUTE DRIVER AGGRESSIVENESS', 'driverTypeFactor', '');
  // CORSIM converts this as if it were a length.
  parameter('|URGENCY THRESHOLD', 'urgencyThreshold', '10 * SECONDS**2 / FEET [METERS]', 10, metres);
  parameter('|SAFETY FACTOR FOR COMPUTATION OF PERCEIVED RISK OF LANE|CHANGE', 'safetyFactor', 'FACTOR * 10', 10);
  parameter('|PERCENT OF DRIVERS WHO COOPERATE WITH A LANE CHANGER', 'cooperativePercent', '%');
  parameter('|HEADWAY BELOW WHICH ALL DRIVERS WILL ATTEMPT TO CHANGE|LANES', 'minHeadway', TENTHS, 10);
  parameter('|HEADWAY ABOVE WHICH NO DRIVERS WILL ATTEMPT TO CHANGE|LANES', 'maxHeadway', TENTHS, 10);
  parameter(
    '|FORWARD DISTANCE SCANNED BY DRIVER FOR A TURN MOVEMENT /|BUS STATION IN ORDER TO ASSESS NEED FOR A LANE CHANGE',
    'lookAheadDistance',
    'FEET / [METERS]',
    1,
    metres,
  );
  out.print('', `${' '.repeat(46)}* INDICATES DEFAULT VALUES WERE SPECIFIED`);
}
