import { html, type Content, type Html } from '../html.js';

/** Of every figure, in its own units, which are about a pixel on paper. */
export const WIDTH = 700;

export interface Caption {
  title: string;
  note?: string;
}

export interface LegendItem {
  label: string;
  colour: string;
}

export function figure({ title, note }: Caption, height: number, drawing: Content, legend: LegendItem[] = []): Html {
  const key = legend.map(({ label, colour }) => html`<span><i style="background:${colour}"></i>${label}</span>`);
  return html`<figure>
    <h3>${title}</h3>
    ${note && html`<p class="note">${note}</p>`} ${key.length > 0 && html`<div class="legend">${key}</div>`}
    <svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}">${drawing}</svg>
  </figure>`;
}

export function label(x: number, y: number, text: string, anchor: 'start' | 'middle' | 'end' = 'middle'): Html {
  return html`<text x="${x}" y="${y + 3.7}" text-anchor="${anchor}">${text}</text>`;
}

export function rule(x1: number, y1: number, x2: number, y2: number, colour = '#e3e7ec', width = 1): Html {
  return html`<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}" stroke-width="${width}" />`;
}

/** What a browser shows when the pointer rests on a mark. */
export const tip = (text: string | undefined): Content => text !== undefined && html`<title>${text}</title>`;

/** SVG does not wrap text. */
export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;
