import { clamp } from '@corsim/geometry';
import { batch, signal } from '@preact/signals';
import { spanAfter, type Span } from '../results/spans.js';
import type { Message, Reply, Request, Start } from './protocol.js';
import { Recording } from './recording.js';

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
  readonly isWaiting = signal(true);
  readonly reached = signal(0);
  readonly warmUpSteps = signal<number | undefined>(undefined);
  readonly ended = signal<Reply['ended']>(undefined);
  readonly spans = signal<Span[]>([]);
  readonly duration: number;
  private readonly worker = new Worker(new URL('./run-worker.ts', import.meta.url), { type: 'module' });
  private inHand = 0;
  private isSkippingWarmUp = false;

  constructor(
    private readonly start: Start,
    private readonly say: (messages: Message[]) => void,
  ) {
    this.duration = start.scenario.periods.reduce((sum, { seconds }) => sum + seconds, 0);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => batch(() => this.receive(data));
    this.worker.onerror = ({ message }): void => {
      say([{ severity: 'error', text: `The run stopped: ${message ?? 'its code could not be loaded'}.` }]);
      this.ended.value = 'failed';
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
    this.seek(Math.round(this.time));
  }

  toggle(): void {
    if (this.isPlaying.value) this.pause();
    else this.play();
  }

  stepBy(seconds: number): void {
    this.pause();
    this.seek(this.time + seconds);
  }

  skipWarmUp(): void {
    this.seek(this.warmUpSteps.value ?? this.start.scenario.run.warmUp.maxSeconds);
    this.isSkippingWarmUp = this.warmUpSteps.value === undefined;
  }

  seek(time: number): void {
    this.time = clamp(time, 0, this.lastStep);
    this.step.value = Math.floor(this.time);
    this.fetch();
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
    this.seek(Math.min(wanted, ready));
    if (this.time >= stop) this.pause();
  }

  close(): void {
    this.worker.terminate();
  }

  private send(request: Request): void {
    this.inHand++;
    this.worker.postMessage(request);
  }

  /** Asks for the first second that is needed soon and is not in the recording. */
  private fetch(): void {
    let from = Math.floor(this.time);
    this.isWaiting.value = !this.recording.at(from) && !(this.ended.value === 'failed' && from === 0);
    if (this.inHand > 0 || (this.ended.value === 'failed' && this.reached.value === 0)) return;
    const ahead = this.isPlaying.value ? Math.min(600, 2 + speed.value) : 1;
    const to = Math.min(this.lastStep, from + ahead);
    while (from <= to && this.recording.at(from)) from++;
    if (from <= to) this.send({ from, to });
  }

  private receive({ snapshots, messages, totals, description, reached, warmUpSteps, ended }: Reply): void {
    this.inHand--;
    this.recording.add(snapshots, this.time);
    this.reached.value = reached;
    this.warmUpSteps.value = warmUpSteps;
    for (const each of totals) {
      this.spans.value = [...this.spans.value, spanAfter(this.spans.value.at(-1), description!, each)];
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
    this.seek(isWarm ? warmUpSteps : this.time);
  }
}
