import { html, type Html } from '../html.js';
import { formatNumber } from '../numbers.js';
import { figure, label, rule, shorten, tip, WIDTH, type Caption } from './figure.js';

/** One phase's turn, in seconds. */
export interface RingBar {
  label: string;
  /** Shown when the pointer rests on it. */
  note?: string;
  start: number;
  green: number;
  yellow: number;
  red: number;
  isCoordinated?: boolean;
}

export interface RingDiagram extends Caption {
  rings: RingBar[][];
  /** Seconds, from the first at 0 to the last at the end of the cycle. */
  barriers: number[];
}

const [LEFT, RIGHT, ROW, BAR] = [48, WIDTH - 16, 28, 22];
const CHARACTER = 6;
const COLOURS = { coordinated: '#6cbf8f', green: '#cdebd8', yellow: '#fbcb6b', red: '#c92a1c' };

/** A signal's ring-and-barrier diagram, to scale. */
export function ringDiagram(diagram: RingDiagram): Html {
  const { rings, barriers } = diagram;
  const place = (seconds: number): number =>
    Number((LEFT + ((RIGHT - LEFT) * seconds) / barriers[barriers.length - 1]).toFixed(1));
  const bottom = rings.length * ROW + 6;
  const bars = rings.map((ring, row) => {
    const top = 6 + row * ROW;
    const part = (from: number, seconds: number, colour: string): Html =>
      html`<path d="M${place(from)} ${top}H${place(from + seconds)}v${BAR}H${place(from)}z" fill="${colour}" />`;
    const barOf = ({ label: name, note, start, green, yellow, red, isCoordinated }: RingBar): Html => {
      const room = Math.floor((place(start + green) - place(start)) / CHARACTER);
      const parts = [
        part(start, green, isCoordinated ? COLOURS.coordinated : COLOURS.green),
        part(start + green, yellow, COLOURS.yellow),
        part(start + green + yellow, red, COLOURS.red),
      ];
      const text = room >= name.length ? name : shorten(name.split(' ')[0], Math.max(3, room));
      return html`<g>${tip(note)}${parts}${label(place(start + green / 2), top + BAR / 2, text)}</g>`;
    };
    return [label(LEFT - 8, top + BAR / 2, `Ring ${row + 1}`, 'end'), ring.map(barOf)];
  });
  const lines = barriers.map((seconds) => [
    rule(place(seconds), 2, place(seconds), bottom, '#1b1f24', 2),
    label(place(seconds), bottom + 9, `${formatNumber(seconds, seconds % 1 === 0 ? 0 : 1)} s`),
  ]);
  const legend = [
    ...(rings.flat().some((bar) => bar.isCoordinated)
      ? [{ label: 'Coordinated green', colour: COLOURS.coordinated }]
      : []),
    { label: 'Green', colour: COLOURS.green },
    { label: 'Yellow', colour: COLOURS.yellow },
    { label: 'Red clearance', colour: COLOURS.red },
  ];
  return figure(diagram, bottom + 20, [bars, lines], legend);
}
