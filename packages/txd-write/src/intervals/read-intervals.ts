import { BEFORE_MEASURES, nodesOf, Preamble, Request } from '../format.js';
import { Input, type ByteSource, type Message } from '../input.js';
import { intervalColumns, LANE_SLOTS, type LinkValues, type TimeInterval } from './columns.js';

const LINK_BYTES = 842;

function readLink(input: Input): LinkValues {
  const { upNode, downNode } = nodesOf(input.u32());
  input.expectWords(BEFORE_MEASURES);
  const values = new Float64Array(intervalColumns.length);
  for (let i = 0; i < values.length; i++) {
    const { lane, isInteger } = intervalColumns[i];
    if (lane === 1) input.expectWords([LANE_SLOTS]);
    values[i] = isInteger ? input.u32() : input.f32();
  }
  return { upNode, downNode, values };
}

function begin(input: Input, isComplete: boolean): Message {
  const message = input.beginMessage();
  if (message.request !== Request.measures || message.isComplete !== isComplete) throw input.misplaced(message);
  return message;
}

/**
 * Reads a .tid one interval at a time.
 *
 * @throws BinaryFileError
 */
export function* readIntervals(file: ByteSource): Generator<TimeInterval, void> {
  const input = new Input(file, '.tid');
  try {
    input.fileHeader();
    while (!input.isAtEnd) {
      const data = begin(input, false);
      input.expectWords(Preamble.measures);
      const links = [];
      for (let left = input.recordCount(data, LINK_BYTES); left > 0; left--) links.push(readLink(input));
      input.endMessage(data);
      const complete = begin(input, true);
      input.endMessage(complete);
      yield { startSeconds: data.time, endSeconds: complete.time, links };
    }
  } finally {
    input.close();
  }
}
