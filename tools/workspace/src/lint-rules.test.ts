import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './prepare.js';

const eslint = new ESLint({ cwd: ROOT });

async function brokenRules(file: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  return messages.map((message) => message.ruleId);
}

const BOUNDARY = '@nx/enforce-module-boundaries';
const RESTRICTED = '@typescript-eslint/no-restricted-imports';

test.each([
  ['streets importing freeways', 'netsim/src/a.ts', "export * from '@corsim/fresim';", BOUNDARY],
  ['a package at the bottom importing any other', 'txd/src/a.ts', "export * from '@corsim/trf';", BOUNDARY],
  ['a relative path into another package', 'report/src/a.ts', "export * from '../../txd/src/totals.js';", BOUNDARY],
  [
    'a value where only types may be imported',
    'geometry/src/a.ts',
    "export { parseTrf } from '@corsim/trf';",
    RESTRICTED,
  ],
  ['a Node module in a portable package', 'trf/src/a.ts', "export * from 'node:fs';", RESTRICTED],
  ['a Node module in a study, outside its threads', 'study/src/a.ts', "export * from 'node:os';", RESTRICTED],
  ['a Node global in a portable package', 'engine/src/a.ts', 'export const a = process.pid;', 'no-restricted-globals'],
  [
    'source without a return type',
    'cli/src/a.ts',
    'export function a() {}',
    '@typescript-eslint/explicit-function-return-type',
  ],
])('lint refuses %s', async (_, file, code, rule) => {
  expect(await brokenRules(file, code)).toEqual([rule]);
});

test.each([
  ['an import of a lower layer', 'netsim/src/a.ts', "export * from '@corsim/txd';"],
  ['a type from trf', 'geometry/src/a.ts', "export type { Scenario } from '@corsim/trf';"],
  ['a test to import Node and higher layers', 'core/src/a.test.ts', "import 'node:fs';\nimport '@corsim/engine';"],
  ['the command to use Node', 'cli/src/a.ts', "import 'node:fs';\nimport '@corsim/engine';"],
])('lint allows %s', async (_, file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
