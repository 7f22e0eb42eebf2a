import { clamp } from '@corsim/geometry';
import { batch, signal } from '@preact/signals';
import { spanAfter, type Span } from '../results/spans.js';
import type { Message, Reply, Request, Start } from './protocol.js';
import { Recording } from './recording.js';
import type { Snapshot } from './snapshot.js';
import type { ShownStandstill } from './standstills.js';

/** A wait for fewer steps than this is over too soon to show its progress. */
const FAR_STEPS = 20;

export const SPEEDS = [1, 2, 5, 10, 30, 100, Infinity];

/** The console's settings, which outlast a run. */
export const speed = signal(5);
export const pauseAfterWarmUp = signal(false);

/** Drives one run in a worker, and keeps the moment that is on show. */
export class Player {
  readonly recording = new Recording();
  /** Seconds from the start of the warm-up. Between two steps it has a fraction. */
  time = 0;
  /** The whole part of `time`, for the controls. */
  readonly step = signal(0);
  readonly isPlaying = signal(false);
  /** The road on show. While a later moment is being made, it is the road as far as the run has got. */
  readonly shown = signal<Snapshot | undefined>(undefined);
  readonly isWaiting = signal(true);
  /** While it is waiting for a far moment: how much of the way has been made, from 0 to 1. */
  readonly progress = signal<number | undefined>(undefined);
  readonly reached = signal(0);
  readonly warmUpSteps = signal<number | undefined>(undefined);
  readonly ended = signal<Reply['ended']>(undefined);
  readonly spans = signal<Span[]>([]);
  readonly standstills = signal<ShownStandstill[]>([]);
  readonly duration: number;
  private readonly worker = new Worker(new URL('./run-worker.ts', import.meta.url), { type: 'module' });
  private inHand = 0;
  private isSkippingWarmUp = false;
  /** Nothing more can be had from the worker. */
  private isBroken = false;
  /** The step from which the wanted one is being made, and the one that has been reached on the way. */
  private way = { from: 0, made: 0 };

  constructor(
    private readonly start: Start,
    private readonly say: (messages: Message[]) => void,
  ) {
    this.duration = start.scenario.periods.reduce((sum, { seconds }) => sum + seconds, 0);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => batch(() => this.receive(data));
    this.worker.onerror = ({ message }): void => {
      say([{ severity: 'error', text: `The run stopped: ${message ?? 'its code could not be loaded'}.` }]);
      this.ended.value = 'failed';
      this.isBroken = true;
      this.pause();
    };
    this.worker.postMessage(start);
    this.fetch();
  }

  /** Until the warm-up is over, it is counted at its longest. */
  get lastStep(): number {
    if (this.ended.value) return this.reached.value;
    const planned = (this.warmUpSteps.value ?? this.start.scenario.run.warmUp.maxSeconds) + this.duration;
    return Math.max(planned, this.reached.value + 1);
  }

  play(): void {
    if (this.time >= this.lastStep) this.seek(0);
    this.isPlaying.value = true;
  }

  pause(): void {
    this.isPlaying.value = false;
    this.moveTo(Math.round(this.time));
  }

  toggle(): void {
    if (this.isPlaying.value) this.pause();
    else this.play();
  }

  stepBy(seconds: number): void {
    this.pause();
    this.seek((this.isSkippingWarmUp ? this.reached.value : this.time) + seconds);
  }

  skipWarmUp(): void {
    this.seek(this.warmUpSteps.value ?? this.start.scenario.run.warmUp.maxSeconds);
    this.isSkippingWarmUp = this.warmUpSteps.value === undefined;
  }

  /** The user's own choice of a moment, which overrides any that is on its way. */
  seek(time: number): void {
    this.isSkippingWarmUp = false;
    this.moveTo(time);
  }

  abort(): void {
    this.pause();
    this.send({ abort: true });
  }

  /** Moves on by so much real time, but no further than the run has got. */
  tick(seconds: number): void {
    if (!this.isPlaying.value || !this.recording.at(Math.floor(this.time))) return;
    const warmUp = this.warmUpSteps.value ?? Infinity;
    const stop = pauseAfterWarmUp.value && this.time < warmUp ? Math.min(warmUp, this.lastStep) : this.lastStep;
    const wanted = Math.min(stop, speed.value === Infinity ? Infinity : this.time + seconds * speed.value);
    let ready = Math.floor(this.time);
    while (ready < wanted && this.recording.at(ready + 1)) ready++;
    this.moveTo(Math.min(wanted, ready));
    if (this.time >= stop) this.pause();
  }

  close(): void {
    this.worker.terminate();
  }

  private moveTo(time: number): void {
    this.time = clamp(time, 0, this.lastStep);
    const step = Math.floor(this.time);
    const snapshot = this.recording.at(step);
    const { way } = this;
    if (snapshot) way.from = way.made = this.reached.value;
    // A moment that has been dropped is made again from the start.
    else if (step < this.reached.value) way.from = 0;
    batch(() => {
      this.step.value = step;
      this.shown.value = snapshot ?? this.recording.at(Math.min(step, this.reached.value));
      this.isWaiting.value = !snapshot && !this.isBroken;
      const isFar = this.isWaiting.value && step - way.from > FAR_STEPS;
      const made = way.made > step ? 0 : way.made - way.from;
      this.progress.value = isFar ? clamp(made / (step - way.from), 0, 1) : undefined;
    });
    this.fetch();
  }

  private send(request: Request): void {
    this.inHand++;
    this.worker.postMessage(request);
  }

  /** Asks for the first second that is needed soon and is not in the recording. */
  private fetch(): void {
    if (this.inHand > 0 || this.isBroken) return;
    let from = Math.floor(this.time);
    const ahead = this.isPlaying.value ? Math.min(600, 2 + speed.value) : 1;
    const to = Math.min(this.lastStep, from + ahead);
    while (from <= to && this.recording.at(from)) from++;
    if (from <= to) this.send({ from, to });
  }

  private receive(reply: Reply): void {
    const { snapshots, messages, totals, description, reached, made, standstills, warmUpSteps, ended } = reply;
    this.inHand--;
    // After a first failure, the seconds before it can still be made again. After a second, asking would never end.
    if (reply.isFailure && (reached === 0 || this.ended.value === 'failed')) this.isBroken = true;
    this.way.made = made;
    if (standstills) this.standstills.value = standstills;
    this.recording.add(snapshots, this.time);
    this.reached.value = reached;
    this.warmUpSteps.value = warmUpSteps;
    if (totals.length > 0) {
      const spans = [...this.spans.value];
      for (const each of totals) spans.push(spanAfter(spans.at(-1), description!, each));
      this.spans.value = spans;
    }
    if (ended && !this.ended.value && ended !== 'failed') {
      const seconds = Math.max(0, reached - (warmUpSteps ?? reached));
      messages.push({
        severity: 'information',
        text: `The run ${ended === 'aborted' ? 'was ' : ''}${ended} at ${seconds} s.`,
      });
    }
    this.ended.value = ended;
    if (messages.length > 0) this.say(messages);
    const isWarm = this.isSkippingWarmUp && warmUpSteps !== undefined;
    if (isWarm) this.isSkippingWarmUp = false;
    if (isWarm && pauseAfterWarmUp.value) this.isPlaying.value = false;
    this.moveTo(isWarm ? warmUpSteps : this.time);
  }
}
