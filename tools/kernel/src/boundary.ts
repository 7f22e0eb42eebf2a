import { fileURLToPath } from 'node:url';

/** Where compiled code meets JavaScript. Everything that an entry calls is compiled, up to the callbacks. */
export interface Boundary {
  /** The class from which every path starts, and its file. */
  root: { file: string; name: string };
  /** The paths of the methods that the kernel takes over. */
  entries: string[];
  /** `Class.method` of those that stay in JavaScript. None may make the vehicles' columns grow. */
  callbacks: string[];
  /** `Class.field` of the only numbers outside tables that may change after the first step. */
  changing: string[];
  /** Long functions that are worth writing out where they are called, since every vehicle goes through them. */
  inlined: string[];
  /** By class, the one object that many paths lead to. */
  singletons: Partial<Record<string, string>>;
}

export const ENGINE: Boundary = {
  root: { file: fileURLToPath(new URL('../../../packages/engine/src/traffic.ts', import.meta.url)), name: 'Traffic' },
  entries: [
    'streets.changeLanes',
    'streets.move',
    'streets.admit',
    'streets.enterReserved',
    'streets.streets.show',
    'freeways.changeLanes',
    'freeways.move',
    'freeways.admit',
    'freeways.clearDistance',
    'freeways.enterReserved',
    'world.fuel.measure',
  ],
  callbacks: [
    'Blockages.nearestStart',
    'Blockages.overlaps',
    'Buses.locate',
    'Detectors.observeVehicle',
    'Entries.createBus',
    'Entries.dispatchBuses',
    'Entries.nextHeadway',
    'Entries.reportBacklog',
    'Entries.reviewFlow',
    'Freeways.reportWrongWay',
    'Freeways.routeDestination',
    'FuelMeter.fillCell',
    'Gridlock.review',
    'Meters.holds',
    'Meters.pass',
    'Paths.follow',
    'Stations.planStop',
    'Stations.rightTurnLanes',
    'Stations.stopOn',
    'Streets.reportMissedTurn',
    'Streets.setSpillback',
    'Trips.pickScaled',
    'TurnShares.pickVaried',
  ],
  changing: ['Clock.step', 'Clock.time', 'Clock.runTime', 'Clock.warmingUp'],
  inlined: [
    'chargeControlDelay',
    'drive',
    'followLeader',
    'hasProspect',
    'isHeld',
    'moveLane',
    'relaxedSpeed',
    'slowForNode',
  ],
  singletons: {
    World: 'world',
    Clock: 'world.clock',
    Vehicles: 'world.vehicles',
    Lanes: 'world.lanes',
    Links: 'world.links',
    Streets: 'streets.streets',
    StreetNetwork: 'streets.streets.network',
    Freeways: 'freeways.freeways',
  },
};
