import { ByteBuffer } from '../byte-buffer.js';
import { BEFORE_MEASURES, linkId, Preamble, Request } from '../format.js';
import {
  beginMessage,
  completeMessage,
  endMessage,
  IndexedOutput,
  type OpenOutput,
  type WriteOptions,
} from '../output.js';
import { intervalColumns, LANE_SLOTS, type LinkValues, type TimeInterval } from './columns.js';

function writeLink(out: ByteBuffer, link: LinkValues): void {
  const { values } = link;
  if (values.length !== intervalColumns.length) {
    throw new RangeError(`A link has ${intervalColumns.length} values, not ${values.length}.`);
  }
  out.u32(linkId(link));
  out.words(BEFORE_MEASURES);
  for (let i = 0; i < values.length; i++) {
    const { lane, isInteger } = intervalColumns[i];
    if (lane === 1) out.u16(LANE_SLOTS);
    if (isInteger) out.u32(Math.round(values[i]));
    else out.f32(values[i]);
  }
}

export class IntervalFiles {
  private readonly output: IndexedOutput;
  private readonly interval = new ByteBuffer();

  constructor(open: OpenOutput, { sync }: WriteOptions) {
    this.output = new IndexedOutput(open('.tid'), open('.tii'), sync);
  }

  add({ startSeconds, endSeconds, links }: TimeInterval): void {
    const { interval, output } = this;
    if (output.offset >= 2 ** 32) {
      throw new RangeError(
        `The .tid has passed the 4 GB that a .tii can index, at ${startSeconds} s. Lengthen the interval.`,
      );
    }
    interval.length = 0;
    const start = beginMessage(interval, startSeconds, Request.measures);
    interval.words(Preamble.measures);
    interval.u16(links.length);
    for (const link of links) writeLink(interval, link);
    endMessage(interval, start);
    completeMessage(interval, endSeconds, Request.measures);
    output.add(interval.bytes, [output.offset]);
  }

  flush(): void {
    this.output.flush();
  }
}

/** Writes intervals to a .tid and a .tii. */
export function writeIntervals(intervals: Iterable<TimeInterval>, open: OpenOutput, options: WriteOptions = {}): void {
  const files = new IntervalFiles(open, options);
  try {
    for (const interval of intervals) files.add(interval);
  } finally {
    files.flush();
  }
}
