import type { Fleet } from '../model/common.js';

/** CORSIM's four. A scenario's own are numbered after them. */
export const FLEETS: readonly Fleet[] = ['auto', 'truck', 'carpool', 'bus'];
