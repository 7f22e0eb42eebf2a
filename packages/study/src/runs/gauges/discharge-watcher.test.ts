import type { Frame } from '@corsim/txd';
import { expect, test } from 'vitest';
import { DischargeWatcher } from './discharge-watcher.js';

const [LENGTH, GREEN_FROM, SPEED] = [1000, 3, 40];

/** Each vehicle stands where it is given until its last second, in which it drives over the line. */
function headwaysOf(file: [feet: number, crossing: number][], greenUntil = 60) {
  const watcher = new DischargeWatcher(0, LENGTH);
  return Array.from({ length: 60 }, (_, time) => {
    const present = file.flatMap(([feet, crossing], id) => {
      const isLeaving = crossing - time <= 1;
      return crossing > time ? [{ id, feet: isLeaving ? SPEED * (crossing - time) : feet, isLeaving }] : [];
    });
    const all = (value: number) => present.map(() => value);
    const vehicles = {
      ...{ count: present.length, link: all(0), lane: all(1), turn: all(1), length: all(16) },
      id: present.map(({ id }) => id),
      position: present.map(({ feet }) => LENGTH - feet),
      speed: present.map(({ isLeaving }) => (isLeaving ? SPEED : 0)),
    };
    const indications = ['red', time >= GREEN_FROM && time <= greenUntil ? 'go' : 'red', 'red', 'red'];
    return watcher.see({ vehicles, signals: [{ link: 0, indications }] } as unknown as Frame, time);
  }).flatMap((headways) => headways.map(({ seconds }) => seconds));
}

const QUEUE = [6, 9, 11.5, 14, 16.25, 18, 20.5].map((crossing, at): [number, number] => [20 * at, crossing]);

test('headways are timed from the fourth queued vehicle, to a fraction of a second', () => {
  expect(headwaysOf(QUEUE)).toEqual([2.25, 1.75, 2.5]);
});

test('a vehicle that stands far behind the queue is not timed', () => {
  expect(headwaysOf([...QUEUE, [600, 45]])).toEqual([2.25, 1.75, 2.5]);
});

test('timing ends with the green', () => {
  expect(headwaysOf(QUEUE, 19)).toEqual([2.25, 1.75]);
});
