import { readdirSync, readFileSync } from 'node:fs';
import { plainText, readAlternative, readScenario } from '@corsim/trf';
import { describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { asAlternative, asItsFile, asJson, asTrf } from '../src/editor/saving/files.js';
import { after, examplePath, onLink, opened, set } from './editing.js';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`);

const linesOf = (content) =>
  Buffer.from(content)
    .toString('latin1')
    .split(/(?<=\n)/);

function changedLines(before, now) {
  const old = linesOf(before);
  expect(linesOf(now)).toHaveLength(old.length);
  return linesOf(now).filter((line, place) => line !== old[place]);
}

function expectSameBytes(path) {
  const { source, working } = opened(path);
  const { content } = asItsFile(source, working.input);
  expect(Buffer.from(content).equals(readFileSync(path)), path).toBe(true);
}

it('changes no byte of an example that is saved without an edit', () => {
  const cases = filesIn(examplePath(''), /^[^/]*\.(trf|json)$/).filter(
    (path) => readScenario(readFileSync(path)).scenario,
  );
  expect(cases.length).toBeGreaterThan(10);
  cases.forEach(expectSameBytes);
});

describe.skipIf(!hasReference)('a real .trf file', () => {
  it('keeps every byte when it is saved without an edit', () => {
    const cases = filesIn(referencePath('cases'), /\.trf$/i);
    expect(cases.length).toBeGreaterThan(7);
    cases.forEach(expectSameBytes);
  });

  it('can have its errors mended, on their lines alone', () => {
    const { source, working } = opened(referencePath('cases/invalid-channelization/riverside.trf'));
    expect(asItsFile(source, after(working, set(['x'], 'about', 'title')).input).content).toBeUndefined();
    const faulty = working.diagnostics.filter(({ severity }) => severity === 'error');
    const links = faulty.map(({ link }) =>
      working.scenario.streets.links.find((each) => each.upNode === link.upNode && each.downNode === link.downNode),
    );
    const mended = after(
      working,
      ...links.map((link) =>
        set(
          link.lanes.map(() => ({ movements: ['right'] })),
          ...onLink(link, 'lanes'),
        ),
      ),
    );
    const { content } = asItsFile(source, mended.input);
    expect(readScenario(content).scenario).toEqual(mended.scenario);
    expect(changedLines(source.content, content)).toHaveLength(new Set(links).size);
  });
});

it.each(['arterial.trf', 'roundabouts.json'])('changes only the line of %s that was edited', (name) => {
  const { source, working } = opened(examplePath(name));
  const link = working.input.streets.links.find(({ length }) => length > 0);
  const now = after(working, set(link.length + 11, ...onLink(link, 'length')));
  const { content, diagnostics } = asItsFile(source, now.input);
  expect(changedLines(source.content, content)).toEqual([expect.stringContaining(String(link.length + 11))]);
  expect(diagnostics).toEqual([]);
  expect(readScenario(content).scenario).toEqual(now.scenario);
});

it('says what a .trf file cannot hold or would round, and JSON holds even a case with errors', () => {
  const { source, working } = opened(examplePath('arterial.trf'));
  const link = working.input.streets.links.find(({ length }) => length > 0);
  const hcm = after(working, set('hcm', 'run', 'driving'));
  for (const written of [asItsFile(source, hcm.input), asTrf(hcm.input)])
    expect(written).toEqual({
      diagnostics: [expect.objectContaining({ message: expect.stringMatching(/cannot say.*hcm/) })],
    });

  const rounded = asItsFile(source, after(working, set(link.length + 0.3, ...onLink(link, 'length'))).input);
  expect(rounded.diagnostics).toEqual([
    expect.objectContaining({ message: `${link.length + 0.3} is written as ${link.length}.` }),
  ]);
  expect(rounded.input).toEqual(working.input);

  const broken = after(working, set(9999, ...onLink(link, 'receivers', 'through')));
  expect(broken.canRun).toBe(false);
  expect(opened('broken.json', asJson(broken.input).content).working.input).toEqual(broken.input);
});

it('writes an alternative of only the differences, which stays one when it is saved again', async () => {
  const { source, working } = opened(examplePath('arterial.trf'));
  const [node] = working.input.drawing.nodes;
  const x = ['drawing', 'nodes', { id: node.id }, 'x'];
  const dragged = [1, 2, 3].reduce((now, feet) => after(now, set(node.x + feet, ...x)), working);
  const { content } = asAlternative(source, dragged.input);
  expect(JSON.parse(plainText(content))).toEqual({ version: 1, base: 'arterial.trf', edits: [set(node.x + 3, ...x)] });

  const own = '{"version":1,"base":"arterial.trf","edits":[{"kind":"growth","factor":1.1}]}';
  const read = (text) =>
    readAlternative(
      { name: 'a.json', content: text },
      { open: () => source, read: (base) => readScenario(base.content) },
    );
  const grown = opened('a.json', asJson((await read(own)).input).content);
  const moved = after(grown.working, set(7, ...x));
  const again = asItsFile({ ...grown.source, format: 'alternative', content: Buffer.from(own) }, moved.input).content;
  expect(JSON.parse(plainText(again)).edits).toEqual([{ kind: 'growth', factor: 1.1 }, set(7, ...x)]);
  expect((await read(again)).scenario).toEqual(moved.scenario);
});
