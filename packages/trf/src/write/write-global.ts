import type { Drawing, Period, Scenario } from '@corsim/scenario';
import { chunks, linkRef, pick } from '@corsim/scenario/internal';
import { ASSIGNMENT, IMPEDANCE } from '@corsim/scenario/internal/formats';
import { XML_ESCAPES } from '../build/drawing.js';
import { PRINT_RATES, TASKS } from '../build/run.js';
import type { RecordValues } from '../records/record.js';
import { column, type Deck } from './deck.js';

const hhmm = (clock: string): number => Number(clock.replace(':', ''));

export function writeRunControl(
  deck: Deck,
  { about, run, periods }: Scenario,
  offlineDetection: boolean,
  next: RecordValues<2>['next'],
): void {
  const { warmUp, seeds, entryHeadways, reports } = run;
  for (const title of about.title) deck.add(0, { title }, about);
  deck.add(1, { ...about, ...about.date }, about);
  const fuelOption = reports.rateTables ? PRINT_RATES : 0;
  const usesShape = entryHeadways.distribution === 'erlang' || entryHeadways.erlangShape !== 1;
  const options = {
    task: (TASKS.indexOf(run.task) + 1) * (run.checkOnly ? -1 : 1),
    offlineDetection,
    warmUp: warmUp.mode,
    warmUpMinutes: Math.ceil(warmUp.maxSeconds / 60) * (warmUp.requireEquilibrium ? -1 : 1),
    headwaySeed: seeds.headway,
    vehicleSeed: seeds.vehicle,
    trafficSeed: seeds.traffic,
    fuelOptions: [fuelOption, fuelOption],
    distribution: entryHeadways.distribution,
    erlangShape: usesShape ? entryHeadways.erlangShape : undefined,
    next,
    startClock: hhmm(run.startClock),
    signalTransitionCycles: run.signalTransitionCycles,
  };
  deck.add(2, options, run);
  deck.add(3, { seconds: column(periods, 'seconds') }, periods);
  deck.add(4, { ...run, syncClock: run.syncClock === undefined ? undefined : hhmm(run.syncClock) }, run);
  const windows = reports.intermediate;
  const times = {
    startSeconds: column(windows, 'startSeconds'),
    durationSeconds: column(windows, 'durationSeconds'),
    spacingSeconds: column(windows, 'spacingSeconds'),
  };
  deck.add(5, { ...reports, ...times }, reports);
}

function writeDrawing(deck: Deck, { nodes, shapes }: Drawing): void {
  for (const node of nodes) deck.add(195, node);
  for (const shape of shapes) {
    const { over, controlPoints } = shape;
    if (controlPoints)
      deck.add(
        197,
        { ...linkRef(shape), x: column(controlPoints, 'x'), y: column(controlPoints, 'y'), shapeFlag: 1 },
        shape,
      );
    if (controlPoints && !shape.curve && !shape.minRadius && over.length === 0) continue;
    for (const links of over.length > 0 ? chunks(over, 8) : [[]]) {
      deck.add(
        196,
        { ...shape, underUpNode: column(links, 'upNode'), underDownNode: column(links, 'downNode') },
        shape,
      );
    }
  }
}

/** What only the first period holds. */
export function writeGlobalNetwork(deck: Deck, { assignment, transit, drawing }: Scenario): void {
  const { centroids, prohibitions, relativeGap, ...parameters } = assignment;
  deck.addIfChanged(175, parameters, { ...ASSIGNMENT, ...IMPEDANCE.bpr }, assignment);
  for (const centroid of centroids) deck.add(177, centroid);
  for (const station of transit.stations) deck.add(185, station);
  for (const route of transit.routes) {
    for (const nodes of chunks(route.nodes, 18)) deck.add(187, { id: route.id, nodes }, route);
    for (const stations of chunks(route.stations, 34)) deck.add(188, { id: route.id, stations }, route);
  }
  writeDrawing(deck, drawing);
}

export function writeGlobalPeriod(deck: Deck, period: Period): void {
  for (const trips of period.streetTrips) {
    for (const ends of chunks(trips.destinations, 8)) {
      const mix = pick(trips, 'origin', 'truckPercent', 'carpoolPercent');
      deck.add(
        176,
        { ...mix, destination: column(ends, 'node'), vehiclesPerHour: column(ends, 'vehiclesPerHour') },
        trips,
      );
    }
  }
  for (const dwell of period.busDwells) deck.add(186, dwell);
  for (const headway of period.busHeadways) deck.add(189, headway);
}

export function trailerLines({ background }: Drawing): string[] {
  if (!background) return [];
  const { min, max } = background;
  const path = background.path.replace(/[&<>]/g, (character) => XML_ESCAPES[character]).replace(/\p{Cc}/gu, ' ');
  return [
    '<AdditionalData>',
    `<BitmapBackgroundPath>${path}</BitmapBackgroundPath>`,
    `<BitmapBackgroundBounds><MinX>${min.x}</MinX><MinY>${min.y}</MinY><MaxX>${max.x}</MaxX><MaxY>${max.y}</MaxY></BitmapBackgroundBounds>`,
    '</AdditionalData>',
  ];
}
