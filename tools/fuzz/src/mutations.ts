/** A whole number from 0 up to, but without, `count`. */
export type Draw = (count: number) => number;

/** Changes a file, which is held as Latin-1 text. `other` is another from the corpus, to take pieces from. */
export type Mutation = (file: string, draw: Draw, other: string) => string;

export function seededDraw(seed: number): Draw {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

const oneOf = <Item>(items: readonly Item[], draw: Draw): Item => items[draw(items.length)];

const splice = (text: string, at: number, length: number, piece: string): string =>
  text.slice(0, at) + piece + text.slice(at + length);

const AWKWARD = [...'\0\t\n\r\x1a "\\-+.,09{}[]\x80\xff', '\xc3\xa9', '\xef\xbb\xbf', '\xff\xfe', '\xf0\x9f\x9a\x97'];

export const BYTE_MUTATIONS: Mutation[] = [
  (file, draw) => splice(file, draw(file.length), 1, String.fromCharCode(draw(256))),
  (file, draw) => splice(file, draw(file.length), draw(2), oneOf(AWKWARD, draw)),
  (file, draw) => splice(file, draw(file.length), 1 + draw(oneOf([1, 8, 200], draw)), ''),
  (file, draw) => file.slice(0, draw(file.length)),
  (file, draw, other) => splice(file, draw(file.length), draw(40), other.slice(draw(other.length)).slice(0, draw(200))),
  // Long runs find the patterns and loops that take more than linear time.
  (file, draw) => {
    const at = draw(file.length);
    return splice(file, at, 0, file.slice(at, at + 1 + draw(3)).repeat(oneOf([2, 80, 20_000], draw)));
  },
];

const EDGES = [0, 1, 2, 12, 20, 255, 3001, 3003, 13000, 14000, 14200, 14300, 14400, 65535, 2 ** 31, 2 ** 32 - 1];

/** False lengths, counts and codes. */
export const WORD_MUTATIONS: Mutation[] = [2, 4].map((width) => (file, draw) => {
  const word = Buffer.alloc(4);
  word.writeUInt32LE(oneOf(EDGES, draw));
  return splice(file, 2 * draw(file.length / 2), width, word.toString('latin1', 0, width));
});

const onLines =
  (change: (lines: string[], at: number, draw: Draw, others: string[]) => unknown): Mutation =>
  (file, draw, other) => {
    const lines = file.split('\n');
    change(lines, draw(lines.length), draw, other.split('\n'));
    return lines.join('\n');
  };

export const LINE_MUTATIONS: Mutation[] = [
  onLines((lines, at, draw) => lines.splice(at, 1 + draw(oneOf([1, 20], draw)))),
  onLines((lines, at, draw) => lines.splice(draw(lines.length), 0, ...lines.splice(at, 1))),
  onLines((lines, at, draw) => lines.splice(at, 0, ...Array<string>(oneOf([1, 1, 1, 30], draw)).fill(lines[at]))),
  onLines((lines, at, draw, others) => lines.splice(at, draw(2), oneOf(others, draw))),
];

/** Writes a number so that it ends in a column. */
function code(line: string, last: number, text: string): string {
  return splice(line.padEnd(80), Math.max(0, last - text.length), text.length, text);
}

function fieldValue(draw: Draw): string {
  const width = oneOf([1, 1, 2, 4, 4], draw);
  const value = oneOf(['', 0, 1, -1, draw(10), draw(10), draw(100), draw(10 ** width), 10 ** width - 1], draw);
  return String(value).padStart(width);
}

/** Changes that leave a record in its columns, and so get past the first checks. */
export const CARD_MUTATIONS: Mutation[] = [
  onLines((lines, at, draw) => (lines[at] = code(lines[at], 1 + draw(77), fieldValue(draw)))),
  onLines((lines, at, draw) => (lines[at] = code(lines[at], 4 + 4 * draw(19), fieldValue(draw)))),
  onLines((lines, at, draw) => {
    const ends = [...lines[at].slice(0, 77).matchAll(/\d(?!\d)/g)].map(({ index }) => index + 1);
    lines[at] = code(lines[at], oneOf(ends, draw) ?? 4, fieldValue(draw));
  }),
  onLines((lines, at, draw) => {
    const node = oneOf(lines, draw).slice(4 * draw(2));
    lines[at] = code(lines[at], 4 + 4 * draw(oneOf([2, 14], draw)), node.slice(0, 4));
  }),
  onLines((lines, at, draw) => lines.splice(at, 0, code(lines[at], 80, String(draw(211)).padStart(3)))),
  onLines((lines, at, draw, others) => lines.splice(at, 0, lines[at].slice(0, 8) + oneOf(others, draw).slice(8))),
];

const JSON_VALUES = [0, 1, 2, 7, -1, 0.5, 1e-9, 7001, 8001, 9999999, 1e8, 1e300, null, true, '', '__proto__', [], {}];

type Slot = [holder: Record<string, unknown>, name: string];

function slotsOf(value: unknown, slots: Slot[] = [], depth = 0): Slot[] {
  if (typeof value !== 'object' || value === null || depth > 20) return slots;
  for (const [name, child] of Object.entries(value)) {
    slots.push([value as Slot[0], name]);
    slotsOf(child, slots, depth + 1);
  }
  return slots;
}

const onValues =
  (change: (slot: Slot, draw: Draw, slots: Slot[]) => unknown): Mutation =>
  (file, draw) => {
    try {
      const value: unknown = JSON.parse(file);
      const slots = slotsOf(value);
      change(oneOf(slots, draw), draw, slots);
      return JSON.stringify(value);
    } catch {
      // An earlier change has left no JSON to work on.
      return file;
    }
  };

/** Changes that leave the text JSON. */
export const JSON_MUTATIONS: Mutation[] = [
  onValues(([holder, name], draw) => (holder[name] = oneOf(JSON_VALUES, draw))),
  onValues(([holder, name]) => (Array.isArray(holder) ? holder.splice(Number(name), 1) : delete holder[name])),
  onValues(([holder, name]) => Array.isArray(holder) && holder.push(holder[Number(name)])),
  onValues(([holder, name], draw, slots) => {
    const namesakes = slots.filter((slot) => slot[1] === name);
    holder[name] = structuredClone(oneOf(namesakes, draw)[0][name]);
  }),
];
