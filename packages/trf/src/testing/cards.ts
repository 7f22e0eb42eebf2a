import { readScenario } from '../read-scenario.js';

/** A record from pieces of text, each placed so that it ends in its column. */
export function card(type: number, pieces: Record<number, string | number> = {}) {
  let text = String(type).padStart(80);
  for (const [last, piece] of Object.entries(pieces)) {
    text = text.slice(0, Number(last) - String(piece).length) + piece + text.slice(Number(last));
  }
  return text;
}

/** A record of four-column fields from column 1. */
export const fields = (type: number, ...values: (string | number)[]) =>
  card(type, Object.fromEntries(values.map((value, index) => [4 * index + 4, value])));

export const streetLink = (up: number, down: number, more: Record<number, string | number>) =>
  card(11, { 4: up, 8: down, 22: 1, ...more });

/**
 * A street from entry 8001 through nodes 1, 2 and 3, with a side street that enters at node 4 and meets it at the
 * signal of node 2. Link (1,2) has two lanes and a left pocket.
 */
export const STREETS = [
  streetLink(8001, 1, { 22: 2, 44: 2 }),
  streetLink(1, 2, { 12: 800, 16: 200, 22: 2, 24: 1, 40: 8005, 44: 3, 48: 8006 }),
  streetLink(2, 3, { 12: 600, 22: 2, 44: 8003 }),
  streetLink(8004, 4, { 44: 2 }),
  streetLink(4, 2, { 12: 500, 48: 3 }),
  fields(21, 1, 2, 10, 80, 10),
  fields(35, 1, '', 8001),
  card(35, { 4: 2, 8: 12, 12: 1, 16: 4, 32: 30, 36: 3, 40: 20, 44: 3 }),
  fields(35, 3, '', 2),
  fields(35, 4, '', 8004),
  card(36, { 4: 1, 6: 1 }),
  card(36, { 4: 2, 22: '12   02   21   20' }),
  card(36, { 4: 3, 6: 1 }),
  card(36, { 4: 4, 6: 1 }),
  fields(50, 8001, 1, 900, 5),
  fields(50, 8004, 4, 200),
];

const freewayLink = (up: number, down: number, next: number, more: Record<number, string | number>) => [
  card(19, { 4: up, 8: down, 12: next, 20: 3, ...more }),
  fields(20, up, down),
];

/** Three lanes through nodes 11 to 14, with an off-ramp at node 12 and a two-link on-ramp at node 13. */
export const FREEWAY = [
  ...freewayLink(8011, 11, 12, {}),
  ...freewayLink(11, 12, 13, { 17: 3000, 22: 9, 23: 2, 28: 500, 48: 9 }),
  ...freewayLink(12, 13, 14, { 17: 2000 }),
  ...freewayLink(13, 14, 8014, { 17: 2500, 22: 9, 23: 1, 28: 600 }),
  ...freewayLink(12, 21, 8021, { 17: 700, 18: 1, 20: 1 }),
  ...freewayLink(8031, 31, 32, { 18: 1, 20: 1 }),
  ...freewayLink(31, 32, 13, { 17: 400, 18: 1, 20: 1 }),
  ...freewayLink(32, 13, 14, { 17: 300, 18: 1, 20: 1, 46: 9 }),
  fields(25, 11, 12, 13, 85, 21, 15),
  fields(50, 8011, 11, 4000),
  fields(50, 8031, 31, 500),
];

interface PeriodCards {
  streets?: string[];
  freeways?: string[];
  global?: string[];
}

/** A whole file of ten-minute periods. `options` go on record 02. */
export function trf(
  periods: PeriodCards | PeriodCards[],
  options: Record<number, string | number> = {},
  runControl: string[] = [],
) {
  const all = [periods].flat();
  const first = (period?: PeriodCards) => (period?.streets ? 3 : period?.freeways ? 8 : 0);
  const body = all.flatMap(({ streets, freeways, global = [] }, index) => [
    ...(streets ? [...streets, fields(170, freeways ? 8 : 0)] : []),
    ...(freeways ? [...freeways, fields(170, 0)] : []),
    ...global,
    fields(210, Number(index === all.length - 1), first(all[index + 1])),
  ]);
  const head = [
    card(2, { 8: 1, 52: first(all[0]), 60: 1, ...options }),
    fields(3, ...all.map(() => 600)),
    ...runControl,
  ];
  return `${[...head, ...body].join('\n')}\n`;
}

/** The records, with those of a type that start with some text replaced. */
export function replacing(records: string[], type: number, start: string, ...replacements: string[]) {
  const index = records.findIndex((text) => text.startsWith(start) && Number(text.slice(78)) === type);
  if (index < 0) throw new Error(`No record ${type} starts with "${start}".`);
  return records.toSpliced(index, 1, ...replacements);
}

/** The scenario of a file that must have no error. */
export function scenarioOf(text: string | Uint8Array) {
  const { scenario, diagnostics } = readScenario(text);
  if (!scenario) throw new Error(diagnostics.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return scenario;
}

export const codesOf = (text: string | Uint8Array) => readScenario(text).diagnostics.map(({ code }) => code);

export const errorsOf = (text: string | Uint8Array) =>
  readScenario(text).diagnostics.filter(({ severity }) => severity === 'error');
