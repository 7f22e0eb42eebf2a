import { readFileSync } from 'node:fs';
import { buildNetwork, distance, placeInLane, planOf } from '@corsim/geometry';
import { readScenarioJson } from '@corsim/scenario';
import { expect, it } from 'vitest';
import { Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { simulationSource } from '../run/sources.js';
import { Scene } from './scene.js';

function open(name) {
  const text = readFileSync(new URL(`../../../../examples/${name}.json`, import.meta.url), 'utf8');
  const { scenario } = readScenarioJson(text);
  const network = buildNetwork(planOf(scenario));
  const road = (upNode, downNode) => network.find({ upNode, downNode });
  return { road, network, scene: new Scene(network, scenario), source: simulationSource(scenario) };
}

it('draws both directions of a turn lane on the middle of the street', () => {
  const { road } = open('turn-lane');
  for (const each of [road(2, 3), road(3, 2)])
    for (const lane of [7, 9]) expect(placeInLane(each, lane, 500).y).toBeCloseTo(0);
  expect(placeInLane(road(2, 3), 1, 500).y).toBeCloseTo(-12);
});

it('draws a diverging diamond on the left between its crossovers, and on the right outside them', () => {
  const { road } = open('diverging-diamond');
  const northOf = (upNode, downNode) => Math.sign(placeInLane(road(upNode, downNode), 1, 200).y);
  // Eastbound, and then westbound.
  expect([northOf(1, 11), northOf(12, 13), northOf(14, 2)]).toEqual([-1, 1, -1]);
  expect([northOf(3, 21), northOf(22, 23), northOf(24, 4)]).toEqual([1, -1, 1]);
});

it('takes a channelized turn behind its island', () => {
  const { road } = open('turn-lane');
  const [through, turning] = [1, 6].map((lane) => placeInLane(road(2, 3), lane, 1000));
  // Eastbound, so the turn is to the south. At its line it has all but made it.
  expect(turning.y).toBeLessThan(through.y - 30);
  expect(turning.dy).toBeLessThan(-0.7);
});

it.each(['turn-lane', 'restricted-crossing'])('moves every vehicle of %s without a jump', (name) => {
  const { scene, source, network } = open(name);
  const jumps = [];
  let last = new Map();
  for (let now = source.snapshot(), next; source.step < 300; now = next) {
    source.advance();
    next = source.snapshot();
    for (const t of [0, 0.25, 0.5, 0.75]) {
      scene.prepare(now, next, t, 'fleet', 1);
      const places = new Map([...now.ids].map((id) => [id, scene.placeOf(id)]));
      now.ids.forEach((id, i) => {
        const [speed, link] = [Vehicle.speed, Vehicle.link].map((column) => now.vehicles[i * VEHICLE_WIDTH + column]);
        // A quarter of a second at its speed, or at that of a turn, and a car's length to spare.
        const feet = last.has(id) ? distance(last.get(id), places.get(id)) : 0;
        if (feet > Math.max(speed, 25) / 4 + 16)
          jumps.push(`${feet} ft on ${network.roads[link].upNode},${network.roads[link].downNode} at ${now.step + t}`);
      });
      last = places;
    }
  }
  expect(jumps).toEqual([]);
});

it('draws the cars that wait in a driveway', () => {
  const { scene, source } = open('turn-lane');
  const now = source.snapshot();
  const spritesWith = (waiting) => {
    const driveways = now.driveways.map((each, place) => ({ ...each, waiting: place === 1 ? waiting : 0 }));
    scene.prepare({ ...now, driveways }, undefined, 0, 'fleet', 1);
    return scene.sprites.count;
  };
  expect(spritesWith(3) - spritesWith(0)).toBe(3);
});
