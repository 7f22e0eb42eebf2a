import { columnsOf, NONE, ROW_WIDTH } from '@corsim/core/internal';
import type { ActuatedSignal, Phase, PhaseDetector } from '@corsim/scenario';
import { PhaseTotal } from '@corsim/txd';
import { leadingOff, TICKS_PER_SECOND } from '../ticks.js';
import { DetectorInputs, isDirect } from './detector-inputs.js';

/** Bits of a phase's `state`. Its vehicles are shown the green, which they are not during a leading walk. */
export const IS_GREEN = 1;
export const IS_SHOWN = 2;
/** Its gap stays at zero, whatever its detectors say. */
export const IS_EXTENDED = 4;
/** It remembers any call. */
export const LOCKS = 8;

/** What a phase's detectors would have to do to give its controller something to decide. */
export const Watch = { nothing: 0, call: 1, gap: 2, arrival: 3, anything: 4 } as const;

/** The calls and gaps that each phase has from its detectors. A phase of a plan is a row. */
export class PhaseInputs {
  private readonly column = columnsOf(Int32Array, this.rows);
  /** Its timer sets these three whenever the controller has decided. */
  readonly state = this.column();
  readonly watch = this.column();
  readonly allowedGap = this.column();

  readonly detecting = this.column();
  readonly remembered = this.column();
  readonly isNewlyPressed = this.column();
  /** Since its last green. */
  readonly actuations = this.column();
  /** Ticks since its detectors were last on. */
  readonly gap = this.column();
  /** Green shown since the totals were last brought up to date. */
  private readonly greenTicks = this.column();
  private readonly firstInput = this.column();
  private readonly endInput = this.column();
  /** Whether it only needs to know when any of its sensors is on, as most do. */
  private readonly isPlain = this.column();
  private readonly totalsAt = this.column();
  private readonly inputs: DetectorInputs;
  private readonly firstRows = new Map<ActuatedSignal, number>();
  /** The first rows that no plan has. */
  private readonly unused = { phase: 0, input: 0 };

  /** `totals` has rows of `PhaseTotal`. */
  constructor(
    private readonly rows: number,
    detectors: number,
    readonly totals: Float64Array,
  ) {
    this.inputs = new DetectorInputs(detectors);
  }

  /** The row of a plan's first phase, which the others follow. It is the same whenever the plan is in force. */
  firstRowOf(plan: ActuatedSignal): number {
    const { firstRows, unused } = this;
    if (firstRows.has(plan)) return firstRows.get(plan)!;
    firstRows.set(plan, unused.phase);
    for (const { detectors } of plan.phases) {
      this.firstInput[unused.phase] = unused.input;
      this.endInput[unused.phase] = unused.input += detectors.length * ROW_WIDTH;
      unused.phase += ROW_WIDTH;
    }
    return firstRows.get(plan)!;
  }

  /** Puts a row to use. It carries on from an `earlier` one, unless that is NONE. */
  start(
    phase: number,
    { detectors, variableInitial }: Phase,
    sensorRow: (detector: PhaseDetector) => number,
    totalsRow: number,
    earlier: number,
  ): void {
    this.totalsAt[phase] = totalsRow * PhaseTotal.width;
    this.isPlain[phase] = Number(!variableInitial && detectors.every(isDirect));
    detectors.forEach((detector, i) =>
      this.inputs.start(this.firstInput[phase] + i * ROW_WIDTH, detector, sensorRow(detector)),
    );
    for (const column of [this.detecting, this.remembered, this.isNewlyPressed, this.actuations, this.gap])
      column[phase] = earlier === NONE ? 0 : column[earlier];
  }

  count(phase: number, column: number, amount: number): void {
    this.totals[this.totalsAt[phase] + column] += amount;
  }

  countGreenTime(phase: number): void {
    const { greenTicks } = this;
    if (greenTicks[phase] > 0) this.count(phase, PhaseTotal.greenSeconds, greenTicks[phase] / TICKS_PER_SECOND);
    greenTicks[phase] = 0;
  }

  /** Reads the detectors over so many ticks from that `tenth` of their outputs. No interval ends among them. */
  sense(phase: number, outputs: Int32Array, tenth: number, ticks: number): void {
    const { gap } = this;
    const state = this.state[phase];
    const isGreen = (state & IS_GREEN) !== 0;
    const detected =
      this.isPlain[phase] === 1
        ? this.occupied(phase, outputs, tenth) & ((1 << ticks) - 1)
        : this.read(phase, outputs, tenth, ticks, isGreen);
    this.detecting[phase] = detected >> (ticks - 1);
    this.isNewlyPressed[phase] = 0;
    this.remembered[phase] |= detected !== 0 && (state & LOCKS) !== 0 ? 1 : 0;
    if (!isGreen) return;
    if ((state & IS_SHOWN) !== 0) this.greenTicks[phase] += ticks;
    if ((state & IS_EXTENDED) !== 0) gap[phase] = 0;
    else gap[phase] = detected === 0 ? gap[phase] + ticks : ticks - 32 + Math.clz32(detected);
  }

  /** The ticks from that `tenth` of the outputs in which its call and its gap are sure to look the same to the sequencer. */
  steadyTicks(phase: number, outputs: Int32Array, tenth: number): number {
    const watch = this.watch[phase];
    if (watch === Watch.anything || this.isNewlyPressed[phase] === 1) return 0;
    if (watch === Watch.nothing) return TICKS_PER_SECOND;
    return watch === Watch.call ? this.steadyCall(phase, outputs, tenth) : this.steadyGap(phase, outputs, tenth);
  }

  /** The ticks from that `tenth` in which any of its sensors is on. */
  private occupied(phase: number, outputs: Int32Array, tenth: number): number {
    let occupied = 0;
    for (let input = this.firstInput[phase]; input < this.endInput[phase]; input += ROW_WIDTH)
      occupied |= this.inputs.raw(input, outputs, tenth);
    return occupied;
  }

  /** Runs its inputs, and gives the ticks in which any of them is on. */
  private read(phase: number, outputs: Int32Array, tenth: number, ticks: number, isGreen: boolean): number {
    const { inputs } = this;
    let detected = 0;
    for (let input = this.firstInput[phase]; input < this.endInput[phase]; input += ROW_WIDTH) {
      detected |= inputs.read(input, inputs.raw(input, outputs, tenth) & ((1 << ticks) - 1), ticks, isGreen);
      if (!isGreen) this.actuations[phase] += inputs.counted[input];
    }
    return detected;
  }

  private steadyCall(phase: number, outputs: Int32Array, tenth: number): number {
    if (this.remembered[phase] === 1) return TICKS_PER_SECOND;
    if (this.isPlain[phase] === 1) return leadingOff(this.occupied(phase, outputs, tenth) ^ -this.detecting[phase]);
    const { inputs } = this;
    const detecting = this.detecting[phase] === 1;
    let ticks = detecting ? 0 : TICKS_PER_SECOND;
    for (let input = this.firstInput[phase]; input < this.endInput[phase]; input += ROW_WIDTH) {
      const raw = inputs.raw(input, outputs, tenth);
      if (detecting) ticks = Math.max(ticks, inputs.staysOnFor(input, raw));
      else ticks = Math.min(ticks, inputs.staysOffFor(input, raw));
    }
    return ticks;
  }

  private steadyGap(phase: number, outputs: Int32Array, tenth: number): number {
    if (this.watch[phase] === Watch.arrival) return leadingOff(this.occupied(phase, outputs, tenth));
    let gap = this.gap[phase];
    if (gap + TICKS_PER_SECOND < this.allowedGap[phase]) return TICKS_PER_SECOND;
    const { inputs } = this;
    let occupied = 0;
    for (let input = this.firstInput[phase]; input < this.endInput[phase]; input += ROW_WIDTH)
      if (this.isPlain[phase] === 1 || inputs.callsOnly[input] === 0) occupied |= inputs.raw(input, outputs, tenth);
    let ticks = 0;
    for (; ticks < TICKS_PER_SECOND; ticks++) {
      gap = ((occupied >> ticks) & 1) === 1 ? 0 : gap + 1;
      if (gap >= this.allowedGap[phase]) break;
    }
    return ticks;
  }
}
