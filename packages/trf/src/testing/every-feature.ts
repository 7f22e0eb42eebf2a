import type { ActuatedSignalInput, FreewaysInput, PeriodInput, ScenarioInput, StreetsInput } from '@corsim/scenario';

const link = (upNode: number, downNode: number) => ({ upNode, downNode });
const even = Array(10).fill(100);
const tilted = [55, 65, 75, 85, 95, 105, 115, 125, 135, 145];

const streets: StreetsInput = {
  links: [
    { ...link(8001, 1), lanes: 2, receivers: { through: 2 } },
    {
      ...link(1, 2),
      name: 'Côte Rd',
      length: 900,
      lanes: [{ movements: ['through', 'right'] }, { movements: ['through'] }],
      leftPocket: { lanes: 2, length: 200 },
      receivers: { left: 4, through: 3, right: 7001 },
      opposingNode: 3,
      gradePercent: -3,
      freeFlowMph: 40,
      startupLostTime: 2.4,
      dischargeHeadway: 2.1,
      dischargeDistribution: 3,
      pedestrians: 'heavy',
      rightTurnOnRed: false,
      connections: [{ lane: 2, toNode: 3, toLanes: [1, 2] }],
      geometry: { laneWidths: [11, 11, 12, 12, 12, 10, 10], sightDistance: 600, bearing: 0 },
    },
    {
      ...link(2, 3),
      length: 700,
      lanes: [{ reservedFor: 'buses' }, {}],
      receivers: { through: 8003, diagonal: 5 },
      diagonalSide: 'left',
    },
    { ...link(3, 5), length: 300, receivers: { through: 8005 } },
    { ...link(8003, 3), receivers: { through: 2 } },
    { ...link(3, 2), length: 700, rightPocket: { lanes: 1, length: 90 }, receivers: { through: 1, right: 4 } },
    { ...link(2, 1), length: 900, receivers: { through: 8001 } },
    { ...link(2, 4), length: 500, lanes: 2, receivers: { through: 8004 } },
    { ...link(2, 7001), length: 200 },
    { ...link(7002, 4), length: 200, receivers: { right: 8004 } },
  ],
  vehicleTypes: [
    { id: 1, length: 17, fleetPercents: { auto: 60 } },
    { id: 10, length: 20, occupancy: 1.5, headwayPercent: 110, fleetPercents: { auto: 40 } },
  ],
  behaviour: {
    freeFlowPercents: tilted,
    leftTurnSpeed: 20,
    jumperPercents: [50, 40, 30, 20, 10, 0, 0],
    laggerPercents: [40, 10, 5],
    spillbackPercents: [70, 30, 10, 0],
    nearSideGaps: Array(10).fill(4.5),
    farSideExtraGaps: Array(10).fill(2.5),
    leftTurnGaps: Array(10).fill(5.5),
    rightTurnGaps: Array(10).fill(6.5),
    amberDecelerations: Array(10).fill(10),
    weakPedestrianDelays: Array(10).fill(1),
    strongPedestrianSeconds: [5, 12, 20],
    shortEventPercents: even,
    dwellPercents: [even, tilted, even, even, even, even],
    dischargeDistributions: [{ id: 3, lostTimePercents: even, headwayPercents: tilted }],
    laneChanging: { reactionSeconds: 1.2, cooperativePercent: 0, lookAheadPercents: even, knowTwoTurnsPercent: 70 },
  },
  detectors: [{ ...link(1, 2), lanes: [1, 2, 6, 7], setback: 20.5, length: 40, mode: 'passage', station: 7 }],
  shortEvents: [{ ...link(2, 1), perHour: 12, meanSeconds: 20 }],
  longEvents: [{ ...link(2, 4), lane: 2, startSeconds: 100, durationSeconds: 200, position: 150, length: 50 }],
  sections: [{ id: 1, links: [link(1, 2), link(2, 3)] }],
  interchanges: [{ id: 1, links: [link(3, 2), link(2, 1)] }],
};

const freeways: FreewaysInput = {
  links: [
    { ...link(8011, 11), throughLanes: 3, throughNode: 12 },
    {
      ...link(11, 12),
      name: 'I-5 north',
      length: 3000,
      throughLanes: 3,
      throughNode: 13,
      auxiliaryLanes: [{ lane: 9, kind: 'deceleration', length: 500 }],
      offRamp: { node: 21, signDistance: 2000, hovSignDistance: 2600 },
      barriers: [2],
      gradePercent: 3,
      superelevationPercent: 6,
      curveRadius: 1800,
      pavement: 'wetAsphalt',
      freeFlowMph: 60,
      trucks: { rule: 'restricted', lane: 2 },
      dataStation: 1000,
      sensitivityPercent: 110,
    },
    {
      ...link(12, 13),
      length: 2000,
      throughLanes: 3,
      throughNode: 14,
      addsAndDrops: [
        { kind: 'add', lane: 4, position: 300 },
        { kind: 'drop', lane: 1, position: 1500, signDistance: 900 },
      ],
    },
    {
      ...link(13, 14),
      length: 2500,
      throughLanes: 3,
      throughNode: 8014,
      auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length: 600 }],
      anticipation: { belowMph: 35, distance: 1200 },
    },
    { ...link(12, 21), kind: 'ramp', length: 400, throughNode: 7002, freeFlowMph: 35 },
    { ...link(21, 7002), kind: 'ramp', length: 300, freeFlowMph: 35 },
    { ...link(7001, 31), kind: 'ramp', length: 300, throughNode: 32, freeFlowMph: 35 },
    { ...link(31, 32), kind: 'ramp', length: 300, throughNode: 13, freeFlowMph: 35, startupDelay: 1.5 },
    { ...link(32, 13), kind: 'ramp', length: 300, throughNode: 14, receivingLane: 9, freeFlowMph: 45 },
  ],
  vehicleTypes: [{ id: 3, normalDeceleration: 7, jerkLimit: 6, fleetPercents: { truck: 100 } }],
  behaviour: {
    freeFlowPercents: even,
    sensitivities: Array(10).fill(0.9),
    pittConstant: 8,
    friction: { wetAsphalt: 0.12 },
    minEntryHeadway: 1.4,
    hovUsePercent: 0,
    gravityTolerance: 0.002,
  },
  detectors: [
    { ...link(11, 12), lane: 1, position: 500, station: 1 },
    { ...link(12, 13), lane: 1, position: 200, kind: 'coupledLoops', separation: 12, station: 2 },
    { ...link(13, 14), lane: 2, position: 900, kind: 'radar' },
  ],
  incidents: [
    {
      ...link(13, 14),
      blockedLanes: [1, 9],
      rubberneckLanes: [2],
      rubberneckPercent: 30,
      position: 400,
      length: 100,
      startSeconds: 200,
      durationSeconds: 120,
    },
  ],
  surveillance: [
    {
      timing: 'online',
      stations: [1, 2],
      pollingRate: 15,
      algorithms: [{ kind: 'california', parameters: [8, 0.5, 0.15] }],
    },
    {
      timing: 'offline',
      stations: [1, 2],
      measureSeconds: 30,
      pointProcessing: true,
      estimateSections: true,
      estimationGain: 0.3,
      algorithms: [{ kind: 'payne8' }],
    },
  ],
};

const phases: ActuatedSignalInput['phases'] = [
  {
    id: 1,
    serves: [{ upNode: 1, movements: ['left'] }],
    minGreen: 5,
    maxGreen: 20,
    lock: 'red',
    detectors: [{ ...link(1, 2), lanes: [6, 7], length: 40, delaySeconds: 2 }],
    gapReduction: { maxGap: 4, minGap: 2, reduceBy: 0.25, reductionSeconds: 1 },
    overlaps: ['B'],
  },
  {
    id: 2,
    serves: [{ upNode: 3, movements: ['through', 'right'] }],
    minGreen: 15,
    maxGreen: 50,
    lag: true,
    recall: 'min',
    variableInitial: { method: 'added', secondsPerActuation: 1.5, actuations: 3, maxInitial: 25 },
    gapReduction: { maxGap: 5, minGap: 2.5, reductionSeconds: 20 },
    pedestrians: { walk: 7, clearance: 12, perHour: 40, continuous: [{ startSeconds: 60, endSeconds: 120 }] },
  },
  {
    id: 6,
    serves: [{ upNode: 1, movements: ['through', 'right'] }],
    minGreen: 15,
    maxGreen: 50,
    yellow: 3.5,
    recall: 'max',
    detectors: [
      { ...link(1, 2), setback: 250, mode: 'passage' },
      { ...link(2, 3), role: 'calling', limitSeconds: 5 },
    ],
  },
];

const meterDetectors = [{ ...link(13, 14), lane: 2, position: 900 }];

const first: PeriodInput = {
  seconds: 300,
  entries: [
    { ...link(8001, 1), vehiclesPerHour: 700, truckPercent: 4, carpoolPercent: 6, hovViolatorPercent: 0 },
    {
      ...link(8003, 3),
      profile: {
        kind: 'counts',
        points: [
          { atSeconds: 120, value: 10 },
          { atSeconds: 300, value: 30 },
        ],
      },
    },
    { ...link(8011, 11), vehiclesPerHour: 3000, lanePercents: [30, 30, 40], hovViolatorPercent: 2.5 },
  ],
  turns: [
    {
      ...link(1, 2),
      profile: [
        { atSeconds: 0, shares: { left: 10, through: 70, right: 20 } },
        { atSeconds: 240, shares: { left: 30, through: 50, right: 20 } },
      ],
    },
    { ...link(2, 3), shares: { through: 90, diagonal: 10 } },
    { ...link(3, 2), shares: { through: 75, right: 25 } },
  ],
  conditionalTurns: [{ ...link(2, 3), after: { through: { through: 80, diagonal: 20 } } }],
  turnMultipliers: [{ ...link(1, 2), vehicleType: 2, percents: { left: 0 } }],
  interchangeTrips: [
    {
      interchange: 1,
      origin: link(3, 2),
      destinations: [
        { ...link(2, 1), movement: 'through', percent: 60 },
        { ...link(3, 2), movement: 'right', percent: 40 },
      ],
    },
  ],
  sources: [
    {
      ...link(2, 4),
      centroid: 2001,
      flow: [
        { atSeconds: 0, value: 60 },
        { atSeconds: 180, value: -30 },
      ],
    },
  ],
  parking: [{ ...link(2, 4), right: { setback: 100, length: 200 }, maneuversPerHour: 30, meanManeuverSeconds: 4.5 }],
  controls: [
    { kind: 'signs', node: 4, approaches: [{ upNode: 7002, sign: 'yield' }] },
    {
      kind: 'pretimed',
      node: 3,
      approaches: [2, 8003],
      offset: 7,
      intervals: [
        { seconds: 40, displays: ['green', 'throughArrow'] },
        { seconds: 4, displays: ['amber', 'amber'] },
        { seconds: 16, displays: ['red', 'red'] },
      ],
    },
    {
      kind: 'actuated',
      node: 2,
      phases,
      coordination: {
        cycle: 80,
        yieldPoint: 10,
        forceOffs: [{ phase: 1, seconds: 25, extension: 3 }],
        permissives: [{ begin: 0, end: 10, phases: [1] }],
        inhibitMax: true,
      },
      transition: { method: 'dwell', maxAddPercent: 30 },
    },
  ],
  exits: [
    {
      ...link(11, 12),
      percent: 12.5,
      profile: [
        { atSeconds: 0, percent: 12.5 },
        { atSeconds: 120, percent: 20 },
      ],
    },
  ],
  exitMultipliers: [{ ...link(11, 12), vehicleType: 3, percent: 50 }],
  freewayTrips: [{ origin: 11, destination: 12, percent: 10 }],
  hovLanes: [{ ...link(13, 14), begin: 700, usePercent: 80 }],
  meters: [
    {
      node: 32,
      strategy: { kind: 'alinea', targetOccupancyPercent: 18 },
      updateSeconds: 30,
      detectors: meterDetectors,
    },
  ],
  busDwells: [{ station: 1, meanSeconds: 20, bypassPercent: 10 }],
  busHeadways: [{ route: 5, seconds: 120, offset: 15 }],
  streetTrips: [
    {
      origin: 8001,
      truckPercent: 5,
      destinations: [
        { node: 8004, vehiclesPerHour: 100 },
        { node: 2001, vehiclesPerHour: 20 },
      ],
    },
  ],
};

const strategies = [
  { kind: 'clockTime', headway: 6.5, vehiclesPerGreen: 2 },
  { kind: 'demandCapacity', laneCapacity: 2000 },
  {
    kind: 'speed',
    thresholds: [
      { belowMph: 50, headway: 4 },
      { belowMph: 30, headway: 9 },
    ],
  },
  {
    kind: 'occupancy',
    thresholds: [
      { belowPercent: 15, rate: 12 },
      { belowPercent: 25, rate: 6 },
    ],
  },
] satisfies NonNullable<PeriodInput['meters']>[number]['strategy'][];

const later: PeriodInput[] = strategies.map((strategy) => ({
  seconds: 60,
  meters: [{ node: 32, strategy, detectors: meterDetectors }],
}));
later[0].streetOperations = [{ ...link(2, 4), lanes: [{ movements: [] }, {}] }];
later[0].controls = [{ kind: 'actuated', node: 2, phases }];
later[1].hovLanes = [{ ...link(13, 14), begin: 700, openTo: 'all' }];
later[2].parking = [link(2, 4)];

/** A small interchange that uses every part of a scenario. */
export const EVERY_FEATURE: ScenarioInput = {
  about: {
    title: ['Every feature', '', '{third line}'],
    user: 'A. Engineer',
    agency: 'County',
    runId: 12,
    date: { year: 2024, month: 2, day: 29 },
  },
  run: {
    startClock: '07:30',
    syncClock: '00:00',
    intervalSeconds: 30,
    warmUp: { maxSeconds: 120 },
    seeds: { headway: 11, vehicle: 22, traffic: 33 },
    entryHeadways: { distribution: 'erlang', erlangShape: 3 },
    signalTransitionCycles: 2,
    reports: {
      everyIntervals: 5,
      movements: true,
      listInput: false,
      rateTables: true,
      intermediate: [{ startSeconds: 60, durationSeconds: 120, spacingSeconds: 30 }],
    },
  },
  streets,
  freeways,
  transit: {
    stations: [{ ...link(2, 3), id: 1, setback: 40, capacity: 2, bay: true, turnPocket: true, dwellDistribution: 2 }],
    routes: [{ id: 5, nodes: [8001, 1, 2, 3, 8003], stations: [1] }],
  },
  performance: { gradeFuel: Array(7).fill(Array(12).fill(0.25)) },
  environment: { rates: [{ quantity: 'fuel', performanceIndex: 2, acceleration: -3, rates: Array(12).fill(0.0012) }] },
  assignment: {
    impedance: 'davidson',
    optimum: 'system',
    maxIterations: 12,
    centroids: [{ id: 2001, ...link(2, 4) }],
    prohibitions: [{ ...link(3, 2), movements: ['right'] }],
  },
  periods: [first, ...later],
  drawing: {
    nodes: [
      { id: 1, x: 0, y: 100 },
      { id: 2, x: 880, y: 100 },
    ],
    shapes: [
      {
        ...link(1, 2),
        curve: 'clockwise',
        minRadius: 250,
        over: [link(12, 13)],
        controlPoints: [
          { x: 200, y: 150 },
          { x: 600, y: 150 },
        ],
      },
    ],
    background: { path: 'C:\\maps\\A&B.bmp', min: { x: 0, y: 0 }, max: { x: 5000, y: 4000 } },
  },
};
