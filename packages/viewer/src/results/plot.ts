import type { Road } from '@corsim/geometry';
import { colourOf, type Theme } from '../map/palette.js';
import { formatClock } from './format.js';
import { classesOf, SPEED_SCALE } from './scales.js';

/** Time across and distance along a route upwards. */
export interface Plot {
  pen: CanvasRenderingContext2D;
  x(seconds: number): number;
  y(feet: number): number;
  /** By link row: feet from the start of the route. */
  starts: Map<number, number>;
}

export interface PlotFrame {
  route: Road[];
  from: number;
  to: number;
  /** The time of day at second 0. */
  clock: number;
  theme: Theme;
  /** The rows of the links that end at a signal. */
  signalled?: number[];
  /** In CSS pixels, and the canvas's pixels to each. */
  size: { width: number; height: number; density: number };
}

/** A name, a colour, and the height of its swatch. */
export type Key = [name: string, colour: string, pixels?: number];

const [LEFT, RIGHT, TOP, BOTTOM] = [112, 16, 4, 24];
/** Pixels above the route's end, for the band of the signal there. */
const HEADROOM = 10;
const KEY_LINE = 18;
const TICK_SECONDS = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600];
const FONT = { font: '11px system-ui, sans-serif', textBaseline: 'middle' };

/** Lays the key out in as many lines as it takes, and returns its height. */
function drawKey(pen: CanvasRenderingContext2D, keys: Key[], width: number, theme: Theme): number {
  let [x, y] = [12, TOP + KEY_LINE / 2];
  for (const [name, colour, pixels = 10] of keys) {
    const own = (colour ? 16 : 0) + pen.measureText(name).width;
    if (x + own > width - RIGHT) [x, y] = [12, y + KEY_LINE];
    if (colour) Object.assign(pen, { fillStyle: colour }).fillRect(x, y - pixels / 2, 12, pixels);
    Object.assign(pen, { fillStyle: colourOf('ink', theme) }).fillText(name, x + (colour ? 16 : 0), y);
    x += own + 10;
  }
  return y + KEY_LINE / 2 + 2;
}

/** Draws the axes and the key, which starts with the speeds, and clips what follows to the plot. */
export function startPlot(canvas: HTMLCanvasElement, frame: PlotFrame, ground: string, keys: Key[]): Plot {
  const { route, from, to, clock, theme, signalled = [] } = frame;
  const { width, height, density } = frame.size;
  [canvas.width, canvas.height] = [width * density, height * density];
  const pen = Object.assign(canvas.getContext('2d')!, FONT);
  pen.scale(density, density);
  pen.fillStyle = colourOf('panel', theme);
  pen.fillRect(0, 0, width, height);
  const top = drawKey(pen, [['Speed, mph:', ''], ...classesOf(SPEED_SCALE), ...keys], width, theme);

  const starts = new Map<number, number>();
  const total = route.reduce((feet, { row, length }) => (starts.set(row, feet), feet + length), 0);
  const [across, down] = [width - LEFT - RIGHT, height - top - BOTTOM];
  const x = (seconds: number): number => LEFT + ((seconds - from) / (to - from)) * across;
  const y = (feet: number): number => top + HEADROOM + (1 - feet / total) * (down - HEADROOM);

  pen.fillStyle = ground;
  pen.fillRect(LEFT, top, across, down);
  pen.fillStyle = colourOf('ink', theme);
  pen.textAlign = 'center';
  const tick = TICK_SECONDS.find((each) => x(from + each) - x(from) > 80) ?? 43_200;
  for (let at = Math.ceil((from + clock) / tick) * tick; at - clock < to; at += tick) {
    if (x(at - clock) < width - 24) pen.fillText(formatClock(at + 86_400), x(at - clock), height - 10);
  }
  pen.textAlign = 'right';
  // Where names would overlap, those of the route's ends are kept, and then those of its signals.
  const nodes = route.map(({ row, downNode, length }) => ({ node: downNode, feet: starts.get(row)! + length, row }));
  const named: number[] = [];
  for (const { node, feet } of [
    { node: route[0].upNode, feet: 0 },
    nodes[nodes.length - 1],
    ...nodes.filter(({ row }) => signalled.includes(row)),
    ...nodes,
  ]) {
    if (named.some((other) => Math.abs(other - y(feet)) < 12)) continue;
    named.push(y(feet));
    pen.fillText(`node ${node} · ${(feet / 5280).toFixed(2)} mi`, LEFT - 6, y(feet), LEFT - 8);
  }
  pen.beginPath();
  pen.rect(LEFT, top, across, down);
  pen.clip();
  return { pen, x, y, starts };
}
