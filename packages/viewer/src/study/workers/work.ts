import { batch, signal } from '@preact/signals';
import { reasonOf } from '../../run/protocol.js';
import type { Progress } from './protocol.js';

/** Something that the user starts, and may stop. Its progress and its result outlast any dialog. */
export class Work<Result> {
  /** Set while it goes on. */
  readonly progress = signal<Progress | undefined>(undefined);
  /** Of the last time that it reached its end. */
  readonly result = signal<Result | undefined>(undefined);
  readonly error = signal<string | undefined>(undefined);
  /** Set with each result, for whoever shows it to unset. */
  readonly isUnseen = signal(false);
  /** When it was last started, by `performance.now()`. */
  started = 0;
  private inHand: AbortController | undefined;

  /** Stops any that is in hand. It never rejects. */
  async start(
    make: (watch: { signal: AbortSignal; onNews(progress: Progress): void }) => Promise<Result>,
  ): Promise<void> {
    this.inHand?.abort();
    const { signal } = (this.inHand = new AbortController());
    this.started = performance.now();
    const show = (change: () => unknown, progress?: Progress): void =>
      batch(() => {
        if (signal.aborted) return;
        change();
        this.progress.value = progress;
      });
    show(() => (this.error.value = undefined), { share: 0 });
    try {
      const result = await make({ signal, onNews: (progress) => show(() => {}, progress) });
      show(() => ([this.result.value, this.isUnseen.value] = [result, true]));
    } catch (fault) {
      show(() => (this.error.value = reasonOf(fault)));
    }
  }

  stop(): void {
    this.inHand?.abort();
    this.progress.value = undefined;
  }

  clear(): void {
    this.stop();
    this.result.value = this.error.value = undefined;
    this.isUnseen.value = false;
  }
}
