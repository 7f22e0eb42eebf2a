import { pocketLanes, resolveLanes } from '@corsim/scenario/internal';
import { expect, test } from 'vitest';
import { exactChannelCodes } from './channel-codes.js';

const pocket = (lanes) => ({ lanes, length: 100 });
const crossing = { downNode: 2, receivers: { left: 3, through: 4, right: 5 } };
const tee = { downNode: 2, receivers: { left: 3, right: 5 } };
const forked = (diagonalSide) => ({ downNode: 2, receivers: { ...crossing.receivers, diagonal: 6 }, diagonalSide });

/** Lane 1 first, each as the initials of its movements. */
const initials = (lanes) => lanes.map(({ movements }) => movements.map((movement) => movement[0]).join('')).join(' ');

test.each([
  ['one unmarked lane serves everything', crossing, '0', 'ltr'],
  ['only outermost unmarked lanes turn', crossing, '000', 'tr t lt'],
  ['a pocket takes its turn from an unmarked lane', { ...crossing, leftPocket: pocket(1) }, '00', 'tr t'],
  ['code 9 turns beside a pocket', { ...crossing, leftPocket: pocket(1) }, '09', 'tr lt'],
  ['code 9 turns beside an exclusive lane', crossing, '49T', 'r tr t'],
  ['code 9 turns beside an unmarked lane that can only turn', { downNode: 2, receivers: { right: 5 } }, '09', 'r r'],
  ['codes 7 and 8 share a turn with through', crossing, '78', 'tr lt'],
  ['code 7 shares with a right diagonal instead', forked('right'), '70', 'rd lt'],
  ['code 7 also goes through when no other lane does', forked('right'), '71', 'trd l'],
  ['the outermost unmarked lane takes the diagonal', forked('left'), '00', 'tr ltd'],
  ['a closed lane passes its turn inwards', crossing, '300', ' tr lt'],
  ['two lanes at a tee turn one way each', tee, '00', 'r l'],
  ['all lanes go through an interface node', { downNode: 7001, receivers: {} }, '41', 't t'],
])('%s', (_, link, codes, expected) => {
  const lanes = resolveLanes(link, [...codes]);
  expect(initials(lanes)).toBe(expected);
  expect(initials(resolveLanes(link, exactChannelCodes(link, lanes)))).toBe(expected);
});

test('pocket lanes count down from 7, the left pocket first', () => {
  const link = { ...crossing, leftPocket: pocket(2), rightPocket: pocket(1) };
  expect([pocketLanes(link, 'left'), pocketLanes(link, 'right')]).toEqual([[6, 7], [5]]);
});
