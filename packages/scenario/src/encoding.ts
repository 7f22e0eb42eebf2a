/** How a file's text is stored. `latin1` also stands for any other code page: its bytes are kept as they are. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

// Node and every browser have these, but the language's own library does not declare them.
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const BYTE_ORDER_MARK = '\uFEFF';

/** DOS editors end a file with Ctrl-Z. */
export const END_OF_FILE = '\x1a';

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += 8192)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + 8192));
  return text;
}

function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length < 4 || bytes.length % 2 === 1) return undefined;
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** The text keeps its byte order mark, so that `encodeText` gives the same bytes again. */
export function decodeText(input: string | Uint8Array): { text: string; encoding: Encoding } {
  if (typeof input === 'string') return { text: input, encoding: 'utf-8' };
  const encoding = utf16Order(input);
  if (encoding) {
    const view = new DataView(input.buffer, input.byteOffset, input.byteLength);
    const units = new Uint16Array(input.length / 2).map((_, index) =>
      view.getUint16(2 * index, encoding === 'utf-16le'),
    );
    return { text: fromCodeUnits(units), encoding };
  }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(input), encoding: 'utf-8' };
  } catch {
    return { text: fromCodeUnits(input), encoding: 'latin1' };
  }
}

/** The text of a file in UTF-8, UTF-16 or Latin-1, without its byte order mark or a final Ctrl-Z. */
export function plainText(input: string | Uint8Array): string {
  const { text } = decodeText(input);
  const stop = text.lastIndexOf(END_OF_FILE);
  const isFinal = stop >= 0 && text.slice(stop + 1).trim() === '';
  return text.slice(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, isFinal ? text.indexOf(END_OF_FILE) : undefined);
}

/** Text that Latin-1 cannot hold is written as UTF-8. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8' || (encoding === 'latin1' && /[\u0100-\uffff]/.test(text)))
    return new TextEncoder().encode(text);
  if (encoding === 'latin1') return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
