import type { BusRoute, BusStation, Period, Transit } from '@corsim/scenario';
import { groupBy } from '@corsim/scenario/internal';
import type { Builder, PeriodRecords } from './builder.js';

/** CORSIM lets right-turners use an empty bay near the stop line, unless its number is 64 or more. */
const servesAsPocket = ({ bay, setback, id }: Pick<BusStation, 'bay' | 'setback' | 'id'>): boolean =>
  bay && setback <= 50 && id < 64;

export function buildTransit(builder: Builder, records: PeriodRecords): Transit {
  const stations = records
    .of(185)
    .map((record) => builder.from(record, { ...record.values, turnPocket: servesAsPocket(record.values) }, 'id'));
  const stops = groupBy(records.of(188), ({ values }) => values.id);
  const routes = [...groupBy(records.of(187), ({ values }) => values.id)].map(([id, path]) => {
    const served = stops.get(id) ?? [];
    stops.delete(id);
    const route: BusRoute = {
      id,
      nodes: path.flatMap(({ values }) => values.nodes.filter(Boolean)),
      stations: served.flatMap(({ values }) => values.stations.filter(Boolean)),
    };
    for (const record of [...path, ...served]) builder.from(record, route, 'id');
    return route;
  });
  for (const [id, [record]] of stops)
    builder.report('missingRecord', record, 'id', `Route ${id} has stops but no path.`, 'Add a record 187.');
  return { stations, routes };
}

export function buildBusService(builder: Builder, records: PeriodRecords): Pick<Period, 'busDwells' | 'busHeadways'> {
  return {
    busDwells: builder
      .latest(records.of(186), ({ values }) => values.station)
      .map((record) => builder.from(record, { ...record.values })),
    busHeadways: builder
      .latest(records.of(189), ({ values }) => values.route)
      .map((record) => builder.from(record, { ...record.values })),
  };
}
