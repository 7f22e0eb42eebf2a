import type { Place } from '../diagnostics/reporter.js';
import { type Path, pathText } from '../json/paths.js';
import { TURNS } from '../network/turns.js';
import { type Mention, type Slot, slotIn } from './mention.js';

type Members = Record<string, unknown>;

/** From a link, the paths to the far ends of the links that leave it. */
const ONWARD: Path[] = [...TURNS.map((movement) => ['receivers', movement]), ['throughNode'], ['offRamp', 'node']];

function linksOf(item: Members, placeAt: (path: Path) => Place): Mention['links'] {
  const slotAt = (...path: Path): Slot[] => {
    const holder = path.slice(0, -1).reduce((value, step) => (value?.[step] ?? {}) as Members, item);
    const name = path[path.length - 1];
    return typeof holder[name] === 'number' ? [slotIn(holder, name, () => placeAt(path))] : [];
  };
  const [[upNode], [downNode], [node]] = [slotAt('upNode'), slotAt('downNode'), slotAt('node')];
  if (upNode && downNode) {
    const onward = ONWARD.flatMap((path) => slotAt(...path));
    return [[upNode, downNode], ...onward.map((next): [Slot, Slot] => [downNode, next])];
  }
  const { approaches } = item;
  if (!node || !Array.isArray(approaches)) return [];
  return approaches
    .flatMap((_, index) => [...slotAt('approaches', index), ...slotAt('approaches', index, 'upNode')])
    .map((approach) => [approach, node]);
}

export function mentionsInJson(scenario: object, placeAt: (path: Path) => Place): Mention[] {
  const mentions: Mention[] = [];
  function visit(item: object, path: Path): void {
    const links = 'downNode' in item || 'node' in item ? linksOf(item, (rest) => placeAt([...path, ...rest])) : [];
    if (links.length > 0) {
      const start = `${pathText(path)}.`;
      mentions.push({ links, holds: (diagnostic) => `${diagnostic.path}.`.startsWith(start) });
    }
    for (const [name, child] of Object.entries(item)) {
      if (typeof child === 'object' && child !== null)
        visit(child, [...path, Array.isArray(item) ? Number(name) : name]);
    }
  }
  visit(scenario, []);
  return mentions;
}
