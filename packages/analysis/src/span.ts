import type { Road } from '@corsim/geometry';
import { CellReading, LinkReading, type Survey } from '@corsim/study';

/** One run, between two of its survey's marks. */
export class Span {
  readonly seconds: number;
  private readonly linksWidth: number;
  private readonly cellsWidth: number;

  constructor(
    private readonly survey: Survey,
    marks: number[],
    private readonly from: number,
    private readonly to: number,
  ) {
    this.seconds = marks[to] - marks[from];
    this.linksWidth = survey.links.length / marks.length;
    this.cellsWidth = survey.cells.length / marks.length;
  }

  /** A column of `LinkReading` at the end. */
  last({ row }: Road, column: number): number {
    return this.survey.links[this.to * this.linksWidth + row * LinkReading.width + column];
  }

  /** What it grew by. */
  gain(road: Road, column: number): number {
    return (
      this.last(road, column) - this.survey.links[this.from * this.linksWidth + road.row * LinkReading.width + column]
    );
  }

  /** The same for a column of `CellReading`. */
  cellGain(cell: number, column: number): number {
    const at = cell * CellReading.width + column;
    return this.survey.cells[this.to * this.cellsWidth + at] - this.survey.cells[this.from * this.cellsWidth + at];
  }

  hourly(vehicles: number): number {
    return (3600 * vehicles) / this.seconds;
  }
}
