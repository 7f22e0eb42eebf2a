import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPowerShell, inPowerShell } from '../../../tools/workspace/src/powershell.js';
import { ROOT } from '../../../tools/workspace/src/prepare.js';
import { desk, exampleText } from './command.js';

/** It is the shell that most readers have, and the one that does most to arguments. */
const isInPowerShell = hasPowerShell();

/** Figures move with the engine, and the columns with them. The words and verdicts must not. */
const wordsOf = (text: string) => text.replace(/(?<= )\d[\d,]*(\.\d+)?(?=[\s.,])/g, '#').replace(/ +/g, ' ');

/** Follows a page to the letter, in a folder with a model and its counts. Gives each command's last exit code. */
function follow(page: string, model: string, counts: string) {
  const tutorial = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const steps = [...tutorial.matchAll(/^```(\w+)\n([^]*?)\n```/gm)].map(([, kind, text]) => ({
    kind,
    lines: text.split('\n'),
  }));
  const files = [model, counts].map((name) => [name, exampleText(name)]);
  const { corsim, path, read } = desk(Object.fromEntries(files));
  const statuses: Record<string, number | null> = {};

  for (const { kind, lines } of steps) {
    if (kind === 'csv') expect(read(counts).split('\n')).toEqual(expect.arrayContaining(lines));
    if (kind === 'diff') {
      const [from, to] = lines.splice(0, 2).map((line) => line.slice(4));
      const [old, edited] = ['-', '+'].map((sign) =>
        lines.flatMap((line) => (line[0] === sign ? line.slice(1) : [])).join('\n'),
      );
      expect(read(from)).toContain(old);
      writeFileSync(path(to), read(from).replace(old, edited));
    }
    if (kind === 'console') {
      const [command, ...shown] = lines;
      const args = command.split(' ').slice(2);
      const { status, stdout } = isInPowerShell
        ? spawnSync(...inPowerShell(command.slice(2), path('.')))
        : corsim(...args);
      statuses[args[0]] = status;
      for (const line of shown) expect(wordsOf(stdout)).toContain(wordsOf(`${line}\n`));
    }
  }
  return { statuses, read };
}

test('the tutorial, followed to the letter, goes from a model that fails to one that passes, and compares it', () => {
  const { statuses, read } = follow('start/tutorial.md', 'arterial.trf', 'arterial-counts.csv');
  expect(statuses).toEqual({ validate: 1, calibrate: 0, compare: 0 });
  expect(read('calibration.html')).toContain('Street free-flow speed');
}, 300_000);

test('the tutorial on importing goes from a Synchro model and counts to a report, a new plan and its study', () => {
  const { statuses, read } = follow('import/tutorial.md', 'mill-road-utdf.csv', 'mill-road-counts.csv');
  expect(statuses).toEqual({ import: 0, optimize: 0, compare: 0, validate: 0, report: 0 });
  for (const words of ['With the new plan', 'Time-space: Mill Rd WB', 'Timing: node 2 (Mill Rd &#38; Birch Ave)'])
    expect(read('retimed.timing.html')).toContain(words);
  const [{ coordination }] = JSON.parse(read('retimed.json')).periods[0].controls;
  for (const row of [`Cycle Length,1,${coordination.cycle}`, `Offset,1,${coordination.offset}`])
    expect(read('retimed.utdf.csv').split('\n')).toContain(row);
  for (const words of ['Birch Ave', 'v/c', 'retimed']) expect(read('study.html')).toContain(words);
  for (const words of ['Birch Ave', 'turning counts']) expect(read('pm.report.html')).toContain(words);
}, 300_000);
