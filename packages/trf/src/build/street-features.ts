import type { Interchange, InterchangeTrips, LinkRef, LongEvent, Parking, StreetLink, Streets } from '@corsim/scenario';
import {
  ByLink,
  chunks,
  groupBy,
  laneNumbers,
  linkKey,
  linkName,
  linkRef,
  pick,
  pocketLanes,
  span,
} from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

export const ALL_FULL_LANES = 8;
export const ALL_LANES = 9;

/** The lanes that a detector's lane codes stand for. On a controller's detector, a pocket lane means its whole pocket. */
export function sensorLanes(codes: readonly number[], link: StreetLink | undefined, wholePockets: boolean): number[] {
  const lanes = codes.filter(Boolean).flatMap((code) => {
    if (!link) return [1];
    if (code === ALL_FULL_LANES) return span(1, link.lanes.length);
    if (code === ALL_LANES) return laneNumbers(link);
    const pockets = wholePockets ? [pocketLanes(link, 'left'), pocketLanes(link, 'right')] : [];
    return pockets.find((pocket) => pocket.includes(code)) ?? [code];
  });
  return [...new Set(lanes)].sort((a, b) => a - b);
}

/** Four-column fields are read as pairs of nodes if every pair is a link, and otherwise as a chain. */
function readLinkGroups(builder: Builder, records: TrfRecord<90 | 95>[], links: ByLink<StreetLink>): Interchange[] {
  return [...groupBy(records, ({ values }) => values.id)].map(([id, group]) => {
    const nodes = group.flatMap(({ values }) => values.nodes.filter(Boolean));
    const pairs = chunks(nodes, 2).map(([upNode, downNode]): LinkRef => ({ upNode, downNode }));
    const chain = nodes.slice(1).map((downNode, index): LinkRef => ({ upNode: nodes[index], downNode }));
    const chained = chain.length > 0 && chain.every((link) => links.has(link));
    return builder.from(
      group[0],
      {
        id,
        links: chained && !pairs.every((link) => links.has(link)) ? chain : pairs.filter(({ downNode }) => downNode),
      },
      'nodes',
    );
  });
}

function readLongEvent(builder: Builder, record: TrfRecord<55>): LongEvent {
  const { values } = record;
  const event: LongEvent = pick(values, 'upNode', 'downNode', 'lane', 'startSeconds', 'durationSeconds');
  if (values.position > 0) event.position = values.position;
  if (values.length > 0) event.length = values.length;
  return builder.from(record, event);
}

export function buildStreetFeatures(
  builder: Builder,
  records: PeriodRecords,
  links: ByLink<StreetLink>,
): Pick<Streets, 'detectors' | 'shortEvents' | 'longEvents' | 'sections' | 'interchanges'> {
  return {
    detectors: records.of(42).map((record) => {
      const lanes = sensorLanes(record.values.lanes, links.get(record.values), false);
      return builder.from(record, {
        ...pick(record.values, 'upNode', 'downNode', 'setback', 'length', 'mode', 'station'),
        lanes,
      });
    }),
    shortEvents: builder.latestByLink(records.of(54)).map((record) => builder.from(record, { ...record.values })),
    longEvents: records
      .of(55)
      .filter(({ values }) => !values.slowsOnly)
      .map((record) => readLongEvent(builder, record)),
    sections: readLinkGroups(builder, records.of(90), links),
    interchanges: readLinkGroups(builder, records.of(95), links),
  };
}

export function buildParking(builder: Builder, records: PeriodRecords): Parking[] {
  return builder.latestByLink(records.of(56)).map((record) => {
    const { values } = record;
    const parking: Parking = pick(values, 'upNode', 'downNode', 'maneuversPerHour', 'meanManeuverSeconds');
    for (const index of used(values.length)) {
      parking[index === 0 ? 'right' : 'left'] = builder.from(
        record,
        { setback: values.setback[index], length: values.length[index] },
        'length',
        index,
      );
    }
    return builder.from(record, parking);
  });
}

export function buildInterchangeTrips(builder: Builder, records: PeriodRecords): InterchangeTrips[] {
  return [...groupBy(records.of(96), ({ values }) => `${values.interchange} ${linkKey(values)}`).values()].map(
    (group) => {
      const destinations = group.flatMap((record) =>
        used(record.values.lastUpNode).flatMap((index) => {
          const { lastUpNode, lastDownNode, movement, percent } = record.values;
          const link = { upNode: lastUpNode[index], downNode: lastDownNode[index] };
          const leaving = movement[index];
          if (leaving !== 'none')
            return [builder.from(record, { ...link, movement: leaving, percent: percent[index] }, 'lastUpNode', index)];
          builder.report(
            'missingValue',
            record,
            ['movement', index],
            `The trips that leave from link ${linkName(link)} have no movement.`,
          );
          return [];
        }),
      );
      return builder.from(group[0], {
        interchange: group[0].values.interchange,
        origin: linkRef(group[0].values),
        destinations,
      });
    },
  );
}
