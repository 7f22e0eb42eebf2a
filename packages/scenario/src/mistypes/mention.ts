import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Place } from '../diagnostics/reporter.js';

/** Where the input holds the number of a node. It can be written to, for a trial. */
export interface Slot {
  node: number;
  place(): Place;
}

/** A record, or an item of JSON, that names links. */
export interface Mention {
  /**
   * Something that belongs to a node alone is taken as a link to a negative number, which stands for its family: the
   * records that come together, such as 35 and 36.
   */
  links: [from: Slot, to: Slot | number][];
  holds(diagnostic: Diagnostic): boolean;
}

/** A sign, which marks a left diagonal, is kept. */
export function slotIn(holder: object, name: string | number, place: () => Place): Slot {
  const members = holder as Record<string | number, number>;
  return {
    get node(): number {
      return Math.abs(members[name]);
    },
    set node(node) {
      members[name] = members[name] < 0 ? -node : node;
    },
    place,
  };
}
