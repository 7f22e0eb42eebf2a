import type {
  Assignment,
  ByMovement,
  ConditionalTurns,
  FreewayLink,
  Movement,
  Period,
  StreetLink,
  TurnShares,
} from '@corsim/scenario';
import {
  ByLink,
  CORSIM_NODES,
  linkKey,
  linkName,
  linkRef,
  MOVEMENTS,
  movementsOf,
  pick,
} from '@corsim/scenario/internal';
import { FREEWAY_VEHICLE_TYPES } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import { type Builder, byLink, type PeriodRecords } from './builder.js';

const hasTraffic = (shares: ByMovement): boolean => MOVEMENTS.some((movement) => shares[movement] > 0);

function sharesAt({ left, through, right, diagonal }: Readonly<Record<Movement, number[]>>, index: number): ByMovement {
  return { left: left[index], through: through[index], right: right[index], diagonal: diagonal[index] };
}

function readProfile(builder: Builder, records: TrfRecord<23>[]): TurnShares {
  const profile = records.flatMap((record) =>
    record.values.minute.flatMap((minute, index) => {
      const shares = builder.from(record, sharesAt(record.values, index), 'left', index);
      return minute > 0 || hasTraffic(shares)
        ? [builder.from(record, { atSeconds: 60 * minute, shares }, 'minute', index)]
        : [];
    }),
  );
  const shares = builder.from(records[0], { ...(profile[0]?.shares ?? sharesAt(records[0].values, 0)) }, 'left', 0);
  return builder.from(records[0], { ...linkRef(records[0].values), shares, ...(profile.length > 0 && { profile }) });
}

/** `assigning`: record 21 may then hold nothing but prohibitions. */
export function buildTurns(
  builder: Builder,
  records: PeriodRecords,
  links: ByLink<StreetLink>,
  assigning: boolean,
): TurnShares[] {
  const turns = new ByLink<TurnShares>();
  for (const record of builder.latestByLink(records.of(21))) {
    const shares = builder.from(record, pick(record.values, ...MOVEMENTS), 'left');
    const link = links.get(record.values);
    if (link && CORSIM_NODES.isInterface(link.downNode)) {
      if (hasTraffic({ ...shares, through: 0 })) {
        builder.report(
          'noEffect',
          record,
          'left',
          `Link ${linkName(link)} ends at an interface node, so all its traffic goes through.`,
        );
      }
      Object.assign(shares, { left: 0, through: 100, right: 0, diagonal: 0 });
    }
    if (link && !hasTraffic(shares) && (assigning || movementsOf(link).length === 1)) continue;
    turns.set(
      record.values,
      builder.from(record, { upNode: record.values.upNode, downNode: record.values.downNode, shares }),
    );
  }
  for (const group of byLink(records.of(23))) turns.set(group[0].values, readProfile(builder, group));
  return turns.values();
}

/** The columns of the four flags are not known. Four four-column fields, or four touching digits, are understood. */
export function buildProhibitions(
  builder: Builder,
  records: PeriodRecords,
  assigning: boolean,
): Assignment['prohibitions'] {
  return records.of(21).flatMap((record) => {
    const text = record.values.prohibitions;
    if (!/[^ 0]/.test(text)) return [];
    const flags =
      /^ {3}([ 01]) {3}([ 01]) {3}([ 01]) {3}([ 01])$/.exec(text.padEnd(16)) ??
      /^ *([01])([01])([01])([01])$/.exec(text);
    const movements = MOVEMENTS.filter((_, index) => flags?.[index + 1] === '1');
    const turns = `the turn prohibitions of link ${linkName(record.values)}`;
    if (!flags)
      builder.report(
        'guessSkipped',
        record,
        'prohibitions',
        `The text after column 24 could not be read as ${turns}, and is ignored.`,
        'Put a 1 in column 28, 32, 36 or 40 to prohibit left, through, right or diagonal.',
      );
    else if (assigning)
      builder.report(
        'guessedLayout',
        record,
        'prohibitions',
        `The columns of ${turns} have not been checked against CORSIM.`,
      );
    else builder.report('noEffect', record, 'prohibitions', `Only traffic assignment uses ${turns}.`);
    return flags ? [builder.from(record, { ...linkRef(record.values), movements }, 'prohibitions')] : [];
  });
}

export function buildConditionalTurns(builder: Builder, records: PeriodRecords): ConditionalTurns[] {
  return builder.latestByLink(records.of(22)).map((record) => {
    const after: ConditionalTurns['after'] = {};
    MOVEMENTS.forEach((movement, index) => {
      const shares = sharesAt(record.values, index);
      if (hasTraffic(shares)) after[movement] = builder.from(record, shares, 'left', index);
    });
    return builder.from(record, { ...linkRef(record.values), after });
  });
}

export function buildMultipliers(
  builder: Builder,
  records: PeriodRecords,
  freewayLinks: ByLink<FreewayLink>,
): Pick<Period, 'turnMultipliers' | 'exitMultipliers'> {
  const all = builder.latest(records.of(24), ({ values }) => `${linkKey(values)} ${values.vehicleType}`);
  for (const record of all) {
    if (!freewayLinks.has(record.values) || !hasTraffic({ ...pick(record.values, ...MOVEMENTS), left: 0 })) continue;
    builder.report(
      'noEffect',
      record,
      'through',
      'On a freeway link only the first multiplier counts. It scales the exit share.',
    );
  }
  return {
    turnMultipliers: all
      .filter(({ values }) => !freewayLinks.has(values))
      .map((record) => {
        const { values } = record;
        const vehicleType = FREEWAY_VEHICLE_TYPES[values.vehicleType - 1]?.counterpart ?? values.vehicleType;
        return builder.from(record, { ...linkRef(values), vehicleType, percents: pick(values, ...MOVEMENTS) });
      }),
    exitMultipliers: all
      .filter(({ values }) => freewayLinks.has(values))
      .map((record) =>
        builder.from(record, {
          ...pick(record.values, 'upNode', 'downNode', 'vehicleType'),
          percent: record.values.left,
        }),
      ),
  };
}
