/**
 * An order for moving links in which each comes after those that it feeds, so that leaders move before followers.
 * `successors[link]` lists them, the most important first. Where loops make that impossible, a link goes once its
 * most important successor has.
 */
export function downstreamFirst(successors: readonly (readonly number[])[]): number[] {
  const count = successors.length;
  const feeders: number[][] = successors.map(() => []);
  successors.forEach((links, link) => links.forEach((next) => feeders[next].push(link)));
  const unplaced = successors.map((links) => links.length);
  const placed = new Uint8Array(count);
  const order: number[] = [];
  const ready = unplaced.flatMap((left, link) => (left === 0 ? [link] : []));
  const nearlyReady: number[] = [];
  for (let anyLink = 0; order.length < count;) {
    const link = ready.pop() ?? nearlyReady.pop() ?? anyLink++;
    if (placed[link]) continue;
    placed[link] = 1;
    order.push(link);
    for (const feeder of feeders[link]) {
      if (--unplaced[feeder] === 0) ready.push(feeder);
      else if (successors[feeder][0] === link) nearlyReady.push(feeder);
    }
  }
  return order;
}
