import { afterEach, expect, it, vi } from 'vitest';
import { interchange } from '../../test/cases.js';
import { Player } from './player.js';
import { Producer } from './producer.js';
import { simulationSource } from './sources.js';

afterEach(() => vi.unstubAllGlobals());

/** A player whose worker answers only when it is told to, and makes at most 50 steps at a time. */
function playerOf(open = (scenario, sinks) => simulationSource(scenario, sinks)) {
  const [scenario, requests, said] = [interchange(), [], []];
  const worker = { postMessage: (request) => 'from' in request && requests.push(request) };
  vi.stubGlobal('Worker', function () {
    return worker;
  });
  const producer = new Producer((sinks) => open(scenario, sinks));
  const player = new Player({ scenario }, (messages) => said.push(...messages));
  function answer() {
    const { from, to } = requests.shift();
    worker.onmessage({ data: producer.produce(from, Math.min(to, player.reached.value + 50)) });
  }
  function settle() {
    for (let count = 0; requests.length > 0; count++) {
      expect(count).toBeLessThan(2000);
      answer();
    }
  }
  return { player, said, answer, settle };
}

it('shows its progress to a far moment, and then the road at that moment', () => {
  const { player, answer, settle } = playerOf();
  settle();
  player.seek(401);
  const shares = [player.progress.value];
  while (player.isWaiting.value) {
    expect(player.shown.value.step).toBe(player.reached.value);
    expect(player.progress.value).toBeCloseTo((player.reached.value - 1) / 400);
    answer();
    shares.push(player.progress.value);
  }
  expect([shares[0], shares.at(-1), player.shown.value.step]).toEqual([0, undefined, 401]);
});

it('lets a seek override Skip warm-up, but not a pause', () => {
  for (const [act, step] of [
    [(player) => player.seek(300), 300],
    [(player) => player.pause(), 180],
  ]) {
    const { player, answer, settle } = playerOf();
    player.skipWarmUp();
    answer();
    act(player);
    settle();
    expect(player.step.value).toBe(step);
  }
});

it('stops waiting for a run that cannot start', () => {
  const { player, said, settle } = playerOf(() => {
    throw new Error('It is corrupt.');
  });
  player.seek(100);
  settle();
  expect([player.isWaiting.value, player.ended.value]).toEqual([false, 'failed']);
  expect(said).toEqual([{ severity: 'error', text: 'It is corrupt.' }]);
});

it('stops at the last good second of a run that fails on the way', () => {
  const { player, settle } = playerOf((scenario, sinks) => {
    const source = simulationSource(scenario, sinks);
    const { advance } = source;
    return Object.assign(source, {
      advance() {
        if (source.step === 30) throw new Error('It is cut off.');
        advance();
      },
    });
  });
  player.seek(100);
  settle();
  expect([player.isWaiting.value, player.shown.value.step]).toEqual([false, 30]);
});
