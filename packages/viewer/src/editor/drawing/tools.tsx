import type { JSX } from 'preact';

export function DrawingTools(): JSX.Element {
  return <></>;
}
