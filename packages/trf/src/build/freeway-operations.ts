import type { ExitShare, FreewayDetector, FreewayLink, FreewayTrips, Incident, PeriodInput } from '@corsim/scenario';
import { ByLink, CORSIM_NODES, groupBy, linkName, linkRef, onward } from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import { type Builder, byLink, type PeriodRecords, used } from './builder.js';

/** In the order of their fields on record 29. */
export const INCIDENT_LANES = [1, 2, 3, 4, 5, 8, 7, 6, 11, 10, 9];

const exitPercent = (through: number, exiting: number): number =>
  exiting === 0 ? 0 : (100 * exiting) / (through + exiting);

function readExit(
  builder: Builder,
  record: TrfRecord<25>,
  link: FreewayLink,
  hasProfile: boolean,
): ExitShare | undefined {
  const { throughNode, through, offRamp, percent } = record.values;
  const name = `link ${linkName(link)}`;
  if (throughNode > 0 && link.throughNode !== undefined && throughNode !== link.throughNode) {
    builder.report(
      'inconsistent',
      record,
      'throughNode',
      `The through receiver of ${name} is node ${throughNode} here, but node ${link.throughNode} on record 19.`,
      'Make them agree.',
    );
  } else if (offRamp > 0 && offRamp !== link.offRamp?.node) {
    builder.report(
      'inconsistent',
      record,
      'offRamp',
      `The first period gives ${name} no off-ramp to node ${offRamp}.`,
      'Name the same off-ramp in every period.',
    );
  } else if (!link.offRamp) {
    if (percent > 0)
      builder.report('missingValue', record, 'offRamp', `Traffic exits from ${name}, but no off-ramp is named.`);
  } else if (through + percent === 0 && !hasProfile) {
    builder.report(
      'badTotal',
      record,
      'through',
      `The through and exit shares of ${name} are both 0.`,
      'Give at least one of them.',
    );
  } else return builder.from(record, { ...linkRef(link), percent: exitPercent(through, percent) });
  return undefined;
}

export function buildExits(builder: Builder, records: PeriodRecords, links: ByLink<FreewayLink>): ExitShare[] {
  const exits = new ByLink<ExitShare>();
  const profiled = ByLink.of(records.of(26).map(({ values }) => values));
  for (const record of builder.latestByLink(records.of(25))) {
    const link = builder.linkOf(record, links, 'record 19');
    const exit = link && readExit(builder, record, link, profiled.has(link));
    if (exit) exits.set(exit, exit);
  }
  for (const group of byLink(records.of(26))) {
    const profile = group.flatMap((record) => {
      const { through, percent } = record.values;
      return record.values.minute.flatMap((minute, index) => {
        const point = { atSeconds: 60 * minute, percent: exitPercent(through[index], percent[index]) };
        return minute + through[index] + percent[index] > 0 ? [builder.from(record, point, 'minute', index)] : [];
      });
    });
    const { values } = group[0];
    if (profile.length === 0)
      builder.report(
        'badTotal',
        group[0],
        'through',
        `The through and exit shares of link ${linkName(values)} are all 0.`,
        'Give at least one of them.',
      );
    else
      exits.set(
        values,
        builder.from(group[0], {
          ...linkRef(values),
          percent: exits.get(values)?.percent ?? profile[0].percent,
          profile,
        }),
      );
  }
  return exits.values();
}

export function buildHovLanes(builder: Builder, records: PeriodRecords): PeriodInput['hovLanes'] {
  return builder.latestByLink(records.of(33)).map((record) => {
    const { usePercent, end, ...rest } = record.values;
    return builder.from(record, { ...rest, ...(end > 0 && { end }), ...(usePercent !== undefined && { usePercent }) });
  });
}

export function buildFreewayDetectors(builder: Builder, records: PeriodRecords): FreewayDetector[] {
  return records.of(28).map((record) =>
    builder.from(record, {
      ...record.values,
      kind: record.values.kind ?? (record.values.length > 0 ? 'loop' : 'radar'),
    }),
  );
}

export function buildIncidents(builder: Builder, records: PeriodRecords): Incident[] {
  return records.of(29).map((record) => {
    const { effects, ...rest } = record.values;
    const lanes = (effect: string): number[] =>
      INCIDENT_LANES.filter((_, index) => effects[index] === effect).sort((a, b) => a - b);
    return builder.from(
      record,
      { ...rest, blockedLanes: lanes('blocked'), rubberneckLanes: lanes('rubbernecking') },
      'effects',
    );
  });
}

/** An origin may be named by the entry or interface node at which its mainline or ramp begins. */
function mainlineNode(origin: number, first: FreewayLink | undefined, links: ByLink<FreewayLink>): number {
  if (CORSIM_NODES.isInternal(origin)) return origin;
  const passed = new Set<FreewayLink>();
  let link = first;
  while (link?.kind === 'ramp' && link.throughNode !== undefined && !passed.has(link)) {
    passed.add(link);
    const next = links.get(onward(link, link.throughNode));
    if (next?.kind !== 'ramp') break;
    link = next;
  }
  return link?.downNode ?? origin;
}

export function buildFreewayTrips(
  builder: Builder,
  records: PeriodRecords,
  links: ByLink<FreewayLink>,
): FreewayTrips[] {
  if (records.of(74).length === 0) return [];
  const leaving = groupBy(links.values(), ({ upNode }) => upNode);
  const nodeFor = (origin: number): number => mainlineNode(origin, leaving.get(origin)?.[0], links);
  return records.of(74).flatMap((record) => {
    const { origin, destination, percent } = record.values;
    return used(origin).map((index) =>
      builder.from(
        record,
        { origin: nodeFor(origin[index]), destination: destination[index], percent: percent[index] },
        'origin',
        index,
      ),
    );
  });
}
