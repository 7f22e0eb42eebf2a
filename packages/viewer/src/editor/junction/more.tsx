import type { Scenario } from '@corsim/scenario';
import type { JSX } from 'preact';

export function More({ node }: { scenario: Scenario; node: number }): JSX.Element {
  return <p>{node}</p>;
}
