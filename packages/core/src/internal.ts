// What the engine and the two road models share. It is no part of the public API.
export { isSafeSpeed, safeSpeed, stoppingDistance } from './vehicles/braking.js';
export type { Gate } from './crossings/gate-queue.js';
export { downstreamFirst } from './network/downstream-first.js';
export { EntryQueue } from './demand/entry-queue.js';
export { FlowSchedule, periodStarts } from './demand/flow-schedule.js';
export { Headways } from './demand/headways.js';
export { InvariantChecker, InvariantError } from './invariants.js';
export type { LaneShape, LinkShape } from './network/links.js';
export { Lists } from './lists.js';
export type { LaneNeed, PlazaRoad } from './plazas/plaza-road.js';
export { Plazas } from './plazas/plazas.js';
export { draw, mix, pickWeighted, streamSeed, type Random } from './random.js';
export { columnsOf, ROW_BITS, ROW_WIDTH } from './rows.js';
export type { Sensor } from './detection/sensor.js';
export {
  clockSeconds,
  CLOSING_UP,
  DRIVER_TYPES,
  FEET_PER_SECOND_PER_MPH,
  JAM_GAP,
  NONE,
  RESTING_SPEED,
  ROUNDING,
  type Whole,
} from './units.js';
export { speedEntry, TYPE_ROWS, typeRow } from './vehicles/vehicle-types.js';
export type { Shortlist } from './vehicles/vehicle-lists.js';
export { Fleet, Trait } from './vehicles/vehicles.js';
export { World, type Gateway } from './world.js';
