import { characterName, columnsName, copyOf, listed } from '@corsim/scenario/internal';
import type { MessageName } from '@corsim/scenario/internal/formats';
import { CARD_WIDTH, withoutFiller } from './card.js';
import type { LineProblem } from './classify.js';
import { columnsOf, type Field } from './field.js';
import { layoutOf, type RecordKind, typeOf } from './record.js';

const BLANK = 32;
const ZERO = 48;

/** The label without its explanation in brackets. */
export const shortLabel = (field: Field): string => field.label.replace(/ \(.*\)$/, '');

export const amount = (field: Field, value: number): string => `${value}${field.unit && ` ${field.unit}`}`;

function isBlank(card: string, start: number, end: number): boolean {
  for (let at = end - 1; at >= start; at--) if (card.charCodeAt(at) !== BLANK) return false;
  return true;
}

function isDigit(card: string, at: number): boolean {
  const digit = card.charCodeAt(at) - ZERO;
  return digit >= 0 && digit <= 9;
}

function hasInnerBlank(card: string, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (card.charCodeAt(at) === BLANK && isDigit(card, at - 1)) return true;
  return false;
}

/** Reads as Fortran does: blanks after the first digit are zeros. Undefined if blank, and NaN if not a number. */
function readInteger(card: string, start: number, end: number): number | undefined {
  let at = start;
  while (at < end && card.charCodeAt(at) === BLANK) at++;
  if (at === end) return undefined;
  const negative = card[at] === '-';
  if ((negative || card[at] === '+') && ++at === end) return NaN;
  let value = 0;
  for (; at < end; at++) {
    const code = card.charCodeAt(at);
    const digit = code === BLANK ? 0 : code - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return negative && value > 0 ? -value : value;
}

/** Reads the fields of one card, and notes what is wrong with them. A field in error reads as its default. */
class CardReader {
  readonly problems: LineProblem[] = [];

  constructor(private readonly card: string) {}

  readAll(field: Field): unknown {
    if (!field.repeated) return this.read(field, 0);
    const values = Array<unknown>(field.starts.length);
    for (let index = 0; index < values.length; index++) values[index] = this.read(field, index);
    return values;
  }

  private read(field: Field, index: number): unknown {
    const first = field.starts[index] - 1;
    if (!field.required && isBlank(this.card, first, first + field.width)) return field.fallback;
    const known = this.problems.length;
    const value =
      field.kind === 'text' || field.kind === 'decimal' ? this.readText(field, index) : this.readNumber(field, index);
    if (!field.inert) return value;
    // Other releases may use these columns differently, and nothing in them can spoil a run.
    const unreadable = this.problems.splice(known).length > 0;
    if (unreadable || (value !== field.fallback && /[^ 0]/.test(this.textOf(field, index)))) {
      const reason =
        field.inert === 'extension'
          ? 'is an ETFOMM extension and is not simulated'
          : 'is not simulated: it cannot affect a run';
      this.note('notSimulated', field, index, reason);
    }
    return value;
  }

  private textOf(field: Field, index: number): string {
    const start = field.starts[index] - 1;
    return this.card.slice(start, start + field.width);
  }

  private note(name: MessageName, field: Field, index: number, complaint: string, remedy?: string): unknown {
    const columns = columnsOf(field, index);
    this.problems.push({
      name,
      columns,
      message: `The ${shortLabel(field)} in ${columnsName(columns)} ${complaint}.`,
      remedy,
    });
    return field.fallback;
  }

  private readText(field: Field, index: number): unknown {
    const text = this.textOf(field, index).trimEnd();
    if (text === '') return field.fallback;
    if (field.kind === 'decimal') {
      return /^ *[+-]?(\d+\.?\d*|\.\d+)$/.test(text)
        ? Number(text)
        : this.note('notANumber', field, index, `is "${text.trim()}", which is not a number`);
    }
    if (!field.alphabet) return withoutFiller(text);
    const codes = text.toUpperCase();
    for (const code of codes) {
      if (code === ' ' || field.alphabet.includes(code)) continue;
      return this.note(
        'outOfRange',
        field,
        index,
        `holds "${code}", which is not a code`,
        `Use ${listed([...field.alphabet], 'or')}.`,
      );
    }
    return codes;
  }

  private readNumber(field: Field, index: number): unknown {
    const start = field.starts[index] - 1;
    const coded = readInteger(this.card, start, start + field.width);
    if (coded === undefined || (coded === 0 && !field.zeroIsValue)) {
      if (!field.required || index > 0) return field.fallback;
      return this.note(
        'missingValue',
        field,
        index,
        `is ${coded === 0 ? '0' : 'blank'}`,
        'Give it a value, right-justified in its columns.',
      );
    }
    if (Number.isNaN(coded)) {
      const step = field.scale === 1 ? 'a whole number' : `a whole number of ${amount(field, 1 / field.scale)} steps`;
      const text = this.textOf(field, index);
      const unseen = characterName(text);
      const complaint = unseen ? `holds ${unseen}` : `is "${text.trim()}", which is not a whole number`;
      return this.note('notANumber', field, index, complaint, `Write ${step}, with no letter, point or comma.`);
    }
    if (field.width > 1 && this.card.charCodeAt(start + field.width - 1) === BLANK && coded !== 0) {
      this.note('notRightJustified', field, index, `is "${this.textOf(field, index)}", which reads as ${coded}`);
    } else if (field.width > 2 && coded !== 0 && !field.inert && hasInnerBlank(this.card, start, start + field.width)) {
      this.note('brokenNumber', field, index, `is "${this.textOf(field, index)}", which reads as ${coded}`);
    }
    if (field.kind !== 'choice') return this.inRange(field, index, coded / field.scale);
    if (coded in field.choices) return field.choices[coded];
    return this.note(
      'outOfRange',
      field,
      index,
      `is ${coded}, which is not a code`,
      `Use ${listed(Object.keys(field.choices), 'or')}.`,
    );
  }

  private inRange(field: Field, index: number, value: number): unknown {
    if (value >= field.min && value <= field.max) return value;
    const range = `${field.min} to ${amount(field, field.max)}`;
    if (field.kind === 'id' || (value < 0 && field.min >= 0) || (field.unit === '%' && field.max === 100)) {
      return this.note(
        'outOfRange',
        field,
        index,
        `is ${amount(field, value)}, which is out of range`,
        `Use ${range}.`,
      );
    }
    this.note('unusualValue', field, index, `is ${amount(field, value)}, outside the usual ${range}`);
    return value;
  }
}

interface Plan {
  fields: [string, Field][];
  /** Copying an object that has every name keeps V8's compact form, which adding names one by one would lose. */
  template: Record<string, unknown>;
  /** Runs of columns that belong to no field. */
  gaps: [number, number][];
  /** Where a number could run out of its field. `room` is the width of the numeric field or the gap that comes next. */
  edges: { field: Field; index: number; end: number; room: number }[];
}

const isNumeric = ({ kind }: Field): boolean => kind !== 'text' && kind !== 'decimal';

function edgesOf(fields: readonly Field[], gaps: readonly [number, number][]): Plan['edges'] {
  const widths = new Map(gaps.map(([first, last]) => [first, last - first + 1]));
  const numeric = fields.filter(isNumeric);
  for (const { starts, width } of numeric) for (const start of starts) widths.set(start, width);
  return numeric
    .filter(({ kind, width, inert }) => kind === 'quantity' && width > 1 && !inert)
    .flatMap((field) =>
      field.starts.flatMap((start, index) => {
        const room = widths.get(start + field.width) ?? 0;
        return room > 1 ? [{ field, index, end: start + field.width - 1, room }] : [];
      }),
    );
}

/** Digits that go on from a field into the next and stop short of its end belong to the first: 10500 is read as 1050. */
function overrun(card: string, { field, index, end, room }: Plan['edges'][number]): LineProblem | undefined {
  if (!isDigit(card, end) || !isDigit(card, end - 1)) return undefined;
  let stop = end;
  while (stop < end + room && isDigit(card, stop)) stop++;
  if (stop === end + room) return undefined;
  const columns = columnsOf(field, index);
  const kept = card.slice(columns[0] - 1, end).trim();
  return {
    name: 'brokenNumber',
    columns: [columns[0], stop],
    message: `"${kept}${card.slice(end, stop)}" runs over the end of the ${shortLabel(field)} in ${columnsName(columns)}, which is read as ${kept}.`,
    remedy: 'Keep each number within its own columns. Scenario JSON holds a value that is too large for them.',
  };
}

const plans = new Map<RecordKind, Plan>();

function planFor(kind: RecordKind): Plan {
  let plan = plans.get(kind);
  if (plan) return plan;
  const fields = Object.entries(layoutOf(kind).fields);
  const taken = Array<string>(CARD_WIDTH - (typeOf(kind) < 100 ? 2 : 3)).fill(' ');
  for (const [, { starts, width }] of fields) for (const start of starts) taken.fill('x', start - 1, start - 1 + width);
  const gaps = [...taken.join('').matchAll(/ +/g)].map((gap): [number, number] => [
    gap.index + 1,
    gap.index + gap[0].length,
  ]);
  const template = copyOf(Object.fromEntries(fields.map(([name]) => [name, null])));
  const edges = edgesOf(Object.values(layoutOf(kind).fields), gaps);
  plans.set(kind, (plan = { fields, template, gaps, edges }));
  return plan;
}

function isEmpty(card: string, first: number, last: number): boolean {
  for (let at = first - 1; at < last; at++)
    if (card.charCodeAt(at) !== BLANK && card.charCodeAt(at) !== ZERO) return false;
  return true;
}

export function decodeCard(
  kind: RecordKind,
  card: string,
): { values: Record<string, unknown>; problems: LineProblem[] } {
  const { fields, template, gaps, edges } = planFor(kind);
  const reader = new CardReader(card);
  const values = { ...template };
  fields.forEach((entry) => (values[entry[0]] = reader.readAll(entry[1])));
  for (const gap of gaps) {
    if (isEmpty(card, gap[0], gap[1])) continue;
    const text = card.slice(gap[0] - 1, gap[1]);
    const columns: [number, number] = [gap[0] + text.search(/[^ ]/), gap[0] + text.replace(/ +$/, '').length - 1];
    const message = `"${withoutFiller(text).trim()}" in ${columnsName(columns)} is in no field of this record, and is ignored.`;
    reader.problems.push({ name: 'strayText', columns, message });
  }
  for (const edge of edges) {
    const problem = overrun(card, edge);
    if (!problem) continue;
    // The digits may have drawn a message where they landed. This says more than one of a blank inside a number.
    const known = reader.problems.findIndex(({ columns }) => columns[0] === edge.end + 1);
    if (known < 0) reader.problems.push(problem);
    else if (reader.problems[known].name === 'brokenNumber') reader.problems[known] = problem;
  }
  return { values, problems: reader.problems };
}
