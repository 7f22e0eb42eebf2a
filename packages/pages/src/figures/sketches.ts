import { html, type Html } from '../html.js';
import type { Caption } from './figure.js';

/** The side of a sketch, in its own units. */
export const SKETCH_SIZE = 200;

/** Rightwards and downwards. */
export type Point = [number, number];

/** A square drawing as plain data, which a page makes into SVG and a document into shapes that can be edited. */
export interface Sketch {
  caption: string;
  /** From the lowest. One with a width is of lines, and any other is filled. */
  layers: { colour: string; width?: number; paths: Point[][] }[];
  /** `angle` is in radians, anticlockwise. */
  texts: { at: Point; text: string; size: number; colour: string; angle: number; anchor: 'start' | 'end' }[];
}

/** Sketches side by side, across a sheet that is turned on its side. */
export interface Sketches extends Caption {
  sketches: Sketch[];
  /** It is printed on the same sheet as the block after it. */
  staysWithNext?: boolean;
}

function sketchHtml({ caption, layers, texts }: Sketch): Html {
  // Each area is a path of its own: two that overlap in one, and run opposite ways round, would leave a hole.
  const paths = layers.map(({ colour, width, paths: all }) => {
    const each = all.map((points) => html`${points.map(([x, y], place) => html`${place ? 'L' : 'M'}${x} ${y}`)}`);
    return width
      ? html`<path d="${each}" fill="none" stroke="${colour}" stroke-width="${width}" />`
      : html`<g fill="${colour}">${each.map((way) => html`<path d="${way}" />`)}</g>`;
  });
  const words = texts.map(
    ({ at: [x, y], text, size, colour, angle, anchor }) =>
      html`<text
        transform="translate(${x} ${y})rotate(${(-180 * angle) / Math.PI})"
        y="${0.35 * size}"
        font-size="${size}"
        fill="${colour}"
        text-anchor="${anchor}"
        >${text}</text
      >`,
  );
  return html`<div>
    <small>${caption}</small>
    <svg viewBox="0 0 ${SKETCH_SIZE} ${SKETCH_SIZE}" role="img" aria-label="${caption}">${paths}${words}</svg>
  </div>`;
}

export function sketchesHtml({ title, note, sketches, staysWithNext }: Sketches): Html {
  return html`<figure class="${staysWithNext && 'stays'}">
    <h3>${title}</h3>
    ${note && html`<p class="note">${note}</p>`}
    <div class="sketches">${sketches.map(sketchHtml)}</div>
  </figure>`;
}
