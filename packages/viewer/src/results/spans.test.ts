import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { buildNetwork, planOf } from '@corsim/geometry';
import { readScenario } from '@corsim/trf';
import { copyTotals } from '@corsim/txd';
import { createIntervalSink } from '@corsim/txd-write';
import { expect, it } from 'vitest';
import { readSpans, spanAfter } from './spans.js';

it('gives the first freeway link the volume of its entry, from a run and from its .tid', () => {
  const { scenario } = readScenario(readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url)));
  scenario.run.intervalSeconds = 300;
  scenario.periods = [{ ...scenario.periods[0], seconds: 900 }];
  const { find } = buildNetwork(planOf(scenario));
  const coded = scenario.periods[0].entries.find(({ downNode }) => downNode === 101).vehiclesPerHour;

  const [live, pieces] = [[], []];
  const keep = { interval: (run) => live.push(spanAfter(live.at(-1), run.description, copyTotals(run.totals()))) };
  const open = (ending) => ({ write: (bytes) => ending === '.tid' && pieces.push(bytes.slice()) });
  simulate(scenario, { sinks: [keep, createIntervalSink(open)] });

  for (const spans of [live, [...readSpans(Buffer.concat(pieces), find)]]) {
    for (const isCumulative of [false, true]) {
      const { Volume } = spans[2].valuesOf(find({ upNode: 101, downNode: 102 }), isCumulative);
      expect(Math.abs(Volume / coded - 1)).toBeLessThan(0.15);
    }
  }
});
