import type { Driving } from '@corsim/scenario';

/** What a way of driving decides on the streets, beside the defaults of a scenario's members. */
export interface StreetDriving {
  /** Factors on the discharge headway of a turn. */
  readonly leftFactor: number;
  readonly rightFactor: number;
  readonly uTurnFactor: number;
  /** Whether a grade slows the discharge, lengthens the gaps at a sign and takes fuel. */
  readonly feelsGrades: boolean;
  /** Whether drivers who give way have critical and follow-up headways by movement, and keep to the manual's ranks. */
  readonly hasRanks: boolean;
  /**
   * Seconds added to the manual's critical headways for a U-turn or a turn in two stages, and at a driveway. They are fitted
   * to its capacities, since the more a stream is bunched the more long gaps it leaves.
   */
  readonly turnGapOffset: number;
  readonly drivewayGapOffset: number;
  /** Seconds added to the headways of the second and the third vehicle of a queue. */
  readonly secondVehicleDelay: number;
  readonly thirdVehicleDelay: number;
  /** The left-turners at the head of a lane who may go as the amber ends. */
  readonly laggers: number;
  /** Whether traffic enters evenly over the lanes, where no shares are given, and not in the rightmost that is free. */
  readonly entersEvenly: boolean;
  /** Whether a driver who has yet to get into its pocket brakes for the queue there, and waits beside it to be let in. */
  readonly waitsBesidePocket: boolean;
  /**
   * Whether a source or sink keeps to its flow as the balance between two counts has to. A source then joins any lane at the
   * pace of its traffic, and a sink makes up for the time between platoons.
   */
  readonly balancesCounts: boolean;
  /**
   * Whether the room in a jam is shared so that no stream is shut out: whoever has stood longest comes first, even through a
   * red, and nobody waits for traffic that is not there.
   */
  readonly sharesRoom: boolean;
}

export const STREET_DRIVING: Record<Driving, StreetDriving> = {
  // The delays are CORSIM's, from its trajectories.
  corsim: {
    leftFactor: 1,
    rightFactor: 1,
    uTurnFactor: 1,
    feelsGrades: false,
    hasRanks: false,
    turnGapOffset: 0.25,
    drivewayGapOffset: 0.5,
    secondVehicleDelay: 0.5,
    thirdVehicleDelay: 0.2,
    laggers: 1,
    entersEvenly: false,
    waitsBesidePocket: false,
    balancesCounts: false,
    sharesRoom: false,
  },
  // The delays are fitted so that the effective green is as long as the one shown. A U-turn is taken to be as slow as a right.
  hcm: {
    leftFactor: 1.05,
    rightFactor: 1.18,
    uTurnFactor: 1.18,
    feelsGrades: true,
    hasRanks: true,
    turnGapOffset: 0,
    drivewayGapOffset: -0.2,
    secondVehicleDelay: 0,
    thirdVehicleDelay: 0,
    laggers: 2,
    entersEvenly: true,
    waitsBesidePocket: true,
    balancesCounts: true,
    sharesRoom: true,
  },
};
