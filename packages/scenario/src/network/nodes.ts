import type { LinkRef, NetworkNode, NodeKind } from '../model/common.js';

/** CORSIM's numbers for each kind of node. Those above them all are internal. */
export const CORSIM_RANGES: Record<NodeKind, { first: number; last: number }> = {
  internal: { first: 1, last: 6999 },
  interface: { first: 7000, last: 7999 },
  boundary: { first: 8000, last: 8999 },
};

/** The kind of a node that is given none. */
export function usualKind(node: number): NodeKind {
  if (node < CORSIM_RANGES.interface.first || node > CORSIM_RANGES.boundary.last) return 'internal';
  return node < CORSIM_RANGES.boundary.first ? 'interface' : 'boundary';
}

/** Whether a .trf file can give a node of this kind this number. */
export const fitsCorsim = (node: number, kind: NodeKind): boolean =>
  node >= CORSIM_RANGES[kind].first && node <= CORSIM_RANGES[kind].last;

/** The kinds and names of a scenario's nodes. */
export class Nodes {
  private readonly listed: ReadonlyMap<number, NetworkNode>;

  constructor({ nodes = [] }: { nodes?: readonly NetworkNode[] } = {}) {
    this.listed = new Map(nodes.map((node) => [node.id, node]));
  }

  kindOf(node: number): NodeKind {
    return this.listed.get(node)?.kind ?? usualKind(node);
  }

  nameOf(node: number): string | undefined {
    return this.listed.get(node)?.name;
  }

  isInternal(node: number): boolean {
    return this.kindOf(node) === 'internal';
  }

  isInterface(node: number): boolean {
    return this.kindOf(node) === 'interface';
  }

  isBoundary(node: number): boolean {
    return this.kindOf(node) === 'boundary';
  }

  isEntry({ upNode }: LinkRef): boolean {
    return this.isBoundary(upNode);
  }
}

/** Those of a .trf file, in which a node's number gives its kind. */
export const CORSIM_NODES = /* @__PURE__ */ new Nodes();
