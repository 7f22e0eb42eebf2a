import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './prepare.js';

function pagesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist|api|\.git|\.nx)$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? pagesIn(join(folder, entry.name)) : join(folder, entry.name)))
    .filter((path) => path.endsWith('.md'));
}

const pages = pagesIn(ROOT);
const textOf = (page: string) => readFileSync(page, 'utf8');
const proseOf = (page: string) => textOf(page).replace(/^```[^]*?^```/gm, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string) {
  const prose = proseOf(page).replace(/`.*?`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)|^\[.+\]: (\S+)/gm)]
    .map(([, inline, defined]) => inline ?? defined)
    .filter((target) => !/^\w+:/.test(target))
    .map((target) => {
      const [path, anchor] = decodeURI(target).split('#');
      return { said: `${relative(ROOT, page)}: ${target}`, path: path ? resolve(dirname(page), path) : page, anchor };
    });
}

test('every link leads to a file, and to a heading that it has', () => {
  const links = pages.flatMap(linksOf);
  const broken = links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor)));
  expect(links.length).toBeGreaterThan(100);
  expect(broken.map(({ said }) => said)).toEqual([]);
});

test('every page of the manual can be reached from the README', () => {
  const reached = new Set([join(ROOT, 'README.md')]);
  for (const page of reached) for (const { path } of linksOf(page)) if (pages.includes(path)) reached.add(path);
  expect(pagesIn(join(ROOT, 'docs')).filter((page) => !reached.has(page))).toEqual([]);
});

test('every script and source file that a page names exists', () => {
  const { scripts } = JSON.parse(textOf(join(ROOT, 'package.json')));
  const named = (pattern: RegExp) =>
    pages.flatMap((page) => [...textOf(page).matchAll(pattern)].map(([, name]) => name));
  expect(named(/npm run ([\w:-]+)/g).filter((name) => !(name in scripts))).toEqual([]);
  const paths = named(/`((?:packages|tools|examples)\/[\w./-]+)`/g);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
