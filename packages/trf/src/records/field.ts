/** One field of a record, or a run of like fields. `Value` is what it reads as. */
export interface Field<Value = unknown> {
  kind: 'id' | 'quantity' | 'choice' | 'text' | 'decimal';
  /** What the field is, in words that fit after "the". */
  label: string;
  /** First column of each repetition. */
  starts: readonly number[];
  width: number;
  repeated: boolean;
  /** In the units of the value. Outside them, an `id` is an error and a `quantity` a warning. */
  min: number;
  max: number;
  unit: string;
  /** The coded number is the value times this. */
  scale: number;
  /** What a blank means, and unless `zeroIsValue` a zero too. */
  fallback: unknown;
  zeroIsValue: boolean;
  required: boolean;
  /** The value of each code. */
  choices: Readonly<Record<number, unknown>>;
  /** The characters that a text field may hold besides blanks; any if empty. */
  alphabet: string;
  /** Set on a field that does not affect a run. */
  inert?: 'extension' | 'legacy';
  /** Only carries the type. */
  readonly value?: Value;
}

/** A column, or the first and last of several. */
type Columns = number | [number, number];

function field<Value>(kind: Field['kind'], columns: Columns, label: string, settings: Partial<Field>): Field<Value> {
  const [first, last] = typeof columns === 'number' ? [columns, columns] : columns;
  return {
    kind,
    label,
    starts: [first],
    width: last - first + 1,
    repeated: false,
    min: 0,
    max: 0,
    unit: '',
    scale: 1,
    fallback: 0,
    zeroIsValue: false,
    required: false,
    choices: {},
    alphabet: '',
    ...settings,
  } as Field<Value>;
}

/** The number of a node, lane or the like. 0 is none. */
export const id = (columns: Columns, label: string, max: number, min = 1): Field<number> =>
  field('id', columns, label, { min, max });

/** `unit` may start with the size of one coded step, as in `0.1 s`. The range and default are in whole units. */
export function quantity(
  columns: Columns,
  label: string,
  unit: string,
  [min, max]: [number, number],
  fallback = 0,
): Field<number> {
  const [, step = '1', name] = /^(0\.0*1)? ?(.*)$/.exec(unit) ?? [];
  return field('quantity', columns, label, { min, max, unit: name, scale: Math.round(1 / Number(step)), fallback });
}

export const percent = (columns: Columns, label: string, fallback = 0): Field<number> =>
  quantity(columns, label, '%', [0, 100], fallback);

/** A list gives the values of codes 0, 1, 2 and so on. A blank is code 0. */
export function choice<const Value>(
  columns: Columns,
  label: string,
  choices: Readonly<Record<number, Value>>,
): Field<Value> {
  return field('choice', columns, label, { choices, fallback: Object.values(choices)[0] });
}

export const flag = (columns: Columns, label: string): Field<boolean> => choice(columns, label, [false, true]);

/** Free text, without its trailing blanks. With an `alphabet`, one code in each column. */
export const text = (columns: Columns, label: string, alphabet = ''): Field<string> =>
  field('text', columns, label, { alphabet, fallback: '' });

/** A number that may have a decimal point. */
export const decimal = (columns: Columns, label: string): Field<number | undefined> =>
  field('decimal', columns, label, { fallback: undefined });

export const required = <Value>(base: Field<Value>): Field<Value> => ({ ...base, required: true });

/** Only a blank selects the default. */
export const zeroCounts = <Value>(base: Field<Value>): Field<Value> => ({ ...base, zeroIsValue: true });

/** A blank is no value at all, and a zero is zero. */
export const optional = <Value>(base: Field<Value>): Field<Value | undefined> => ({
  ...base,
  zeroIsValue: true,
  fallback: undefined,
});

export const extension = <Value>(base: Field<Value>): Field<Value> => ({ ...base, inert: 'extension' });
export const legacy = <Value>(base: Field<Value>): Field<Value> => ({ ...base, inert: 'legacy' });

/** The field again at each of these distances from its own columns. */
export function shifted<Value>(offsets: readonly number[], base: Field<Value>): Field<Value[]> {
  return { ...base, starts: offsets.map((offset) => base.starts[0] + offset), repeated: true } as Field as Field<
    Value[]
  >;
}

/** The field `count` times, `stride` columns apart; side by side if there is no stride. */
export function repeat<Value>(count: number, base: Field<Value>, stride = base.width): Field<Value[]> {
  return shifted(
    Array.from({ length: count }, (_, index) => index * stride),
    base,
  );
}

export const columnsOf = ({ starts, width }: Field, index = 0): [number, number] => [
  starts[index],
  starts[index] + width - 1,
];

export interface Layout<Fields = Record<string, Field>> {
  title: string;
  /** The part of a period in which the record belongs. */
  section: 'run' | 'streets' | 'freeways' | 'either' | 'global' | 'delimiter';
  periods: 'first' | 'any';
  /** `guessed`: the columns are unverified. `extension`: ETFOMM's, not CORSIM's. `unknown`: nothing is known. */
  status?: 'guessed' | 'extension' | 'unknown';
  fields: Fields;
}

export function layout<Fields extends Record<string, Field>>(
  title: string,
  section: Layout['section'],
  periods: Layout['periods'],
  fields: Fields,
  status?: Layout['status'],
): Layout<Fields> {
  return { title, section, periods, fields, status };
}

export const node = (columns: Columns, label: string): Field<number> => id(columns, label, 8999);

/** The two nodes of a link, in eight columns. */
export function link(first = 1): { upNode: Field<number>; downNode: Field<number> } {
  return {
    upNode: required(node([first, first + 3], 'upstream node')),
    downNode: required(node([first + 4, first + 7], 'downstream node')),
  };
}

export const ownNode = (): { node: Field<number> } => ({ node: required(id([1, 4], 'node', 6999)) });
