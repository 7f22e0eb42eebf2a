import { comparisonDocument, comparisonPage, type PageOptions, reportPage, retimingPage } from '@corsim/analysis';
import { comparedRole, COMPARISON_TITLE, ownTitle } from '@corsim/analysis/internal';
import { type Page, renderPage, renderWorkbook, type Units } from '@corsim/pages';
// A site that is not served over HTTPS has no crypto.subtle.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { stemOf } from '../../state/companions.js';
import type { PageSource } from './page-source.js';

declare const CORSIM_VERSION: string;

export interface RenderRequest {
  source: PageSource;
  format: 'html' | 'xlsx' | 'docx';
  units: Units;
  /** By default, that of the command. */
  title?: string;
}

function optionsOf({ source, units, title }: RenderRequest): PageOptions {
  const isComparison = 'comparison' in source;
  const [{ name, scenario }] = source.cases;
  const inputs = source.cases.flatMap(({ files }, place) =>
    files.map((file, depth) => ({
      role: (isComparison ? comparedRole(place) : 'Case') + (depth > 0 ? ', base' : ''),
      name: file.name,
      sha256: bytesToHex(sha256(file.content)),
    })),
  );
  const usualTitle = isComparison ? COMPARISON_TITLE : (ownTitle(scenario) ?? stemOf(name));
  return { title: title || usualTitle, inputs, version: CORSIM_VERSION, units };
}

function pageOf(request: RenderRequest): Page {
  const [{ source, format }, options] = [request, optionsOf(request)];
  const [own, ...others] = source.cases.map(({ scenario }) => scenario);
  if ('findings' in source) return reportPage(source.findings, own, options);
  if ('optimization' in source) return retimingPage(source.optimization, own, source.traced, options);
  return (format === 'docx' ? comparisonDocument : comparisonPage)(source.comparison, others, options);
}

/** A page, its workbook or its document. */
export async function render(request: RenderRequest): Promise<string | Uint8Array> {
  const page = pageOf(request);
  if (request.format === 'html') return renderPage(page);
  return request.format === 'xlsx' ? renderWorkbook(page) : (await import('@corsim/pages/word')).renderDocument(page);
}
