import { TONES } from '../colours.js';
import { SKETCH_SIZE, type Point, type Sketch } from './sketches.js';

/** One road into an intersection. Angles are in radians, anticlockwise: a heading from east, and a turn from straight on. */
export interface DiagramApproach {
  heading: number;
  /** From the left. */
  movements: { turn: number; text: string }[];
  /** From the left, each with the turns made from it. */
  lanes: { turns: number[]; isPocket: boolean }[];
  /** Such as `STOP`, written behind its lanes. */
  sign?: string;
}

export interface JunctionDiagram {
  caption: string;
  approaches: DiagramApproach[];
  /** Headings away from the node, of roads that only leave it. */
  exits: number[];
  centre?: 'signal' | 'roundabout';
}

const MIDDLE = SKETCH_SIZE / 2;
const [INK, ROAD, EDGE] = ['#1b1f24', '#e3e7ec', TONES.plain];

/** From an approach's own terms, which are how far before the node and how far to the right of its middle. */
const frameOf =
  (heading: number) =>
  (back: number, right: number): Point => [
    MIDDLE - back * Math.cos(heading) + right * Math.sin(heading),
    MIDDLE + back * Math.sin(heading) + right * Math.cos(heading),
  ];

type Frame = ReturnType<typeof frameOf>;

class Pen {
  readonly sketch: Sketch;

  constructor(caption: string) {
    this.sketch = { caption, layers: [], texts: [] };
  }

  /** Paths of one style share a layer, since a document has an object for each. */
  draw(points: Point[], colour: string, width?: number): void {
    const layer = this.sketch.layers.find((each) => each.colour === colour && each.width === width);
    if (layer) layer.paths.push(points);
    else this.sketch.layers.push({ colour, width, paths: [points] });
  }

  /** Its stem starts at `back`, and it bends by `turn` over `reach`. */
  arrow(at: Frame, back: number, right: number, turn: number, reach: number): void {
    const steps = 6;
    const isSharp = Math.abs(turn) > 2.5;
    const way: Point[] = [
      [back, right],
      [back - 1.5 * reach, right],
    ];
    const advance = (length: number, angle: number): Point => {
      const [lastBack, lastRight] = way[way.length - 1];
      return [lastBack - length * Math.cos(angle), lastRight - length * Math.sin(angle)];
    };
    for (let step = 1; step <= steps; step++)
      way.push(advance(((isSharp ? 1.2 : 0.8) * reach) / steps, (turn * (step - 0.5)) / steps));
    const head = [advance(4.6, turn), advance(2.3, turn + Math.PI / 2), advance(2.3, turn - Math.PI / 2)];
    this.draw(
      way.map((point) => at(...point)),
      INK,
      1.1,
    );
    this.draw(
      head.map((point) => at(...point)),
      INK,
    );
  }

  strip(at: Frame, [near, far]: number[], [left, right]: number[]): void {
    this.draw([at(near, left), at(far, left), at(far, right), at(near, right)], ROAD);
  }

  disc(radius: number, colour: string, down = 0): void {
    const angles = Array.from({ length: 24 }, (_, step) => (step * Math.PI) / 12);
    this.draw(
      angles.map((angle) => [MIDDLE + radius * Math.cos(angle), MIDDLE + down + radius * Math.sin(angle)]),
      colour,
    );
  }

  /** Text beside an arrow runs along its road, and reads from the left or from below. */
  write(at: Point, heading: number, text: string, size: number, colour = INK): void {
    const [along, up] = [Math.cos(heading), Math.sin(heading)];
    const isTowards = Math.abs(along) > 0.01 ? along > 0 : up > 0;
    const angle = isTowards ? Math.atan2(up, along) : Math.atan2(-up, -along);
    this.sketch.texts.push({ at, text, size, colour, angle, anchor: isTowards ? 'end' : 'start' });
  }

  centre(kind: JunctionDiagram['centre'], radius: number): void {
    if (kind === 'roundabout') {
      this.disc(radius, ROAD);
      this.disc(0.45 * radius, EDGE);
    }
    if (kind !== 'signal') return;
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ];
    this.draw(
      corners.map(([x, y]) => [MIDDLE + 4 * x, MIDDLE + 10 * y]),
      '#2b3038',
    );
    ['#e5483a', '#f5c542', '#3fb37f'].forEach((colour, lamp) => this.disc(2.4, colour, 6 * (lamp - 1)));
  }
}

/** An arrow and a figure for each movement. North is up. */
export function turningDiagram({ caption, approaches, exits, centre }: JunctionDiagram): Sketch {
  const pen = new Pen(caption);
  for (const heading of [...approaches.map((each) => each.heading), ...exits.map((away) => away + Math.PI)])
    pen.strip(frameOf(heading), [0, MIDDLE - 2], [-3, 3]);
  pen.centre(centre, 13);
  for (const { heading, movements } of approaches) {
    const at = frameOf(heading);
    // Beyond four legs there is no room for all the arrows on one side of a road.
    const first = approaches.length > 4 ? -6 * (movements.length - 1) : 13;
    for (const [place, { turn, text }] of movements.entries()) {
      const right = first + 12 * place;
      pen.arrow(at, 53, right, turn, 5);
      pen.write(at(56, right), heading, text, 10);
    }
  }
  return pen.sketch;
}

/** Each lane with its arrows. A pocket is drawn shorter, but not to scale. North is up. */
export function laneDiagram({ caption, approaches, exits, centre }: JunctionDiagram): Sketch {
  const pen = new Pen(caption);
  const most = Math.max(...approaches.map(({ lanes }) => lanes.length));
  const width = Math.min(17, 52 / most);
  const [line, end] = [Math.max(26, most * width + 2), MIDDLE - 2];
  const pocketEnd = line + 0.62 * (end - line);
  for (const away of exits) pen.strip(frameOf(away + Math.PI), [0, end], [-width / 2, width / 2]);
  for (const { heading, lanes, sign } of approaches) {
    const at = frameOf(heading);
    pen.strip(at, [0, end], [-width, 0]);
    pen.strip(at, [0, line], [0, lanes.length * width]);
    pen.draw([at(line, lanes.length * width), at(line, 0), at(end, 0)], EDGE, 1.3);
    for (const [place, { turns, isPocket }] of lanes.entries()) {
      const [left, right, far] = [place * width, (place + 1) * width, isPocket ? pocketEnd : end];
      pen.strip(at, [line, far], [left, right]);
      pen.draw([at(line, right), at(far, right), ...(isPocket ? [at(far, left)] : [])], EDGE, 0.5);
      if (!isPocket) pen.draw([at(line, left), at(far, left)], EDGE, 0.5);
      const lean = turns.every((turn) => turn > 0.5) ? 2.5 : turns.every((turn) => turn < -0.5) ? -2.5 : 0;
      for (const turn of turns) pen.arrow(at, line + 21, left + width / 2 + lean, turn, Math.abs(turn) < 0.5 ? 6 : 4.5);
    }
    if (sign) pen.write(at(line, lanes.length * width + 7), heading, sign, 8, TONES.bad);
  }
  pen.centre(centre, line - 3);
  return pen.sketch;
}
