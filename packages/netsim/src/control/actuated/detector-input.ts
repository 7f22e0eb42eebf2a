import type { PhaseDetector } from '@corsim/scenario';
import { toTicks } from './ticks.js';

/** A sensor's raw output over the second being run: bit i is set if it was on during tenth i. */
export interface SensorChannel {
  readonly detector: PhaseDetector;
  tenths: number;
}

/** What a phase hears from one sensor, after its delay, carry-over and calling limit. */
export class DetectorInput {
  /** A vehicle that counts towards the variable initial arrived in the last tick. */
  counted = false;
  private readonly delay: number;
  private readonly carryover: number;
  private readonly limit: number;
  private readonly callsOnly: boolean;
  private readonly pulses: boolean;
  private occupiedTicks = 0;
  private carryoverLeft = 0;
  private limitLeft = 0;
  private wasDetecting = false;

  constructor(private readonly channel: SensorChannel) {
    const { detector } = channel;
    this.delay = toTicks(detector.delaySeconds);
    this.carryover = toTicks(detector.carryoverSeconds);
    this.limit = toTicks(detector.limitSeconds);
    this.callsOnly = detector.role === 'calling';
    this.pulses = detector.mode === 'passage';
  }

  /** Runs one tenth of the channel's second, and says whether the output was on. */
  read(tenth: number, green: boolean): boolean {
    const occupied = ((this.channel.tenths >> tenth) & 1) === 1;
    this.occupiedTicks = occupied ? this.occupiedTicks + 1 : 0;
    const detecting = occupied && (green || this.occupiedTicks > this.delay);
    this.counted = detecting && !this.callsOnly && (this.pulses || !this.wasDetecting);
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
