import { expect, test } from 'vitest';
import { badlyTimedCrossing, street } from './cases.js';
import { desk } from './command.js';

function blockedLane() {
  const input = street({ run: { startClock: '07:00' }, seconds: 1200 });
  const longEvents = [{ upNode: 1, downNode: 2, lane: 1, startSeconds: 60, durationSeconds: 9999 }];
  return { ...input, streets: { ...input.streets, longEvents } };
}

test.each([[[]], [['runs=2']]])('a run with %j says where traffic stands, since when and why', (words) => {
  const { corsim, json } = desk({ 'a.json': blockedLane() });
  expect(corsim('a.json', ...words).stdout).toMatch(
    /\(1,2\) Long Lane: \d+ vehicles at 2,640 ft, waiting for a blockage to clear\n +since 07:01:\d\d, for 1[89]\.\d min, and still at the end/,
  );
  expect(json('a.json', ...words)).toMatchObject({
    standstills: expect.arrayContaining([expect.objectContaining({ upNode: 1, cause: 'blockage', isOver: false })]),
    missedTurns: { total: 0 },
  });
});

test('report takes a peak and an edition, and refuses wrong ones before any run', () => {
  const { corsim, json, read, list } = desk({ 'a.json': blockedLane() });
  for (const [option, value, status, message] of [
    ['--peak', '7am', 2, '24-hour clock'],
    ['--peak', '07:06', 1, 'between 07:00 and 07:05'],
    ['--hcm', '2010', 2, '6, 7.1'],
  ] as const) {
    expect(corsim('report', 'a.json', option, value)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  }
  expect(list()).toEqual(['a.json']);
  const { findings } = json('report', 'a.json', '--runs', '1', '--peak', '7:02', '--hcm', '7.1');
  expect(findings).toMatchObject({ peak: { from: 120, to: 1020 }, hcmEdition: '7.1' });
  expect(read('a.report.html')).toContain('edition 7.1');
});

test('compare counts the same changed links and movements in the terminal and on the page', () => {
  const busier = badlyTimedCrossing();
  busier.periods[0].entries[1].vehiclesPerHour = 240;
  const { corsim, read } = desk({ 'a.json': badlyTimedCrossing(), 'b.json': busier });
  const counts = /^b\.json .* (\d+ of \d+) +(\d+ of \d+)$/m.exec(
    corsim('compare', 'a.json', 'b.json', '--runs', '4').stdout,
  )!;
  // The flow doubles on an entry and its two links, whether or not their times change.
  expect(Number.parseInt(counts[1])).toBeGreaterThanOrEqual(3);
  expect(read('a.compare.html')).toContain(`${counts[1]} links change significantly`);
  expect(read('a.compare.html')).toContain(`${counts[2]} movements change significantly`);
});

test.each(['corsim', 'moves'])('the %s rates do not claim their source for trucks', (rates) => {
  expect(desk({ 'a.json': street({ seconds: 60 }) }).json('a.json', '--rates', rates).fuel.rateSet).toMatch(
    /for cars; trucks and buses have a car's gases/,
  );
});
