export { InvariantError } from '@corsim/core';
export { SimulationError } from './errors.js';
export { simulate, Simulation, type SimulationOptions } from './simulation.js';
