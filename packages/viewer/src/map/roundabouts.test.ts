import { readFileSync } from 'node:fs';
import { buildNetwork, distance, planOf } from '@corsim/geometry';
import { checkScenario, readScenarioJson } from '@corsim/scenario';
import { expect, it } from 'vitest';
import { Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { simulationSource } from '../run/sources.js';
import { Scene } from './scene.js';

const ends = [8001, 8002, 8003];
const bare = {
  streets: {
    links: ends.map((upNode, leg) => ({
      upNode,
      downNode: 1,
      receivers: { right: ends[(leg + 1) % 3], left: ends[(leg + 2) % 3] },
    })),
  },
  periods: [
    {
      seconds: 600,
      entries: ends.map((upNode) => ({ upNode, downNode: 1, vehiclesPerHour: 500 })),
      turns: ends.map((upNode) => ({ upNode, downNode: 1, shares: { left: 1, right: 1 } })),
      controls: [{ kind: 'roundabout', node: 1 }],
    },
  ],
};

it.each([
  ['links', readScenarioJson(readFileSync('examples/roundabouts.json', 'utf8')).scenario],
  ['only entries and exits', checkScenario(bare).scenario],
])('takes cars counter-clockwise round a circle with %s, clear of its island and without a jump', (_, scenario) => {
  const network = buildNetwork(planOf(scenario));
  const [scene, source, before] = [new Scene(network), simulationSource(scenario), new Map()];
  while (source.step < 100) source.advance();
  let [inCircle, furthest] = [0, 0];
  for (let now = source.snapshot(), next; source.step < 280; now = next) {
    source.advance();
    next = source.snapshot();
    for (const t of [0, 0.5]) {
      scene.prepare(now, next, t, 'fleet', 1);
      for (const [i, id] of now.ids.entries()) {
        const [at, last] = [scene.placeOf(id), before.get(id)];
        before.set(id, at);
        const circle = network.circles.find(({ centre, radius }) => distance(centre, at) < radius);
        if (!circle || !last || now.vehicles[i * VEHICLE_WIDTH + Vehicle.length] > 20) continue;
        const { centre, radius, tracks } = circle;
        inCircle++;
        furthest = Math.max(furthest, distance(at, last));
        expect(distance(centre, at)).toBeGreaterThan(radius - 16 * tracks + 3);
        expect((last.x - centre.x) * (at.y - centre.y) - (last.y - centre.y) * (at.x - centre.x)).toBeGreaterThan(-40);
      }
    }
  }
  expect(inCircle).toBeGreaterThan(500);
  // Half a second at 20 mph is 15 ft, and a way is drawn up to twice as long as it is driven.
  expect(furthest).toBeLessThan(35);
});
