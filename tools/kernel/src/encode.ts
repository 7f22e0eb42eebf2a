import { ADDRESS_BYTES, CELL_BYTES } from '../../../packages/engine/src/kernel/image.js';
import { END, i32, TYPE, unsigned, type Code, type Label, type Local, type Routine, type Signature } from './code.js';
import type { Memory } from './memory.js';

/** A byte, or the first of those that will hold the address of a table. */
type Slot = number | { table: number };

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10, data: 11 };
const FUNCTION = 0;
const MEMORY = 2;
const NO_RESULT = 0x40;
/** A zero digit that is not the last of its number. */
const GOES_ON = 0x80;

const sized = (bytes: Slot[]): Slot[] => [...unsigned(bytes.length), ...bytes];
const list = (items: Slot[][]): Slot[] => [...unsigned(items.length), ...items.flat()];
const text = (name: string): Slot[] => sized([...new TextEncoder().encode(name)]);
const section = (id: number, bytes: Slot[]): Slot[] => [id, ...sized(bytes)];

function bytesOf(real: number): number[] {
  const view = new DataView(new ArrayBuffer(CELL_BYTES));
  view.setFloat64(0, real, true);
  return [...new Uint8Array(view.buffer)];
}

function typeOf({ parameters, result }: Signature): Slot[] {
  return [0x60, ...list(parameters.map(({ kind }) => [TYPE[kind]])), ...list(result ? [[TYPE[result]]] : [])];
}

/** Its place in a list, to which it is added if it is new. */
function placeIn<Item>(items: Item[], item: Item): number[] {
  return unsigned(items.includes(item) ? items.indexOf(item) : items.push(item) - 1);
}

function encodeBody({ parameters, body }: Routine, callees: Signature[], addressOf: (value: number) => number): Slot[] {
  const locals: Local[] = [...parameters];
  const labels: Label[] = [];
  const bytes: Slot[] = [];
  const write = (code: Code): void => {
    if (typeof code === 'number') bytes.push(code);
    else if (!('is' in code)) code.forEach(write);
    else if (code.is === 'local') write(placeIn(locals, code.local));
    else if (code.is === 'callee') write(placeIn(callees, code.callee));
    else if (code.is === 'label') write(unsigned(labels.indexOf(code.label)));
    else if (code.is === 'real') write([i32(0), code.load, 3, unsigned(addressOf(code.value))]);
    else if (code.is === 'address')
      bytes.push({ table: code.table }, ...new Array<number>(ADDRESS_BYTES - 2).fill(GOES_ON), 0);
    else {
      labels.unshift(code.label);
      write([code.opcode, code.result ? TYPE[code.result] : NO_RESULT, code.body, END]);
      labels.shift();
    }
  };
  write([body, END]);
  return sized([...list(locals.slice(parameters.length).map(({ kind }) => [1, TYPE[kind]])), ...bytes]);
}

/**
 * A module of the entries and all that they call. It imports `engine.memory`, and each callback as `engine.` and its
 * place; it exports each entry by its place. `blanks` says, for each table, where in the bytes its address belongs.
 */
export function encode(
  entries: readonly Routine[],
  callbacks: readonly Signature[],
  { tables, inputs }: Memory,
): { bytes: Uint8Array; blanks: number[][]; cells: number } {
  const cellCount = inputs.length;
  const reals: number[] = [];
  const addressOf = (value: number): number => {
    const found = reals.findIndex((real) => Object.is(real, value));
    return (cellCount + (found < 0 ? reals.push(value) - 1 : found)) * CELL_BYTES;
  };
  const callees = [...callbacks, ...entries];
  const bodies: Slot[][] = [];
  for (let i = callbacks.length; i < callees.length; i++)
    bodies.push(encodeBody(callees[i] as Routine, callees, addressOf));
  const routines = callees.slice(callbacks.length) as Routine[];
  const index = (routine: number): number[] => unsigned(callbacks.length + routine);
  const imports = callbacks.map((_, i) => [...text('engine'), ...text(`${i}`), FUNCTION, ...unsigned(i)]);
  const names = list(routines.map(({ name }, i) => [...index(i), ...text(name)]));
  const slots = [
    ...HEADER,
    ...section(Section.type, list(callees.map(typeOf))),
    ...section(Section.import, list([...imports, [...text('engine'), ...text('memory'), MEMORY, 0, 1]])),
    ...section(Section.function, list(routines.map((_, i) => index(i)))),
    ...section(Section.export, list(entries.map((_, i) => [...text(`${i}`), FUNCTION, ...index(i)]))),
    ...section(Section.code, list(bodies)),
    ...section(Section.data, list([[0, ...i32(cellCount * CELL_BYTES), END, ...sized(reals.flatMap(bytesOf))]])),
    ...section(Section.custom, [...text('name'), ...section(1, names)]),
  ];
  const blanks = tables.map((): number[] => []);
  slots.forEach((slot, at) => typeof slot === 'object' && blanks[slot.table].push(at));
  return {
    bytes: Uint8Array.from(slots, (slot) => (typeof slot === 'number' ? slot : GOES_ON)),
    blanks,
    cells: cellCount + reals.length,
  };
}
