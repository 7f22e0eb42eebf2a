import type { RunView } from '@corsim/txd';
import type { Surveyor } from '../survey/surveyor.js';
import { delayReader } from './delay-reader.js';
import { dischargeReader } from './discharge-reader.js';
import type { Gauge, GaugeOf } from './gauge.js';
import { queueReader } from './queue-reader.js';

/** Reads the gauges in one run. Its values are an array for each. */
export function createGauger(gauges: readonly Gauge[]): Surveyor {
  const values = gauges.map((): number[] => []);
  const readers: ((run: RunView) => void)[] = [];
  const readingsOf = <Kind extends Gauge['kind']>(kind: Kind): Map<GaugeOf<Kind>, number[]> =>
    new Map(gauges.flatMap((gauge, at) => (gauge.kind === kind ? [[gauge as GaugeOf<Kind>, values[at]]] : [])));
  return {
    values: () => values.map((own) => Float64Array.from(own)),
    start(run): void {
      const [queues, discharges, delays] = [readingsOf('queue'), readingsOf('discharge'), readingsOf('delay')];
      if (queues.size > 0) readers.push(queueReader(queues, run));
      if (discharges.size > 0) readers.push(dischargeReader(discharges, run));
      if (delays.size > 0) readers.push(delayReader(delays));
    },
    step(run): void {
      for (const read of readers) read(run);
    },
  };
}
