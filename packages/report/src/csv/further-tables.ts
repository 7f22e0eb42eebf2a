import type { Scenario } from '@corsim/scenario';
import { catalogue, type ClassName, type Results, type RunView, type Subject } from '@corsim/txd';
import { csvRow } from '@corsim/txd/internal';
import { noticesOf } from '@corsim/scenario/internal';
import { hasTraffic, isRoad, linksOf, reportsMovements } from '../rows.js';
import { plainText } from '../text/format.js';
import type { Printer } from '../text/printer.js';
import { numberCell, spaced, valueCell } from './cells.js';

interface Row {
  id: Subject<ClassName>['id'];
  values: Readonly<Record<string, number | undefined>>;
}

/**
 * Every line starts with a word that is in none of CORSIM's tables, so a script that looks for their headers or for
 * lines that start with a node number passes over it.
 */
function printFurther(out: Printer, run: RunView, table: string, rows: readonly Row[], measures?: string[]): void {
  if (rows.length === 0) return;
  const names = measures ?? Object.keys(rows[0].values);
  const keys = Object.keys(rows[0].id).map((key) => key[0].toUpperCase() + key.slice(1));
  const columns = ['Table', 'ElapsedSeconds', ...keys, ...names];
  out.print(csvRow([...columns, '']), csvRow([...columns.map(spaced), '']));
  for (const { id, values } of rows) {
    const keyCells = Object.values(id).map((key) =>
      typeof key === 'number' ? { figure: numberCell(key) } : plainText(key),
    );
    const cells = names.map((name) => (values[name] === undefined ? '' : { figure: valueCell(values[name]) }));
    out.print(csvRow([table, { figure: numberCell(run.time) }, ...keyCells, ...cells, ''], { isUnquoted: true }));
  }
}

const FACILITIES = {
  Section: 'section',
  Detector: 'detector',
  SignalPhase: 'phase',
  SignalPriority: 'priority',
  Crosswalk: 'crosswalk',
  Crossing: 'crossing',
  RoundaboutLane: 'roundaboutLane',
  Driveway: 'driveway',
  Median: 'median',
  RampMeter: 'meter',
  BusStation: 'busStation',
  TollPlaza: 'tollPlaza',
  TollPayment: 'tollPayment',
  TollBooth: 'tollBooth',
  WeighStation: 'weighStation',
} as const;

/** The tables that follow CORSIM's sixteen. */
export function printFurtherTables(out: Printer, scenario: Scenario, run: RunView, results: Results): void {
  const rateSet = run.description.rateSet.name;
  const models = (['street', 'freeway'] as const).filter((model) => linksOf(run, model).some(isRoad));
  const fuel = models.map((model) => ({ id: { model, rateSet }, values: results.fuel(model) }));
  printFurther(out, run, 'Fuel', fuel);
  printFurther(out, run, 'Run', [{ id: { driving: run.description.driving ?? 'corsim' }, values: {} }]);
  const notices = noticesOf(scenario).map((text) => ({ id: { text }, values: {} }));
  printFurther(out, run, 'Notice', notices);

  if (reportsMovements(scenario.run.reports, run.description)) {
    printFurther(out, run, 'StreetMovement', results.all('streetMovement').filter(hasTraffic));
  }
  for (const [table, name] of Object.entries(FACILITIES)) printFurther(out, run, table, results.all(name));
  if (run.description.busRoutes.length > 0) {
    const links = [...results.all('streetLink'), ...results.all('freewayLink')];
    const measures = Object.keys(catalogue.streetLink.measures).filter((name) => name.startsWith('Bus'));
    printFurther(
      out,
      run,
      'BusLink',
      links.filter(({ values }) => values.BusTrips > 0),
      measures,
    );
  }
}

export function printSurveillanceTables(out: Printer, run: RunView): void {
  const results = run.surveillance();
  const detections = results.flatMap(({ timing, detection }) => detection.map((found) => ({ timing, ...found })));
  const tables: Record<string, Row[]> = {
    IncidentDetection: detections.map(({ timing, algorithm, alarms, falseAlarms, decisions }) => ({
      id: { timing, algorithm },
      values: { Decisions: decisions, Alarms: alarms.length, FalseAlarms: falseAlarms },
    })),
    IncidentDetected: detections.flatMap(({ timing, algorithm, incidents }) =>
      incidents.map(({ incident, secondsToDetect }) => ({
        id: { timing, algorithm, incident: incident + 1 },
        values: { SecondsToDetect: secondsToDetect },
      })),
    ),
    PointProcessing: results.flatMap(({ timing, points }) =>
      points.map((point) => ({
        id: { timing, endSeconds: point.endSeconds, station: point.station, lane: point.lane ?? 'all' },
        values: {
          Volume: point.vehiclesPerHour,
          SpeedAverage: point.speedMph,
          HeadwayAverage: point.headway,
          OccupancyPercent: point.occupancyPercent,
        },
      })),
    ),
    SectionEstimate: results.flatMap(({ timing, sections }) =>
      sections.map(({ endSeconds, upStation, downStation, density, speedMph, travelSeconds }) => ({
        id: { timing, endSeconds, upStation, downStation },
        values: { DensityPerLane: density, SpeedAverage: speedMph, TravelTimePerVehicle: travelSeconds },
      })),
    ),
  };
  for (const [table, rows] of Object.entries(tables)) printFurther(out, run, table, rows);
}
