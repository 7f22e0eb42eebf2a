import type { Road } from './roads.js';

/** The links that lead straight through a road, from one end of the network to the other. */
export function throughRoute(road: Road): Road[] {
  const route = [road];
  const isNew = (other?: Road): other is Road => other?.kind === 'link' && !route.includes(other);
  for (;;) {
    const next = route[route.length - 1].outs.find(({ movement }) => movement === 'through')?.to;
    if (!isNew(next)) break;
    route.push(next);
  }
  for (;;) {
    const before = route[0].ins.find(({ movement, angle }) => movement === 'through' && angle === 0)?.from;
    if (!isNew(before)) break;
    route.unshift(before);
  }
  return route.filter(({ kind }) => kind === 'link');
}

/** The shortest way from one link to another, both included; empty if there is none. */
export function routeBetween(from: Road, to: Road): Road[] {
  const best = new Map<Road, { feet: number; before?: Road }>([[from, { feet: 0 }]]);
  const queue = [from];
  for (const road of queue) {
    for (const { to: next } of road.outs) {
      const feet = best.get(road)!.feet + next.length;
      if (feet >= (best.get(next)?.feet ?? Infinity)) continue;
      best.set(next, { feet, before: road });
      queue.push(next);
    }
  }
  const route: Road[] = [];
  for (let road = best.has(to) ? to : undefined; road; road = best.get(road)!.before) route.unshift(road);
  return route;
}
