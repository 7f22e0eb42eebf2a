import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { CommandError, withFile } from '../errors.js';
const PIECE_BYTES = 1 << 20;
/** A whole file. One that is too large is refused unread, and a pipe or a device as soon as it has given too much. */
export function readBytes(path, maxBytes) {
  const tooLarge = () =>
    new CommandError(`Cannot read ${path}: it is larger than ${maxBytes / 1e6} MB, the limit for such a file.`);
  return withFile('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const { size } = fstatSync(descriptor);
      if (size > maxBytes) throw tooLarge();
      const pieces = [];
      let total = 0;
      for (let room = Buffer.allocUnsafe(size + 1); ;) {
        const length = readSync(descriptor, room);
        if (length === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
        if ((total += length) > maxBytes) throw tooLarge();
        pieces.push(room.subarray(0, length));
        room = length < room.length ? room.subarray(length) : Buffer.allocUnsafe(PIECE_BYTES);
      }
    } finally {
      closeSync(descriptor);
    }
  });
}
