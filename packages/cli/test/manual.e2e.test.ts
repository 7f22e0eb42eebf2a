import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../tools/workspace/src/prepare.js';
import { desk, exampleText } from './command.js';

function blocks(page: string, language: string) {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, block]) => block);
}

// A sample's first line names its file. A session is a command, and then lines that it must print.
const samples = Object.fromEntries(
  blocks('develop/extending.md', 'js').map((code) => [/^\/\/ (\S+)/.exec(code)![1], code]),
);
const sessions = blocks('develop/extending.md', 'console').map((session) => session.trim().slice(2).split('\n'));

test.each(Object.entries(samples))('the sample %s prints what the manual shows', (name, code) => {
  const { corsim, path } = desk({ 'main.trf': exampleText('interchange.trf'), [name]: code });
  mkdirSync(path('node_modules'));
  symlinkSync(join(ROOT, 'packages'), path('node_modules/@corsim'), 'junction');

  const [command, ...expected] = sessions.find(([line]) => line.includes(name))!;
  const [program, ...args] = command.split(' ');
  const { status, stdout, stderr } =
    program === 'corsim' ? corsim(...args) : spawnSync(process.execPath, args, { cwd: path('.'), encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect((stderr + stdout).split('\n')).toEqual(expect.arrayContaining(expected));
});

test("the manual's configuration and seed file run with no warning", () => {
  const [[configuration], [seeds]] = ['json', 'text'].map((language) => blocks('run/multiple-runs.md', language));
  const { corsim } = desk({ 'main.trf': exampleText('interchange.trf'), 'main.cfg': configuration, 's.rns': seeds });
  expect(corsim('main.trf', 'runs=2', 'rnsfile=s.rns')).toMatchObject({ status: 0, stderr: '' });
});
