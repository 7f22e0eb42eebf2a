import { expect, test } from 'vitest';
import { town } from '../forms/testing/cases.js';
import { linkName, nodeName } from './names.js';
import { formatLength, formatSpeed, rangeText, readClock, readQuantity, textOf } from './quantity.js';

test('lengths and speeds are read in either units', () => {
  expect([formatLength(5280, 'us'), formatLength(5280, 'metric')]).toEqual(['5,280 ft', '1,609 m']);
  expect([formatSpeed(30, 'us'), formatSpeed(30, 'metric')]).toEqual(['30 mph', '48 km/h']);
  expect(rangeText({ unit: 'mph', min: 0, max: 150 }, 'metric')).toBe('0 to 241 km/h');
  expect(rangeText({ unit: 's', min: 0, excludesMin: true, max: 1e8 }, 'us')).toBe('more than 0 s');
});

test('a metric value is shown again as it was typed, and a whole number of feet or mph comes back exactly', () => {
  for (const unit of ['ft', 'mph']) {
    for (let whole = 0; whole <= 300; whole++) {
      expect(textOf(readQuantity(String(whole), { unit }, 'metric').value, unit, 'metric')).toBe(String(whole));
      expect(readQuantity(textOf(whole, unit, 'metric'), { unit }, 'metric')).toEqual({ value: whole });
    }
  }
});

test.each([
  ['1,200', { value: 1200 }],
  ['1,5', { value: 1.5 }],
  [' 250 ft ', { value: 250 }],
  ['', { refusal: 'Type a number, in ft.' }],
  ['250 m', { refusal: 'Type a number, in ft.' }],
  ['0x10', { refusal: 'Type a number, in ft.' }],
  ['0', { refusal: 'It must be more than 0 ft.' }],
  ['1e9', { refusal: 'It must be at most 5,000 ft.' }],
])('"%s" is read as %o', (text, reading) => {
  expect(readQuantity(text, { unit: 'ft', min: 0, excludesMin: true, max: 5000 }, 'us')).toEqual(reading);
});

test('a time of day may be typed in the usual ways', () => {
  expect(['7:30', '0730', '730', '7:30 pm', '12am', '16', '24:00', '7:75', '13pm', ''].map(readClock)).toEqual([
    '07:30',
    '07:30',
    '07:30',
    '19:30',
    '00:00',
    '16:00',
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('links and nodes are named by their streets', () => {
  const { scenario } = town();
  const names = [
    [8001, 1],
    [1, 2],
    [2, 4],
    [3, 8003],
    [11, 12],
    [77, 78],
  ].map(([upNode, downNode]) => linkName(scenario, { upNode, downNode }));
  expect(names).toEqual([
    'Main St eastbound, entering',
    'Main St eastbound, the edge to Oak Ave',
    'Oak Ave southbound, Main St to the edge',
    'Main St eastbound, leaving',
    'Freeway, the edge to node 12',
    'Road, node 77 to node 78',
  ]);
  expect([2, 3, 12, 8001].map((node) => nodeName(scenario, node))).toEqual([
    'Main St & Oak Ave',
    'Main St, node 3',
    'Node 12',
    'Entry of Main St eastbound',
  ]);
});
