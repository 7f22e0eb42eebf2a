import { nodesOf, Preamble, Request, SIGNAL_BYTES, VEHICLE_BYTES } from '../format.js';
import { Input, type ByteSource, type Message } from '../input.js';
import { readIncident, readSignal } from './records.js';
import type { TimeStep } from './time-step.js';
import { readVehicle } from './vehicle-records.js';

function isControl(request: number | undefined): boolean {
  return request === Request.signals || request === Request.meters;
}

function readTraffic(input: Input, message: Message, step: TimeStep): void {
  if (message.request === Request.vehicles) {
    input.expectWords(Preamble.vehicles);
    const { upNode, downNode } = nodesOf(input.u32());
    const vehicles = [];
    for (let left = input.recordCount(message, VEHICLE_BYTES); left > 0; left--) vehicles.push(readVehicle(input));
    step.links.push({ upNode, downNode, vehicles });
  } else {
    // These codes are known only from a description that is wrong about others, so they are not insisted on.
    input.take(2 * Preamble.incidents.length);
    for (let left = input.u16(); left > 0; left--) step.incidents.push(readIncident(input));
  }
}

function readControls(input: Input, message: Message, step: TimeStep): void {
  const records = message.request === Request.signals ? step.signals : step.meters;
  input.expectWords(Preamble.signals);
  for (let left = input.recordCount(message, SIGNAL_BYTES); left > 0; left--) records.push(readSignal(input));
}

/** Reads data messages of these request types, and the message that closes them. */
function readGroup(input: Input, step: TimeStep, requests: readonly number[], read: typeof readTraffic): void {
  for (let isComplete = false; !isComplete;) {
    const message = input.beginMessage();
    if (!requests.includes(message.request)) throw input.misplaced(message);
    if (message.time !== step.time) {
      throw input.corrupt(message.start + 8, `expected step ${step.time}, but found step ${message.time}`);
    }
    ({ isComplete } = message);
    if (!isComplete) read(input, message, step);
    input.endMessage(message);
  }
}

/**
 * Reads a .ts0, followed by its .ts1, .ts2 and so on, one step at a time.
 *
 * @throws BinaryFileError
 */
export function* readTimeSteps(...files: ByteSource[]): Generator<TimeStep, void> {
  let time = 0;
  let hasControls = false;
  for (const [number, file] of files.entries()) {
    const input = new Input(file, `.ts${number}`);
    try {
      if (number === 0) input.fileHeader();
      while (!input.isAtEnd) {
        const step: TimeStep = { time: time++, links: [], incidents: [], signals: [], meters: [] };
        readGroup(input, step, [Request.vehicles, Request.incidents], readTraffic);
        const next = input.peekRequest();
        // Where the file ends, the step before tells whether signals are due. The first step has none to go by.
        if (next !== undefined) hasControls = isControl(next);
        else if (step.time === 0) hasControls = !input.isAtEnd;
        if (hasControls) readGroup(input, step, [Request.signals, Request.meters], readControls);
        yield step;
      }
    } finally {
      input.close();
    }
  }
}
