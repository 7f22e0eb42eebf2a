import type { Network, Road } from '@corsim/geometry';

/** Links of one model that follow each other straight on, in the direction of travel. */
export type Corridor = Road[];

const isMain = ({ kind, isRamp }: Road): boolean => kind === 'link' && !isRamp;

function nextOf(road: Road): Road | undefined {
  const next = road.outs.find(({ movement }) => movement === 'through')?.to;
  return next && isMain(next) && next.model === road.model ? next : undefined;
}

/** Every link but ramps and entries is in exactly one. A ring is cut at its first link. */
export function corridorsOf({ roads }: Network): Corridor[] {
  const main = roads.filter(isMain);
  const followers = new Set(main.map(nextOf));
  const left = new Set(main);
  const corridors: Corridor[] = [];
  for (const first of [...main.filter((road) => !followers.has(road)), ...main]) {
    const corridor: Corridor = [];
    for (let road: Road | undefined = first; road && left.delete(road); road = nextOf(road)) corridor.push(road);
    if (corridor.length > 0) corridors.push(corridor);
  }
  return corridors;
}
