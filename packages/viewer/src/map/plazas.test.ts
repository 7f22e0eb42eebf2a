import { buildNetwork, newPose, planOf } from '@corsim/geometry';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { fansOf, placeInFan } from './plazas.js';

test('a vehicle leaves from the middle of its lane, and stands square to the road in a booth 16 ft from the next', () => {
  const road = { upNode: 1, downNode: 2 };
  const { scenario } = checkScenario({
    freeways: {
      links: [
        { upNode: 8001, downNode: 1, throughLanes: 3, throughNode: 2 },
        { ...road, throughLanes: 3, length: 3000, throughNode: 8002 },
      ],
    },
    tollPlazas: [{ ...road, booths: 12, position: 1500, storageLength: 200, taperLength: 600 }],
    periods: [{ seconds: 60, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 100 }] }],
    drawing: { nodes: [1, 2].map((id) => ({ id, x: 3000 * (id - 1), y: 0 })) },
  });
  const network = buildNetwork(planOf(scenario));
  const fans = fansOf(network, scenario);
  const poseAt = (lane: number, position: number, booth: number) => {
    const pose = newPose();
    placeInFan(
      fans,
      { road: network.find(road), lane, position, previous: undefined, previousLane: lane },
      booth,
      20,
      pose,
    );
    return pose;
  };
  expect(poseAt(3, 700, 1).y - poseAt(1, 700, 12).y).toBeCloseTo(24);
  expect(poseAt(3, 1500, 5).y - poseAt(1, 1500, 4).y).toBeCloseTo(16);
  expect(poseAt(3, 1500, 5).x).toBeCloseTo(1490);
  expect(poseAt(3, 1500, 5).dy).toBeCloseTo(0);
  expect(poseAt(3, 1000, 1).dy).toBeLessThan(-0.3);
});
