// Node and every browser have it, but the language's own library does not declare it.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
};

const PIECE_BYTES = 1 << 16;

function* decoded(bytes: Uint8Array, label: string, fatal = false): Generator<string> {
  const decoder = new TextDecoder(label, { fatal });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES)
    yield decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true });
  if (!fatal) yield decoder.decode();
}

/** Windows programs write their own code page, whatever they declare. */
function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  try {
    for (const pieces = decoded(bytes, 'utf-8', true); !pieces.next().done;);
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

/** A file's text a piece at a time, without its byte order mark, so that a large one is never one string. */
export function textPieces(content: string | Uint8Array): Iterable<string> {
  return typeof content === 'string' ? [content.replace(/^\uFEFF/, '')] : decoded(content, encodingOf(content));
}
