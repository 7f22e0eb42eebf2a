import { ByteBuffer } from './byte-buffer.js';
import { FILE_HEADER, Kind, UNCOUNTED_BYTES } from './format.js';

/** Takes a file's bytes in order. Their memory is reused once `write` returns, so copy what must be kept. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
}

/** Starts the file with this extension, such as `.ts0`. Whoever opens a file also closes it. */
export type OpenOutput = (extension: string) => ByteSink;

export interface WriteOptions {
  /** Hand over each step or interval as soon as it is complete, for a reader that follows the run. */
  sync?: boolean;
}

const BATCH_BYTES = 1 << 18;

/** Returns where the message starts, for `endMessage`. */
export function beginMessage(out: ByteBuffer, time: number, request: number, kind: number = Kind.data): number {
  const start = out.reserve(20);
  const { view } = out;
  view.setUint32(start, kind, true);
  view.setUint32(start + 4, 0, true);
  view.setUint32(start + 8, time, true);
  view.setUint32(start + 12, request, true);
  view.setUint32(start + 16, 1, true);
  return start;
}

/** Fills in the length. */
export function endMessage(out: ByteBuffer, start: number): void {
  out.view.setUint32(start + 4, out.length - start - UNCOUNTED_BYTES, true);
}

export function completeMessage(out: ByteBuffer, time: number, request: number): void {
  endMessage(out, beginMessage(out, time, request, Kind.complete));
}

/**
 * A data file and its index. Only whole steps or intervals are handed over, and the data before the index, so the
 * files can be read whenever the run stops and the index never points past the data.
 */
export class IndexedOutput {
  /** The size of the current data file, with what is still held here. */
  offset = FILE_HEADER.length;
  private readonly data = new ByteBuffer();
  private readonly index = new ByteBuffer();

  constructor(
    private dataSink: ByteSink,
    private readonly indexSink: ByteSink,
    private readonly sync = false,
  ) {
    dataSink.write(FILE_HEADER.slice());
  }

  add(bytes: Uint8Array, indexEntry: readonly number[]): void {
    this.data.append(bytes);
    this.offset += bytes.length;
    for (const field of indexEntry) this.index.u32(field);
    if (this.sync || this.data.length >= BATCH_BYTES) this.flush();
  }

  /** Later data files have no header. */
  continueIn(dataSink: ByteSink): void {
    this.flush();
    this.dataSink = dataSink;
    this.offset = 0;
  }

  flush(): void {
    if (this.data.length === 0) return;
    const [data, index] = [this.data.bytes, this.index.bytes];
    // Cleared first, so that nothing is written twice after a sink has failed.
    this.data.length = this.index.length = 0;
    this.dataSink.write(data);
    this.indexSink.write(index);
  }
}
