import type { LinkRef } from '@corsim/scenario';
import type { JSX } from 'preact';

export function CasePanel(): JSX.Element {
  return <h2>Case</h2>;
}

export function LinksPanel({ links }: { links: LinkRef[] }): JSX.Element {
  return <h2>{links.length} links</h2>;
}
