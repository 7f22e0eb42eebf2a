import { Producer } from './producer.js';
import type { Request } from './protocol.js';
import { replaySource } from './replay.js';
import { simulationSource } from './sources.js';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const PIECE_BYTES = 2 ** 22;

/** A recording can be gigabytes long, so it is never in memory all at once. */
function* piecesOf(blob: Blob): Generator<Uint8Array> {
  for (let start = 0; start < blob.size; start += PIECE_BYTES) {
    yield new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(start, start + PIECE_BYTES)));
  }
}

let producer: Producer;

onmessage = ({ data }: MessageEvent<Request>): void => {
  if ('scenario' in data) {
    const { scenario, replay } = data;
    producer = new Producer((sinks) =>
      replay ? replaySource(scenario, replay.map(piecesOf)) : simulationSource(scenario, sinks),
    );
    return;
  }
  const reply = 'abort' in data ? producer.abort() : producer.produce(data.from, data.to);
  postMessage(reply, { transfer: reply.snapshots.flatMap(({ ids, vehicles }) => [ids.buffer, vehicles.buffer]) });
};
