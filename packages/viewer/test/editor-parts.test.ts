// What the map's tools, a junction's panel and the forms have to do alike.
import { editsBetween } from '@corsim/scenario/internal/formats';
import { readScenario } from '@corsim/trf';
import { expect, it } from 'vitest';
import { removeLinks } from '../src/editor/drawing/operations/remove.js';
import { splitRoad } from '../src/editor/drawing/operations/split.js';
import { sketched } from '../src/editor/drawing/sketch/sketched.js';
import { heldOn } from '../src/editor/forms/changes/carrying.js';
import { removeItem, setValue } from '../src/editor/forms/changes/spot-changes.js';
import { changeLanes as changeLaneCount } from '../src/editor/forms/links/link-changes.js';
import { memberOf, rootOf, spotAt } from '../src/editor/forms/spots/spot.js';
import { errorsOf } from '../src/editor/forms/testing/cases.js';
import { chooseKind, KINDS } from '../src/editor/junction/control/kinds.js';
import { changeLanes } from '../src/editor/junction/lanes/write-lanes.js';
import { arterial, at, made, typed, volumesAt } from '../src/editor/junction/testing/cases.js';
import { asItsFile } from '../src/editor/saving/files.js';
import { FIXED_RATE_REMARK } from '../src/editor/working/meters.js';
import { keptValid, outcomeOf, tried } from '../src/editor/working/outcome.js';
import { after, examplePath, onLink, opened, set } from './editing.js';
import { drawnOf } from './random-edits.js';

const example = (name) => opened(examplePath(name)).working;
const streetOf = ({ scenario }, up, down) =>
  scenario.streets.links.find(({ upNode, downNode }) => upNode === up && downNode === down);

function split(working, link) {
  const drawn = drawnOf(working);
  const [a, b] = [link.upNode, link.downNode].map((node) => drawn.places.get(node));
  return sketched(drawn, (sketch) => splitRoad(sketch, link, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }));
}

it('keeps the volumes typed at a junction when a form changes a flow upstream', () => {
  const before = typed(arterial(), 2, { EBT: 450, EBL: 60 });
  const { spot } = heldOn(rootOf(before), 0, 'entries', { upNode: 8100, downNode: 100 });
  const now = made(before, setValue([memberOf(spot, 'vehiclesPerHour')], 900));
  const { EBL, EBT, EBR } = volumesAt(now, 1);
  expect(EBL + EBT + EBR).toBe(900);
  expect(volumesAt(now, 2)).toEqual(volumesAt(before, 2));
});

it('makes few edits of a split, however many links come after it', () => {
  const before = arterial({ count: 8 });
  const now = made(before, split(before, streetOf(before, 1, 2)));
  const edits = editsBetween(before.input, now.input);
  expect(edits.length).toBeLessThan(25);
  expect(after(before, ...edits).input).toEqual(now.input);
});

it('gives a roundabout any other control, and refuses one on rails', () => {
  const circles = example('roundabouts.json');
  for (const kind of Object.keys(KINDS))
    expect(errorsOf(made(circles, chooseKind(at(circles, 2), kind, { period: 0 }))), kind).toEqual([]);
  expect(() => chooseKind(at(example('light-rail.json'), 2), 'roundabout', { period: 0 })).toThrow('runs on rails');
});

it('gives every lane of a restricted crossing a movement, whatever their number', () => {
  const before = example('restricted-crossing.json');
  const links = before.scenario.streets.links.filter(({ length }) => length > 0);
  for (const count of [1, 3, 4]) {
    const now = made(before, changeLaneCount(before, links, count));
    expect(errorsOf(now)).toEqual([]);
    expect(links.map((link) => streetOf(now, link.upNode, link.downNode).lanes.length)).toEqual(links.map(() => count));
  }
});

it('does not pretend to remove the pocket of a two-way left-turn lane', () => {
  const before = example('turn-lane.json');
  expect(() => changeLanes(at(before, 3), streetOf(before, 2, 3), (lanes) => lanes.setPocket('left', 0))).toThrow(
    'two-way',
  );
  expect(errorsOf(made(before, chooseKind(at(before, 3), 'roundabout', { period: 0 })))).toEqual([]);
});

it('refuses what would give a valid case an error', () => {
  const before = arterial();
  const stray = outcomeOf([set(99, ...onLink({ upNode: 1, downNode: 2 }, 'receivers', 'left'))]);
  expect(tried(() => keptValid(before, stray)).refusal).toMatch(/^That would leave an error/);
});

it('puts a meter that loses its last detector on a fixed rate', () => {
  const start = example('corridor.trf');
  const site = { upNode: 2, downNode: 3, lane: 1, position: 100 };
  const meter = { node: start.input.periods[0].meters[0].node, strategy: { kind: 'alinea' }, detectors: [site] };
  const before = after(start, set([site], 'freeways', 'detectors'), set([meter], 'periods', 0, 'meters'));
  expect(errorsOf(before)).toEqual([]);
  for (const change of [
    removeItem(spotAt(rootOf(before), ['freeways', 'detectors', 0])),
    removeItem(spotAt(rootOf(before), ['periods', 0, 'meters', 0, 'detectors', 0])),
    sketched(drawnOf(before), (sketch) => removeLinks(sketch, [site])),
  ]) {
    const now = made(before, change);
    expect(errorsOf(now)).toEqual([]);
    expect(now.input.periods[0].meters[0].strategy.kind).toBe('clockTime');
    expect(change.remarks).toContain(FIXED_RATE_REMARK);
  }
});

it.each([
  ['a split', (working) => split(working, streetOf(working, 22, 2)), [22, 2]],
  [
    'a deletion',
    (working) => sketched(drawnOf(working), (sketch) => removeLinks(sketch, [streetOf(working, 22, 2)])),
    [22, 2],
  ],
  [
    'a pocket',
    (working) => changeLanes(at(working, 2), streetOf(working, 22, 2), (lanes) => lanes.setPocket('right', 1)),
    [2],
  ],
  ['a number of lanes', (working) => changeLaneCount(working, [streetOf(working, 22, 2)], 3), [22, 2]],
])('saves %s in a .trf file on the lines of its nodes alone', (_, operation, nodes) => {
  const { source, working } = opened(examplePath('arterial.trf'));
  const now = made(working, operation(working));
  const { content } = asItsFile(source, now.input);
  const [old, lines] = [source.content, content].map((bytes) => Buffer.from(bytes).toString('latin1').split('\n'));
  const changed = old.filter((line) => !lines.includes(line));
  const isConcerned = (line) => [0, 4].some((column) => nodes.includes(Number(line.slice(column, column + 4)) % 8000));
  expect(changed.length).toBeGreaterThan(0);
  expect(changed.filter((line) => !isConcerned(line))).toEqual([]);
  expect(lines.filter((line) => old.includes(line))).toEqual(old.filter((line) => lines.includes(line)));
  expect(inAnyOrder(readScenario(content).scenario)).toEqual(inAnyOrder(now.scenario));
});

/** A file has its own order for the items of a list. */
function inAnyOrder(scenario) {
  const keyOf = ({ upNode, downNode, id, node }) => String([upNode, downNode, id, node]);
  return JSON.parse(JSON.stringify(scenario), (_, value) =>
    Array.isArray(value) ? value.toSorted((a, b) => keyOf(a ?? {}).localeCompare(keyOf(b ?? {}))) : value,
  );
}
