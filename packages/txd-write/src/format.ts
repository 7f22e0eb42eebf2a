/** The constants of CORSIM's binary files, which are little-endian and packed. */

export const VERSION = '5.01_01-NOV-04';

/** Opens a .ts0 and a .tid. The last letter gives the byte order. */
export const FILE_HEADER: Uint8Array = Uint8Array.from(`${VERSION}\0L`, (letter) => letter.charCodeAt(0));

export const Kind = { data: 3001, complete: 3003 } as const;

export const Request = { measures: 13000, vehicles: 14000, signals: 14200, meters: 14300, incidents: 14400 } as const;

/** Every message opens with its kind, length, time, request type and a handle of 1. */
export const HEADER_BYTES = 20;

/** A message's length field leaves out this much of its header. */
export const UNCOUNTED_BYTES = 12;

export const VEHICLE_BYTES = 32;
export const SIGNAL_BYTES = 14;

const Action = { update: 1, search: 2 } as const;
const LINK_CLASS = 18000;

/** The 16-bit words that name a class of object and the attributes that follow. The class takes two of them. */
function classWords(id: number, action: number, attributes: readonly number[], nestedClasses: number): number[] {
  return [id, 0, action, attributes.length, ...attributes, nestedClasses];
}

/** The same for a class of object that is listed link by link. */
function onLinks(id: number, attributes: readonly number[]): number[] {
  return [...classWords(LINK_CLASS, Action.update, [], 1), ...classWords(id, Action.search, attributes, 0)];
}

const INCIDENT_ATTRIBUTES = [...Array.from({ length: 10 }, (_, i) => 13100 + i), 13500, 13501];
const MEASURE_ATTRIBUTES = Array.from({ length: 91 }, (_, i) => [19400 + i, 19700 + i]).flat();

/** The words that follow the header of each kind of data message. */
export const Preamble = {
  // The published format has 33000 and 33500, but CORSIM writes these. The final 1 is the count of links.
  vehicles: [...onLinks(34000, [34500]), 1],
  signals: classWords(LINK_CLASS, Action.update, [18500], 0),
  incidents: classWords(13000, Action.search, INCIDENT_ATTRIBUTES, 0),
  measures: onLinks(19000, MEASURE_ATTRIBUTES),
} as const;

/** The words between a link's id and its measures. */
export const BEFORE_MEASURES: readonly number[] = [1, 9999, 0];

export interface LinkNodes {
  upNode: number;
  downNode: number;
}

const NODE_LIMIT = 10000;

export function linkId({ upNode, downNode }: LinkNodes): number {
  const id = upNode * NODE_LIMIT + downNode;
  if (downNode < NODE_LIMIT && id < 2 ** 32) return id;
  throw new RangeError(`Link (${upNode},${downNode}) does not fit CORSIM's binary files, whose nodes end at 9999.`);
}

/** @throws RangeError if the files have no room for the number of one of the links' nodes. */
export function checkNodes(links: readonly LinkNodes[]): void {
  const tooLarge = links.flatMap(({ upNode, downNode }) => [upNode, downNode]).find((node) => node >= NODE_LIMIT);
  if (tooLarge) throw new RangeError(`Node ${tooLarge} does not fit CORSIM's binary files, whose nodes end at 9999.`);
}

export function nodesOf(id: number): LinkNodes {
  return { upNode: Math.floor(id / NODE_LIMIT), downNode: id % NODE_LIMIT };
}
