import { buildNetwork, planOf } from '@corsim/geometry';
import { checkUnfinished } from '@corsim/scenario/internal/formats';
import { readAlternative, readScenario } from '@corsim/trf';
import { expect, it } from 'vitest';
import { asAlternative, asItsFile } from '../src/editor/saving/files.js';
import { copyIn, storedOf } from '../src/editor/saving/stored.js';
import { messagesOf } from '../src/editor/working/advice.js';
import { copyFrom } from '../src/editor/working/copy.js';
import { checked, edited } from '../src/editor/working/edited.js';
import { historyOf, inputOf, moved, withStep } from '../src/editor/working/history.js';
import { sceneOf } from '../src/editor/working/picture.js';
import { newSource } from '../src/editor/working/source.js';
import { damageBetween } from '../src/map/damage.js';
import { Scene } from '../src/map/scene.js';
import { after, examplePath, onLink, opened, set } from './editing.js';
import { dice, randomStep } from './random-edits.js';

/** Edits of one value, many of them unwise, so that warnings and errors come and go. */
function slipOf({ scenario }, { draw, one }) {
  const link = one(scenario.streets.links.filter(({ length }) => length > 0));
  const [node, entry, turns] = [scenario.drawing.nodes, scenario.periods[0].entries, scenario.periods[0].turns].map(
    one,
  );
  const signal = one(scenario.periods[0].controls.filter(({ kind }) => kind === 'actuated'));
  const phase = signal && ['periods', 0, 'controls', { node: signal.node }, 'phases', { id: one(signal.phases).id }];
  const inPeriod = (list, { upNode, downNode }) => ['periods', 0, list, { upNode, downNode }];
  const slips = [
    set(one([120, 400, 3000]), ...onLink(link, 'length')),
    set(
      one(scenario.streets.links.filter(({ downNode }) => downNode === link.downNode)).upNode,
      ...onLink(link, 'opposingNode'),
    ),
    set({ lanes: 1, length: 20 + draw(80) }, ...onLink(link, 'leftPocket')),
    node && set(node.x + draw(2000), 'drawing', 'nodes', { id: node.id }, 'x'),
    set(one([0, 300]), ...inPeriod('entries', entry), 'vehiclesPerHour'),
    set(one([0, 50]), ...inPeriod('turns', turns), 'shares', 'through'),
    phase && set(one(['none', 'min']), ...phase, 'recall'),
    phase && set([], ...phase, one(['detectors', 'serves'])),
    phase && set(one(signal.phases).serves, ...phase, 'serves'),
  ];
  return [one(slips.filter(Boolean))];
}

/** Each version that some random edits lead through. One with errors is undone. */
function* walk(working, seed, count, stepOf) {
  const random = dice(seed);
  for (let step = 0; step < count; step++) {
    const next = edited(working, stepOf(working, random));
    if ('faults' in next || next === working) continue;
    yield next;
    if (next.canRun) working = next;
  }
}

const anyStep = (working, random) =>
  random.draw(2) ? slipOf(working, random) : (randomStep(working, random).edits ?? []);

it.each(['arterial.trf', 'diverging-diamond.json', 'six-legs.json'])(
  'finds in %s after each edit just what a check of the whole finds',
  (name) => {
    const seen = new Set();
    for (const { input, diagnostics } of walk(opened(examplePath(name)).working, 1, 60, slipOf)) {
      expect(diagnostics).toEqual(checkUnfinished(input).diagnostics);
      for (const { message } of diagnostics) seen.add(message);
    }
    expect(seen.size).toBeGreaterThan(5);
  },
);

it.each(['interchange.trf', 'roundabouts.json', 'turn-lane.json'])(
  'draws %s after each edit just as if it were opened',
  (name) => {
    const { working } = opened(examplePath(name));
    let scene = sceneOf(working);
    for (const next of walk(working, 2, 12, anyStep)) {
      const before = scene;
      scene = sceneOf(next, before);
      const mesh = scene.meshAt(1);
      if (!next.canRun) continue;
      const fresh = Object.assign(new Scene(buildNetwork(planOf(next.scenario)), next.scenario), {
        origin: scene.origin,
      });
      const [own, whole] = [mesh, fresh.meshAt(1)].map((each) => Buffer.from(each.build('light').vertices.buffer));
      expect(own.equals(whole)).toBe(true);
      expect(damageBetween(mesh, fresh.meshAt(1))).toBeUndefined();
    }
  },
);

it.each(['arterial.trf', 'bus-priority.json'])('keeps, saves and undoes random edits of %s', async (name) => {
  const { source, working } = opened(examplePath(name));
  let [history, last] = [historyOf(source.input), working];
  for (const next of walk(working, 3, 14, anyStep)) {
    history = withStep(history, { label: 'Edit', input: next.input });
    if (next.canRun) last = next;
  }
  expect(history.made).toBeGreaterThan(8);
  const { content } = asAlternative(source, last.input);
  const options = { open: () => source, read: (base) => readScenario(base.content) };
  expect((await readAlternative({ name: 'a.json', content }, options)).scenario).toEqual(last.scenario);

  const back = copyIn(structuredClone(storedOf({ ...copyFrom(source), history })));
  const textsOf = ({ steps }) => steps.map(({ input }) => JSON.stringify(input));
  expect(textsOf(back.history)).toEqual(textsOf(history));
  const undone = history.steps.reduce((now) => moved(now, -1), back.history);
  expect(asItsFile(back.source, inputOf(undone)).content).toEqual(opened(examplePath(name)).source.content);
});

it('undoes a gesture as one step, until it is undone or another begins', () => {
  const step = (input, gesture) => ({ label: 'Move', input, gesture });
  const dragged = [step('a', 1), step('b', 1), step('c', 2), step('d'), step('e')].reduce(withStep, historyOf('first'));
  expect(dragged.steps.map(({ input }) => input)).toEqual(['b', 'c', 'd', 'e']);
  const resumed = withStep(moved(moved(moved(dragged, -1), -1), -1), step('f', 1));
  expect(resumed.steps.map(({ input }) => input)).toEqual(['b', 'f']);
});

it('refuses an edit that breaks the shape of a case, and shares what an edit leaves alone', () => {
  const { working } = opened(examplePath('roundabouts.json'));
  const [link, other] = working.input.streets.links.filter(({ length }) => length > 0);
  expect(edited(working, [set('long', ...onLink(link, 'length'))]).faults[0].message).toMatch(/must be a number/);
  expect(edited(working, [set(link.length, ...onLink(link, 'length'))])).toBe(working);
  const { input } = after(working, set(link.length + 1, ...onLink(link, 'length')));
  expect(input.streets.links).toContain(other);
  expect(input.periods).toBe(working.input.periods);
});

it('tells a new user what an empty case lacks, and not that it has errors', () => {
  const empty = checked(newSource('a.json').input);
  expect(empty.scenario.run.driving).toBe('hcm');
  expect(messagesOf(empty)).toEqual([{ severity: 'information', text: expect.stringMatching(/no road yet/) }]);
});
