import { CORSIM_NODES, isLinkRef, type Path, sum } from '@corsim/scenario/internal';
import { NO_TURNS } from '@corsim/scenario/internal/formats';

/** A place where two scenarios differ. */
export interface Difference {
  path: Path;
  wanted: unknown;
  found: unknown;
}

type Members = Record<string, unknown>;

/** Lists of plain values whose order means nothing. */
const SETS = new Set<unknown>([
  'lanes',
  'toLanes',
  'movements',
  'blockedLanes',
  'rubberneckLanes',
  'overlaps',
  'phases',
  'barriers',
]);

/** What tells the items of a list apart. Items without any of these keep their order. */
const IDENTITY = ['upNode', 'downNode', 'node', 'id', 'phase', 'timing'];

/** Four-digit weights are this close, in percentage points. */
const SHARE_TOLERANCE = 0.02;

const isObject = (value: unknown): value is Members => typeof value === 'object' && value !== null;

function inOrder(items: readonly unknown[], isSet: boolean): { item: unknown; index: number }[] {
  const keyOf = (item: unknown): string =>
    isObject(item) ? IDENTITY.map((name) => item[name]).join() : isSet ? String(item) : '';
  const keyed = items.map((item, index) => ({ item, index, key: keyOf(item) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
}

/** Weights count only by their proportions. */
function asPercents(weights: Members): Members {
  const total = sum(Object.values(weights) as number[]) || 1;
  return Object.fromEntries(Object.keys(NO_TURNS).map((turn) => [turn, (100 * (weights[turn] as number)) / total]));
}

/** Leaves out what cannot matter. */
function essentials(item: Members): Members {
  const kept = { ...item };
  if (item['profile']) delete kept['shares'];
  if (isLinkRef(item) && CORSIM_NODES.isEntry(item) && 'receivers' in item) delete kept['freeFlowMph'];
  const lanePercents = item['lanePercents'] as number[] | undefined;
  if (lanePercents) kept['lanePercents'] = lanePercents.slice(0, lanePercents.findLastIndex(Boolean) + 1);
  return kept;
}

/** Compares two scenarios by meaning. Paths are those of `wanted`. */
export function differences(wanted: unknown, found: unknown, path: Path = [], tolerance = 1e-9): Difference[] {
  if (Array.isArray(wanted) && Array.isArray(found) && wanted.length === found.length) {
    const isSet = SETS.has(path.at(-1));
    const others = inOrder(found, isSet);
    return inOrder(wanted, isSet).flatMap(({ item, index }, at) =>
      differences(item, others[at].item, [...path, index]),
    );
  }
  if (isObject(wanted) && isObject(found) && !Array.isArray(wanted)) {
    const isWeights = path.at(-1) === 'shares' || path.at(-2) === 'after';
    const [a, b] = [wanted, found].map(isWeights ? asPercents : essentials);
    const allowed = isWeights || path.includes('exits') ? SHARE_TOLERANCE : tolerance;
    return Object.keys({ ...a, ...b }).flatMap((name) => differences(a[name], b[name], [...path, name], allowed));
  }
  const same =
    typeof wanted === 'number' && typeof found === 'number' ? Math.abs(wanted - found) <= tolerance : wanted === found;
  return same ? [] : [{ path, wanted, found }];
}
