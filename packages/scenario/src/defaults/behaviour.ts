import type { FreewayBehaviour } from '../model/freeways.js';
import type { StreetBehaviour } from '../model/streets.js';

/** CORSIM 6's street calibration. */
export const STREET_BEHAVIOUR: StreetBehaviour = {
  freeFlowPercents: [75, 81, 91, 94, 97, 100, 107, 111, 117, 127],
  leftTurnSpeed: 22,
  rightTurnSpeed: 13,
  jumperPercents: [38, 38, 38, 38, 38, 38, 38],
  laggerPercents: [50, 15, 0],
  spillbackPercents: [80, 40, 0, 0],
  nearSideGaps: [5.6, 5, 4.6, 4.2, 3.9, 3.7, 3.4, 3, 2.6, 2],
  farSideExtraGaps: [1.2, 2.1, 2.6, 3.1, 3.5, 3.9, 4.2, 4.6, 4.9, 5.1],
  leftTurnGaps: [7.8, 6.6, 6, 5.4, 4.8, 4.5, 4.2, 3.9, 3.6, 2.7],
  rightTurnGaps: [10, 8.8, 8, 7.2, 6.4, 6, 5.6, 5.2, 4.8, 3.6],
  amberDecelerations: [21, 18, 15, 12, 9, 7, 6, 5, 4, 4],
  weakPedestrianDelays: [0, 0, 0, 0, 0, 0, 0, 1, 2, 6],
  strongPedestrianDelays: [0, 0, 0, 1, 2, 3, 4, 5, 8, 15],
  strongPedestrianSeconds: [0, 10, 25],
  shortEventPercents: [10, 20, 30, 40, 50, 70, 100, 130, 180, 370],
  dwellPercents: [
    [40, 60, 70, 80, 90, 100, 120, 130, 140, 170],
    [24, 48, 59, 75, 85, 94, 111, 126, 155, 223],
    [30, 47, 65, 77, 90, 103, 116, 137, 157, 178],
    [0, 29, 59, 75, 92, 108, 125, 148, 170, 194],
    [0, 18, 36, 70, 104, 125, 144, 156, 167, 180],
    [0, 0, 0, 48, 96, 120, 144, 171, 198, 223],
  ],
  dischargeDistributions: [
    {
      id: 1,
      lostTimePercents: [218, 140, 125, 118, 102, 86, 78, 63, 47, 23],
      headwayPercents: [170, 120, 120, 110, 100, 100, 90, 70, 70, 50],
    },
    {
      id: 2,
      lostTimePercents: [258, 190, 143, 114, 95, 76, 57, 38, 29, 0],
      headwayPercents: [180, 140, 120, 110, 100, 90, 80, 70, 60, 50],
    },
  ],
  laneChanging: {
    durationSeconds: 3,
    reactionSeconds: 1,
    successiveChangeSeconds: 2,
    minDeceleration: 5,
    mandatoryDecelerationRange: 10,
    discretionaryDecelerationRange: 5,
    leaderPanicDeceleration: 12,
    followerPanicDeceleration: 12,
    driverTypeFactor: 25,
    urgencyThreshold: 0.2,
    safetyFactor: 0.8,
    cooperativePercent: 50,
    minHeadway: 2,
    maxHeadway: 5,
    lookAheadDistance: 300,
    lookAheadPercents: [125, 121, 116, 108, 100, 97, 93, 85, 80, 75],
    knowTwoTurnsPercent: 90,
  },
};

/** CORSIM 6's freeway calibration. */
export const FREEWAY_BEHAVIOUR: FreewayBehaviour = {
  freeFlowPercents: [88, 91, 94, 97, 99, 101, 103, 106, 109, 112],
  sensitivities: [1.25, 1.15, 1.05, 0.95, 0.85, 0.75, 0.65, 0.55, 0.45, 0.35],
  pittConstant: 10,
  friction: { dryConcrete: 0.16, wetConcrete: 0.16, dryAsphalt: 0.16, wetAsphalt: 0.16 },
  accelerationLag: 0.3,
  decelerationLag: 0.3,
  laneChangeSeconds: 2,
  minEntryHeadway: 1.6,
  gapAcceptance: 3,
  yieldingPercent: 20,
  discretionaryMultiplier: 0.5,
  advantageThreshold: 0.4,
  hovUsePercent: 100,
  leaderDeceleration: 15,
  gravityTolerance: 0.05,
};
