import { headingOf, lengthOfLine, pointAlong } from '@corsim/geometry/internal';
import type { Road } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from '../../../map/camera.js';
import { traceRoad } from '../../../map/overlay.js';
import { colourOf, type Paint, type Theme } from '../../../map/palette.js';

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

  shows(point: Point): boolean {
    const { x, y } = this.camera.toScreen(point);
    return x >= 0 && y >= 0 && x <= this.camera.width && y <= this.camera.height;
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

  line(line: readonly Point[], paint: Paint = 'accent', isDashed = false): void {
    this.trace(line);
    this.pen.setLineDash(isDashed ? [4, 6] : []);
    this.ink(this.colour(paint), isDashed ? 1.25 : 2);
    this.pen.setLineDash([]);
  }

  /** A road to be, so many feet wide. One that runs one way has an arrow. */
  band(line: readonly Point[], feet: number, isOneWay = false): void {
    this.trace(line);
    this.ink(this.colour('accent', '44'), Math.max(6, feet * this.camera.scale));
    this.line(line);
    const half = lengthOfLine(line) / 2;
    if (!isOneWay || half === 0) return;
    const middle = pointAlong(line, half);
    this.turned(middle, headingOf(middle, pointAlong(line, half + 1)), () =>
      this.pen.stroke(new Path2D('M-5 -6l8 6l-8 6')),
    );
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

  dot(at: Point, radius: number, edge: Paint = 'accent', middle: Paint = 'panel'): void {
    const { x, y } = this.camera.toScreen(at);
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.ink(this.colour(edge), 1.5, this.colour(middle));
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
    pen.beginPath();
    pen.roundRect(x + 14, y + 14, width, 21, 6);
    this.ink(this.colour('grid'), 1, this.colour('panel'));
    pen.fillStyle = this.colour('ink');
    pen.fillText(text, x + 14 + width / 2, y + 25);
  }

  /** A name along a road, so many feet to the right of it, if the road has room for it. */
  name(line: readonly Point[], text: string, aside: number): void {
    const { pen, camera } = this;
    const half = lengthOfLine(line) / 2;
    const middle = pointAlong(line, half);
    if (!this.shows(middle) || pen.measureText(text).width + 30 > 2 * half * camera.scale) return;
    const heading = headingOf(middle, pointAlong(line, half + 1));
    const isUpsideDown = heading > 90 || heading <= -90;
    this.turned(middle, heading + (isUpsideDown ? 180 : 0), () => {
      const y = (isUpsideDown ? -1 : 1) * (aside * camera.scale + 11);
      Object.assign(pen, { strokeStyle: this.colour('ground'), lineWidth: 3, fillStyle: this.colour('ink', 'bb') });
      pen.strokeText(text, 0, y);
      pen.fillText(text, 0, y);
    });
  }
}
