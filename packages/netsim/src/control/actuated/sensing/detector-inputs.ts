import { columnsOf, ROW_BITS } from '@corsim/core/internal';
import type { PhaseDetector } from '@corsim/scenario';
import { leadingOff, toTicks } from '../ticks.js';

/** Whether its input is its sensor's output as it is. */
export const isDirect = ({ delaySeconds, carryoverSeconds, role }: PhaseDetector): boolean =>
  delaySeconds === 0 && carryoverSeconds === 0 && role !== 'calling';

/**
 * What the phases hear from their sensors, after each one's delay, carry-over and calling limit. An input is a row.
 * Outputs are masks of ticks, with the first in the lowest bit.
 */
export class DetectorInputs {
  private readonly column = columnsOf(Int32Array, this.rows);
  /** Their rows among the sensors' outputs. Most inputs need no more than this, so it is packed by itself. */
  private readonly sensors = new Int32Array(this.rows);
  readonly callsOnly = this.column();
  /** The vehicles that arrived in the last `read` and count towards the variable initial. */
  readonly counted = this.column();
  private readonly delay = this.column();
  private readonly carryover = this.column();
  private readonly limit = this.column();
  private readonly pulses = this.column();
  private readonly occupiedTicks = this.column();
  private readonly carryoverLeft = this.column();
  private readonly limitLeft = this.column();
  private readonly wasDetecting = this.column();

  constructor(private readonly rows: number) {}

  /** Puts a row to use, with its detector off. */
  start(input: number, detector: PhaseDetector, sensor: number): void {
    this.occupiedTicks[input] = this.carryoverLeft[input] = this.limitLeft[input] = this.wasDetecting[input] = 0;
    this.sensors[input >> ROW_BITS] = sensor;
    this.delay[input] = toTicks(detector.delaySeconds);
    this.carryover[input] = toTicks(detector.carryoverSeconds);
    this.limit[input] = toTicks(detector.limitSeconds);
    this.callsOnly[input] = Number(detector.role === 'calling');
    this.pulses[input] = Number(detector.mode === 'passage');
  }

  /** Its sensor's output, from that `tenth` of the second. */
  raw(input: number, outputs: Int32Array, tenth: number): number {
    return outputs[this.sensors[input >> ROW_BITS]] >> tenth;
  }

  /** Runs so many ticks of the sensor's raw output, and gives the input's own. */
  read(input: number, raw: number, ticks: number, green: boolean): number {
    const { occupiedTicks, wasDetecting } = this;
    this.counted[input] = 0;
    if (raw === 0 && this.carryoverLeft[input] === 0) {
      occupiedTicks[input] = this.limitLeft[input] = wasDetecting[input] = 0;
      return 0;
    }
    const isPlain = this.pulses[input] === 0 && this.callsOnly[input] === 0;
    const isPastDelay = green || occupiedTicks[input] > this.delay[input];
    if (isPlain && raw === (1 << ticks) - 1 && wasDetecting[input] === 1 && isPastDelay) {
      occupiedTicks[input] += ticks;
      return raw;
    }
    let output = 0;
    for (let tick = 0; tick < ticks; tick++)
      output |= (this.readTick(input, ((raw >> tick) & 1) === 1, green) ? 1 : 0) << tick;
    return output;
  }

  /** Outside the green: the ticks of `raw` for which its output is sure to stay on. */
  staysOnFor(input: number, raw: number): number {
    return this.wasDetecting[input] === 1 ? leadingOff(~raw) + this.carryover[input] : this.carryoverLeft[input];
  }

  /** The same for an output that is off. */
  staysOffFor(input: number, raw: number): number {
    const delay = this.delay[input];
    return (raw & 1) === 0 ? leadingOff(raw) + delay : Math.max(0, delay - this.occupiedTicks[input]);
  }

  private readTick(input: number, occupied: boolean, green: boolean): boolean {
    const { occupiedTicks, wasDetecting, carryoverLeft, limitLeft } = this;
    const callsOnly = this.callsOnly[input] === 1;
    occupiedTicks[input] = occupied ? occupiedTicks[input] + 1 : 0;
    const detecting = occupied && (green || occupiedTicks[input] > this.delay[input]);
    if (detecting && !callsOnly && (this.pulses[input] === 1 || wasDetecting[input] === 0)) this.counted[input]++;
    wasDetecting[input] = detecting ? 1 : 0;

    const on = detecting || carryoverLeft[input] > 0;
    if (detecting) carryoverLeft[input] = this.carryover[input];
    else if (on) carryoverLeft[input]--;
    if (!callsOnly) return on;

    // A calling detector extends the green only by the actuation that was in progress at its start.
    if (!on) limitLeft[input] = 0;
    else if (!green) limitLeft[input] = this.limit[input];
    else return limitLeft[input]-- > 0;
    return on;
  }
}
