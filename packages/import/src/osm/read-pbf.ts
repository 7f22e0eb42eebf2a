// The numbers of the fields are those of OpenStreetMap's osmformat.proto.
import { Unreadable } from '../account.js';
import { type Extract, OSM_LIMITS } from './extract.js';
import { Message, readBlocks } from './pbf-blocks.js';
import type { Tags } from './tags.js';

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const MEMBER_TYPES = ['node', 'way', 'relation'];
const NANODEGREES = 1e9;

function readHeader(header: Message, extract: Extract): void {
  const unknown = header.texts(4).find((feature) => !KNOWN_FEATURES.includes(feature));
  if (unknown !== undefined)
    throw new Unreadable(`The file needs the feature ${JSON.stringify(unknown.slice(0, 60))}, which is not read.`);
  const box = new Message(header.all(1).at(0), [1, 2, 3, 4]);
  const [west, east, north, south] = [1, 2, 3, 4].map((field) => (box.number(field) ?? NaN) / NANODEGREES);
  extract.addBounds({ west, south, east, north });
}

function idOf(id: number | undefined): number {
  if (id !== undefined && Number.isSafeInteger(id)) return id;
  throw new RangeError('an element has no usable id');
}

function limited(members: number[], where: string): number[] {
  if (members.length <= OSM_LIMITS.members) return members;
  throw new Unreadable(`It has more than the limit of ${OSM_LIMITS.members} members.`, { where });
}

function readData(block: Message, extract: Extract): void {
  const strings = new Message(block.all(1).at(0)).texts(1);
  const text = (index: number): string => {
    if (index < strings.length) return strings[index];
    throw new RangeError('a tag is not in the table of texts');
  };
  const tagsOf = (element: Message): Tags => {
    const values = element.list(3);
    return new Map(element.list(2).map((key, place) => [text(key), text(values[place])]));
  };
  const granularity = block.number(17) ?? 100;
  const [north, east] = [block.number(19) ?? 0, block.number(20) ?? 0];
  const addNode = (id: number | undefined, longitude = NaN, latitude = NaN, tags?: Tags): void =>
    extract.addNode(
      idOf(id),
      (east + granularity * longitude) / NANODEGREES,
      (north + granularity * latitude) / NANODEGREES,
      tags,
    );

  function readDense(dense: Message): void {
    const [ids, latitudes, longitudes] = [1, 8, 9].map((field) => dense.list(field, 'deltas'));
    const pairs = dense.list(10);
    let at = 0;
    ids.forEach((id, place) => {
      let tags: Map<string, string> | undefined;
      for (; pairs[at]; at += 2) (tags ??= new Map()).set(text(pairs[at]), text(pairs[at + 1]));
      at++;
      addNode(id, longitudes[place], latitudes[place], tags);
    });
  }

  for (const bytes of block.all(2)) {
    const group = new Message(bytes);
    for (const each of group.all(1)) {
      const node = new Message(each, [1, 8, 9]);
      addNode(node.number(1), node.number(9), node.number(8), tagsOf(node));
    }
    for (const each of group.all(2)) readDense(new Message(each));
    for (const each of group.all(3)) {
      const way = new Message(each);
      const id = idOf(way.number(1));
      extract.addWay({ id, nodes: limited(way.list(8, 'deltas'), `way ${id}`), tags: tagsOf(way) });
    }
    for (const each of group.all(4)) {
      const relation = new Message(each);
      const id = idOf(relation.number(1));
      const [roles, types] = [relation.list(8), relation.list(10)];
      const members = limited(relation.list(9, 'deltas'), `relation ${id}`).map((ref, place) => ({
        type: MEMBER_TYPES[types[place]],
        ref,
        role: text(roles[place]),
      }));
      extract.addRelation({ id, members, tags: tagsOf(relation) });
    }
  }
}

/** The first block is a header, whose type stands after its length and the two bytes that open a field of text. */
export const isPbf = (head: Uint8Array): boolean =>
  head[0] === 0 && head[1] === 0 && String.fromCharCode(...head.subarray(4, 64)).includes('\n\tOSMHeader');

export function readOsmPbf(file: Uint8Array, extract: Extract): void {
  readBlocks(file, (type, block) => (type === 'OSMHeader' ? readHeader : readData)(new Message(block), extract));
}
