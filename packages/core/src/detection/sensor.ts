import type { ActuationListener, Sensors } from './sensors.js';

/** One row of `Sensors`, for whatever reads a single detector. */
export class Sensor {
  constructor(
    private readonly table: Sensors,
    readonly row: number,
    readonly lanes: readonly number[],
    readonly start: number,
    readonly end: number,
  ) {}

  /** The output in the last step: bit i is set if it was on during tenth i. */
  get tenths(): number {
    return this.table.tenths[this.row];
  }

  set tenths(tenths: number) {
    this.table.tenths[this.row] = tenths;
  }

  get isOn(): boolean {
    return this.table.isOn[this.row] === 1;
  }

  set isOn(isOn: boolean) {
    this.table.isOn[this.row] = Number(isOn);
  }

  /** Since the start of the warm-up, never reset, for controllers that read differences. */
  get count(): number {
    return this.table.count[this.row];
  }

  set count(count: number) {
    this.table.count[this.row] = count;
  }

  get onSeconds(): number {
    return this.table.onSeconds[this.row];
  }

  set onSeconds(onSeconds: number) {
    this.table.onSeconds[this.row] = onSeconds;
  }

  get speeds(): number {
    return this.table.speeds[this.row];
  }

  set speeds(speeds: number) {
    this.table.speeds[this.row] = speeds;
  }

  /** Takes account of a vehicle whose front went from `front - advance` to `front` in this step. */
  observe(front: number, advance: number, length: number, stepSeconds: number): void {
    this.table.observe(this.row, front, advance, length, stepSeconds);
  }

  /** Joins the step's spells into the output. */
  closeStep(runTime: number, stepSeconds: number, listener: ActuationListener | undefined): void {
    const { table } = this;
    const usual = table.listener;
    table.listener = listener;
    table.closeStep(this.row, runTime, stepSeconds, true);
    table.listener = usual;
  }
}
