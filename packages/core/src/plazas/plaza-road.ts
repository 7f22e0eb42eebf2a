/** A link from which traffic comes to a plaza, and the feet from its start to that of the plaza's link. */
export interface Feeder {
  link: number;
  feet: number;
}

/** A move that a driver has to make: to the left (1) or the right (-1), so many lanes, with `distance` feet left of `room`. */
export interface LaneNeed {
  side: number;
  changes: number;
  distance: number;
  room: number;
  /** Whether it stops there if it has failed. */
  isDeadEnd: boolean;
}

/** What a toll plaza or a weigh station needs of the model that its link is in. */
export interface PlazaRoad {
  /** The links that feed this one directly, as far as the model lets a plaza's signs reach. */
  feedersOf(link: number): number[];
  /** The lane of `link` that a vehicle further back would come into with no change, or NONE if it would not. */
  laneReached(vehicle: number, link: number): number;
  /** Keeps a driver's own changes to the lanes `first` to `last` of the plaza's link, until `release`. It is heading for `reached`. */
  confine(vehicle: number, reached: number, first: number, last: number): void;
  release(vehicle: number): void;
  /** Has a driver try for the next lane towards those. */
  urge(vehicle: number, need: LaneNeed, link: number): void;
  /** The lane changes that a driver who came back into `lane` would have to make. */
  changesFrom(vehicle: number, lane: number): number;
  /** Adds the move just made in the plaza to the link's totals, under `lane`. */
  book(vehicle: number, lane: number): void;
  /** Whether a vehicle beside `lane` fits into it. If not it asks for room. */
  findsGap(vehicle: number, lane: number, distance: number, room: number): boolean;
}
