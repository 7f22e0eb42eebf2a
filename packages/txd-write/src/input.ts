import { ByteBuffer } from './byte-buffer.js';
import { FILE_HEADER, HEADER_BYTES, Kind, UNCOUNTED_BYTES, VERSION } from './format.js';

/** A whole file, or its pieces in order. A piece may be reused once the next is asked for. */
export type ByteSource = Uint8Array | Iterable<Uint8Array>;

/** A file that is cut off or corrupt. Every step or interval before the fault has been given to the caller. */
export class BinaryFileError extends Error {
  override readonly name = 'BinaryFileError';

  constructor(
    readonly problem: string,
    /** Of the faulty file: `.ts0`, `.ts1`, `.tid` and so on. */
    readonly extension: string,
    /** Bytes from the start of that file. */
    readonly offset: number,
    /** The file ends too early, as one that is still being written may. */
    readonly isCutOff: boolean,
  ) {
    super(`The ${extension} file is ${isCutOff ? 'cut off' : 'corrupt'} at byte ${offset}: ${problem}.`);
  }
}

export interface Message {
  start: number;
  /** Where its length field says that it ends. */
  end: number;
  isComplete: boolean;
  time: number;
  request: number;
}

const PIECE_BYTES = 1 << 16;

function* piecesOf(source: ByteSource): Generator<Uint8Array, void> {
  for (const bytes of source instanceof Uint8Array ? [source] : source) {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
  }
}

/** Reads one file field by field. It holds about one piece of it, whatever lengths and counts the file states. */
export class Input {
  private readonly pieces: Generator<Uint8Array, void>;
  private readonly held = new ByteBuffer();
  private dropped = 0;
  private at = 0;
  private message: Message | undefined;

  constructor(
    source: ByteSource,
    private readonly extension: string,
  ) {
    this.pieces = piecesOf(source);
  }

  get offset(): number {
    return this.dropped + this.at;
  }

  get isAtEnd(): boolean {
    return !this.has(1);
  }

  /** Take it after `take`. */
  get view(): DataView {
    return this.held.view;
  }

  /** Lets the source release its file. */
  close(): void {
    this.pieces.return();
  }

  corrupt(offset: number, problem: string): BinaryFileError {
    return new BinaryFileError(problem, this.extension, offset, false);
  }

  cutOff(problem: string): BinaryFileError {
    return new BinaryFileError(problem, this.extension, this.dropped + this.held.length, true);
  }

  /** Moves past `count` bytes, and returns where they are in `view`. */
  take(count: number): number {
    const { message } = this;
    if (message && this.offset + count > message.end) throw this.wrongLength(message);
    if (!this.has(count)) {
      throw this.cutOff(
        message ? `it ends inside the message that starts at byte ${message.start}` : 'it ends inside an entry',
      );
    }
    this.at += count;
    return this.at - count;
  }

  u16(): number {
    const at = this.take(2);
    return this.view.getUint16(at, true);
  }

  u32(): number {
    const at = this.take(4);
    return this.view.getUint32(at, true);
  }

  f32(): number {
    const at = this.take(4);
    return this.view.getFloat32(at, true);
  }

  expectWords(words: readonly number[]): void {
    for (const expected of words) {
      const found = this.u16();
      if (found !== expected) throw this.corrupt(this.offset - 2, `expected the code ${expected}, but found ${found}`);
    }
  }

  fileHeader(): void {
    for (const [offset, expected] of FILE_HEADER.entries()) {
      if (this.isAtEnd) throw this.cutOff(offset === 0 ? 'it is empty' : 'it ends inside its header');
      const at = this.take(1);
      const found = this.view.getUint8(at);
      if (found === expected) continue;
      const isBigEndian = offset === FILE_HEADER.length - 1 && String.fromCharCode(found) === 'B';
      throw this.corrupt(
        offset,
        isBigEndian ? 'it is marked big-endian, which cannot be read' : `it does not start with CORSIM's "${VERSION}"`,
      );
    }
  }

  /** Reads a message's header. Nothing past the stated length can be taken until `endMessage`. */
  beginMessage(): Message {
    const start = this.offset;
    if (!this.has(HEADER_BYTES)) throw this.cutOff(`a whole message must follow byte ${start}`);
    const kind = this.u32();
    if (kind !== Kind.data && kind !== Kind.complete) {
      throw this.corrupt(start, `a message starts with ${Kind.data} or ${Kind.complete}, not ${kind}`);
    }
    const end = start + UNCOUNTED_BYTES + this.u32();
    const message = { start, end, isComplete: kind === Kind.complete, time: this.u32(), request: this.u32() };
    this.expectWords([1, 0]);
    return (this.message = message);
  }

  /** Reads the count of the records that fill the rest of the message. */
  recordCount(message: Message, recordBytes: number): number {
    const count = this.u16();
    if (this.offset + count * recordBytes !== message.end) throw this.wrongLength(message);
    return count;
  }

  endMessage(message: Message): void {
    if (this.offset !== message.end) throw this.wrongLength(message);
    this.message = undefined;
  }

  /** The request type of the next message, if its header is there. */
  peekRequest(): number | undefined {
    return this.has(HEADER_BYTES) ? this.view.getUint32(this.at + 12, true) : undefined;
  }

  misplaced({ start, isComplete, request }: Message): BinaryFileError {
    return this.corrupt(start, `a ${isComplete ? 'closing' : 'data'} message of type ${request} does not belong here`);
  }

  private wrongLength({ start, end }: Message): BinaryFileError {
    return this.corrupt(start + 4, `the message's length of ${end - start} bytes does not match its contents`);
  }

  private has(count: number): boolean {
    while (this.held.length - this.at < count) {
      const piece = this.pieces.next();
      if (piece.done) return false;
      this.held.dropFirst(this.at);
      this.dropped += this.at;
      this.at = 0;
      this.held.append(piece.value);
    }
    return true;
  }
}
