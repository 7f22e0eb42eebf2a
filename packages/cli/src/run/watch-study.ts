import type { StudyOptions } from '@corsim/study';
import { ProgressBar } from '../terminal/progress-bar.js';
import { messageLine } from './summary.js';
import { printLines } from '../terminal/text.js';

/** Shows a study's progress and its extensions' messages, and keeps the names of its runs' files. */
export class StudyWatcher {
  planned = 0;
  private ended = 0;
  private readonly inHand = new Map<number, number>();
  private readonly filesByRun: string[][] = [];
  private readonly bar = new ProgressBar(process.stderr);
  private readonly start = performance.now();

  get elapsedSeconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get files(): string[] {
    return this.filesByRun.flat();
  }

  readonly print = (line: string): void => {
    this.bar.clear();
    printLines(process.stderr, [line]);
  };

  readonly hear: Required<StudyOptions>['onEvent'] = ({ run }, event) => {
    if ('message' in event) this.print(`Run ${run}: ${messageLine(event.message)}`);
    else if ('progress' in event) this.inHand.set(run, event.progress);
    else {
      this.inHand.delete(run);
      this.ended++;
      this.filesByRun[run] = event.result.files ?? [];
    }
    const done = [...this.inHand.values()].reduce((sum, fraction) => sum + fraction, this.ended);
    this.bar.update(`Runs ${this.ended}/${this.planned}`, done / this.planned, this.elapsedSeconds);
  };

  /** A large workbook takes a while. */
  async whileWriting<T>(write: () => Promise<T>): Promise<T> {
    this.bar.update('Writing statistics', 1, 0);
    return write().finally(() => this.stop());
  }

  stop(): void {
    this.bar.clear();
  }
}
