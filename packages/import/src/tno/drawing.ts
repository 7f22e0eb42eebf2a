import type { Point } from '@corsim/scenario';
import { trailerLines } from '@corsim/trf/internal';
import type { Element } from './element.js';
import type { Translation } from './translation.js';

/**
 * Records 195 and 196. As TSIS does, it moves the map until no node has a negative coordinate.
 *
 * @returns The lines that follow the records, which place the background image.
 */
export function translateDrawing(translation: Translation, root: Element): string[] {
  const { nodes, links } = translation.network;
  const [left, bottom] = (['x', 'y'] as const).map((axis) =>
    nodes.reduce((least, node) => Math.min(least, node[axis]), 0),
  );
  const moved = ({ x, y }: Point): Point => ({ x: Math.round(x - left), y: Math.round(y - bottom) });
  if (left < 0 || bottom < 0) {
    const message = `The map is moved ${Math.round(-left)} ft east and ${Math.round(-bottom)} ft north, as TSIS moves it, so that no coordinate is negative.`;
    translation.account.add('repaired', 'coordinates', message);
  }
  for (const node of nodes.toSorted((a, b) => Number(b.kind === 'edge') - Number(a.kind === 'edge')))
    translation.add('global', 195, { id: node.id, ...moved(node) });

  for (const { element, ref } of links.values()) {
    element.ignore('BoundingRect');
    const curve = element.choice('CurveDirection', ['none', 'clockwise', 'counterClockwise']) ?? 'none';
    const minRadius = element.number('MinDrawnRadius');
    if (curve !== 'none' || minRadius) translation.add('global', 196, { ...ref, curve, minRadius });
  }

  root.ignore('BoundingRect');
  const path = root.text('BitmapBackgroundPath');
  const [min, max] = ['Min', 'Max'].map((corner) => {
    const [x = 0, y = 0] = ['X', 'Y'].map((axis) => root.number(`BitmapBackgroundBounds/${corner}${axis}`));
    return moved({ x, y });
  });
  return path === '' ? [] : trailerLines({ nodes: [], shapes: [], background: { path, min, max } });
}
