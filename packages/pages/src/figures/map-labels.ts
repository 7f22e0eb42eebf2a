import { clamp, distance, sample } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { html, type Html } from '../html.js';
import { label, rule, WIDTH } from './figure.js';

/** A name, and the point of the figure that it belongs to. */
export interface Pin extends Point {
  text: string;
}

/** A label about its middle, and the point of its edge from which a line leads to its pin. */
export interface PlacedLabel extends Point {
  pin: Pin;
  halfWidth: number;
  foot: Point;
}

export const LABEL_HEIGHT = 15;

const INK = '#1b1f24';
/** SVG cannot measure text, so this is a generous mean for the labels' font. */
const LETTER_WIDTH = 5.7;
const REACHES = [16, 26, 38, 52, 70, 92, 120, 155, 200, 260, 330];
const DIRECTIONS = 24;

/** What a place costs, in units of the line's length, for each thing that the label or its line would cover. */
const COSTS = { label: 5000, pin: 1000, line: 150, road: 20 };
/** On a crowded map every place covers some road, and a short line is worth more than covering less. */
const MOST_ROAD = 4;

export function covers({ x, y, halfWidth }: PlacedLabel, point: Point, room: number): boolean {
  return Math.abs(point.x - x) < halfWidth + room && Math.abs(point.y - y) < LABEL_HEIGHT / 2 + room;
}

function placesFor(pin: Pin, height: number): PlacedLabel[] {
  const halfWidth = Math.min(WIDTH / 2, (LETTER_WIDTH * pin.text.length) / 2 + 4);
  const halfHeight = LABEL_HEIGHT / 2;
  return REACHES.flatMap((reach) =>
    Array.from({ length: DIRECTIONS }, (_, turn) => {
      const [dx, dy] = [Math.cos, Math.sin].map((of) => of((2 * Math.PI * turn) / DIRECTIONS));
      const x = clamp(pin.x + dx * (reach + halfWidth), halfWidth, WIDTH - halfWidth);
      const y = clamp(pin.y + dy * (reach + halfHeight), halfHeight + 1, height - LABEL_HEIGHT);
      const foot = { x: clamp(pin.x, x - halfWidth, x + halfWidth), y: clamp(pin.y, y - halfHeight, y + halfHeight) };
      return { pin, x, y, halfWidth, foot };
    }),
  );
}

function crosses({ pin, foot }: PlacedLabel, other: PlacedLabel): boolean {
  const along = (share: number): Point => ({
    x: pin.x + share * (foot.x - pin.x),
    y: pin.y + share * (foot.y - pin.y),
  });
  return sample(24, along).some((point) => covers(other, point, 1));
}

/** Puts each label in turn as near its pin as it can go without hiding another, a badge or much road. None is left out. */
export function placeLabels(pins: Pin[], badges: Point[], roads: Point[], height: number): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  const marks = [...pins, ...badges];
  function costOf(own: PlacedLabel): number {
    const overlaps = (other: PlacedLabel): boolean =>
      Math.abs(own.x - other.x) < own.halfWidth + other.halfWidth + 2 && Math.abs(own.y - other.y) < LABEL_HEIGHT + 2;
    return (
      distance(own.pin, own.foot) +
      COSTS.label * placed.filter(overlaps).length +
      COSTS.pin * marks.filter((mark) => covers(own, mark, 9)).length +
      COSTS.line * placed.filter((other) => crosses(own, other) || crosses(other, own)).length +
      COSTS.road * Math.min(MOST_ROAD, roads.filter((point) => covers(own, point, 4)).length)
    );
  }
  for (const pin of pins) {
    const places = placesFor(pin, height);
    const costs = places.map(costOf);
    placed.push(places[costs.indexOf(Math.min(...costs))]);
  }
  return placed;
}

export function leadersHtml(labels: PlacedLabel[]): Html {
  const lines = labels.map(({ pin, foot }) => [
    rule(pin.x, pin.y, foot.x, foot.y, INK, 0.7),
    html`<circle cx="${pin.x}" cy="${pin.y}" r="1.8" />`,
  ]);
  return html`<g fill="${INK}">${lines}</g>`;
}

export function labelsHtml(labels: PlacedLabel[]): Html {
  const boxes = labels.map(({ pin, x, y, halfWidth }) => [
    html`<rect
      x="${x - halfWidth}"
      y="${y - LABEL_HEIGHT / 2}"
      width="${2 * halfWidth}"
      height="${LABEL_HEIGHT}"
      rx="2"
      fill="#fff"
      stroke="${INK}"
      stroke-width="0.6"
    />`,
    label(x, y, pin.text),
  ]);
  return html`<g class="places" font-size="10" fill="${INK}">${boxes}</g>`;
}
