import { withRoom } from '../rows.js';

/** Told when a sensor's output changes. `speed` is that of the vehicle that turned it on. */
export type ActuationListener = (row: number, runTime: number, on: boolean, speed: number) => void;

/** A vehicle that stops exactly on a sensor's edge has reached it, whatever the rounding. */
const EDGE = 1e-4;

const TENTHS = 10;

/** A spell of occupancy. Within a step, times are shares of the step. */
const Spell = { on: 0, off: 1, speed: 2, width: 3 } as const;

/** Every sensor, as a row: a zone across one or more lanes, with one output. All are added before the first step. */
export class Sensors {
  private readonly added = new Int32Array(1);
  start = new Float64Array(0);
  end = new Float64Array(0);
  /** The output in the last step: bit i is set if it was on during tenth i. */
  tenths = new Int32Array(0);
  isOn = new Uint8Array(0);
  /** Since the start of the warm-up, never reset, for controllers that read differences. */
  count = new Int32Array(0);
  onSeconds = new Float64Array(0);
  speeds = new Float64Array(0);
  listener: ActuationListener | undefined;
  /** A pulse as each front arrives, instead of an output that lasts while the zone is occupied. */
  private pulses = new Uint8Array(0);
  /** This step's spells, in order of start. A row has those from `firstSpell` to before `endSpell`. */
  private spells = new Float64Array(0);
  private firstSpell = new Int32Array(1);
  private endSpell = new Int32Array(0);

  get rows(): number {
    return this.added[0];
  }

  /** Gives its row. No more than `mostVehicles` can touch it in one step. */
  add(start: number, end: number, pulses: boolean, mostVehicles: number): number {
    const row = this.added[0]++;
    for (const name of ['start', 'end', 'onSeconds', 'speeds'] as const) this[name] = withRoom(this[name], row + 1);
    for (const name of ['tenths', 'count', 'firstSpell', 'endSpell'] as const)
      this[name] = withRoom(this[name], row + 2);
    for (const name of ['isOn', 'pulses'] as const) this[name] = withRoom(this[name], row + 1);
    this.start[row] = start;
    this.end[row] = end;
    this.pulses[row] = Number(pulses);
    this.endSpell[row] = this.firstSpell[row];
    this.firstSpell[row + 1] = this.firstSpell[row] + mostVehicles * Spell.width;
    this.spells = withRoom(this.spells, this.firstSpell[row + 1]);
    return row;
  }

  /** Takes account of a vehicle whose front went from `front - advance` to `front` in this step. */
  observe(row: number, front: number, advance: number, length: number, stepSeconds: number): void {
    const before = front - advance;
    const edge = this.start[row] - EDGE;
    const end = this.end[row];
    if (front < edge || before - length > end) return;
    const arrives = before < edge;
    const pulses = this.pulses[row] === 1;
    const speed = advance / stepSeconds;
    if (arrives) {
      this.count[row]++;
      this.speeds[row] += speed;
    } else if (pulses) return;
    const on = arrives ? (edge - before) / advance : 0;
    const off = front - length > end ? (end + length - before) / advance : 1;
    this.addSpell(row, on, pulses ? on : off, speed);
  }

  /** Joins the step's spells into the output. If it `isHeard`, the listener is told of each change. */
  closeStep(row: number, runTime: number, stepSeconds: number, isHeard: boolean): void {
    const { spells } = this;
    const first = this.firstSpell[row];
    const end = this.endSpell[row];
    let isOn = this.isOn[row] === 1;
    let tenths = 0;
    if (isOn && (first === end || spells[first + Spell.on] > 0)) {
      isOn = false;
      if (isHeard) this.tell(row, runTime, 0, 0);
    }
    for (let at = first; at < end;) {
      const on = spells[at + Spell.on];
      let off = spells[at + Spell.off];
      if (isHeard && !isOn) this.tell(row, runTime + on * stepSeconds, 1, spells[at + Spell.speed]);
      for (at += Spell.width; at < end && spells[at + Spell.on] <= off; at += Spell.width)
        off = Math.max(off, spells[at + Spell.off]);
      isOn = off >= 1 && this.pulses[row] === 0;
      if (isHeard && !isOn) this.tell(row, runTime + off * stepSeconds, 0, 0);
      this.onSeconds[row] += (off - on) * stepSeconds;
      const firstTenth = Math.min(TENTHS - 1, Math.floor(on * TENTHS));
      tenths |= (1 << Math.max(firstTenth + 1, Math.ceil(off * TENTHS))) - (1 << firstTenth);
    }
    this.tenths[row] = tenths;
    this.isOn[row] = isOn ? 1 : 0;
    this.endSpell[row] = first;
  }

  private addSpell(row: number, on: number, off: number, speed: number): void {
    const { spells } = this;
    let at = this.endSpell[row];
    // Only vehicles that lie on top of each other could take more room than it has.
    if (at === this.firstSpell[row + 1]) return;
    this.endSpell[row] += Spell.width;
    for (; at > this.firstSpell[row] && spells[at - Spell.width] > on; at -= Spell.width)
      for (let i = 0; i < Spell.width; i++) spells[at + i] = spells[at + i - Spell.width];
    spells[at + Spell.on] = on;
    spells[at + Spell.off] = off;
    spells[at + Spell.speed] = speed;
  }

  private tell(row: number, runTime: number, output: number, speed: number): void {
    this.listener?.(row, runTime, output === 1, speed);
  }
}
