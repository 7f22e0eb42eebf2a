export { streetShapes } from './network/shapes.js';
export { StreetModel } from './street-model.js';
