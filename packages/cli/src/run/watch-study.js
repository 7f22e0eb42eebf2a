import { ProgressBar } from '../terminal/progress-bar.js';
import { messageLine } from './summary.js';
import { printLines } from '../terminal/text.js';
/** Shows a study's progress and its extensions' messages, and keeps the names of its runs' files. */
export class StudyWatcher {
  constructor() {
    this.planned = 0;
    this.ended = 0;
    this.inHand = new Map();
    this.filesByRun = [];
    this.bar = new ProgressBar(process.stderr);
    this.start = performance.now();
    this.print = (line) => {
      this.bar.clear();
      printLines(process.stderr, [line]);
    };
    this.hear = ({ run }, event) => {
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
  }
  get elapsedSeconds() {
    return (performance.now() - this.start) / 1000;
  }
  get files() {
    return this.filesByRun.flat();
  }
  /** A large workbook takes a while. */
  async whileWriting(write) {
    this.bar.update('Writing statistics', 1, 0);
    return write().finally(() => this.stop());
  }
  stop() {
    this.bar.clear();
  }
}
