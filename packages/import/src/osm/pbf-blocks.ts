// A PBF file repeats a length of four bytes, a BlobHeader of that length, and a Blob.
import { Unzlib } from 'fflate';
import { PbfReader } from 'pbf';
import { Unreadable } from '../account.js';
import { OSM_LIMITS } from './extract.js';

/** The fields of a protobuf message, by number. */
export class Message {
  private readonly numbers = new Map<number, number>();
  private readonly parts = new Map<number, Uint8Array[]>();

  /** `zigzag` lists the fields that are of type `sint64`. */
  constructor(bytes: Uint8Array = new Uint8Array(), zigzag: readonly number[] = []) {
    const reader = new PbfReader(bytes);
    for (let field; (field = reader.nextField());) {
      if (reader.type === 0)
        this.numbers.set(field, zigzag.includes(field) ? reader.readSVarint() : reader.readVarint(true));
      else if (reader.type === 2) {
        const parts = this.parts.get(field) ?? [];
        if (parts.push(reader.readBytes()) === 1) this.parts.set(field, parts);
      }
    }
    if (reader.pos !== bytes.length) throw new RangeError('a field runs past the end of its message');
  }

  number(field: number): number | undefined {
    return this.numbers.get(field);
  }

  all(field: number): Uint8Array[] {
    return this.parts.get(field) ?? [];
  }

  texts(field: number): string[] {
    const decoder = new TextDecoder();
    return this.all(field).map((bytes) => decoder.decode(bytes));
  }

  /** A packed list. Each of a list of `deltas` is a zigzag difference from the one before. */
  list(field: number, coding: 'plain' | 'deltas' = 'plain'): number[] {
    const values: number[] = [];
    let last = 0;
    for (const bytes of this.all(field)) {
      const reader = new PbfReader(bytes);
      while (reader.pos < bytes.length)
        values.push(coding === 'plain' ? reader.readVarint() : (last += reader.readSVarint()));
    }
    return values;
  }
}

const OTHER_PACKINGS = new Map([
  [4, 'LZMA'],
  [5, 'bzip2'],
  [6, 'LZ4'],
  [7, 'Zstandard'],
]);

/** Deflate gains at most about 1,000 to 1, so a piece of this size inflates to a few megabytes before it is counted. */
const PIECE_BYTES = 8192;

const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

function inflated(blob: Message): Uint8Array {
  const [raw, packed] = [blob.all(1).at(0), blob.all(3).at(0)];
  if (raw) return raw;
  if (!packed) {
    const [, name = 'an unknown method'] = [...OTHER_PACKINGS].find(([field]) => blob.all(field).length > 0) ?? [];
    throw new Unreadable(`It is compressed with ${name}. Only zlib is read: save it again with "osmium cat".`);
  }
  const size = blob.number(2) ?? 0;
  if (size < 0 || size > OSM_LIMITS.blockBytes)
    throw new Unreadable(`It inflates to more than the limit of ${megabytes(OSM_LIMITS.blockBytes)}.`);
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Unzlib((piece) => {
    if (filled + piece.length > size) throw new Unreadable('It inflates to more than the size that it states.');
    bytes.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES)
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  if (filled < size) throw new RangeError('it inflates to less than the size that it states');
  return bytes;
}

/** Inflates one block at a time. Whatever `read` or the libraries throw for bad bytes is given the block's place. */
export function readBlocks(file: Uint8Array, read: (type: string, block: Uint8Array) => void): void {
  let room = OSM_LIMITS.blockBytes + OSM_LIMITS.inflation * file.length;
  let at = 0;
  const take = (count: number, limit: number): Uint8Array => {
    if (count < 0 || count > limit) throw new Unreadable(`It is larger than the format's limit of ${limit} bytes.`);
    if (at + count > file.length) throw new Unreadable('The file ends within it: it has been cut short.');
    return file.subarray(at, (at += count));
  };
  for (let count = 1; at < file.length; count++) {
    const where = `block ${count}, at byte ${at}`;
    try {
      const length = take(4, 4).reduce((value, byte) => value * 256 + byte, 0);
      const header = new Message(take(length, OSM_LIMITS.blockHeaderBytes));
      const blob = take(header.number(3) ?? 0, OSM_LIMITS.blockBytes);
      const [type] = header.texts(1);
      if (type !== 'OSMHeader' && type !== 'OSMData') continue;
      const block = inflated(new Message(blob));
      if ((room -= block.length) < 0)
        throw new Unreadable(`The file inflates to more than the limit of ${OSM_LIMITS.inflation} times its size.`);
      read(type, block);
    } catch (error) {
      if (error instanceof Unreadable) throw new Unreadable(error.message, { where, ...error.place });
      throw new Unreadable(`The file is damaged: ${(error as Error).message.slice(0, 100)}.`, { where });
    }
  }
}
