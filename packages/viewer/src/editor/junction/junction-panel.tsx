import type { JSX } from 'preact';

export function JunctionPanel({ node }: { node: number }): JSX.Element {
  return <h2>Node {node}</h2>;
}
