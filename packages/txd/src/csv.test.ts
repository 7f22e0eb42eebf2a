import { expect, test } from 'vitest';
import { csvRow } from './csv.js';

test('text stays one cell of text in a spreadsheet', () => {
  expect(csvRow(['=A1', ' +1', '\tx', 'a "b", c', 'a;b', 'plain'])).toBe(`'=A1,' +1,'\tx,"a ""b"", c","a;b",plain`);
  expect(csvRow(['a,b', 'c\td'], { separator: '\t' })).toBe('a,b\t"c\td"');
});

test('numbers are not taken for formulas, lose the noise of binary fractions, and keep every digit of a node', () => {
  expect(csvRow([-2, 0.1 + 0.2, 2 ** 53 - 1, NaN, undefined, { figure: '  -1.50' }])).toBe(
    '-2,0.3,9007199254740991,,,  -1.50',
  );
});

test('for a reader that splits at every comma, nothing is quoted', () => {
  expect(csvRow(['a, "b"; c', '@x'], { isUnquoted: true })).toBe("a   b ; c,'@x");
});
