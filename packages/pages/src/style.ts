import { html } from './html.js';

export const STYLE = html`<style>
  @page {
    margin: 16mm 15mm;
    @bottom-right {
      content: counter(page) ' of ' counter(pages);
      font: 8pt sans-serif;
      color: #59616c;
    }
  }
  @page wide {
    size: landscape;
    margin: 12mm 12mm 14mm;
  }
  * {
    box-sizing: border-box;
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
  }
  body {
    max-width: 900px;
    margin: 0 auto;
    padding: 32px 20px;
    background: #fff;
    color: #1b1f24;
    overflow-wrap: break-word;
    font:
      14px/1.45 'Segoe UI',
      'Helvetica Neue',
      Arial,
      'Liberation Sans',
      sans-serif;
  }
  h1 {
    margin: 0;
    font-size: 1.9em;
    line-height: 1.2;
  }
  h2 {
    margin: 1.7em 0 0.5em;
    padding-bottom: 0.2em;
    border-bottom: 2px solid #1f5fae;
    font-size: 1.3em;
  }
  h3 {
    margin: 1.3em 0 0.3em;
    font-size: 1.02em;
  }
  h2,
  h3,
  h3 + .note,
  .stays,
  h2 + p {
    break-after: avoid;
  }
  p,
  ul {
    margin: 0.5em 0;
  }
  header p {
    margin: 0.2em 0;
  }
  header p,
  .note,
  small,
  nav {
    color: #59616c;
  }
  .note {
    margin: 0 0 0.5em;
    font-size: 0.88em;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    margin-top: 0.8em;
  }
  a {
    color: #1f5fae;
  }
  .table {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.18em 0.55em;
    text-align: left;
  }
  th {
    background: #e9eef5;
    vertical-align: bottom;
    line-height: 1.2;
    padding-block: 0.35em;
  }
  th small {
    display: block;
    font-weight: normal;
  }
  tbody {
    border-bottom: 1px solid #aab2bd;
  }
  tr + tr {
    border-top: 1px solid #eceef1;
  }
  p,
  li,
  tr,
  figure,
  .short,
  .table:has(.group),
  .tiles,
  .callout {
    break-inside: avoid;
  }
  .number {
    text-align: right;
  }
  td.number,
  td.word {
    white-space: nowrap;
  }
  td small {
    display: inline-block;
    min-width: 3em;
    text-align: left;
    font-weight: normal;
  }
  .number + .word,
  .number + .text {
    padding-left: 1.1em;
  }
  .heading {
    font-weight: 600;
    color: #1f5fae;
    break-after: avoid;
  }
  .heading td {
    padding-top: 0.5em;
  }
  .total {
    font-weight: 600;
    background: #f6f8fa;
  }
  td.good,
  .good strong {
    color: #1f5fae;
    font-weight: 600;
  }
  td.bad,
  .bad strong {
    color: #c92a1c;
    font-weight: 600;
  }
  td.marked {
    background: #fbe3df;
    color: #b3200f;
    font-weight: 700;
    text-decoration: underline;
  }
  .group {
    text-align: center;
    overflow-wrap: anywhere;
  }
  .edge {
    border-left: 1px solid #aab2bd;
  }
  .wide {
    page: wide;
  }
  .wide :is(th, td):is(.number, .word, .text) {
    padding-inline: 0.3em;
  }
  .sketches {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: 6px 12px;
    text-align: center;
  }
  .sketches div {
    display: grid;
    align-content: end;
    overflow-wrap: anywhere;
  }
  @media screen and (min-width: 960px) {
    .wide {
      margin-inline: calc(50% - min(50vw - 30px, 720px));
    }
  }
  .patch {
    display: inline-block;
    min-width: 1.7em;
    padding: 0 0.35em;
    border-radius: 3px;
    text-align: center;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(135px, 1fr));
    gap: 8px;
    margin: 0.8em 0;
  }
  .tiles div {
    padding: 0.55em 0.75em;
    border: 1px solid #d3d9e0;
    border-radius: 5px;
    font-size: 0.88em;
  }
  .tiles strong {
    display: block;
    font-size: 1.55em;
    line-height: 1.3;
  }
  .callout {
    padding: 0.5em 0.8em;
    border-left: 4px solid #8b939e;
    background: #f3f5f8;
  }
  .callout.good {
    border-color: #1f5fae;
    background: #edf3fb;
  }
  .callout.bad {
    border-color: #c92a1c;
    background: #fcefed;
  }
  figure {
    margin: 0;
  }
  svg {
    display: block;
    width: 100%;
    height: auto;
    font-size: 10.5px;
    fill: #1b1f24;
  }
  svg .halo {
    paint-order: stroke;
    stroke: #fff;
    stroke-width: 3px;
    stroke-linejoin: round;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.1em;
    font-size: 0.85em;
  }
  .legend i {
    display: inline-block;
    width: 1.3em;
    height: 0.75em;
    margin-right: 0.35em;
  }
  code {
    font:
      0.88em ui-monospace,
      Consolas,
      'Liberation Mono',
      monospace;
    overflow-wrap: anywhere;
  }
  .seeds {
    columns: 17em;
    padding: 0;
    list-style: none;
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
  }
  @media print {
    body {
      max-width: none;
      padding: 0;
      font-size: 9.5pt;
    }
    table {
      font-size: 8pt;
    }
    th,
    td {
      padding-inline: 0.4em;
    }
    .wide table {
      font-size: 7.5pt;
      line-height: 1.2;
    }
    .wide td {
      padding-block: 0.1em;
    }
    .wide h3 {
      margin-top: 0.8em;
    }
    .sketches svg {
      height: 122pt;
    }
    .wide th {
      font-size: 6.5pt;
    }
    .wide .group {
      font-size: 8pt;
    }
    .wide h2 {
      margin-top: 0.8em;
    }
    .sheet {
      break-before: page;
      break-after: page;
    }
    .sheet h2 {
      margin-top: 0;
    }
    .sheet h3 {
      margin-top: 0.8em;
    }
    .sheet > p,
    .sheet table {
      font-size: 8pt;
      line-height: 1.2;
    }
    .sheet td {
      padding-block: 0.12em;
    }
    .sheet figure + figure .legend {
      display: none;
    }
    nav {
      display: none;
    }
    .table {
      overflow: visible;
    }
  }
</style>`;
