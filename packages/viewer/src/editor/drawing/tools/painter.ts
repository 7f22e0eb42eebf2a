import { headingOf, lengthOfLine, pointAlong } from '@corsim/geometry/internal';
import type { Road } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from '../../../map/camera.js';
import { coveredWidth } from '../../../map/live-map.js';
import { traceRoad } from '../../../map/overlay.js';
import { colourOf, type Paint, type Theme } from '../../../map/palette.js';

export type ControlMark = 'signal' | 'stop' | 'yield' | 'roundabout' | 'meter' | 'blockage';

const disc = (y: number, radius: number): string =>
  `M${-radius} ${y}a${radius} ${radius} 0 0 0 ${2 * radius} 0a${radius} ${radius} 0 0 0 ${-2 * radius} 0`;

/** The shapes of each, the outermost first. */
const CONTROL_MARKS: Record<ControlMark, [outline: string, Paint][]> = {
  signal: [
    ['M-3.5 -8h7v16h-7z', 'housing'],
    [disc(-5, 2), 'red'],
    [disc(0, 2), 'amber'],
    [disc(5, 2), 'green'],
  ],
  stop: [['M-2.5 -6h5l3.5 3.5v5l-3.5 3.5h-5l-3.5 -3.5v-5z', 'emergency']],
  yield: [
    ['M-7 -5h14l-7 12z', 'emergency'],
    ['M-3 -2.7h6l-3 5.2z', 'white'],
  ],
  roundabout: [
    [disc(0, 6.5), 'station'],
    [disc(0, 3), 'white'],
  ],
  meter: [
    ['M-3.5 -6h7v12h-7z', 'housing'],
    [disc(-2.7, 2), 'red'],
    [disc(2.7, 2), 'green'],
  ],
  blockage: [
    ['M0 -8l8 14h-16z', 'amber'],
    ['M-0.9 -3h1.8v4.5h-1.8zM-0.9 2.7h1.8v1.8h-1.8z', 'housing'],
  ],
};

/** Marks over the map. Places are in feet, and sizes in pixels. */
export class Painter {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    readonly camera: Camera,
    private readonly theme: Theme,
  ) {
    const font = '600 11px Inter, system-ui, sans-serif';
    Object.assign(pen, { lineJoin: 'round', lineCap: 'round', font, textAlign: 'center', textBaseline: 'middle' });
  }

  private ink(stroke: string, lineWidth: number, fill?: string): void {
    const { pen } = this;
    Object.assign(pen, { strokeStyle: stroke, lineWidth, fillStyle: fill });
    if (fill) pen.fill();
    pen.stroke();
  }

  private colour(paint: Paint, alpha = ''): string {
    return colourOf(paint, this.theme) + alpha;
  }

  private trace(line: readonly Point[]): void {
    this.pen.beginPath();
    for (const { x, y } of line.map((point) => this.camera.toScreen(point))) this.pen.lineTo(x, y);
  }

  line(line: readonly Point[]): void {
    this.trace(line);
    this.ink(this.colour('accent'), 2);
  }

  /** A road to be, so many feet wide. One that runs one way has an arrow. */
  band(line: readonly Point[], feet: number, isOneWay = false): void {
    this.trace(line);
    this.ink(this.colour('accent', '44'), Math.max(6, feet * this.camera.scale));
    this.line(line);
    if (isOneWay) this.arrow(line, 'accent');
  }

  /** The way that traffic goes, so many feet to the right of a line that has room to show it. */
  arrow(line: readonly Point[], paint: Paint, aside = 0): void {
    const feet = lengthOfLine(line);
    const at = pointAlong(line, 0.65 * feet);
    if (feet * this.camera.scale < 40 || !this.camera.shows(at)) return;
    this.turned(at, headingOf(at, pointAlong(line, 0.65 * feet + 1)), () => {
      const head = new Path2D(`M-3 ${aside * this.camera.scale - 4}l5 4l-5 4`);
      for (const [own, lineWidth] of [
        ['panel', 4],
        [paint, 1.75],
      ] as const) {
        Object.assign(this.pen, { strokeStyle: this.colour(own), lineWidth });
        this.pen.stroke(head);
      }
    });
  }

  private turned(at: Point, heading: number, draw: () => void): void {
    const { x, y } = this.camera.toScreen(at);
    this.pen.save();
    this.pen.translate(x, y);
    this.pen.rotate((-heading * Math.PI) / 180);
    draw();
    this.pen.restore();
  }

  road(road: Road, paint: Paint = 'accent', isFaint = false): void {
    traceRoad(this.pen, this.camera, road);
    this.ink(this.colour(paint, isFaint ? 'aa' : ''), isFaint ? 1.5 : 2, this.colour(paint, isFaint ? '22' : '55'));
  }

  box(from: Point, to: Point): void {
    this.trace([from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }, from]);
    this.ink(this.colour('accent'), 1, this.colour('accent', '22'));
  }

  /** A faint copy of a picture. One with no height has its own shape. */
  picture(image: HTMLImageElement, min: Point, max: Point): void {
    const top = max.y > min.y ? max.y : min.y + ((max.x - min.x) * image.naturalHeight) / (image.naturalWidth || 1);
    const [corner, { scale }] = [this.camera.toScreen({ x: min.x, y: top }), this.camera];
    this.pen.globalAlpha = 0.6;
    if (image.naturalWidth > 0)
      this.pen.drawImage(image, corner.x, corner.y, (max.x - min.x) * scale, (top - min.y) * scale);
    this.pen.globalAlpha = 1;
    this.box(min, { x: max.x, y: top });
  }

  dot(at: Point, radius: number, edge: Paint = 'accent', middle: Paint = 'panel'): void {
    const { x, y } = this.camera.toScreen(at);
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.ink(this.colour(edge), 1.5, this.colour(middle));
  }

  /** In the place of a node's dot. */
  control(at: Point, mark: ControlMark): void {
    this.turned(at, 0, () => {
      Object.assign(this.pen, { strokeStyle: this.colour('white'), lineWidth: 2 });
      this.pen.stroke(new Path2D(CONTROL_MARKS[mark][0][0]));
      for (const [outline, paint] of CONTROL_MARKS[mark]) {
        this.pen.fillStyle = this.colour(paint);
        this.pen.fill(new Path2D(outline));
      }
    });
  }

  ring(at: Point, paint: Paint = 'accent', isFaint = false): void {
    const { x, y } = this.camera.toScreen(at);
    this.pen.beginPath();
    this.pen.arc(x, y, 13, 0, 2 * Math.PI);
    this.ink(this.colour(paint, isFaint ? 'aa' : ''), 2, this.colour(paint, isFaint ? '22' : '55'));
  }

  /** The cursor of the keyboard. */
  cross(at: Point): void {
    this.turned(at, 0, () => {
      for (const [paint, lineWidth] of [
        ['panel', 4],
        ['ink', 1.5],
      ] as const) {
        Object.assign(this.pen, { strokeStyle: this.colour(paint), lineWidth });
        this.pen.stroke(new Path2D('M-14 0h9M5 0h9M0 -14v9M0 5v9'));
      }
    });
  }

  /** Words below a point and to its right, where the pointer does not hide them. */
  label(at: Point, text: string): void {
    const { pen } = this;
    const [{ x, y }, width] = [this.camera.toScreen(at), pen.measureText(text).width + 14];
    const left = Math.max(0, Math.min(x + 14, this.camera.width - coveredWidth() - width - 4));
    pen.beginPath();
    pen.roundRect(left, y + 14, width, 21, 6);
    this.ink(this.colour('grid'), 1, this.colour('panel'));
    pen.fillStyle = this.colour('ink');
    pen.fillText(text, left + width / 2, y + 25);
  }

  /** A name along a road, so many feet to the right of it, early or late in it. It says whether there was room for it. */
  name(line: readonly Point[], text: string, aside: number, isLate: boolean): boolean {
    const { pen, camera } = this;
    const [feet, room] = [lengthOfLine(line), (pen.measureText(text).width + 30) / camera.scale];
    // The middle has the handle that bends it, and often a road that passes over.
    const inset = Math.max(0.25 * feet, room / 2);
    const along = isLate ? feet - inset : inset;
    const middle = pointAlong(line, along);
    if (!this.camera.shows(middle) || room > feet) return false;
    const heading = headingOf(middle, pointAlong(line, along + 1));
    const isUpsideDown = heading > 90 || heading <= -90;
    this.turned(middle, heading + (isUpsideDown ? 180 : 0), () => {
      const y = (isUpsideDown ? -1 : 1) * (aside * camera.scale + 11);
      Object.assign(pen, { strokeStyle: this.colour('ground'), lineWidth: 3, fillStyle: this.colour('ink', 'bb') });
      pen.strokeText(text, 0, y);
      pen.fillText(text, 0, y);
    });
    return true;
  }
}
