/** Told when a sensor's output changes. `speed` is that of the vehicle that turned it on. */
export type ActuationListener = (row: number, runTime: number, on: boolean, speed: number) => void;

/** A vehicle that stops exactly on a sensor's edge has reached it, whatever the rounding. */
const EDGE = 1e-4;

const TENTHS = 10;

/** A zone across one or more lanes, with one output. Within a step, times are shares of the step. */
export class Sensor {
  /** The output in the last step: bit i is set if it was on during tenth i. */
  tenths = 0;
  /** Since the start of the warm-up, never reset, for controllers that read differences. */
  count = 0;
  onSeconds = 0;
  speeds = 0;
  isOn = false;
  /** This step's spells of occupancy, in order of start: start, end and speed of each. */
  private readonly spells: number[] = [];
  private spellValues = 0;

  constructor(
    readonly row: number,
    readonly lanes: readonly number[],
    readonly start: number,
    readonly end: number,
    /** A pulse as each front arrives, instead of an output that lasts while the zone is occupied. */
    private readonly pulses: boolean,
  ) {}

  /** Takes account of a vehicle whose front went from `front - advance` to `front` in this step. */
  observe(front: number, advance: number, length: number, stepSeconds: number): void {
    const before = front - advance;
    const edge = this.start - EDGE;
    if (front < edge || before - length > this.end) return;
    const arrives = before < edge;
    const speed = advance / stepSeconds;
    if (arrives) {
      this.count++;
      this.speeds += speed;
    } else if (this.pulses) return;
    const on = arrives ? (edge - before) / advance : 0;
    const off = front - length > this.end ? (this.end + length - before) / advance : 1;
    this.addSpell(on, this.pulses ? on : off, speed);
  }

  /** Joins the step's spells into the output. */
  closeStep(runTime: number, stepSeconds: number, listener: ActuationListener | undefined): void {
    const { spells, spellValues, row } = this;
    this.tenths = 0;
    if (this.isOn && (spellValues === 0 || spells[0] > 0)) {
      this.isOn = false;
      listener?.(row, runTime, false, 0);
    }
    for (let i = 0; i < spellValues;) {
      const on = spells[i];
      let off = spells[i + 1];
      if (!this.isOn) listener?.(row, runTime + on * stepSeconds, true, spells[i + 2]);
      for (i += 3; i < spellValues && spells[i] <= off; i += 3) off = Math.max(off, spells[i + 1]);
      this.isOn = off >= 1 && !this.pulses;
      if (!this.isOn) listener?.(row, runTime + off * stepSeconds, false, 0);
      this.onSeconds += (off - on) * stepSeconds;
      const firstTenth = Math.min(TENTHS - 1, Math.floor(on * TENTHS));
      this.tenths |= (1 << Math.max(firstTenth + 1, Math.ceil(off * TENTHS))) - (1 << firstTenth);
    }
    this.spellValues = 0;
  }

  private addSpell(on: number, off: number, speed: number): void {
    const { spells } = this;
    if (spells.length === this.spellValues) spells.push(0.5, 0.5, 0.5);
    let at = this.spellValues;
    for (; at > 0 && spells[at - 3] > on; at -= 3) spells.copyWithin(at, at - 3, at);
    spells[at] = on;
    spells[at + 1] = off;
    spells[at + 2] = speed;
    this.spellValues += 3;
  }
}
