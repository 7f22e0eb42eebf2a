// Records what a time-space diagram shows: where vehicles were, and what the signals showed them.
import type { IndicationName } from '@corsim/txd';
import type { Surveyor } from './survey/surveyor.js';

/** It is plain JSON. */
export interface TracePlan {
  /** Rows of `RunDescription.links`, on which vehicles are followed. */
  links: number[];
  /** The signals to watch: such a row, and the place of one of its movements among a frame's indications. */
  legs: { link: number; indication: number }[];
  /** Seconds from the start, in which vehicles are followed. Signals are watched throughout. */
  windows: { from: number; to: number }[];
}

const COLOURS = ['green', 'yellow', 'red'] as const;

export interface Trace {
  /** In order of time. `turn` is as a frame codes it. */
  sightings: { time: number; id: number; link: number; position: number; turn: number }[];
  /** In order of time. A leg has no colour while it has no signal. */
  changes: { time: number; leg: number; colour?: (typeof COLOURS)[number] }[];
}

const codeOf = (shown?: IndicationName): number =>
  shown === undefined
    ? -1
    : COLOURS.indexOf(shown === 'amber' ? 'yellow' : shown === 'red' || shown === 'stop' ? 'red' : 'green');

export function createTracer({ links: rows, legs, windows }: TracePlan): Surveyor {
  const links = new Set(rows);
  const shown = legs.map(() => codeOf());
  const [sightings, changes]: number[][] = [[], []];
  return {
    values: () => [Float64Array.from(sightings), Float64Array.from(changes)],
    step(run): void {
      const { time } = run;
      const { vehicles, signals } = run.frame();
      const byLink = new Map(signals.map(({ link, indications }) => [link, indications]));
      for (const [leg, { link, indication }] of legs.entries()) {
        const code = codeOf(byLink.get(link)?.[indication]);
        // A frame has what was shown during the second before it.
        if (code !== shown[leg]) changes.push(time - 1, leg, (shown[leg] = code));
      }
      if (!windows.some(({ from, to }) => time >= from && time <= to)) return;
      const { count, id, link, position, turn } = vehicles;
      for (let at = 0; at < count; at++)
        if (links.has(link[at])) sightings.push(time, id[at], link[at], position[at], turn[at]);
    },
  };
}

const rowsOf = (values: Float64Array, width: number): Float64Array[] =>
  Array.from({ length: values.length / width }, (_, row) => values.subarray(row * width, (row + 1) * width));

/** Gives names to the two arrays that a job's trace adds to a run's values. */
export function readTrace([sightings, changes]: Float64Array[]): Trace {
  return {
    sightings: rowsOf(sightings, 5).map(([time, id, link, position, turn]) => ({ time, id, link, position, turn })),
    changes: rowsOf(changes, 3).map(([time, leg, code]) => ({ time, leg, colour: COLOURS[code] })),
  };
}
