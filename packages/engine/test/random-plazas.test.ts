import { expect, test } from 'vitest';
import { Simulation } from '../src/index.js';
import { randomPlaza } from './random-plazas.js';
import { checked } from './running.js';

// The last three once locked up, with drivers side by side who wanted each other's lanes.
test.each([1, 2, 3, 4, 5, 6, 41, 63, 109])(
  'a cramped and overloaded plaza keeps the invariants, and clears (%i)',
  (seed) => {
    const simulation = new Simulation(checked(randomPlaza(seed)), { checkInvariants: true });
    const isEmpty = (): boolean => simulation.time > 600 && simulation.frame().vehicles.count === 0;
    while (!isEmpty() && simulation.step());
    expect(simulation.vehicleUpdates).toBeGreaterThan(1000);
    expect(isEmpty()).toBe(true);
  },
);
