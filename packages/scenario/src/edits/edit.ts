import type { LinkRef } from '../model/common.js';
import type { NodeControlInput } from '../model/input.js';

/**
 * A member's name, a place in a list from 0, or the members by which to pick an item out of a list, such as a link's two
 * nodes. There, a member that an item leaves out counts as 0.
 */
export type EditStep = string | number | object;

/** One change to a scenario, as plain JSON. */
export type Edit =
  /** Gives a member or an item a value. The objects on the way to it are made if they are missing. */
  | { kind: 'set'; path: readonly EditStep[]; value: unknown }
  /** Puts an item, such as a link, at the end of a list. */
  | { kind: 'add'; path: readonly EditStep[]; value: unknown }
  /** Takes an item out of its list, or gives a member back its default. */
  | { kind: 'remove'; path: readonly EditStep[] }
  /** Removes a link or an exit, what lies on it, and the movements that lead to it. */
  | { kind: 'removeLink'; link: LinkRef }
  /** Replaces a node's sign or signal in a period, which counts from 0, or gives it one there. */
  | { kind: 'setControl'; period?: number; control: NodeControlInput };
