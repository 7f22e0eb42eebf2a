import { startsAsCase } from '@corsim/trf/internal';
import type { ImportFormat, SourceFile } from './account.js';
import { isCounts } from './counts/index.js';
import { isOsm } from './osm/index.js';
import { isTno } from './tno/index.js';
import { isUtdf } from './utdf/index.js';

/** As much of a file as is needed to tell its format. */
export const HEAD_BYTES = 1 << 16;

export const FORMAT_NAMES: Readonly<Record<ImportFormat, string>> = {
  utdf: 'a Synchro model',
  tno: 'a TRAFED model',
  osm: 'an OpenStreetMap extract',
  counts: 'turning counts',
};

/** Counts are last, since their sheets have the least to know them by. */
const TESTS: [ImportFormat, (head: Uint8Array) => boolean][] = [
  ['tno', isTno],
  ['osm', isOsm],
  ['utdf', isUtdf],
  ['counts', isCounts],
];

// Node and every browser have it, but the language's own library does not declare it.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/**
 * The format of a file, from its first `HEAD_BYTES` bytes; none for a .trf file, scenario JSON or anything else. Only
 * Synchro's closed `.syn` is known by its name, so that importing one can say how to export it.
 */
export function formatOf({ name, content }: SourceFile): ImportFormat | undefined {
  const head =
    typeof content === 'string'
      ? new TextEncoder().encode(content.slice(0, HEAD_BYTES))
      : content.subarray(0, HEAD_BYTES);
  if (startsAsCase(head)) return undefined;
  return TESTS.find(([, test]) => test(head))?.[0] ?? (/\.sy[n67]$/i.test(name) ? 'utdf' : undefined);
}

const PACKED: [magic: number[], name: string][] = [
  [[0x1f, 0x8b], 'gzip'],
  [[0x42, 0x5a, 0x68], 'bzip2'],
  [[0x50, 0x4b, 3, 4], 'zip'],
];

/** What to say of a file that has no format. */
export function whyUnknown({ content }: SourceFile): string {
  if (content.length === 0) return 'The file is empty.';
  const packing = PACKED.find(([magic]) => magic.every((byte, place) => content[place] === byte))?.[1];
  if (packing) return `The file is packed with ${packing}. Unpack it, and import what it holds.`;
  return (
    'The file is not in a format that can be imported: a combined UTDF file from Synchro, a TRAFED .tno, ' +
    'OpenStreetMap as XML or PBF, or turning counts as CSV or .xlsx.'
  );
}
