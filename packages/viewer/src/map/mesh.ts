import { type Bounds, distance, towards } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { groupBy } from '@corsim/scenario/internal';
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

interface Built {
  words: Uint32Array;
  theme: Theme;
  origin: Point;
}

export interface Shape {
  ribs: Rib[];
  style: Style;
  isFan: boolean;
  /** Where its vertices were last put, for a later mesh that has it too. */
  built?: Built;
  first?: number;
  /** Known once it has been asked for. */
  extent?: Bounds;
}

/** More than the layers of a level, and than the parts into which one is split. */
const LAYERS = 100;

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

const verticesOf = ({ ribs, isFan }: Shape): number => ribs.length * (isFan ? 1 : 2);

/** `vertices` is another view of the words that are built. */
function writeShape(
  { ribs, style, isFan }: Shape,
  { words, origin }: Built,
  vertices: Float32Array,
  first: number,
  colour: number,
): void {
  const { level, pixels = 0, dash = Infinity, link = -1 } = style;
  let [at, along] = [first * VERTEX_WORDS, 0];
  for (let i = 0; i < ribs.length; i++) {
    const rib = ribs[i];
    const before = rib.square ?? towards(ribs[i - 1] ?? rib, i > 0 ? rib : ribs[1]);
    const after = !rib.square && i + 1 < ribs.length ? towards(rib, ribs[i + 1]) : before;
    const mitre = Math.max(0.7, 1 + before.dx * after.dx + before.dy * after.dy);
    along += i > 0 ? distance(ribs[i - 1], rib) : 0;
    for (let side = isFan ? 0 : -1; side <= 1; side += 2, at += VERTEX_WORDS) {
      vertices[at] = rib.x - origin.x;
      vertices[at + 1] = rib.y - origin.y;
      vertices[at + 2] = (side * (before.dy + after.dy)) / mitre;
      vertices[at + 3] = (-side * (before.dx + after.dx)) / mitre;
      vertices[at + 4] = rib.half;
      vertices[at + 5] = isFan ? 0.01 : pixels;
      vertices[at + 6] = along / dash;
      vertices[at + 7] = level;
      vertices[at + 8] = link;
      words[at + 9] = colour;
    }
  }
}

/** Gathers the shapes that never move into one list of triangles. */
export class Mesh {
  readonly shapes: Shape[] = [];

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

  /** In the order in which they are painted. */
  private sorted(): Shape[][] {
    const groups = groupBy(this.shapes, ({ style }) => Math.round(LAYERS * (style.level * LAYERS + style.layer)));
    return [...groups].sort(([a], [b]) => a - b).map(([, shapes]) => shapes);
  }

  build(theme: Theme): { vertices: Float32Array; indices: Uint32Array } {
    const count = this.shapes.reduce((sum, shape) => sum + verticesOf(shape), 0);
    const built: Built = { words: new Uint32Array(count * VERTEX_WORDS), theme, origin: this.origin };
    const vertices = new Float32Array(built.words.buffer);
    const indices = new Uint32Array(count * 3);
    const colours = new Map<Paint, number>();
    let [vertex, index] = [0, 0];
    // Shapes that lay together in an earlier mesh are copied from it at one go.
    let [source, from, to, length]: [Built | undefined, number, number, number] = [undefined, 0, 0, 0];
    const copy = (): void =>
      source &&
      built.words.set(source.words.subarray(from * VERTEX_WORDS, (from + length) * VERTEX_WORDS), to * VERTEX_WORDS);
    for (const group of this.sorted()) {
      for (const shape of group) {
        const [own, { paint }] = [verticesOf(shape), shape.style];
        if (shape.built?.theme !== theme || shape.built.origin !== this.origin) {
          if (!colours.has(paint)) colours.set(paint, packColour(colourOf(paint, theme)));
          writeShape(shape, built, vertices, vertex, colours.get(paint)!);
        } else if (shape.built === source && shape.first === from + length && vertex === to + length) length += own;
        else {
          copy();
          [source, from, to, length] = [shape.built, shape.first!, vertex, own];
        }
        shape.built = built;
        shape.first = vertex;
        for (let next = vertex + 2; next < vertex + own; next++) {
          indices[index++] = shape.isFan ? vertex : next - 2;
          indices[index++] = next - 1;
          indices[index++] = next;
        }
        vertex += own;
      }
    }
    copy();
    return { vertices, indices: indices.subarray(0, index) };
  }
}
