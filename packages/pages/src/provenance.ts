import type { Seeds } from '@corsim/scenario';
import { html, type Html } from './html.js';
import type { Table } from './table.js';

/** What it takes to make the same page again. It has no date, so that doing so gives the same bytes. */
export interface Provenance {
  version: string;
  inputs: { role: string; name: string; sha256: string }[];
  runs: { run: number; seeds: Seeds }[];
}

const program = (version: string): string =>
  `corsim ${version}, an independent implementation, not FHWA's or McTrans's`;

export function provenanceHtml({ version, inputs, runs }: Provenance): Html {
  const files = inputs.map(
    ({ role, name, sha256 }) =>
      html`<li>
        ${role}: ${name}<br /><small>SHA-256 <code>${sha256}</code></small>
      </li>`,
  );
  const sets = runs.map(({ run, seeds }) => `Run ${run}: ${seeds.headway}, ${seeds.vehicle}, ${seeds.traffic}`);
  return html`<div class="short">
      <p>Made by ${program(version)}. The same version, input and seeds give the same results.</p>
      <ul>
        ${files}
      </ul>
    </div>
    <h3>Headway, vehicle and traffic seeds</h3>
    <ul class="seeds">
      ${sets.map((set) => html`<li>${set}</li>`)}
    </ul>`;
}

export function provenanceTables({ version, inputs, runs }: Provenance): Table[] {
  const columns = (...headings: string[]): Table['columns'] => headings.map((heading) => ({ heading }));
  return [
    {
      title: 'Inputs',
      columns: columns('Role', 'Name', 'SHA-256'),
      rows: [...inputs.map(({ role, name, sha256 }) => [role, name, sha256]), ['Program', program(version)]],
    },
    {
      title: 'Seeds',
      columns: columns('Run', 'Headway', 'Vehicle', 'Traffic'),
      rows: runs.map(({ run, seeds }) => [run, seeds.headway, seeds.vehicle, seeds.traffic]),
    },
  ];
}
