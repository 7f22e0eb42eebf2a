import { expect, test } from 'vitest';
import { format, plainText } from './format.js';

const row = format('(%4d)%7.2f%6d%6.1f  %-5s|');

test('values end at their columns', () => {
  expect(row(12, 3.14159, 42, -1.26, 'ab')).toBe('(  12)   3.14    42  -1.3  ab   |');
});

test('a number that rounds to zero has no sign', () => {
  expect(row(1, -0.004, 0, -0.04, '')).toBe('(   1)   0.00     0   0.0       |');
});

test('a wide value gives up decimals rather than touch its neighbour', () => {
  expect(row(1, 123456.78, 42, 1234.56, '')).toBe('(   1) 123457    42  1235       |');
});

test('a value that still does not fit takes blanks from the next field', () => {
  expect(row(1, 1, 1234567, 2, '')).toBe('(   1)   1.00 1234567 2.0       |');
});

test("a user's text cannot start a line", () => {
  expect(plainText('Main\r\n1St é')).toBe('Main  1St é');
});
