import type { Road } from '@corsim/geometry';
import { colourOf, SCALE, TOP_MPH, type Theme } from '../map/palette.js';
import { formatClock } from './format.js';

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
}

const [LEFT, RIGHT, TOP, BOTTOM] = [112, 64, 12, 26];
const TICK_SECONDS = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600];

/** Draws the axes and the speed legend, and clips what follows to the plot. */
export function startPlot(canvas: HTMLCanvasElement, { route, from, to, clock, theme }: PlotFrame): Plot {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const starts = new Map<number, number>();
  const total = route.reduce((feet, { row, length }) => (starts.set(row, feet), feet + length), 0);
  const [across, down] = [width - LEFT - RIGHT, height - TOP - BOTTOM];
  const x = (seconds: number): number => LEFT + ((seconds - from) / (to - from)) * across;
  const y = (feet: number): number => TOP + (1 - feet / total) * down;

  pen.fillStyle = colourOf('panel', theme);
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = colourOf('housing', 'light');
  pen.fillRect(LEFT, TOP, across, down);
  for (const [i, colour] of SCALE.entries()) {
    pen.fillStyle = colour;
    pen.fillRect(width - RIGHT + 10, TOP + down * (1 - (i + 1) / SCALE.length), 8, down / SCALE.length);
  }
  Object.assign(pen, { fillStyle: colourOf('ink', theme), font: '11px system-ui, sans-serif', textBaseline: 'middle' });
  for (let i = 0; i <= SCALE.length; i++) {
    pen.fillText(String((TOP_MPH * i) / SCALE.length), width - RIGHT + 23, TOP + down * (1 - i / SCALE.length));
  }
  pen.fillText('mph', width - RIGHT + 10, height - 10);
  pen.textAlign = 'center';
  const tick = TICK_SECONDS.find((each) => x(from + each) - x(from) > 80) ?? 43_200;
  for (let at = Math.ceil((from + clock) / tick) * tick; at - clock < to; at += tick) {
    pen.fillText(formatClock(at + 86_400), x(at - clock), height - 10);
  }
  pen.textAlign = 'right';
  let lastY = Infinity;
  for (const [node, feet] of [
    [route[0].upNode, 0],
    ...route.map((road) => [road.downNode, starts.get(road.row)! + road.length]),
  ]) {
    if (lastY - y(feet) < 14) continue;
    lastY = y(feet);
    pen.fillText(`node ${node} · ${(feet / 5280).toFixed(2)} mi`, LEFT - 6, lastY, LEFT - 8);
  }
  pen.beginPath();
  pen.rect(LEFT, TOP, across, down);
  pen.clip();
  return { pen, x, y, starts };
}
