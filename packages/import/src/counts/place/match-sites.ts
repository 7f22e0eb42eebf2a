// Finds the node of each site: by the mapping file, by its name, or by its id.
import { listed, sum } from '@corsim/scenario/internal';
import { Unreadable, type Account } from '../../account.js';
import { wordsOf, type Direction } from '../read/words.js';
import type { Site } from '../site.js';
import { stretchTo, type Roads } from './roads.js';
import type { MappedSite } from './site-map.js';
import { likeness, streetNamed, streetsIn, type StreetName } from './street-names.js';

export interface Match {
  site: Site;
  node: number;
  /** For the account: `its name`. */
  by: string;
  mapped?: MappedSite;
}

/** Two junctions whose names fit a site this nearly alike are not told apart. */
const NEAR = 0.05;

/** The streets that meet at each node. */
class Gazetteer {
  private readonly streets = new Map<number, StreetName[]>();
  private readonly nodesByWord = new Map<string, Set<number>>();
  private readonly nodesByName = new Map<string, number[]>();

  constructor(roads: Roads) {
    for (const [node, approaches] of roads.approaches) {
      const own = roads.nodes.nameOf(node) ?? '';
      const near = approaches.flatMap((road) => [
        stretchTo(road).find(({ link }) => link.name),
        ...road.ways.map(({ to }) => to),
      ]);
      const names = [...streetsIn(own), ...near.flatMap((road) => streetsIn(road?.link.name ?? ''))];
      const distinct = [...new Map(names.map((name) => [`${name.words} ${name.kind}`, name])).values()];
      this.streets.set(node, distinct);
      if (own) this.nodesByName.set(wordsOf(own), [...(this.nodesByName.get(wordsOf(own)) ?? []), node]);
      for (const word of distinct.flatMap(({ words }) => [...words, words.join('')]))
        this.nodesByWord.set(word, (this.nodesByWord.get(word) ?? new Set()).add(node));
    }
  }

  /** Those that fit best. A node has to have the whole name, or two of its streets. */
  nodesFor(name: string, streets: readonly StreetName[]): number[] {
    const exact = this.nodesByName.get(wordsOf(name));
    if (exact) return exact;
    const keys = streets.flatMap(({ words }) => [...words, words.join('')]);
    const candidates = new Set(keys.flatMap((word) => [...(this.nodesByWord.get(word) ?? [])]));
    const scores = [...candidates].map((node) => ({ node, score: this.scoreOf(node, streets) }));
    const best = scores.reduce((most, { score }) => Math.max(most, score), 0);
    return scores.filter(({ score }) => score > 0 && score > best - NEAR).map(({ node }) => node);
  }

  private scoreOf(node: number, streets: readonly StreetName[]): number {
    const own = this.streets.get(node)!;
    const found = new Map<StreetName, number>();
    for (const street of streets) {
      const fits = own.map((each) => likeness(street, each));
      const best = Math.max(0, ...fits);
      if (best > 0) found.set(own[fits.indexOf(best)], Math.max(best, found.get(own[fits.indexOf(best)]) ?? 0));
    }
    return found.size < 2 ? 0 : found.size + sum([...found.values()]);
  }
}

function nodesByName(site: Site, gazetteer: Gazetteer): number[] {
  const ofApproaches = [...site.streets.values()].map(streetNamed);
  const tries = [site.name, ...site.aliases].flatMap((name) => (name ? [{ name, streets: streetsIn(name) }] : []));
  tries.splice(site.name ? 1 : 0, 0, { name: '', streets: ofApproaches });
  // A file's name says nothing of a site that has a name or an id, and may be one of many in the file.
  const apt = (site.name ?? site.id) ? tries.slice(0, site.name ? 2 : 1) : tries;
  return apt.map(({ name, streets }) => gazetteer.nodesFor(name, streets)).find(({ length }) => length > 0) ?? [];
}

/** A code such as `0412)` before a name is an id too. */
const idOf = ({ id, name, aliases }: Site): string | undefined =>
  id ?? /^#?(\d+)(?: ?[).:_-]|$)/.exec(name ?? aliases[0])?.[1];

const keyOf = (text: string): string => wordsOf(text.replace(/\.(csv|xlsx|txt)$/i, '')).replace(/^0+(?=\d)/, '');

function mappingOf(site: Site, map: ReadonlyMap<string, MappedSite>): MappedSite | undefined {
  return [site.name, idOf(site), ...site.aliases]
    .map((name) => (name ? map.get(keyOf(name)) : undefined))
    .find(Boolean);
}

function checkMapping({ node, upNodes, place }: MappedSite, roads: Roads): void {
  if (node === undefined) return;
  const approaches = roads.approaches.get(node)?.map(({ link }) => link.upNode);
  if (!approaches) throw new Unreadable(`No street of the case ends at a node ${node}.`, place);
  const taken = new Map<number, Direction>();
  for (const [direction, upNode] of upNodes) {
    if (!approaches.includes(upNode))
      throw new Unreadable(
        `No street leads from node ${upNode} to node ${node}. They come from ${listed(approaches)}.`,
        place,
      );
    if (taken.has(upNode)) throw new Unreadable(`Node ${upNode} is both ${taken.get(upNode)} and ${direction}.`, place);
    taken.set(upNode, direction);
  }
}

export const MAP_REMEDY = 'Give its node in a mapping file (--sites), with the columns site and node.';

/** @throws Unreadable if no site has a node, or two have the same. */
export function matchSites(
  sites: readonly Site[],
  map: readonly MappedSite[],
  roads: Roads,
  account: Account,
): Match[] {
  for (const row of map) checkMapping(row, roads);
  const gazetteer = new Gazetteer(roads);
  const junctions = [...roads.approaches.keys()].filter((node) => roads.isJunction(node));
  const unused = new Set(map);
  const byKey = new Map(map.map((row) => [keyOf(row.site), row]));

  const found = sites.flatMap((site): Match[] => {
    const mapped = mappingOf(site, byKey);
    if (mapped) unused.delete(mapped);
    if (mapped?.node !== undefined) return [{ site, node: mapped.node, by: 'the mapping file', mapped }];
    const named = mapped ? [] : nodesByName(site, gazetteer);
    const id = Number(idOf(site));
    if (named.length === 1) return [{ site, node: named[0], by: 'its name' }];
    // A firm's code for a site may be any node's number by chance, so it yields to a name.
    const isByChance =
      named.length > 0 ? !named.includes(id) : site.name !== undefined && isNamedOtherwise(site.name, id, roads);
    if (!mapped && roads.approaches.has(id) && !isByChance) return [{ site, node: id, by: 'its id' }];
    if (!mapped && sites.length === 1 && junctions.length === 1) {
      account.add(
        'assumed',
        'sites',
        `${site.label} is taken to be node ${junctions[0]}, the only junction.`,
        site.place,
      );
      return [{ site, node: junctions[0], by: 'default' }];
    }
    const cause =
      named.length > 0 ? `could be node ${listed(named.slice(0, 10), 'or')}` : 'matches no node by its id or name';
    const message = mapped ? `${site.label} has no node in the mapping file.` : `${site.label} ${cause}. ${MAP_REMEDY}`;
    account.add('leftOut', 'sites', message, site.place);
    return [];
  });
  for (const { site, place } of unused) account.add('leftOut', 'mapping', `The counts have no site "${site}".`, place);
  if (found.length === 0) {
    const labels = sites.slice(0, 5).map(({ label }) => `"${label}"`);
    const message = `No site of the counts matches a node of the case, by its id or by the names of its streets: ${labels.join(', ')}${sites.length > 5 ? ' and more' : ''}. ${MAP_REMEDY.replace('its node', 'their nodes')}`;
    throw new Unreadable(message, { file: sites[0].place.file });
  }
  return joined(found, account);
}

/** Whether the node's streets have names, of which none is the site's. */
function isNamedOtherwise(name: string, node: number, roads: Roads): boolean {
  const names = [roads.nodes.nameOf(node), ...(roads.approaches.get(node) ?? []).map(({ link }) => link.name)];
  const own = names.flatMap((each) => streetsIn(each ?? ''));
  const streets = streetsIn(name);
  return (
    own.length > 1 && streets.length > 1 && !streets.some((street) => own.some((each) => likeness(street, each) > 0))
  );
}

/** Sites at one node, such as a morning's file and an evening's, become one. */
function joined(matches: readonly Match[], account: Account): Match[] {
  const byNode = new Map<number, Match>();
  for (const match of matches) {
    const first = byNode.get(match.node);
    if (!first) {
      byNode.set(match.node, match);
      continue;
    }
    const [kept, other] = [first.site, match.site];
    if ([...other.totals.keys()].some((quarter) => kept.totals.has(quarter))) {
      const message = `${other.label} and ${kept.label} are both node ${match.node}, and were counted at the same time. ${MAP_REMEDY}`;
      throw new Unreadable(message, other.place);
    }
    for (const [quarter, total] of other.totals) kept.totals.set(quarter, total);
    for (const movement of other.movements) {
      const same = kept.movements.find(
        ({ direction, turn }) => direction === movement.direction && turn === movement.turn,
      );
      if (same) for (const [quarter, volume] of movement.quarters) same.quarters.set(quarter, volume);
      else kept.movements.push(movement);
    }
    account.add('read', 'sites', `${other.label} adds further times to ${kept.label}.`, {
      ...other.place,
      node: match.node,
    });
  }
  return [...byNode.values()];
}
