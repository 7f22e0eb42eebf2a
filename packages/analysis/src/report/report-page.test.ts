import { readFileSync } from 'node:fs';
import { renderPage } from '@corsim/pages';
import { readScenario } from '@corsim/trf';
import { beforeAll, expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { headlines } from './headlines.js';
import { reportPage } from './report-page.js';

async function reportOf(scenario) {
  const findings = await assess(scenario, runsOf(1));
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  const sections = markup.split('<h2>').map((section) => [section.slice(0, section.indexOf('<')), section]);
  return { scenario, findings, sections: Object.fromEntries(sections) };
}

const textOf = (markup: string) => markup.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

let report: Awaited<ReturnType<typeof reportOf>>;

beforeAll(async () => {
  const scenario = readScenario(
    readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url)),
  ).scenario!;
  scenario.streets.longEvents.push({ upNode: 13, downNode: 1, lane: 1, startSeconds: 60, durationSeconds: 9999 });
  scenario.periods = [{ ...scenario.periods[0], seconds: 1200 }];
  report = await reportOf(scenario);
});

test('a blocked street is a standstill, with where, since when and why, and its queue does not fit', () => {
  expect(headlines(report.findings).at(-1)).toMatch(
    /^In 1 of 1 run .* Mill SB \(13-1\), from 16:3[12]:\d\d for 1[89] min, waiting for a blockage to clear/,
  );
  const queues = textOf(report.sections['Queues']);
  expect(queues).toMatch(/Standstills .* Mill SB \(13-1\) 1 1 450 16:3[12]:\d\d 1[89]\.\d Yes \d+ A blockage to clear/);
  expect(queues).toMatch(/Mill SB \(13-1\) Left pocket [^A-Z]* Yes Through ≥\d+ ≥900 900 ≥1\.00 \d+ No/);
});

test('the speeds of a jammed street come first, though it is short', () => {
  expect(/<h3>([^<]*)\(street\)/.exec(report.sections['Speeds'])![1]).toBe('Mill SB, nodes 13 to 14 ');
});

test('the map labels every link that the summary names, as the tables name it', () => {
  const { Summary, ...others } = report.sections;
  const [words, map] = Summary.split('<figure>');
  const labels = [
    ...map
      .split('class="places"')[1]
      .split('</g>')[0]
      .matchAll(/>([^<]+)<\/text>/g),
  ].map(([, text]) => text);
  const named = new Set(textOf(words).match(/\(\d+-\d+\)|Node \d+/g));
  expect(named.size).toBeGreaterThan(1);
  expect(labels.map((label) => /\(\d+-\d+\)|Node \d+/.exec(label)![0]).sort()).toEqual([...named].sort());
  for (const label of labels.filter((each) => each.endsWith(')'))) {
    expect(textOf(words)).toContain(label);
    expect(textOf(Object.values(others).join())).toContain(label);
  }
});

test('missed exits and turns are in the summary and in a table', () => {
  const missed = (upNode: number, downNode: number, vehicles: number) => ({
    total: vehicles,
    links: [{ upNode, downNode, vehicles }],
  });
  const findings = { ...report.findings, missedExits: missed(101, 102, 3), missedTurns: missed(1, 2, 12.5) };
  const text = textOf(renderPage(reportPage(findings, report.scenario, { title: '', version: '0', inputs: [] })));
  expect(text).toContain(
    'Missed exits: 3.0 vehicles a run. Link 101-102, 3.0. Missed turns: 12.5 vehicles a run. Link 1-2, 12.5.',
  );
  expect(text).toContain('Exit Link 101-102 3.0 Turn Link 1-2 12.5');
});
