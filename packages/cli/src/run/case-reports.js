import { basename, extname } from 'node:path';
import { createActuationCsv, createCsvReport, createOutReport, writeInputReport } from '@corsim/report';
import { besideCase } from '../files/names.js';
import { REPORTS } from '../run-arguments.js';
import { VERSION } from '../version.js';
function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
/** The files that the words on the command line ask for. */
export class CaseReports {
  constructor({ path, imported, alternative, ...read }, words, folder, open) {
    // Names in a single-byte code page, whichever it is, reach the reports as the bytes that they were.
    const encoding = read.file?.encoding === 'latin1' ? 'latin1' : 'utf8';
    const fileName = Buffer.from(basename(path)).toString(encoding);
    const baseNames = alternative?.bases.map((base) => basename(base));
    this.front = { ...read, fileName, baseNames, runDate: new Date(), version: VERSION };
    // A Synchro model is a .csv itself.
    const endingOf = (word) =>
      imported && extname(path).toLowerCase() === REPORTS[word] ? `.results${REPORTS[word]}` : REPORTS[word];
    this.drafts = new Map(words.map((word) => [word, open(besideCase(path, endingOf(word), folder), encoding)]));
  }
  sinks(scenario) {
    const create = {
      // Scripts take the closing line of the .out for success, so it waits for `reportEnd`.
      out: (write) => ({
        ...(this.out = createOutReport({ ...this.front, scenario, cpuSeconds }, write)),
        end: undefined,
      }),
      csv: (write) => createCsvReport({ scenario }, write),
      actuations: createActuationCsv,
    };
    const sinks = [...this.drafts].map(([word, draft]) => create[word](draft.write));
    return [...sinks, { end: (run) => (this.ended = run) }];
  }
  reportEnd() {
    if (this.ended) this.out?.end?.(this.ended);
  }
  /** For a case that is not simulated. */
  reportInputOnly() {
    const out = this.keepOnlyOut();
    if (out) writeInputReport(this.front, out.write);
  }
  /**
   * The .out of a run that could not go on shows how far it got, and ends with the reason. A run that stopped in its
   * warm-up has nothing for the other reports.
   */
  reportStop(reason) {
    const out = this.ended?.time ? this.drafts.get('out') : this.keepOnlyOut();
    out?.write(`***** FATAL ERROR - ${reason}\r\n`);
  }
  keepOnlyOut() {
    for (const [word, draft] of this.drafts) if (word !== 'out') draft.discard();
    return this.drafts.get('out');
  }
}
