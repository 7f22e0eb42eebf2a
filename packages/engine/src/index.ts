export { InvariantError } from '@corsim/core';
export { ExtensionError, ScenarioError, SimulationError } from './errors.js';
export { loadScenario, type LoadOptions } from './load-scenario.js';
export { simulate, Simulation, type PacingOptions, type SimulationOptions } from './simulation.js';
