import type { Granularity, ProcessorContext, StudyResults } from '@corsim/txd';
import { numberText } from '@corsim/txd/internal';
import type { Format } from '../configuration/configuration.js';
import { GRANULARITIES } from '../sampling/plan.js';
import { analyse } from '../statistics/analyse.js';
import { groupSeries, sampleStatistics } from './tables.js';

type Attributes = Record<string, string | number | undefined>;

/** XML 1.0 cannot hold most control characters, even as references. */
function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A start tag, less its closing bracket. A value that is missing has no attribute. */
function tag(name: string, attributes: Attributes): string {
  const texts = Object.entries(attributes).map(([key, value = '']) => {
    const text = typeof value === 'number' ? numberText(value) : escaped(value);
    return text && ` ${key}="${text}"`;
  });
  return `<${name}${texts.join('')}`;
}

function* dataLines(results: StudyResults, place: number, granularity: Granularity, format: Format): Generator<string> {
  const { samples, statistics, nearestNeighbors } = analyse(results, place, granularity, format);
  const byRun = (name: string, values: number[]): string =>
    values.map((value, at) => `${tag(name, { run: results.runs[at].run })}>${numberText(value)}</${name}>`).join('');

  yield `    ${tag('data', { granularity })}>`;
  for (const [at, moment] of results.moments[granularity].entries()) {
    const chosen = Object.fromEntries(sampleStatistics(format).map((name) => [name, statistics[at][name]]));
    yield `      ${tag('sample', { ...moment, ...chosen })}>${byRun('value', samples[at])}</sample>`;
  }
  if (format.statistics.includes('nearestNeighbor')) yield `      ${byRun('nearestNeighbor', nearestNeighbors)}`;
  yield '    </data>';
}

export function writeXml(results: StudyResults, format: Format, { caseName, write }: ProcessorContext): void {
  const print = (line: string): void => write('.stats.xml', `${line}\n`);
  const { distribution, tolerableErrorPercent } = format;
  const { driving = 'corsim' } = results;
  print('<?xml version="1.0" encoding="UTF-8"?>');
  print(`${tag('study', { version: 1, case: caseName, distribution, tolerableErrorPercent, driving })}>`);
  for (const text of results.notices ?? []) print(`  ${tag('notice', { text })}/>`);
  for (const { run, seeds } of results.runs) print(`  ${tag('run', { run, ...seeds })}/>`);
  for (const { run, seeds, error } of results.failures) print(`  ${tag('failure', { run, ...seeds, error })}/>`);
  for (const place of groupSeries(results, format).flat()) {
    const { className, measure, unit, object } = results.series[place];
    const about = { class: className, object: object.label, ...object.id, name: object.name, measure, unit };
    print(`  ${tag('series', about)}>`);
    for (const granularity of GRANULARITIES.filter((each) => results.moments[each].length > 0)) {
      for (const line of dataLines(results, place, granularity, format)) print(line);
    }
    print('  </series>');
  }
  print('</study>');
}
