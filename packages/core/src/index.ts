import { CORSIM_NODES } from '@corsim/scenario/internal';
import * as shared from './internal.js';
import { VehicleList as List } from './vehicles/vehicle-lists.js';

export { EntryQueue, FlowSchedule, InvariantChecker, InvariantError, periodStarts, World } from './internal.js';
export type { Gateway, LaneShape, LinkShape, Random, Sensor, Shortlist, Whole } from './internal.js';

/** @deprecated A scenario's `nodes` may give a node another kind than its number does. */
export const isBoundaryNode = (node: number): boolean => CORSIM_NODES.isBoundary(node);
/** @deprecated A scenario's `nodes` may give a node another kind than its number does. */
export const isInterfaceNode = (node: number): boolean => CORSIM_NODES.isInterface(node);
/** @deprecated The engine no longer uses it. */
export const VehicleList = List;
export type VehicleList = List;

/** @deprecated It serves only the engine. */
export const clockSeconds = shared.clockSeconds;
/** @deprecated It serves only the engine. */
export const downstreamFirst = shared.downstreamFirst;
/** @deprecated It serves only the engine. */
export const draw = shared.draw;
/** @deprecated It serves only the engine. */
export const DRIVER_TYPES = shared.DRIVER_TYPES;
/** @deprecated It serves only the engine. */
export const FEET_PER_SECOND_PER_MPH = shared.FEET_PER_SECOND_PER_MPH;
/** @deprecated It serves only the engine. */
export const Fleet = shared.Fleet;
/** @deprecated It serves only the engine. */
export const isSafeSpeed = shared.isSafeSpeed;
/** @deprecated It serves only the engine. */
export const JAM_GAP = shared.JAM_GAP;
/** @deprecated It serves only the engine. */
export const Lists = shared.Lists;
/** @deprecated It serves only the engine. */
export const mix = shared.mix;
/** @deprecated It serves only the engine. */
export const NONE = shared.NONE;
/** @deprecated It serves only the engine. */
export const pickWeighted = shared.pickWeighted;
/** @deprecated It serves only the engine. */
export const ROUNDING = shared.ROUNDING;
/** @deprecated It serves only the engine. */
export const ROW_WIDTH = shared.ROW_WIDTH;
/** @deprecated It serves only the engine. */
export const safeSpeed = shared.safeSpeed;
/** @deprecated It serves only the engine. */
export const speedEntry = shared.speedEntry;
/** @deprecated It serves only the engine. */
export const stoppingDistance = shared.stoppingDistance;
/** @deprecated It serves only the engine. */
export const streamSeed = shared.streamSeed;
/** @deprecated It serves only the engine. */
export const Trait = shared.Trait;
/** @deprecated It serves only the engine. */
export const TYPE_ROWS = shared.TYPE_ROWS;
/** @deprecated It serves only the engine. */
export const typeRow = shared.typeRow;
export type Lists = shared.Lists;
