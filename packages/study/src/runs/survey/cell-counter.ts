import type { VehicleColumns } from '@corsim/txd';
import { CellReading, type SurveyCell } from './plan.js';

const [TRUCK, BUS] = [1, 3];

/** Adds up the time that vehicles spend in each cell. */
export class CellCounter {
  /** A row of `CellReading` for each cell. */
  readonly sums: Float64Array;
  private readonly firstOfLink: Int32Array;

  constructor(
    private readonly cells: SurveyCell[],
    linkCount: number,
  ) {
    this.sums = new Float64Array(cells.length * CellReading.width);
    this.firstOfLink = new Int32Array(linkCount).fill(-1);
    for (let place = cells.length - 1; place >= 0; place--) this.firstOfLink[cells[place].link] = place;
  }

  /** Counts each vehicle as being where it is for this many seconds. */
  add({ count, link, lane, booth, position, speed, fleet }: VehicleColumns, seconds: number): void {
    const { cells, sums, firstOfLink } = this;
    for (let vehicle = 0; vehicle < count; vehicle++) {
      let place = firstOfLink[link[vehicle]];
      if (place < 0) continue;
      while (position[vehicle] > cells[place].to && cells[place + 1]?.link === link[vehicle]) place++;
      const cell = cells[place];
      const row = place * CellReading.width;
      const cars = fleet[vehicle] === TRUCK || fleet[vehicle] === BUS ? cell.heavyEquivalent : 1;
      // One that has left the road for a booth or a scale adds nothing to the density of its lanes.
      const carSeconds = booth?.[vehicle] ? 0 : cars * seconds;
      sums[row + CellReading.carSeconds] += carSeconds;
      if (cell.rightLanes.includes(lane[vehicle])) sums[row + CellReading.rightCarSeconds] += carSeconds;
      if (cell.leftLanes.includes(lane[vehicle])) sums[row + CellReading.leftCarSeconds] += carSeconds;
      sums[row + CellReading.seconds] += seconds;
      sums[row + CellReading.feet] += speed[vehicle] * seconds;
    }
  }
}
