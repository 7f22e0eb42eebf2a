import { expect, test } from 'vitest';
import { MessageBus } from './index.js';

test('a message reaches the listeners of its topic, in order', () => {
  const bus = new MessageBus<{ count: number; text: string }>();
  const heard: unknown[] = [];
  bus.subscribe('count', (n) => heard.push(n));
  bus.subscribe('text', (text) => heard.push(text));
  bus.subscribe('count', (n) => heard.push(n * 2));
  bus.publish('count', 3);
  expect(heard).toEqual([3, 6]);
});

test('a listener that leaves during a delivery does not make the next one miss it', () => {
  const bus = new MessageBus<{ tick: number }>();
  const heard: number[] = [];
  const leave = bus.subscribe('tick', () => leave());
  const leaveToo = bus.subscribe('tick', (n) => heard.push(n));
  bus.publish('tick', 1);
  leaveToo();
  bus.publish('tick', 2);
  expect(heard).toEqual([1]);
  expect(bus.hasListeners('tick')).toBe(false);
});
