import type { Scenario } from '@corsim/trf';
import { spanAfter, type Span } from '../src/results/spans.js';
import { withMessages } from '../src/run/notices.js';
import { Producer } from '../src/run/producer.js';
import type { Message } from '../src/run/protocol.js';
import { simulationSource } from '../src/run/sources.js';
import type { ShownStandstill } from '../src/run/standstills.js';

interface Watched {
  spans: Span[];
  messages: Message[];
  standstills: ShownStandstill[];
}

/** What the page holds when a run has ended. No vehicles are kept. */
export function watch(scenario: Scenario): Watched {
  const empty = { ids: new Int32Array(), vehicles: new Float32Array(), signals: new Int32Array(), incidents: [] };
  const producer = new Producer((sinks) =>
    Object.assign(simulationSource(scenario, sinks), { snapshot: () => ({ ...empty, step: 0 }) }),
  );
  const watched: Watched = { spans: [], messages: [], standstills: [] };
  for (let reply; !reply?.ended;) {
    reply = producer.produce(Infinity, Infinity);
    for (const totals of reply.totals) watched.spans.push(spanAfter(watched.spans.at(-1), reply.description!, totals));
    watched.messages = withMessages(watched.messages, reply.messages);
    watched.standstills = reply.standstills ?? watched.standstills;
  }
  return watched;
}
