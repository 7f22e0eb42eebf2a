import type { TestMap } from './maps.js';

const HIGHWAYS = ['motorway', 'motorway', 'motorway_link', 'primary', 'primary_link', 'secondary', 'residential'];
const ARROWS = ['', '', 'left', 'right', 'through', 'left;through', 'reverse', 'slight_right', 'slight_left'];
const CONTROLS = ['traffic_signals', 'traffic_signals', 'stop', 'give_way', 'mini_roundabout'];

/** Roads of every kind that wander over a rough grid, as no mapper would draw them. */
export function randomMap(seed: number): TestMap {
  let state = seed;
  const draw = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const one = <T>(choices: T[]): T => choices[draw(choices.length)];
  const [side, block] = [4 + draw(4), one([70, 160, 400, 900])];
  const map: Required<TestMap> = { nodes: {}, ways: [], restrictions: [] };
  const nodeAt = (column: number, row: number): number => {
    const id = 10_100 + 100 * column + row;
    const tags = draw(4) === 0 ? { highway: one(CONTROLS) } : undefined;
    map.nodes[id] ??= [block * column + draw(block / 2), block * row + draw(block / 2), tags];
    return id;
  };
  for (let count = 3 + draw(14); count > 0; count--) {
    let [column, row, east, north] = [draw(side), draw(side), draw(3) - 1, draw(3) - 1];
    const ids = Array.from({ length: 2 + draw(side) }, () => {
      if (draw(4) === 0) [east, north] = [draw(3) - 1, draw(3) - 1];
      return nodeAt((column += east), (row += north));
    });
    const lanes = 1 + draw(7);
    const isRing = draw(15) === 0;
    const tags = {
      highway: one(HIGHWAYS),
      ...(draw(2) === 0 && { name: one(['A', 'B']) }),
      ...(draw(2) === 0 && { oneway: one(['yes', 'yes', '-1', 'no']) }),
      ...(draw(2) === 0 && { lanes }),
      ...(draw(2) === 0 && { 'turn:lanes': Array.from({ length: lanes }, () => one(ARROWS)).join('|') }),
      ...(isRing && { junction: 'roundabout' }),
    };
    const from = map.ways.push([isRing ? [...ids, ids[0]] : ids, tags]);
    map.restrictions.push({ rule: one(['no_left_turn', 'only_straight_on']), from, via: one(ids), to: 1 + draw(from) });
  }
  return map;
}
