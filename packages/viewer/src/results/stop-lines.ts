import type { Connection, Road } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';

/** Where a route meets a signal, if the link ends at one, and the movement that it makes there. */
export interface StopLine {
  road: Road;
  feet: number;
  movement: TurnName;
}

/** The ways out of a route's last link, the straightest first. */
export const waysOut = (route: Road[]): Connection[] =>
  route.at(-1)?.outs.toSorted((a, b) => Math.abs(a.angle) - Math.abs(b.angle)) ?? [];

/** One at the end of each link, and one at the start if an entry leads straight into the route. */
export function stopLinesOf(route: Road[], lastMovement = waysOut(route)[0]?.movement): StopLine[] {
  const entry = route[0]?.ins.find(({ from, movement }) => from.kind === 'entry' && movement === 'through');
  const lines: StopLine[] = entry ? [{ road: entry.from, feet: 0, movement: 'through' }] : [];
  let feet = 0;
  for (const [i, road] of route.entries()) {
    const movement = road.outs.find(({ to }) => to === route[i + 1])?.movement ?? lastMovement ?? 'through';
    lines.push({ road, feet: (feet += road.length), movement });
  }
  return lines;
}
