import { catalogue } from '@corsim/txd';
import { STATISTIC_NAMES } from '../statistics/statistics.js';
import { FILE_FORMATS, SEED_SOURCES } from './configuration.js';

type Schema = Record<string, unknown>;

const text = (description: string): Schema => ({ description, type: 'string', minLength: 1 });
const flag = (description: string): Schema => ({ description, type: 'boolean' });
const choice = (description: string, values: readonly string[]): Schema => ({ description, enum: values });

function choices(description: string, values: readonly string[], minItems = 0): Schema {
  return { description, type: 'array', items: { enum: values }, uniqueItems: true, minItems };
}

function object(description: string, properties: Record<string, Schema>, required: string[] = []): Schema {
  return { description, type: 'object', properties, required, additionalProperties: false };
}

/** Editors offer the examples as completions. */
function selection(description: string, examples: (measures: string[]) => string[]): Schema {
  const classes = Object.entries(catalogue).map(([name, { title, measures }]) => [
    name,
    { title, type: 'array', items: { type: 'string', examples: examples(Object.keys(measures)) } },
  ]);
  return object(description, Object.fromEntries(classes));
}

/** The JSON Schema of a .cfg file. */
export function configurationSchema(): Schema {
  const source = (seed: string): Schema => choice(`Where each run's ${seed} seed comes from.`, SEED_SOURCES);
  const format = {
    files: choices('Excel, comma-separated, tabbed text or XML.', FILE_FORMATS, 1),
    axes: choice('What goes down the rows, and what goes across.', ['runs/intervals', 'intervals/runs']),
    intervalLabels: choice('Label an interval with the time of its end, or with its number.', ['seconds', 'ids']),
    groupBy: choice('A sheet for each object or for each measure, and that order in text files.', ['link', 'measure']),
    separateSheets: flag('A sheet for each pair of object and measure.'),
    granularity: choices("What is given besides the whole run's values.", ['cumulative', 'interval', 'period']),
    statistics: choices('Worked out over the runs, in this order.', STATISTIC_NAMES),
    tolerableErrorPercent: {
      description: 'For the required sample size, as a percentage of the mean.',
      type: 'number',
      exclusiveMinimum: 0,
      maximum: 100,
    },
    distribution: choice("For the 95% terms: 1.96, as in CORSIM, or Student's t.", ['normal', 'student']),
  };
  const properties = {
    $schema: text('Where an editor finds this schema.'),
    version: { description: 'The version of this format.', const: 1 },
    use: text("A shared configuration that takes this one's place."),
    outputProcessing: flag('If false, the runs are made but no statistics are written.'),
    everyIntervals: { description: 'Take values at every nth interval only.', type: 'integer', minimum: 1 },
    measures: selection('Measures by class, with * and ? as wildcards.', (measures) => measures),
    objects: selection('Objects by class. A class that is left out has all its objects chosen.', () => ['*']),
    keyMeasures: {
      description: 'Shown on the terminal, and tested by --until-error: class.Measure or class.Measure@object.',
      type: 'array',
      items: { type: 'string' },
      minItems: 1,
    },
    format: object('How the statistics are written.', format),
    processor: object(
      'An output processor of your own, in place of the built-in one.',
      { module: text('A JavaScript file or a package.'), options: { description: 'Passed to it.', type: 'object' } },
      ['module'],
    ),
    seeds: object('The command line overrides these.', {
      file: text('An .rns file.'),
      headway: source('headway'),
      vehicle: source('vehicle'),
      traffic: source('traffic'),
      log: flag('Write the seeds used to CASE.rns.'),
    }),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'CORSIM multiple-run configuration',
    ...object('What is collected from several runs of a case, and how it is written.', properties, ['version']),
  };
}
