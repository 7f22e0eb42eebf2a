import { ByteBuffer } from '../byte-buffer.js';
import { SIGNAL_BYTES } from '../format.js';
import { writeSignal } from './records.js';
import type { SignalRecord } from './time-step.js';

/** The records of one step's signals or meters, as the file has them. */
export class SignalList {
  private readonly buffer = new ByteBuffer();

  static of(signals: readonly SignalRecord[]): SignalList {
    const list = new SignalList();
    for (const signal of signals) writeSignal(list.buffer, signal);
    return list;
  }

  get count(): number {
    return this.buffer.length / SIGNAL_BYTES;
  }

  get bytes(): Uint8Array {
    return this.buffer.bytes;
  }

  /** Replaces a record, or adds one after the last. */
  set(place: number, signal: SignalRecord): void {
    const { length } = this.buffer;
    this.buffer.length = place * SIGNAL_BYTES;
    writeSignal(this.buffer, signal);
    this.buffer.length = Math.max(length, this.buffer.length);
  }

  /** Drops any after so many. */
  keep(count: number): void {
    this.buffer.length = count * SIGNAL_BYTES;
  }
}
