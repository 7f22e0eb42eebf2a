import { expect, test } from 'vitest';
import { EMPTY_ROSTER, freeName, movedUp, rowsOf } from './roster.js';

const [opened, saved, current] = [600, 900, 1200].map((seconds) => ({ periods: [{ seconds }] }));
const file = { name: 'b.trf', kind: 'file' };
const shown = (versions, roster = {}) =>
  rowsOf({ name: 'a.trf', ...versions }, { ...EMPTY_ROSTER, ...roster }).map(({ name, isTicked }) =>
    isTicked ? name : `(${name})`,
  );

test('a case that has not been edited is the base of the files that are added', () => {
  expect(shown({}, { added: [file] })).toEqual(['a.trf', 'b.trf']);
  expect(shown({ opened, current: structuredClone(opened) }, { added: [file] })).toEqual(['a.trf', 'b.trf']);
});

test('an edited case is held against the one that was opened, or a new one against its last save', () => {
  expect(shown({ opened, saved, current })).toEqual(['Original', '(Last saved)', 'Edited']);
  expect(shown({ saved, current })).toEqual(['Last saved', 'Edited']);
});

test('a saved case has its file’s name, and an alternative is held against its base', () => {
  expect(shown({ opened, saved, current: saved })).toEqual(['Original', 'a.trf']);
  const base = { name: 'base.json', input: saved };
  expect(shown({ saved: current, current, base })).toEqual(['base.json', 'a.trf']);
  expect(shown({ opened, saved: current, current, base })).toEqual(['base.json', '(Original)', 'a.trf']);
});

test('a version that was kept by name is not run twice, unless the user ticks it', () => {
  const added = [{ name: 'Existing', kind: 'kept', input: opened }];
  expect(shown({ opened, current }, { added })).toEqual(['(Original)', 'Existing', 'Edited']);
  expect(shown({ opened, current }, { added, ticks: { Original: true } })).toEqual(['Original', 'Existing', 'Edited']);
});

test('any case can be moved up to be the base, and names stay apart', () => {
  const order = movedUp(rowsOf({ name: 'a.trf', opened, current }, EMPTY_ROSTER), 1);
  expect(shown({ opened, current }, { order, added: [file] })).toEqual(['Edited', 'Original', 'b.trf']);
  expect(freeName('b.trf', ['b.trf', 'b.trf (2)'])).toBe('b.trf (3)');
});
