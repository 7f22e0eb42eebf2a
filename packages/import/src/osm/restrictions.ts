import type { Account } from '../account.js';
import type { Extract, OsmRelation } from './extract.js';
import type { Step } from './graph.js';

interface Restriction {
  /** It bans every other way on, instead of this one. */
  isOnly: boolean;
  viaNode?: number;
  viaWays: number[];
  to: number[];
}

/** Either the rule, or why there is none. The members are trusted over the turn that is named. */
function read({ tags, members }: OsmRelation, { ways }: Extract): (Restriction & { from: number[] }) | string {
  const rule = tags.get('restriction:motorcar') ?? tags.get('restriction:motor_vehicle') ?? tags.get('restriction');
  if (rule === undefined || /motorcar/.test(tags.get('except') ?? '') || tags.has('hour_on') || tags.has('day_on'))
    return 'holds only at some times or for some vehicles';
  if (!/^(no|only)_/.test(rule) || rule.endsWith('_on_red')) return 'is of a kind that is not read';
  const refs = (role: string, type: string): number[] =>
    members.filter((member) => member.role === role && member.type === type).map(({ ref }) => ref);
  const [from, to, viaWays] = ['from', 'to', 'via'].map((role) => refs(role, 'way'));
  if (from.length === 0 || to.length === 0 || ![...from, ...to, ...viaWays].every((id) => ways.has(id)))
    return 'names a road that is not in the network';
  return { isOnly: rule.startsWith('only_'), from, viaNode: refs('via', 'node').at(0), viaWays, to };
}

/** Turn restrictions, which are held against the steps of a path, and so outlast every split and join. */
export class Restrictions {
  count = 0;
  private readonly byWay = new Map<number, Restriction[]>();

  constructor(extract: Extract, account: Account) {
    for (const relation of extract.restrictions.values()) {
      if (!extract.isNear(relation)) continue;
      const rule = read(relation, extract);
      if (typeof rule === 'string') {
        const place = { line: relation.line, where: `relation ${relation.id}` };
        account.add('leftOut', 'turn restrictions', `This turn restriction ${rule}.`, place);
        continue;
      }
      this.count++;
      for (const way of rule.from) {
        const rules = this.byWay.get(way) ?? [];
        if (rules.push(rule) === 1) this.byWay.set(way, rules);
      }
    }
  }

  /** Whether a path breaks a restriction that begins at the end of one of its first `starts` steps. */
  bans(path: readonly Step[], starts = path.length - 1): boolean {
    for (let i = 0; i < starts; i++)
      if (this.byWay.get(path[i].road.way)?.some((rule) => breaks(path, i, rule))) return true;
    return false;
  }
}

function breaks(path: readonly Step[], at: number, { isOnly, viaNode, viaWays, to }: Restriction): boolean {
  const step = path[at];
  let next = at + 1;
  if (viaWays.length > 0) {
    while (next < path.length && viaWays.includes(path[next].road.way)) next++;
    if (next === at + 1 || next === path.length) return false;
    return to.includes(path[next].road.way) !== isOnly;
  }
  const { way } = path[next].road;
  if (viaNode === undefined ? isOnly : step.to.id !== viaNode) return false;
  // A ban from a way to itself is of the U-turn, and not of going on along it.
  if (!isOnly && way === step.road.way && path[next].isForward === step.isForward) return false;
  return to.includes(way) !== isOnly;
}
