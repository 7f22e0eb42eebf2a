/** The limits on one vehicle's next move, which tighten as its driver looks ahead. */
export class Move {
  /** At the end of the step. */
  speed = 0;
  /** The most feet that it may cover. */
  reach = 0;
  /** Whether a stop line, or a vehicle that is slowing for one, sets the speed. */
  isControlled = false;

  begin(speed: number): void {
    this.speed = speed;
    this.reach = Infinity;
    this.isControlled = false;
  }
}
