import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { BinaryFileError, readIntervalIndex, readIntervals, readStepIndex, readTimeSteps } from '@corsim/txd-write';
import type { TimeInterval, TimeStep } from '@corsim/txd-write';
import { CommandError, withFile } from '../errors.js';
import { companionOf } from '../files/companions.js';
import { number, plural } from '../terminal/text.js';

const PIECE_BYTES = 1 << 18;

/** A file that is cut off or corrupt, after what came before the fault has been read. */
export class DamagedFile extends CommandError {}

/** A .ts0 or .tid and the files that go with it. */
export class BinarySource {
  /** Those that exist of the files that are read. */
  readonly paths: string[];
  readonly warnings: string[] = [];
  private bytesRead = 0;
  private totalBytes = 0;

  constructor(private readonly path: string) {
    this.paths = [path];
  }

  /** From 0 to 1. */
  get progress(): number {
    return Math.min(1, this.bytesRead / Math.max(1, this.totalBytes));
  }

  steps(): Iterable<TimeStep> {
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

  intervals(): Iterable<TimeInterval> {
    const index = this.readIndex('.tii', readIntervalIndex);
    return this.checked(readIntervals(this.counted(this.path)), 'interval', index);
  }

  /** If there are both, a .TS0 goes with the .TSI and not the .tsi. */
  private sibling(extension: string): string {
    const own = extname(this.path);
    return companionOf(this.path, own === own.toUpperCase() ? extension.toUpperCase() : extension);
  }

  /** The data can be read without an index, or with the whole entries of one that is cut off. */
  private readIndex<Entry>(
    extension: string,
    read: (file: Iterable<Uint8Array>) => Iterable<Entry>,
  ): { path: string; count: number; last?: Entry } {
    const index = { path: this.sibling(extension), count: 0, last: undefined as Entry | undefined };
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
  private *checked<Part>(parts: Iterable<Part>, noun: string, index: { path: string; count: number }): Generator<Part> {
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

  private describe({ extension, offset, isCutOff, problem }: BinaryFileError): string {
    const path = extension === extname(this.path).toLowerCase() ? this.path : this.sibling(extension);
    return `${path} is ${isCutOff ? 'cut off' : 'corrupt'} at byte ${offset}: ${problem}.`;
  }

  private counted(path: string): Iterable<Uint8Array> {
    this.totalBytes += withFile('read', path, () => statSync(path)).size;
    return this.pieces(path);
  }

  private *pieces(path: string): Generator<Uint8Array> {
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
