import { topRows } from './link-tables.js';
import { number, paragraphs, plural, table } from '../terminal/text.js';
import { troubleLines } from './troubles.js';
function totals({ streets, freeways, network }, shown) {
  const [distance, speed] = ['veh-miles', 'mph'].map(shown);
  const row = (name, travel) => {
    if (!travel) return [];
    const { vehicleMiles, vehicleHours, delayHours, speedMph } = travel;
    const others = [vehicleHours, delayHours, speed.convert(speedMph)].map((value) => number(value, 1));
    return [[name, number(distance.convert(vehicleMiles)), ...others]];
  };
  const waiting = number(network.waitingHours, 1);
  return [
    ...table([
      ['', distance.unit, 'veh-hours', 'delay veh-h', speed.unit],
      ...row('Streets', streets?.allVehicles),
      ...row('Freeways', freeways?.allVehicles),
      ...(Number(waiting) === 0 ? [] : [['Waiting to enter', '', waiting, waiting, '']]),
      ...row('Network, all vehicles', network.allVehicles),
      ...row('As CORSIM counts*', network),
    ]),
    '* Without the vehicles still on each street, or any wait to enter.',
  ];
}
export function summaryLines(summary, shown) {
  const [speed, volume, economy] = ['mph', 'gal', 'mpg'].map(shown);
  const { fuel, worstLinks, backedUpEntries, missedExits, missedTurns } = summary;
  const kept = [
    ...(summary.freeways && missedExits.total === 0 ? ['exit'] : []),
    ...(summary.streets && missedTurns.total === 0 ? ['turn'] : []),
  ];
  const allClear = [
    ...(backedUpEntries.length === 0 ? ['No entry is backed up.'] : []),
    ...(kept.length > 0 ? [`No vehicle missed its ${kept.join(' or ')}.`] : []),
  ];
  return paragraphs(
    totals(summary, shown),
    topRows(
      ['Links with most delay', 'veh/h', 'delay veh-h', 's/veh', `${speed.unit}, all vehicles`],
      worstLinks,
      (link) => [
        number(link.vehiclesPerHour),
        ...[link.delayHours, link.delaySecondsPerVehicle, speed.convert(link.allVehicles.speedMph)].map((value) =>
          number(value, 1),
        ),
      ],
    ),
    topRows(['Backed-up entries', 'waiting at end', 'veh-h'], backedUpEntries, (entry) => [
      number(entry.vehiclesWaiting),
      number(entry.waitingHours, 1),
    ]),
    troubleLines(summary, shown),
    [
      ...(allClear.length > 0 ? [allClear.join(' ')] : []),
      `Fuel: ${number(volume.convert(fuel.gallons), 1)} ${volume.unit}, ` +
        `${number(economy.convert(fuel.milesPerGallon), 1)} ${economy.unit}, ` +
        `${number(fuel.co2Kilograms)} kg of CO2.`,
      `Rates: ${fuel.rateSet}.`,
      drivingLine(summary.driving),
    ],
  );
}
export const drivingLine = (driving = 'corsim') => `Driving: ${driving}.`;
export const seedsText = ({ headway, vehicle, traffic }) => `${headway},${vehicle},${traffic}`;
export function messageLine({ source, level, time, text }) {
  return `${source}, at ${time} s: ${level === 'information' ? '' : `${level}: `}${text}`;
}
export function titleLines({ about }) {
  return about.title.filter((line) => line.trim() !== '').slice(0, 1);
}
export function headingLines({ path, diagnostics }, scenario, result, elapsedSeconds) {
  const { run } = scenario;
  const { warmUp, seeds } = result;
  const minutes = (seconds) => `${number(seconds / 60, seconds % 60 === 0 ? 0 : 1)} min`;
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
