import { type Optimization, optimize } from '@corsim/optimize';
import { type Page, renderPage, type Table } from '../../../packages/pages/src/index.js';
import { applyEdits, type Scenario } from '@corsim/scenario';
import { beforeAll, describe, expect, test } from 'vitest';
import { arterial, checked, twoPhase } from '../../../packages/optimize/src/testing/cases.js';
import { assess } from '../../../packages/analysis/src/report/findings.js';
import { retimingPage } from '../../../packages/analysis/src/retiming/retiming-page.js';
import { throughBand } from '../../../packages/analysis/src/retiming/route-sections.js';
import { type TracedRoute, traceRoutes } from '../../../packages/analysis/src/retiming/traces.js';

const OPTIONS = { title: 'Main <St>', inputs: [], version: '1' };

function rowsOf({ sections }: Page, section: string, title: string) {
  const { blocks } = sections.find((each) => each.title.startsWith(section))!;
  const { rows } = blocks.find((block) => (block as Table)?.title === title) as Table;
  return rows.map((row) =>
    ('total' in row ? row.total : row).map((cell) => (typeof cell === 'object' ? cell.value : cell)),
  );
}

describe('two pretimed signals, 20 s apart and with an offset of 30 s', () => {
  const control = (node: number, approaches: number[]) => twoPhase(node, approaches, [41, 41], 30 * (node - 1));
  const scenario = checked(arterial({ signals: 2, spacing: 880, volumes: [600, 300, 150], control }));
  let result: Optimization, traced: TracedRoute[], page: Page, timed: Scenario;

  beforeAll(async () => {
    result = await optimize(scenario, { budget: 40 });
    traced = await traceRoutes(result, scenario);
    page = retimingPage(result, scenario, traced, OPTIONS);
    timed = applyEdits(scenario, result.edits).scenario!;
  }, 120_000);

  const wayFrom = (node: number) => traced.find(({ route }) => route.nodes[1] === node)!;

  test('have a band of 31 s one way and 1 s the other', () => {
    // Eastbound, 0 to 41 meets 30 to 71 less 20. Westbound, 30 to 71 meets 90 to 131 less 20.
    const [east, west] = [1, 2].map((node) => throughBand(wayFrom(node).before, result.plans[0]));
    expect([east.seconds, east.percent, west.seconds]).toEqual(
      [31, 3100 / 90, 1].map((each) => expect.closeTo(each, 5)),
    );
  });

  test('vehicles are drawn crossing each bar, and never while it is red', () => {
    for (const { signals, trajectories } of [wayFrom(1).before, wayFrom(1).after!]) {
      for (const { feet, spans } of signals) {
        const times = trajectories.flatMap(({ points }) =>
          points.filter((each, at) => each.feet > feet && points[at - 1]?.feet <= feet),
        );
        const colours = times.map(({ time }) => spans.find(({ from, to }) => time > from && time <= to)!.colour);
        expect(colours.length).toBeGreaterThan(25);
        expect(colours).not.toContain('red');
      }
    }
  });

  test("an intersection's delay is that of the study report", async () => {
    const { intersections } = await assess(timed, result.checkRuns);
    const delays = rowsOf(page, 'Intersections', 'Each intersection').map((row) => row[4]);
    expect(delays).toEqual(intersections.map(({ whole }) => expect.closeTo(whole.delay.mean, 3)));
  }, 60_000);

  test('the sheet has the intervals and the offset of the retimed case, beside the old', () => {
    const signal = timed.periods[0].controls.filter((each) => each.kind === 'pretimed')[1];
    expect(result.verdict).toBe('improved');
    expect(rowsOf(page, 'Timing: node 2', 'Intervals').map((row) => [row[1], row[6]])).toEqual(
      [41, 3, 1, 41, 3, 1].map((seconds, at) => [seconds, signal.intervals[at].seconds]),
    );
    expect(rowsOf(page, 'Timing: node 2', 'Plan')).toContainEqual(['Offset, s', '30', String(signal.offset)]);
  });

  test('in metric units, no length or volume of fuel is left in US ones', () => {
    const markup = renderPage(retimingPage(result, scenario, traced, { ...OPTIONS, units: 'metric' }));
    expect(markup).toContain('Distance, m');
    expect(markup).not.toMatch(/\b(ft|gal|mph)\b/);
  });

  test("the page has a sheet for each direction and controller, and the user's text stays text", () => {
    const markup = renderPage(page);
    expect(markup.match(/class="sheet"/g)).toHaveLength(4);
    expect(markup).toContain('Main &#60;St&#62;');
    expect(markup).not.toMatch(/NaN|undefined/);
  });
});

test('a plan that is kept is shown alone, with its force-offs counted from its reference', async () => {
  const control = (node: number, [west, east, south, north]: number[]) => {
    const phase = (id: number, upNode: number, more = {}) => ({
      ...{ id, minGreen: 8, maxGreen: 40, yellow: 3.5, redClearance: 1.5, recall: 'min', ...more },
      serves: [{ upNode, movements: ['left', 'through', 'right'] }],
    });
    const splits = [2, 4, 6, 8].map((id) => ({ phase: id, seconds: id % 4 === 0 ? 30 : 50 }));
    return {
      ...{ kind: 'actuated', node, coordination: { cycle: 80, offset: 12, reference: 'yellow', splits } },
      phases: [
        phase(2, west),
        phase(4, north, { pedestrians: { walk: 7, clearance: 14 } }),
        phase(6, east),
        phase(8, south),
      ],
    };
  };
  const scenario = checked(arterial({ signals: 2, seconds: 120, control }));
  const locks = [{ node: 1 }, { node: 2, value: 'splits' as const }, { node: 2, value: 'offset' as const }];
  const result = await optimize(scenario, { budget: 40, locks });
  const page = retimingPage(result, scenario, await traceRoutes(result, scenario), OPTIONS);
  expect(renderPage(page)).toContain('No gain was found');
  expect(renderPage(page)).not.toMatch(/>\s*(After|New)\b/);
  // From the yellow of phase 2: 5 s of clearance, 25 s of green for phase 4, and its 5 s.
  expect(rowsOf(page, 'Timing: node 2', 'Phases')).toEqual(
    expect.arrayContaining([
      ['Green starts', '', 35, 5, 35, 5],
      ['Force-off or yield', '', 0, 30, 0, 30],
      ['Pedestrian clearance', '', undefined, 14, undefined, undefined],
      ['Minimum split', '', 13, 26, 13, 13],
    ]),
  );
}, 60_000);
