import { wordFor } from './writer.js';
/** Few enough digits to read well, and enough to give the same 32-bit real back: 0.1, not 0.10000000149. */
function realText(value) {
  if (Number.isInteger(value)) return String(value);
  for (let digits = 6; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (digits === 9 || Math.fround(rounded) === value) return String(rounded);
  }
}
/** No cell needs quoting: each is a number or one of a column's fixed words. */
export function csvWriter(columns, write) {
  const types = columns.map(({ type }) => type);
  write(`${columns.map(({ name }) => name).join(',')}\n`);
  return {
    add(row) {
      let line = '';
      for (let i = 0; i < types.length; i++) {
        const type = types[i];
        if (i > 0) line += ',';
        line += typeof type === 'object' ? wordFor(type, row[i]) : type === 'real' ? realText(row[i]) : row[i];
      }
      write(`${line}\n`);
    },
    finish() {},
  };
}
