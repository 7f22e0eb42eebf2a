// The controller of the actuated grid: eight phases, protected lefts from pockets, and a detector at every stop line.
import { ahead, AMBER, BACK, BLOCK, CYCLE, LANES, MPH, type Grid, type Place } from './grid-plan.js';
import { range } from './network.js';

export const POCKET_FEET = 200;
export const LEFT_GREEN = 10;

const POCKET_LANE = 7;
const RED_CLEARANCE = 1;
const LEFT_SPLIT = LEFT_GREEN + AMBER + RED_CLEARANCE;
/** By heading, the phases of the left turn and of the rest. East and west are coordinated. */
const PHASES = [
  [3, 8],
  [5, 2],
  [7, 4],
  [1, 6],
];
/** From the yield point. */
const SIDE_LEFT_END = AMBER + RED_CLEARANCE + LEFT_GREEN;
const FORCE_OFFS = [
  { phases: [3, 7], seconds: SIDE_LEFT_END },
  { phases: [4, 8], seconds: CYCLE / 2 },
  { phases: [1, 5], seconds: CYCLE / 2 + LEFT_SPLIT },
];

export function actuatedSignal(grid: Grid, place: Place): object {
  const node = grid.node(place);
  const upNodes = range(4).map((heading) => grid.node(ahead(place, heading + BACK)));
  const phase = (id: number, upNode: number, movements: string[], lanes: number[], maxGreen: number): object => ({
    id,
    serves: [{ upNode, movements }],
    detectors: lanes.map((lane) => ({ upNode, downNode: node, lanes: [lane], setback: 0, length: 40 })),
    minGreen: 5,
    maxGreen,
    passage: 2,
    yellow: AMBER,
    redClearance: RED_CLEARANCE,
  });
  const fullLanes = range(LANES).map((slot) => slot + 1);
  const phases = PHASES.flatMap(([left, through], heading) => [
    phase(left, upNodes[heading], ['left'], [POCKET_LANE], LEFT_GREEN),
    phase(through, upNodes[heading], ['through', 'right'], fullLanes, CYCLE / 2),
  ]);
  const secondsEast = Math.round((place[0] * BLOCK * 3600) / (MPH * 5280));
  const forceOffs = FORCE_OFFS.flatMap(({ phases, seconds }) => phases.map((phase) => ({ phase, seconds })));
  const coordination = { cycle: CYCLE, yieldPoint: secondsEast % CYCLE, forceOffs };
  return { kind: 'actuated', node, approaches: upNodes, phases, coordination };
}
