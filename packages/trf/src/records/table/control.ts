import { TRANSITION } from '@corsim/scenario/internal/formats';
import {
  choice,
  extension,
  flag,
  id,
  layout,
  legacy,
  link,
  node,
  ownNode,
  quantity,
  repeat,
  required,
  shifted,
  text,
  type Field,
} from '../field.js';

const seconds = (columns: [number, number], label: string): Field<number> =>
  quantity(columns, label, 's', [0, 10 ** (columns[1] - columns[0] + 1) - 1]);
const tenths = (columns: [number, number], label: string): Field<number> =>
  quantity(columns, label, '0.1 s', [0, (10 ** (columns[1] - columns[0] + 1) - 1) / 10]);
/** Three columns hold 99.9 s, but a yellow or a red clearance of 10 s or more has been given in the wrong unit. */
const clearance = (columns: [number, number], label: string): Field<number> =>
  quantity(columns, label, '0.1 s', [0, 9.9]);
const gap = (first: number, label: string): Field<number> => quantity([first, first + 3], label, '0.01 s', [0, 99.99]);

const phase = (column: number): Field<number> => required(id(column, 'phase', 8));
const mode = (column: number): Field<'presence' | 'passage'> =>
  choice(column, 'detector mode', ['presence', 'passage']);
const LANE = 'lane (8 is all full lanes, 9 all lanes)';
const control = choice(77, 'external control code', ['internal', 'microNode', 'external']);

export const CONTROL_RECORDS = {
  35: layout('Sign or pretimed signal: approaches and timing', 'streets', 'any', {
    ...ownNode(),
    offset: seconds([5, 8], 'offset'),
    approaches: repeat(5, node([9, 12], 'upstream node of an approach')),
    seconds: repeat(12, quantity([30, 32], 'duration of an interval', 's', [0, 120]), 4),
    minMainGreen: seconds([77, 78], 'shortest main green in a transition'),
  }),
  36: layout('Sign or pretimed signal: codes', 'streets', 'any', {
    ...ownNode(),
    displays: repeat(12, text([6, 10], 'codes of an interval, one for each approach', '0123456789')),
    control,
  }),
  42: layout('Street detector', 'streets', 'first', {
    ...link(),
    lanes: required(repeat(2, id(12, LANE, 9))),
    setback: quantity([16, 20], 'distance from the stop line', '0.1 ft', [0, 9999.9]),
    station: id([23, 26], 'station', 9999),
    length: quantity([29, 32], 'length of the zone', '0.1 ft', [0, 999.9]),
    mode: mode(35),
  }),
  43: layout('Actuated signal: approaches', 'streets', 'any', {
    ...ownNode(),
    approaches: repeat(5, node([5, 8], 'upstream node of an approach'), 8),
    downNodes: repeat(5, node([9, 12], 'downstream node of an approach'), 8),
    continuation: flag([45, 48], 'switch for approaches 6 to 10'),
    control,
  }),
  44: layout('Actuated signal: coordination', 'streets', 'any', {
    ...ownNode(),
    cycle: seconds([5, 7], 'cycle'),
    yieldPoint: seconds([8, 10], 'yield point'),
    begin: repeat(3, seconds([11, 13], 'start of a permissive period'), 6),
    end: repeat(3, seconds([14, 16], 'end of a permissive period'), 6),
    forceOffs: shifted([0, 6, 9, 12, 18, 21], seconds([29, 31], 'force-off of phases 1, 3, 4, 5, 7 and 8')),
    extendedPhase: repeat(2, id(32, 'phase whose force-off is extended', 9), 12),
    extension: repeat(2, seconds([33, 34], 'extension of that force-off'), 12),
    phases: repeat(3, text([53, 60], 'phases of a permissive period, a 1 for each (unverified)')),
    inhibitMax: text(77, 'switch that inhibits max-out (unverified)'),
  }),
  45: layout('Actuated signal: movements of a phase', 'streets', 'any', {
    ...ownNode(),
    id: phase(8),
    serves: repeat(
      5,
      text([10, 14], 'left, through, right, left and right diagonal of an approach (1 allows)', '012'),
      10,
    ),
    sixthApproach: extension(text([60, 64], 'movements of a sixth approach', '012')),
  }),
  46: layout('Actuated signal: detectors of a phase', 'streets', 'any', {
    ...ownNode(),
    id: phase(6),
    role: choice(8, 'detector group', { 0: 'extending', 1: 'extending', 2: 'calling' }),
    approach: required(id([10, 11], 'approach', 10)),
    lanes: repeat(3, id(12, LANE, 9), 20),
    secondLane: repeat(3, id(13, 'second lane', 9), 20),
    setback: repeat(3, quantity([14, 17], 'distance from the stop line', '0.1 ft', [0, 999.9]), 20),
    delaySeconds: repeat(3, tenths([18, 20], 'delay'), 20),
    carryoverSeconds: repeat(3, tenths([21, 23], 'carryover'), 20),
    length: repeat(3, quantity([24, 26], 'length of the zone', '0.1 ft', [0, 99.9]), 20),
    limitSeconds: repeat(3, seconds([27, 28], 'limit time'), 20),
    mode: repeat(3, mode(29), 20),
  }),
  47: layout('Actuated signal: timing of a phase', 'streets', 'any', {
    ...ownNode(),
    id: phase(6),
    maxGreen: seconds([8, 10], 'maximum green'),
    minGreen: seconds([11, 13], 'minimum green'),
    passage: tenths([14, 15], 'passage time'),
    maxExtension: seconds([16, 18], 'maximum extension'),
    initialMethod: choice(19, 'variable initial code', ['extensible', 'added', 'computed']),
    secondsPerActuation: tenths([20, 22], 'initial green for each actuation'),
    actuations: quantity([23, 24], 'number of actuations', '', [0, 99]),
    maxInitial: seconds([25, 28], 'maximum initial green'),
    gapMethod: choice(29, 'gap reduction code', ['stepped', 'everySecond', 'linear']),
    reduceBy: gap(30, 'step of the gap reduction'),
    reductionTime: quantity([34, 36], 'reduction time (tenths under code 0, seconds under code 2)', '', [0, 999]),
    minGap: gap(37, 'minimum gap'),
    maxGap: gap(41, 'maximum gap'),
    yellow: clearance([45, 47], 'yellow'),
    redClearance: clearance([48, 50], 'red clearance'),
    redLock: flag(51, 'red lock'),
    yellowLock: flag(52, 'yellow lock'),
    dualEntry: flag(53, 'dual entry'),
    lastCarPassage: flag(54, 'last car passage'),
    minRecall: flag(55, 'minimum recall'),
    maxRecall: flag(56, 'maximum recall'),
    redRest: flag(57, 'rest in red'),
    lag: flag(58, 'lag switch'),
    overlaps: repeat(4, flag(59, 'switch for overlap A, B, C or D')),
    redRevert: tenths([63, 66], 'red revert'),
    lagPhaseHold: flag([67, 68], 'lag phase hold'),
    simultaneousGapOut: flag([69, 70], 'simultaneous gap-out'),
    conditionalService: flag([71, 72], 'conditional service'),
    minConditionalService: seconds([75, 76], 'minimum green of conditional service'),
    reserved: legacy(id(77, 'reserved entry', 9)),
  }),
  48: layout('Actuated signal: pedestrians of a phase', 'streets', 'any', {
    ...ownNode(),
    id: phase(8),
    walk: seconds([9, 12], 'walk time'),
    clearance: seconds([13, 16], 'pedestrian clearance'),
    perHour: quantity([17, 20], 'rate of random arrivals', 'persons/h', [0, 9999]),
    headway: seconds([21, 24], 'headway of regular arrivals'),
    startSeconds: seconds([25, 28], 'first regular arrival'),
    recall: flag(32, 'pedestrian recall'),
    restInWalk: flag(36, 'rest in walk'),
    demandStart: repeat(5, seconds([37, 40], 'start of continuous demand'), 8),
    demandEnd: repeat(5, seconds([41, 44], 'end of continuous demand'), 8),
  }),
  49: layout('Actuated signal: plan transition', 'streets', 'any', {
    ...ownNode(),
    method: choice(8, 'transition method', ['shortWay', 'dwell', 'add', 'subtract', 'immediate']),
    maxAddPercent: quantity([10, 12], 'most added to a cycle', '%', [1, 100], TRANSITION.maxAddPercent),
    maxSubtractPercent: quantity([14, 16], 'most cut from a cycle', '%', [1, 100], TRANSITION.maxSubtractPercent),
  }),
};
