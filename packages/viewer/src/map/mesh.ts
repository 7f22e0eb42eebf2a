import { distance, towards } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { colourOf, packColour, type Paint, type Theme } from './palette.js';

export interface Style {
  paint: Paint;
  level: number;
  /** Within a level, higher layers are painted later. */
  layer: number;
  /** The least half-width on screen. Without one, a thin stroke fades as the map is zoomed out. */
  pixels?: number;
  /** Feet from one dash to the next. */
  dash?: number;
  /** The row of the link whose result colours it. */
  link?: number;
}

/** A point of a stroke, and half its width there. */
export interface Rib extends Point {
  half: number;
  /** The heading to which it is square, where that is known better than from its neighbours. */
  square?: { dx: number; dy: number };
}

/** x, y, normal (2), half-width, least pixels, dash phase, level, link and colour. */
export const VERTEX_WORDS = 10;

const TOLERANCE = 0.08;

/** Leaves out the ribs that lie on a straight run, which is most of them. */
function simplify(ribs: Rib[]): Rib[] {
  const kept = [ribs[0]];
  for (let i = 1; i < ribs.length - 1; i++) {
    const [a, b, c] = [kept[kept.length - 1], ribs[i], ribs[i + 1]];
    const t = distance(a, b) / (distance(a, c) || 1);
    const stray = Math.abs(a.x + (c.x - a.x) * t - b.x) + Math.abs(a.y + (c.y - a.y) * t - b.y);
    if (stray + Math.abs(a.half + (c.half - a.half) * t - b.half) > TOLERANCE) kept.push(b);
  }
  kept.push(ribs[ribs.length - 1]);
  return kept;
}

/** Gathers the shapes that never move into one list of triangles. */
export class Mesh {
  private readonly shapes: { ribs: Rib[]; style: Style; isFan: boolean }[] = [];

  /** Coordinates are kept relative to `origin`, because a 32-bit float is too coarse for a state plane's. */
  constructor(readonly origin: Point) {}

  ribbon(ribs: Rib[], style: Style): void {
    if (ribs.length > 1) this.shapes.push({ ribs: simplify(ribs), style, isFan: false });
  }

  line(points: Point[], width: number, style: Style): void {
    this.ribbon(
      points.map(({ x, y }) => ({ x, y, half: width / 2 })),
      style,
    );
  }

  /** The outline must be wholly in sight of its own middle. */
  fill(outline: Point[], style: Style): void {
    const mean = (axis: keyof Point): number => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length;
    const rim = simplify([...outline, outline[0]].map(({ x, y }) => ({ x, y, half: 0 })));
    const ribs = [{ x: mean('x'), y: mean('y'), half: 0 }, ...rim];
    this.shapes.push({ ribs, style, isFan: true });
  }

  build(theme: Theme): { vertices: Float32Array; indices: Uint32Array } {
    const shapes = this.shapes.sort((a, b) => a.style.level - b.style.level || a.style.layer - b.style.layer);
    const count = shapes.reduce((sum, { ribs, isFan }) => sum + ribs.length * (isFan ? 1 : 2), 0);
    const vertices = new Float32Array(count * VERTEX_WORDS);
    const words = new Uint32Array(vertices.buffer);
    const indices = new Uint32Array(count * 3);
    const colours = new Map<Paint, number>();
    let [vertex, index] = [0, 0];
    for (const { ribs, style, isFan } of shapes) {
      const { paint, level, pixels = 0, dash = Infinity, link = -1 } = style;
      const colour = colours.get(paint) ?? packColour(colourOf(paint, theme));
      colours.set(paint, colour);
      const first = vertex;
      let along = 0;
      for (let i = 0; i < ribs.length; i++) {
        const rib = ribs[i];
        const before = rib.square ?? towards(ribs[i - 1] ?? rib, i > 0 ? rib : ribs[1]);
        const after = !rib.square && i + 1 < ribs.length ? towards(rib, ribs[i + 1]) : before;
        const mitre = Math.max(0.7, 1 + before.dx * after.dx + before.dy * after.dy);
        along += i > 0 ? distance(ribs[i - 1], rib) : 0;
        for (let side = isFan ? 0 : -1; side <= 1; side += 2) {
          const at = vertex * VERTEX_WORDS;
          vertices[at] = rib.x - this.origin.x;
          vertices[at + 1] = rib.y - this.origin.y;
          vertices[at + 2] = (side * (before.dy + after.dy)) / mitre;
          vertices[at + 3] = (-side * (before.dx + after.dx)) / mitre;
          vertices[at + 4] = rib.half;
          vertices[at + 5] = isFan ? 0.01 : pixels;
          vertices[at + 6] = along / dash;
          vertices[at + 7] = level;
          vertices[at + 8] = link;
          words[at + 9] = colour;
          if (vertex - first >= 2) {
            indices[index++] = isFan ? first : vertex - 2;
            indices[index++] = vertex - 1;
            indices[index++] = vertex;
          }
          vertex++;
        }
      }
    }
    return { vertices, indices: indices.subarray(0, index) };
  }
}
