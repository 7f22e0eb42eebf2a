// An output processor: CASE.summary.md, with the mean and range of each measure over the runs.
//   corsim main.trf runs=10 --processor examples/markdown-processor

/** @import { OutputProcessor } from '@corsim/txd' */

/** A link's name is the user's text, and must not be read as markup. @param {string} text */
const plain = (text) => text.replace(/[\\`*_<>[\]|&~]/g, '\\$&').replace(/\s+/g, ' ');

/** @param {string[]} cells */
const row = (cells) => `| ${cells.join(' | ')} |\n`;

/** @type {OutputProcessor} */
export default {
  process(results, { caseName, options, write }) {
    const { decimals = 1 } = options;
    if (typeof decimals !== 'number') throw new Error('The option "decimals" must be a number.');
    /** @param {string} text */
    const print = (text) => write('.summary.md', text);

    print(`# ${plain(caseName)}\n\nRuns: ${results.runs.length} finished, ${results.failures.length} failed.\n\n`);
    print(row(['Object', 'Name', 'Measure', 'Unit', 'Mean', 'Least', 'Most']));
    print(row(['---', '---', '---', '---', '--:', '--:', '--:']));
    results.series.forEach(({ object, measure, unit }, series) => {
      const values = results.runs.map((_, run) => results.values(series, 'total', run)[0]);
      const mean = values.reduce((sum, value) => sum + value) / values.length;
      const figures = [mean, Math.min(...values), Math.max(...values)].map((value) => value.toFixed(decimals));
      print(row([object.label, plain(object.name ?? ''), measure, unit, ...figures]));
    });
  },
};
