import { type SourceFile, Unreadable } from '../account.js';
import { readXml } from '../xml.js';
import { type Extract, OSM_LIMITS, type OsmRelation } from './extract.js';

type Attributes = Readonly<Record<string, string | undefined>>;

/** A node, a way or a relation whose end has yet to come. */
interface Element extends OsmRelation {
  name: string;
  attributes: Attributes;
  nodes: number[];
  tags: Map<string, string>;
}

const numberOf = (text: string | undefined): number => (text?.trim() ? Number(text) : NaN);

function idOf(name: string, text: string | undefined, line: number): number {
  const id = numberOf(text);
  if (Number.isSafeInteger(id)) return id;
  throw new Unreadable(`Its ${name === 'nd' || name === 'member' ? 'ref' : 'id'} is not a whole number.`, {
    line,
    where: `<${name}>`,
  });
}

function addPart(extract: Extract, element: Element, name: string, attributes: Attributes, line: number): void {
  const { k, v, ref, type = '', role = '', lon, lat } = attributes;
  if (name === 'tag' && k !== undefined && v !== undefined) element.tags.set(k, v);
  else if (name === 'member') element.members.push({ type, ref: idOf(name, ref, line), role });
  else if (name === 'nd' && element.name === 'way') {
    const id = idOf(name, ref, line);
    element.nodes.push(id);
    // Overpass can give each node's place within its way.
    if (lat !== undefined && !extract.nodes.has(id)) extract.addNode(id, numberOf(lon), numberOf(lat), undefined, line);
  }
  if (element.nodes.length + element.members.length + element.tags.size > OSM_LIMITS.members) {
    const where = `${element.name} ${element.id}`;
    throw new Unreadable(`It has more than the limit of ${OSM_LIMITS.members} members and tags.`, { line, where });
  }
}

function finish(extract: Extract, { name, attributes, id, nodes, members, tags, line }: Element): void {
  // An editor's file keeps what its user has deleted, and a history what anybody has.
  if (attributes['action'] === 'delete' || attributes['visible'] === 'false') return;
  if (name === 'node') extract.addNode(id, numberOf(attributes['lon']), numberOf(attributes['lat']), tags, line);
  else if (name === 'way') extract.addWay({ id, nodes, tags, line });
  else extract.addRelation({ id, members, tags, line });
}

export function readOsmXml(file: SourceFile, extract: Extract): void {
  let depth = 0;
  let element: Element | undefined;
  readXml(file, {
    open(name, attributes, line) {
      if (++depth === 1 && name !== 'osm')
        throw new Unreadable('This XML is not an OpenStreetMap extract, whose outermost element is <osm>.', { line });
      if (depth === 3 && element) addPart(extract, element, name, attributes, line);
      if (depth !== 2) return;
      if (name === 'bounds') {
        const [west, south, east, north] = ['minlon', 'minlat', 'maxlon', 'maxlat'].map((k) => numberOf(attributes[k]));
        extract.addBounds({ west, south, east, north });
      } else if (name === 'node' || name === 'way' || name === 'relation') {
        const id = idOf(name, attributes['id'], line);
        element = { name, attributes, id, nodes: [], members: [], tags: new Map(), line };
      }
    },
    close() {
      if (depth-- !== 2 || !element) return;
      finish(extract, element);
      element = undefined;
    },
  });
}
