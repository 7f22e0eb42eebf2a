import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { groupBy } from '../lists.js';
import { linkKey } from '../network/links.js';
import type { Nodes } from '../network/nodes.js';
import type { Mention, Slot } from './mention.js';

/** A number that might be the one meant. */
export interface Correction {
  mention: Mention;
  slot: Slot;
  node: number;
  score: number;
}

interface Named {
  mention: Mention;
  upNode: number;
  downNode: number;
}

/** More links than meet at any real node. It keeps the search linear whatever the input. */
const MAX_NEIGHBOURS = 200;

const nodeOf = (end: Slot | number): number => (typeof end === 'number' ? end : end.node);

/**
 * Corrections that would make the input agree with itself about links near its errors, likeliest first. A link is
 * usually named by several records, so one that only a single record names is suspect.
 */
export function likelyCorrections(
  mentions: readonly Mention[],
  errors: readonly Diagnostic[],
  nodes: Nodes,
): Correction[] {
  const named = mentions.flatMap((mention) =>
    mention.links.map(([from, to]): Named => ({ mention, upNode: from.node, downNode: nodeOf(to) })),
  );
  const byLink = groupBy(named, linkKey);
  const leaving = groupBy(named, ({ upNode }) => upNode);
  const arriving = groupBy(named, ({ downNode }) => downNode);
  const faulty = new Set(mentions.filter(({ holds }) => errors.some(holds)));
  const faultyLinks = new Set(named.filter(({ mention }) => faulty.has(mention)).map(linkKey));
  const near = new Set([...faulty].flatMap(({ links }) => links.flat().map(nodeOf)).filter((node) => node > 0));

  function scoreOf(mention: Mention, slot: Slot, node: number): { support: number; bonus: number } {
    let [support, bonus] = [0, 0];
    for (const ends of mention.links.slice(0, MAX_NEIGHBOURS)) {
      if (!ends.includes(slot)) continue;
      const [upNode, downNode] = ends.map((end) => (end === slot ? node : nodeOf(end)));
      const key = linkKey({ upNode, downNode });
      const others =
        byLink
          .get(key)
          ?.slice(0, MAX_NEIGHBOURS)
          .filter((each) => each.mention !== mention) ?? [];
      // Nothing else need name an exit link.
      if (others.length > 0 || nodes.isBoundary(downNode)) support += 1 + Math.min(others.length, 3) / 10;
      if (others.some((each) => faulty.has(each.mention)) && faultyLinks.has(key)) bonus = 1;
    }
    return { support, bonus };
  }

  function alternatives(slot: Slot, [from, to]: Mention['links'][number]): number[] {
    if (typeof to === 'number') return [...near];
    const links = (slot === from ? arriving.get(to.node) : leaving.get(from.node))?.slice(0, MAX_NEIGHBOURS) ?? [];
    return links.map(({ upNode, downNode }) => (slot === from ? upNode : downNode));
  }

  const suspects = mentions.filter(({ links }) => links.some((ends) => ends.some((end) => near.has(nodeOf(end)))));
  const corrections: Correction[] = [];
  for (const mention of new Set([...faulty, ...suspects.slice(0, 10 * MAX_NEIGHBOURS)])) {
    const links = mention.links.slice(0, MAX_NEIGHBOURS);
    for (const slot of new Set(links.flat().filter((end) => typeof end !== 'number'))) {
      const now = scoreOf(mention, slot, slot.node).support;
      if (!faulty.has(mention) && now >= links.filter((ends) => ends.includes(slot)).length) continue;
      for (const node of new Set(links.flatMap((ends) => (ends.includes(slot) ? alternatives(slot, ends) : [])))) {
        if (node === slot.node || node < 0) continue;
        const { support, bonus } = scoreOf(mention, slot, node);
        const score = support - now + bonus + Number(faulty.has(mention)) / 2;
        if (support > 0 && score > 1) corrections.push({ mention, slot, node, score });
      }
    }
  }
  return corrections.sort((a, b) => b.score - a.score);
}
