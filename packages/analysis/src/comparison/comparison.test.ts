import { localPool } from '@corsim/study';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approach, blocked, checked, runsOf, street } from '../testing/cases.js';
import { troubleRemarks } from './comparison-page.js';
import { compare } from './comparison.js';

const named = (name: string, input: object) => ({ name, scenario: checked(input) });
const small = (more = {}) => approach({ random: true, seconds: 300, volume: 650, length: 500, ...more });

const SEEDS = runsOf(120).map(({ seeds }) => seeds);
const made = new Map();

/** Makes each run once, however many studies use it. */
const remembering = {
  capacity: 1,
  run(job, replication) {
    const key = JSON.stringify([job.scenario.periods, replication.seeds]);
    if (!made.has(key)) made.set(key, localPool().run(job, replication));
    return made.get(key);
  },
};

/** The share of studies, each on its own draw from the seeds, in which the delay differs significantly. */
async function shareFound(studies: number, base: object, other: object, options: object) {
  const [a, b] = [named('a', base), named('b', other)];
  const draws = fc.sample(fc.shuffledSubarray(SEEDS, { minLength: SEEDS.length }), {
    numRuns: studies,
    seed: 1,
    unbiased: true,
  });
  let found = 0;
  for (const seedSets of draws) {
    const { alternatives } = await compare(a, [b], { ...options, seedSets, pool: remembering });
    if (alternatives[0].network.delayPerVehicle.isSignificant) found++;
  }
  return found / studies;
}

test('a case differs from itself on other seeds in about one study of twenty', async () => {
  // The standard error of 5% in 400 studies is 1.1%.
  const share = await shareFound(400, small(), small(), { runs: 10, independentSeeds: true });
  expect(share).toBeGreaterThan(0.015);
  expect(share).toBeLessThan(0.085);
});

test('a retiming is found more often by 8 runs on common seeds than by 10 on independent ones', async () => {
  const common = await shareFound(60, small(), small({ green: 32 }), { runs: 8 });
  const independent = await shareFound(60, small(), small({ green: 32 }), { runs: 10, independentSeeds: true });
  expect(common).toBeGreaterThan(independent + 0.1);
});

test('on common seeds a case is the same as itself everywhere', async () => {
  const [same] = (await compare(named('a', small()), [named('b', small())], { runs: 2 })).alternatives;
  expect(same.verdict).toBe('undecided');
  expect([...same.links, ...same.movements, ...same.intersections].map(({ time }) => time.change)).toEqual([
    0, 0, 0, 0, 0,
  ]);
});

test('an alternative that keeps its traffic out of the network is worse', async () => {
  // The first link is too short to hold a queue, so nearly all the delay is outside, where CORSIM's measures omit it.
  const [base, jammed] = [30, 6].map((green) => named(`${green}`, approach({ green, length: 60 })));
  const [{ verdict, network, links }] = (await compare(base, [jammed], { runs: 3 })).alternatives;
  expect(verdict).toBe('worse');
  expect(network.demand.change).toBe(0);

  // The queue grows evenly for the 120 s of warm-up and 900 s of run, so its mean in the run is that at 570 s.
  const growth = (600 - network.throughput.alternative) / 3600;
  expect(network.leftWaiting.alternative / (growth * 1020)).toBeCloseTo(1, 0.7);
  expect(network.entryDelay.alternative / ((growth * 570 * 900) / 3600)).toBeCloseTo(1, 0.5);
  expect(network.totalDelay.alternative).toBeGreaterThan(network.entryDelay.alternative);
  expect(links[0]).toMatchObject({ isEntry: true, time: { isSignificant: true } });
});

test('a standstill in one of the cases is named with that case', async () => {
  const comparison = await compare(named('a', approach()), [named('b', blocked(approach()))], { runs: 2 });
  expect(comparison.base.standstills).toEqual([]);
  expect(comparison.alternatives[0].standstills[0]).toMatchObject({ upNode: 1, cause: 'blockage', runs: [1, 2] });
  expect(troubleRemarks(comparison)).toEqual([expect.stringMatching(/^b: In 2 of 2 runs .* Link 1-2, from 00:00:/)]);
});

test('links are matched by their nodes, and those that one case lacks are listed', async () => {
  const longer = small();
  longer.streets.links = [
    street(3, 4, 500, { through: 8002 }),
    street(2, 3, 500, { through: 4 }),
    ...longer.streets.links.slice(0, 2),
  ];
  const [{ links, added, removed }] = (await compare(named('a', small()), [named('b', longer)], { runs: 3 }))
    .alternatives;
  expect([added, removed]).toMatchObject([[{ upNode: 3, downNode: 4 }], []]);
  expect(links.map(({ time }) => Math.abs(time.change) < 3)).toEqual([true, true, true]);
});

test('a failed run takes its twin with it, and too few pairs are an error', async () => {
  const [a, b] = [named('a', small()), named('b', small())];
  const inner = localPool();
  const run = async (job, replication) =>
    job.scenario === b.scenario && replication.run === 2 ? { error: 'No.' } : inner.run(job, replication);
  const pool = { ...inner, run };
  const [other] = (await compare(a, [b], { runs: 3, pool })).alternatives;
  expect(other).toMatchObject({ failures: [{ run: 2 }], network: { totalDelay: { change: 0, margin: 0 } } });
  await expect(compare(a, [b], { runs: 2, pool })).rejects.toThrow('Run 2 of b: No.');
});

test('cases of different lengths are refused', async () => {
  await expect(compare(named('a', small()), [named('b', small({ seconds: 600 }))], { runs: 2 })).rejects.toThrow(
    'b runs for 600 s and a for 300 s',
  );
});
