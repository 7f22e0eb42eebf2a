import { expect, it } from 'vitest';
import { Camera, clearPart } from './camera.js';

const card = (x, y, width, height) => ({ min: { x, y }, max: { x: x + width, y: y + height } });

function middleOf(width, height, cards) {
  const camera = Object.assign(new Camera(), { width, height, clear: clearPart(width, height, cards) });
  camera.centre({ x: 40, y: 70 });
  return camera.toScreen({ x: 40, y: 70 });
}

it('centres a place beside a card that covers the middle of the window, or above one at the bottom', () => {
  expect(middleOf(1200, 500, [card(12, 12, 262, 150), card(842, 12, 298, 300)])).toEqual({ x: 600, y: 250 });
  expect(middleOf(683, 300, [card(324, 12, 298, 244)])).toEqual({ x: 162, y: 150 });
  expect(middleOf(400, 500, [card(8, 270, 332, 222)])).toEqual({ x: 200, y: 135 });
});
