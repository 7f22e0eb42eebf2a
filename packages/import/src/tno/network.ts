import type { LinkRef, Point } from '@corsim/scenario';
import { linkName } from '@corsim/scenario/internal';
import { Unreadable } from '../account.js';
import { type Element, TNO_LIMITS } from './element.js';

const NODE_KINDS = new Map(
  Object.entries({
    SurfaceNode: 'street',
    FreewayNode: 'freeway',
    InterfaceNode: 'interface',
    EntryNode: 'edge',
  } as const),
);

const LINK_MODELS = new Map(Object.entries({ SurfaceLink: 'streets', FreewayLink: 'freeways' } as const));

export interface TnoNode extends Point {
  element: Element;
  kind: 'street' | 'freeway' | 'interface' | 'edge';
  /** Its CORSIM number. */
  id: number;
  arriving: TnoLink[];
  leaving: TnoLink[];
}

export interface TnoLink {
  element: Element;
  model: 'streets' | 'freeways';
  ref: LinkRef;
  up: TnoNode;
  down: TnoNode;
  /** The connection at its downstream end, which holds its sign. */
  end: Element;
}

export interface TnoNetwork {
  nodes: TnoNode[];
  /** By the editor's own ID, in the order of the file. Exit links are among them. */
  links: Map<string, TnoLink>;
}

export const isExit = ({ down }: TnoLink): boolean => down.kind === 'edge';

export const isEntry = ({ up }: TnoLink): boolean => up.kind === 'edge';

/** The stated length, or else the distance between the nodes, however the link is curved. An entry link has none. */
export function lengthOf(link: TnoLink): number | undefined {
  const { element, up, down } = link;
  const stated = element.number('StatedLength') ?? -1;
  if (isEntry(link)) return undefined;
  return stated > 0 ? stated : Math.hypot(down.x - up.x, down.y - up.y);
}

function register<Item>(items: Map<string, Item>, element: Element, item: Item): void {
  const id = element.text('ID');
  if (items.has(id)) throw new Unreadable(`Two objects have the ID "${id.slice(0, 40)}".`, element.place);
  items.set(id, item);
}

function readNodes(objects: Element[]): Map<string, TnoNode> {
  const nodes = new Map<string, TnoNode>();
  for (const element of objects) {
    const kind = NODE_KINDS.get(element.name);
    if (!kind) continue;
    element.subject = `ID ${element.text('ID').slice(0, 40)}`;
    const [id, x, y] = ['NumericLabel', 'Location/X', 'Location/Y'].map((path) => {
      const value = element.number(path);
      if (value === undefined) throw new Unreadable(`The node has no <${path}>.`, element.place);
      return value;
    });
    element.subject = `node ${id}`;
    element.ignore('UselessMember');
    register(nodes, element, { element, kind, id, x, y, arriving: [], leaving: [] });
  }
  return nodes;
}

/** A link does not name its nodes: two connections do. */
export function readNetwork(root: Element): TnoNetwork {
  root.ignore('ObjectManager/NumObjects');
  const objects = root.all('ObjectManager').flatMap(({ children }) => children);
  const nodes = readNodes(objects);
  const connections = new Map<string, Element>();
  for (const element of objects.filter(({ name }) => name === 'LNConnection')) {
    element.ignore('ID');
    connections.set(`${element.text('LinkID')} ${element.number('Position')}`, element);
  }

  const links = new Map<string, TnoLink>();
  for (const element of objects) {
    const model = LINK_MODELS.get(element.name);
    if (!model) continue;
    const id = element.text('ID');
    element.subject = `ID ${id.slice(0, 40)}`;
    const [[start, up], [end, down]] = ['upstream', 'downstream'].map((side, position) => {
      const connection = connections.get(`${id} ${position}`);
      const node = connection && nodes.get(connection.text('NodeID'));
      if (!node) throw new Unreadable(`No <LNConnection> joins the link's ${side} end to a node.`, element.place);
      return [connection, node] as const;
    });
    const link = { element, model, ref: { upNode: up.id, downNode: down.id }, up, down, end };
    element.subject = end.subject = `link ${linkName(link.ref)}`;
    start.ignore('Control');
    register(links, element, link);
    up.leaving.push(link);
    if (down.arriving.push(link) > TNO_LIMITS.linksAtNode)
      throw new Unreadable(`More than ${TNO_LIMITS.linksAtNode} links end at the node.`, down.element.place);
  }
  // TSIS lists a node's approaches in the order of their connections.
  const places = new Map(objects.map((element, place) => [element, place]));
  for (const { arriving } of nodes.values()) arriving.sort((a, b) => places.get(a.end)! - places.get(b.end)!);
  if (links.size === 0) throw new Unreadable('The model has no links.', root.place);
  return { nodes: [...nodes.values()], links };
}
