import type { Units } from '@corsim/outproc';
import { sketchesHtml, type Sketches } from './figures/sketches.js';
import { html, type Html } from './html.js';
import { provenanceHtml, type Provenance } from './provenance.js';
import { STYLE } from './style.js';
import { tableIn } from './table-units.js';
import { tableHtml, type Table } from './table.js';

/** A string is a paragraph. `undefined`, `false` and a table without rows give nothing. */
export type Block = string | Html | Table | Sketches | undefined | false;

/** One with nothing to show is left out. */
export interface Section {
  title: string;
  /** In the links at the top, in place of a long title. */
  shortTitle?: string;
  blocks: Block[];
  /** It takes the width of the window, and is printed on sheets turned on their side. */
  isWide?: boolean;
  /** It is printed on a sheet of its own, to be handed on. */
  isSheet?: boolean;
}

export interface Page {
  title: string;
  /** Lines under the title. */
  subtitles: string[];
  /** What the reader must be told of the case. They stand out under the title, and open a workbook. */
  notices?: string[];
  sections: Section[];
  provenance: Provenance;
  /** What its tables are converted to. Its figures and sentences are made with the same. */
  units?: Units;
}

export interface Tile {
  label: string;
  value: string;
  note?: string;
  tone?: 'good' | 'bad';
}

export const isTable = (block: Block): block is Table => typeof block === 'object' && 'columns' in block;

export const isSketches = (block: Block): block is Sketches => typeof block === 'object' && 'sketches' in block;

/** Its sections as every format shows them. */
export const shownSections = ({ sections, units }: Page): Section[] =>
  sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => (isTable(block) ? tableIn(block, units) : block)),
  }));

/** A row of headline figures. */
export function tiles(items: Tile[]): Html {
  const each = ({ label, value, note, tone }: Tile): Html =>
    html`<div class="${tone}">${label}<strong>${value}</strong><small>${note}</small></div>`;
  return html`<div class="tiles">${items.map(each)}</div>`;
}

/** A verdict or a warning that stands out from the text. */
export function callout(text: string, tone?: 'good' | 'bad'): Html {
  return html`<p class="callout ${tone}">${text}</p>`;
}

export function bullets(items: string[]): Html {
  return html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
}

function blockHtml(block: Block): Html[] {
  if (isTable(block)) return block.rows.length === 0 || block.only === 'workbook' ? [] : [tableHtml(block)];
  if (isSketches(block)) return block.sketches.length === 0 ? [] : [sketchesHtml(block)];
  if (!block) return [];
  return [typeof block === 'string' ? html`<p>${block}</p>` : block];
}

/** One HTML file, to be saved as UTF-8. It has no script, and loads nothing. */
export function renderPage(page: Page): string {
  const { title, subtitles, notices = [], provenance } = page;
  const shown = [...shownSections(page), { title: 'Inputs and seeds', blocks: [provenanceHtml(provenance)] }]
    .map((section: Section) => ({
      heading: section.title,
      link: section.shortTitle ?? section.title,
      kind: section.isWide ? 'wide' : section.isSheet && 'sheet',
      content: section.blocks.flatMap(blockHtml),
    }))
    .filter(({ content }) => content.length > 0);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${STYLE}
      </head>
      <body>
        <header>
          <h1>${title}</h1>
          ${[...subtitles.map((line) => html`<p>${line}</p>`), ...notices.map((line) => callout(line))]}
          <nav>${shown.map(({ link }, place) => html`<a href="#s${place + 1}">${link}</a>`)}</nav>
        </header>
        ${shown.map(
          ({ heading, content, kind }, place) =>
            html`<section id="s${place + 1}" ${kind && html` class="${kind}"`}>
              <h2>${heading}</h2>
              ${content}
            </section>`,
        )}
      </body>
    </html> `.markup;
}
