import type { PhaseDetector } from '@corsim/scenario';
import { leadingOff, toTicks } from './ticks.js';

/**
 * What a phase hears from one sensor, after its delay, carry-over and calling limit. Outputs are masks of ticks, with
 * the first in the lowest bit.
 */
export class DetectorInput {
  /** The vehicles that arrived in the last `read` and count towards the variable initial. */
  counted = 0;
  readonly callsOnly: boolean;
  private readonly delay: number;
  private readonly carryover: number;
  private readonly limit: number;
  private readonly pulses: boolean;
  private occupiedTicks = 0;
  private carryoverLeft = 0;
  private limitLeft = 0;
  private wasDetecting = false;

  /** `sensor` is its row among the outputs that the controller is given. */
  constructor(
    detector: PhaseDetector,
    readonly sensor: number,
  ) {
    this.delay = toTicks(detector.delaySeconds);
    this.carryover = toTicks(detector.carryoverSeconds);
    this.limit = toTicks(detector.limitSeconds);
    this.callsOnly = detector.role === 'calling';
    this.pulses = detector.mode === 'passage';
  }

  /** Runs so many ticks of the sensor's raw output, and gives its own. */
  read(raw: number, ticks: number, green: boolean): number {
    this.counted = 0;
    if (raw === 0 && this.carryoverLeft === 0) {
      this.occupiedTicks = this.limitLeft = 0;
      this.wasDetecting = false;
      return 0;
    }
    const staysOn = raw === (1 << ticks) - 1 && this.wasDetecting && (green || this.occupiedTicks > this.delay);
    if (staysOn && !this.pulses && !this.callsOnly) {
      this.occupiedTicks += ticks;
      return raw;
    }
    let output = 0;
    for (let tick = 0; tick < ticks; tick++) if (this.readTick(((raw >> tick) & 1) === 1, green)) output |= 1 << tick;
    return output;
  }

  /** Outside the green: the ticks of `raw` for which its output is sure to stay on. */
  staysOnFor(raw: number): number {
    return this.wasDetecting ? leadingOff(~raw) + this.carryover : this.carryoverLeft;
  }

  /** The same for an output that is off. */
  staysOffFor(raw: number): number {
    return (raw & 1) === 0 ? leadingOff(raw) + this.delay : Math.max(0, this.delay - this.occupiedTicks);
  }

  private readTick(occupied: boolean, green: boolean): boolean {
    this.occupiedTicks = occupied ? this.occupiedTicks + 1 : 0;
    const detecting = occupied && (green || this.occupiedTicks > this.delay);
    if (detecting && !this.callsOnly && (this.pulses || !this.wasDetecting)) this.counted++;
    this.wasDetecting = detecting;

    const on = detecting || this.carryoverLeft > 0;
    if (detecting) this.carryoverLeft = this.carryover;
    else if (on) this.carryoverLeft--;
    if (!this.callsOnly) return on;

    // A calling detector extends the green only by the actuation that was in progress at its start.
    if (!on) this.limitLeft = 0;
    else if (!green) this.limitLeft = this.limit;
    else return this.limitLeft-- > 0;
    return on;
  }
}
