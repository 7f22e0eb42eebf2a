import type { LinkRef } from '@corsim/scenario';
import { CORSIM_NODES } from '@corsim/scenario/internal';

/** @deprecated A scenario's `nodes` may give a node another kind than its number does. Use `Network.kindOf`. */
export const isBoundary = (node: number): boolean => CORSIM_NODES.isBoundary(node);

/** @deprecated It tells links apart only while their nodes are below 10,000. Use `Network.find` or `labelOf`. */
export const keyOf = ({ upNode, downNode }: LinkRef): number => upNode * 10_000 + downNode;
