import { fileURLToPath } from 'node:url';

/** Where compiled code meets JavaScript. Everything that an entry calls is compiled, up to the callbacks. */
export interface Boundary {
  /** The class from which every path starts, and its file. */
  root: { file: string; name: string };
  /** The root's methods that are compiled. By default all are. */
  entries?: string[];
  /** `Class.method` of those that stay in JavaScript. None may make the vehicles' columns grow. */
  callbacks: string[];
  /** `Class.member`, or `Class.*`, of what the kernel reads only once although the types would let it change. */
  settled: string[];
  /** Long functions that are worth writing out where they are called, since every vehicle goes through them. */
  inlined: string[];
  /** By class or by `Class.field`, the one object that many paths lead to. */
  singletons: Partial<Record<string, string>>;
}

export const ENGINE: Boundary = {
  root: { file: fileURLToPath(new URL('../../../packages/engine/src/phases.ts', import.meta.url)), name: 'Phases' },
  callbacks: [
    'Blockages.nearestStart',
    'Blockages.overlaps',
    'Buses.locate',
    'Cabinets.decide',
    'Cabinets.pressButtons',
    'Cabinets.publish',
    'Entries.createBus',
    'Entries.dispatchBuses',
    'Entries.nextHeadway',
    'Entries.reportBacklog',
    'Entries.reviewFlow',
    'Freeways.reportWrongWay',
    'Freeways.routeDestination',
    'FuelMeter.fillCell',
    'Gridlock.breakRings',
    'Gridlock.laneBlockingCircle',
    'Gridlock.noticeNeglect',
    'Meters.holds',
    'Meters.pass',
    'Paths.follow',
    'Roundabouts.admit',
    'Roundabouts.dueTime',
    'Roundabouts.hasGap',
    'Roundabouts.reachBeyond',
    'Roundabouts.roomBeyond',
    'Roundabouts.speedBeyond',
    'Sensors.tell',
    'Sources.reviewFlow',
    'Stations.planStop',
    'Stations.rightTurnLanes',
    'Stations.stopOn',
    'Streets.reportMissedTurn',
    'Streets.setSpillback',
    'Trips.pickScaled',
    'TurnShares.pickVaried',
  ],
  settled: [
    // The scenario's.
    'FreewayBehaviour.*',
    'StreetBehaviour.*',
    'StreetLaneChanging.*',
    // These are set before the first step.
    'Detectors.*',
    'Freeways.gateway',
    'Sensors.*',
    'Streets.gateway',
    'Streets.onCrossing',
    'Zones.*',
    // These grow together, and the kernel is then joined afresh.
    'Shortlist.items',
    'Vehicles.*',
  ],
  inlined: [
    'chargeControlDelay',
    'chargeLostTime',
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
    Roads: 'world',
    Host: 'world',
    Clock: 'world.clock',
    Vehicles: 'world.vehicles',
    Lanes: 'world.lanes',
    Links: 'world.links',
    StreetModel: 'streets',
    FreewayModel: 'freeways',
    Streets: 'streets.streets',
    StreetNetwork: 'streets.streets.network',
    Movements: 'streets.streets.movements',
    Freeways: 'freeways.freeways',
    'Streets.gateway': 'freeways',
    'Freeways.gateway': 'streets',
  },
};
