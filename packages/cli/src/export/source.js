import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { BinaryFileError, readIntervalIndex, readIntervals, readStepIndex, readTimeSteps } from '@corsim/txd-write';
import { CommandError, withFile } from '../errors.js';
import { companionOf } from '../files/companions.js';
import { number, plural } from '../terminal/text.js';
const PIECE_BYTES = 1 << 18;
/** A file that is cut off or corrupt, after what came before the fault has been read. */
export class DamagedFile extends CommandError {}
/** A .ts0 or .tid and the files that go with it. */
export class BinarySource {
  constructor(path) {
    this.path = path;
    this.warnings = [];
    this.bytesRead = 0;
    this.totalBytes = 0;
    this.paths = [path];
  }
  /** From 0 to 1. */
  get progress() {
    return Math.min(1, this.bytesRead / Math.max(1, this.totalBytes));
  }
  steps() {
    const index = this.readIndex('.tsi', readStepIndex);
    const files = [this.path];
    for (let next; existsSync((next = this.sibling(`.ts${files.length}`))); files.push(next)) {
      // An earlier and longer run of the same case leaves its later files behind. The index names this run's.
      if (index.last && files.length > index.last.fileNumber) {
        this.warnings.push(`${next} is left out, because ${index.path} does not list it.`);
        break;
      }
    }
    this.paths.push(...files.slice(1));
    return this.checked(readTimeSteps(...files.map((file) => this.counted(file))), 'step', index);
  }
  intervals() {
    const index = this.readIndex('.tii', readIntervalIndex);
    return this.checked(readIntervals(this.counted(this.path)), 'interval', index);
  }
  /** If there are both, a .TS0 goes with the .TSI and not the .tsi. */
  sibling(extension) {
    const own = extname(this.path);
    return companionOf(this.path, own === own.toUpperCase() ? extension.toUpperCase() : extension);
  }
  /** The data can be read without an index, or with the whole entries of one that is cut off. */
  readIndex(extension, read) {
    const index = { path: this.sibling(extension), count: 0, last: undefined };
    if (!existsSync(index.path)) return index;
    this.paths.push(index.path);
    try {
      for (index.last of read(this.pieces(index.path))) index.count++;
    } catch (error) {
      if (!(error instanceof BinaryFileError)) throw error;
      this.warnings.push(this.describe(error));
    }
    this.bytesRead = 0;
    return index;
  }
  /** A file that is cut off between two steps looks whole, except to its index. */
  *checked(parts, noun, index) {
    let count = 0;
    try {
      for (const part of parts) {
        count++;
        yield part;
      }
    } catch (error) {
      throw error instanceof BinaryFileError ? new DamagedFile(this.describe(error)) : error;
    }
    if (count >= index.count) return;
    throw new DamagedFile(
      `${index.path} lists ${plural(index.count, noun)}, but the data end after ${number(count)}: ` +
        "a file is cut off or missing, or the index is another run's.",
    );
  }
  describe({ extension, offset, isCutOff, problem }) {
    const path = extension === extname(this.path).toLowerCase() ? this.path : this.sibling(extension);
    return `${path} is ${isCutOff ? 'cut off' : 'corrupt'} at byte ${offset}: ${problem}.`;
  }
  counted(path) {
    this.totalBytes += withFile('read', path, () => statSync(path)).size;
    return this.pieces(path);
  }
  *pieces(path) {
    const descriptor = withFile('read', path, () => openSync(path, 'r'));
    try {
      const piece = new Uint8Array(PIECE_BYTES);
      for (let length; (length = withFile('read', path, () => readSync(descriptor, piece))) > 0;) {
        this.bytesRead += length;
        yield piece.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}
