import { catalogue, type ClassName } from '@corsim/txd';
import type { ConfigurationFile, Selection } from '../configuration/configuration.js';
import type { ListedObject } from './objects.js';

/** Some measures of some objects of one class. */
export interface Choice {
  className: ClassName;
  measures: string[];
  objects: string[];
}

/** Only the last `*` is ever tried again. A regular expression would try each of them, for an exponential time. */
function fits(pattern: string, text: string): boolean {
  let at = 0;
  let retry: { at: number; index: number } | undefined;
  for (let index = 0; index < text.length;) {
    if (pattern[at] === '*') retry = { at: ++at, index };
    else if (pattern[at] === '?' || pattern[at] === text[index]) [at, index] = [at + 1, index + 1];
    else if (retry) [at, index] = [retry.at, ++retry.index];
    else return false;
  }
  return at === pattern.length || (at === pattern.length - 1 && pattern[at] === '*');
}

/** Tests a whole text against a pattern with `*` and `?`, whatever its letter case. */
function wildcard(pattern: string): (text: string) => boolean {
  const plain = pattern.trim().toLowerCase().replace(/\*+/g, '*');
  return (text) => fits(plain, text.toLowerCase());
}

/** In the order of the patterns. */
export function matchMeasures(className: ClassName, patterns: string[]): string[] {
  const names = Object.keys(catalogue[className].measures);
  return [...new Set(patterns.flatMap((pattern) => names.filter(wildcard(pattern))))];
}

/** A link may also be written as CORSIM's reports write it: `(1,2)`. */
export function objectMatcher(pattern: string): (object: ListedObject) => boolean {
  const tests = [pattern, pattern.replace(/\(?\s*([\d*?]+)\s*,\s*([\d*?]+)\s*\)?/, '$1-$2')].map(wildcard);
  return ({ aliases }) => tests.some((matches) => aliases.some(matches));
}

export function choicesOf(measures: Selection, objects: Selection): Choice[] {
  return (Object.keys(measures) as ClassName[]).map((className) => ({
    className,
    measures: measures[className] ?? [],
    objects: objects[className] ?? ['*'],
  }));
}

/** Reads `class.Measure` or `class.Measure@object`, or else says what is wrong with it. */
export function readKeyMeasure(text: string): Choice | string {
  const [, given = '', measure, object = '*'] = /^(\w+)\.([^@]+)(?:@(.+))?$/.exec(text.trim()) ?? [];
  const className = (Object.keys(catalogue) as ClassName[]).find((name) => name.toLowerCase() === given.toLowerCase());
  if (className) return { className, measures: [measure], objects: [object] };
  return (
    `The key measure "${text}" must be class.Measure or class.Measure@object, as in streetLink.Volume@1-2. ` +
    `The classes are ${Object.keys(catalogue).join(', ')}.`
  );
}

function unknownMeasure(className: ClassName, pattern: string): string {
  const near = [`*${pattern.replace(/\s/g, '')}*`, `${pattern.slice(0, 4)}*`];
  const similar = near.map((each) => matchMeasures(className, [each])).find((names) => names.length > 0);
  const hint = similar ? ` Did you mean ${similar.slice(0, 4).join(' or ')}?` : '';
  return `No measure of ${className} matches "${pattern.slice(0, 60)}".${hint} \`corsim measures ${className}\` lists them.`;
}

/** What is wrong with a choice of measures, whatever the case. */
export function measureFaults({ measures = {}, keyMeasures = [] }: Partial<ConfigurationFile>): string[] {
  return [...choicesOf(measures, {}), ...keyMeasures.map(readKeyMeasure)].flatMap((choice) =>
    typeof choice === 'string'
      ? choice
      : choice.measures
          .filter((pattern) => matchMeasures(choice.className, [pattern]).length === 0)
          .map((pattern) => unknownMeasure(choice.className, pattern)),
  );
}
