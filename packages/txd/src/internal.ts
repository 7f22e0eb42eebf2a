// What the other packages share about results. It is no part of the public API.
export * from './csv.js';
export * from './movements.js';
export { waitingFor } from './standstills.js';
export { linkNameOf } from './troubles.js';
export { isFuelMeasure } from './measures/fuel.js';
