import type { JSX } from 'preact';

export function RunTools(): JSX.Element {
  return <></>;
}
