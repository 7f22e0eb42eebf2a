import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { catalogue, type MeasureClass } from './catalogue.js';

const INTRODUCTION = `# Measures

<!-- Made from the catalogue in packages/txd. Update it with: npm run regenerate -->

Every report takes its numbers from these definitions. The names are CORSIM's wherever CORSIM has one. A measure covers
a span: the run since its warm-up, one period or one interval. A ratio with nothing to divide by is 0.
[Reports](../results/reports.md) says how the \`.out\` and \`.csv\` files round and present them.

In a program, each class is a method of the [results](../../packages/txd/README.md):

\`\`\`ts
resultsOf(run).streetLink([5, 2]).DelayControlPerVehicle;
\`\`\`
`;

function section(name: string, { title, note, measures }: MeasureClass) {
  const rows = Object.entries(measures).map(
    ([measure, { unit, definition }]) => `| \`${measure}\` | ${unit} | ${definition} |`,
  );
  return [
    `## ${title}`,
    '',
    `\`${name}\`. ${note}`,
    '',
    '| Measure | Unit | Definition |',
    '|-|-|-|',
    ...rows,
    '',
  ].join('\n');
}

test("the manual's page of measures is current", async () => {
  const page = [INTRODUCTION, ...Object.entries(catalogue).map(([name, measures]) => section(name, measures))].join(
    '\n',
  );
  const options = { ...(await resolveConfig(import.meta.url)), parser: 'markdown' };
  await expect(await format(page, options)).toMatchFileSnapshot('../../../docs/reference/measures.md');
});

test.skipIf(!hasReference)("each of the 182 measures of CORSIM's interval file is defined for its kind of link", () => {
  const rows = readFileSync(referencePath('spec/tid-measures.tsv'), 'utf8').trim().split('\n').slice(1);
  const byLane: Record<string, string> = {
    QueueAverageNumberVehiclesSLT: 'VehiclesInQueue',
    QueueMaximumNumberVehiclesSLT: 'MaximumVehiclesInQueue',
  };
  const missing = rows.filter((row) => {
    const [, , measure, , , appliesTo] = row.split('\t');
    const name = measure.replace('_Cum', '');
    if (name in byLane) return !(byLane[name] in catalogue.streetLane.measures);
    return (
      (appliesTo !== 'freeway' && !(name in catalogue.streetLink.measures)) ||
      (appliesTo !== 'street' && !(name in catalogue.freewayLink.measures))
    );
  });
  expect(rows).toHaveLength(182);
  expect(missing).toEqual([]);
});
