import type { LinkRef } from '@corsim/scenario';
import { ByLink } from '@corsim/scenario/internal';

/** Finds the item that is about a link. */
export function byLink<Item extends LinkRef>(items: readonly Item[]): (link: LinkRef) => Item | undefined {
  const index = ByLink.of(items);
  return (link) => index.get(link);
}
