import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankCard, encodeCard } from './encode.js';
import { RECORD_TABLE, type RecordKind } from './record.js';
import { parseTrf } from './trf-file.js';

/** Any value that is in a field's range, fits its columns, and is not a zero that means the default. */
function valuesOf({ kind, choices, alphabet, width, min, max, scale, fallback, zeroIsValue, required }) {
  if (kind === 'choice') return fc.constantFrom(...Object.values(choices));
  if (kind === 'decimal') return fc.integer({ min: -999, max: 9999 }).map((steps) => steps / 100);
  if (kind === 'text') {
    const unit = fc.constantFrom(...(alphabet || 'aZ 0-é'));
    return fc.string({ unit, maxLength: width }).map((text) => text.trimEnd());
  }
  const least = Math.max(Math.ceil(min * scale), 1 - 10 ** (width - 1));
  const most = Math.min(Math.floor(max * scale), 10 ** width - 1);
  return fc
    .integer({ min: least, max: most })
    .filter((steps) => steps !== 0 || (!required && (zeroIsValue || fallback === 0)))
    .map((steps) => steps / scale);
}

/** The strategy picks among the layouts of record 37. */
const STRATEGIES = { 37: 'speed', '37B': 'occupancy', '37C': 'alinea' };

const kinds = Object.keys(RECORD_TABLE).map((key) => (/^\d+$/.test(key) ? Number(key) : key) as RecordKind);

test.each(kinds)('record %s survives writing and reading with any values in range', (kind) => {
  const fields = Object.entries(RECORD_TABLE[kind].fields).map(([name, field]) => {
    const count = { minLength: field.starts.length, maxLength: field.starts.length };
    return [name, field.repeated ? fc.array(valuesOf(field), count) : valuesOf(field)];
  });
  const survives = (drawn) => {
    const values = kind in STRATEGIES ? { ...drawn, strategy: STRATEGIES[kind] } : drawn;
    const { card, refusals } = encodeCard(kind, values, blankCard(kind), false);
    expect(refusals).toEqual([]);
    expect(parseTrf(card).records).toMatchObject([{ kind, values }]);
  };
  fc.assert(fc.property(fc.record(Object.fromEntries(fields)), survives), { seed: 3, numRuns: 25 });
});
