import { readFileSync } from 'node:fs';
import type { Scenario } from '@corsim/scenario';
import { FuelTotal, LaneTotal, LinkTotal, MovementTotal, VEHICLE_TYPE_SLOTS } from '@corsim/txd';
import { referencePath } from '../../../../tools/reference/src/reference.js';
import { standInRun } from './stand-in-run.js';

export const readCase = (path: string) => readFileSync(referencePath(`cases/${path}`));
export const linesOfCase = (path: string) => readCase(path).toString('latin1').split('\r\n');
export const RIVER_WEST = 'river-west/RiverWest789';

/** Move time at the drivers' own speeds over that at the coded speed, for the whole of CORSIM's freeway. */
const DESIRED_OVER_CODED = (6961.948 - 992.909) / (6961.948 - 1022.788);

/** The cumulative measures of each link in the last interval of CORSIM's binary file. */
function lastInterval(linkCount: number) {
  const bytes = readCase(`${RIVER_WEST}.tid`);
  const measures = readFileSync(referencePath('spec/tid-measures.tsv'), 'utf8').trim().split('\n').slice(1);
  const links = new Map<number, Record<string, number>>();
  for (let at = bytes.length - 20 - 842 * linkCount; links.size < linkCount;) {
    const values: Record<string, number> = {};
    links.set(bytes.readUInt32LE(at), values);
    at += 10;
    for (const [, , name, type] of measures.map((row) => row.split('\t'))) {
      if (name.endsWith('_Cum'))
        values[name.slice(0, -4)] = type === 'u32' ? bytes.readUInt32LE(at) : bytes.readFloatLE(at);
      at += type.length > 3 ? 30 : 4;
    }
  }
  return links;
}

/** The rows of the table whose header is the first after a line that holds `mark`, without their nodes. */
function csvTable(lines: string[], mark: string) {
  const rows = lines
    .slice(lines.findIndex((line) => line.includes(mark)))
    .map((line) => line.split(',').map(parseFloat));
  const first = rows.findIndex(([node]) => node > 0);
  const table = rows.slice(
    first,
    rows.findIndex(([node], i) => i > first && !(node > 0)),
  );
  return ({ upNode, downNode }: { upNode: number; downNode: number }) =>
    table.filter(([up, down]) => up === upNode && down === downNode).map((row) => row.slice(2));
}

/**
 * CORSIM's own run as raw totals. Street links come from its binary file, which the text reports do not depend on;
 * lanes and fuel are worked back from its .CSV. Its freeway lanes do not quite add up to its links, so choose one.
 */
export function corsimRun(scenario: Scenario, freewayTotalsOf: 'links' | 'lanes') {
  const run = standInRun(scenario);
  const totals = run.totals();
  const csv = linesOfCase(`${RIVER_WEST}.CSV`);
  const out = linesOfCase(`${RIVER_WEST}.out`);
  run.peak = () => ({ vehicles: 306, time: 1399 });
  const [queues, discharge, lanes] = ['TotalQueueTime', 'DISCHARGE BY LANE', 'STATISTICS BY LANE'].map((mark) =>
    csvTable(csv, mark),
  );
  const fuel = ['(GALLONS)', '(M.P.G.)', 'HC EMISSIONS', 'CO EMISSIONS', 'NO EMISSIONS'].map((mark) =>
    csvTable(csv, mark),
  );
  const binary = lastInterval(run.description.links.filter((link) => !link.isEntry).length);
  const seconds = scenario.periods[0].seconds;

  function put<Columns extends { width: number }>(
    table: Float64Array,
    columns: Columns,
    row: number,
    values: Partial<Record<keyof Columns, number>>,
  ) {
    for (const name in values) table[row * columns.width + (columns[name] as number)] = values[name]!;
  }

  run.description.links.forEach((link, row) => {
    const v = binary.get(link.upNode * 10000 + link.downNode);
    if (!v) {
      const printed = out.findLast((line) => line.startsWith(` (${link.upNode},${String(link.downNode).padStart(4)})`));
      if (link.model === 'street') put(totals.links, LinkTotal, row, { exited: parseInt(printed!.slice(12)) });
      return;
    }
    put(totals.links, LinkTotal, row, {
      exited: v.VehiclesDischarged,
      laneChanges: v.LaneChangesTotal,
      nowVehicles: v.ContentCurrent,
    });
    if (link.model === 'street') {
      const served = v.Trips + v.ContentCurrent;
      const nowSeconds = v.TravelTimePerVehicle * served - 60 * v.TravelTimeTotal;
      const nowDelay = v.DelayTravelPerVehicle * served - 60 * v.DelayTravelTotal;
      const { receivers } = scenario.streets.links[row];
      put(totals.movements, MovementTotal, row * 4 + 1, {
        trips: v.Trips,
        feet: 5280 * v.TravelDistanceTotal,
        seconds: 60 * v.TravelTimeTotal,
        stopped: v.StoppedVehicles,
        persons: v.PersonTripsTotal,
        controlDelay: 60 * v.DelayControlTotal,
        queueSeconds: 60 * v.DelayQueueTotal,
        stopSeconds: 60 * v.DelayStopTotal,
        nowVehicles: v.ContentCurrent,
        nowSeconds,
        nowFeet: ((nowSeconds - nowDelay) * link.freeFlowMph * 5280) / 3600,
      });
      put(totals.links, LinkTotal, row, {
        entered: 1,
        enteredSpace: (v.StoragePercent * link.length * link.meanLanes) / 100 / v.ContentAverage,
        leftSubnetwork: link.downNode >= 7000 || receivers.through! >= 8000 ? v.Trips : 0,
      });
      for (const lane of link.lanes) {
        put(totals.lanes, LaneTotal, lane.row, {
          seconds: (v.ContentAverage * seconds) / link.lanes.length,
          queueSeconds: Math.round(queues(link)[0][4 + lane.number] * (seconds - 1)),
          maxQueue: queues(link)[0][11 + lane.number],
          discharged: discharge(link)[0][2 * lane.number - 2],
        });
      }
      return;
    }

    const entered = csvTable(csv, 'LINK STATISTICS,')(link)[0][0];
    put(totals.links, LinkTotal, row, { entered, enteredPersons: 1.3 * entered });
    lanes(link).forEach(([, , , nowVehicles, volume, , travel, move], i) => {
      const passages = (volume * (seconds - 1)) / 3600;
      const sums = { feet: passages * link.length, seconds: passages * travel, desiredSeconds: passages * move };
      put(totals.lanes, LaneTotal, link.lanes[i].row, { nowVehicles, ...sums });
    });
    if (freewayTotalsOf === 'links') {
      for (const { row: laneRow } of link.lanes) {
        const share = 1 / link.lanes.length;
        const sums = { feet: 5280 * v.TravelDistanceTotal * share, seconds: 60 * v.TravelTimeTotal * share };
        put(totals.lanes, LaneTotal, laneRow, {
          ...sums,
          desiredSeconds: 60 * v.MoveTimeTotal * share * DESIRED_OVER_CODED,
        });
      }
    }
    for (const slot of [0, 1]) {
      const [gallons, mpg, hc, co, nox] = fuel.map((table) => table(link)[0][slot]);
      const miles = gallons * mpg;
      const sums = { feet: 5280 * miles, gallons, hcGrams: hc * miles, coGrams: co * miles, noxGrams: nox * miles };
      put(totals.fuel, FuelTotal, row * VEHICLE_TYPE_SLOTS + slot, sums);
    }
  });
  return run;
}
