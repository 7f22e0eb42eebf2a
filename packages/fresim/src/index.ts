export { FreewayModel } from './freeway-model.js';
export { freewayShapes } from './network/shapes.js';
