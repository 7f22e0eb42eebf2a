export { InvariantError } from '@corsim/core';
export { ExtensionError, SimulationError } from './errors.js';
export { simulate, Simulation, type PacingOptions, type SimulationOptions } from './simulation.js';
