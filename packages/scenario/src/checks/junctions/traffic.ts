import { groupBy } from '../../lists.js';
import { ByLink, linkKey, type LinkKey, onward } from '../../network/links.js';
import type { ByMovement, LinkRef, TurnName } from '../../model/common.js';
import type { FreewayLink } from '../../model/freeways.js';
import type { EntryDemand, Period } from '../../model/scenario.js';
import type { InterchangeTrips, StreetLink } from '../../model/streets.js';
import { movementsOf, TURNS } from '../../network/turns.js';
import type { Checker } from '../checker.js';

/** Sets of movements are bit masks. A freeway link's off-ramp counts as its right turn. */
const BIT = Object.fromEntries(TURNS.map((turn, place) => [turn, 1 << place])) as Record<TurnName, number>;
/** In place of the movement that brought a vehicle onto a link, for one that starts there or crosses an interface. */
const NO_MOVEMENT = 1 << TURNS.length;

function taken(shares: ByMovement): number {
  let set = 0;
  for (const movement of TURNS) if ((shares[movement] ?? 0) > 0) set |= BIT[movement];
  return set;
}

export const hasFlow = ({ profile, vehiclesPerHour }: EntryDemand): boolean =>
  profile ? profile.points.some(({ value }) => value > 0) : vehiclesPerHour > 0;

/** By period: the entries whose flow may start or stop then. It ramps across the periods between two statements. */
function entryChanges(periods: readonly Period[]): [LinkRef, boolean][][] {
  const changes = periods.map((): [LinkRef, boolean][] => []);
  const latest = new ByLink<{ entry: EntryDemand; period: number }>();
  periods.forEach(({ entries }, period) => {
    for (const entry of entries) {
      const before = latest.get(entry);
      if (before && hasFlow(entry)) changes[before.period + 1].push([entry, true]);
      changes[period].push([entry, hasFlow(entry)]);
      latest.set(entry, { entry, period });
    }
  });
  return changes;
}

/** The movements that vehicles can come to make, period by period, from where they enter and how they are routed. */
export class Traffic {
  // What the periods so far have stated, by link. A set of movements, or 1 and 0 for whether there is a supply.
  private readonly shares = new Map<LinkKey, number>();
  private readonly entries = new Map<LinkKey, number>();
  private readonly sources = new Map<LinkKey, number>();
  /** Whether each of a link's sources has a supply. */
  private readonly driveways = new Map<LinkKey, Map<string, boolean>>();
  private readonly conditions = new Map<LinkKey, Partial<Record<TurnName, ByMovement>>>();
  private readonly trips = new Map<LinkKey, InterchangeTrips>();
  private readonly busRoutes = new Set<number>();
  /** Freeway nodes that a fixed cell of the origin-destination table leads to. */
  private readonly destinations = new Set<number>();
  private readonly entryChanges: [LinkRef, boolean][][];
  private readonly acrossInterface: Map<number, (StreetLink | FreewayLink)[]>;
  private made: Map<LinkKey, number> | undefined;

  constructor(private readonly checker: Checker) {
    const { periods, streets, freeways } = checker.scenario;
    this.entryChanges = entryChanges(periods);
    const links = [...streets.links, ...freeways.links].filter(({ upNode }) => checker.nodes.isInterface(upNode));
    this.acrossInterface = groupBy(links, ({ upNode }) => upNode);
  }

  /** Moves on to the next period, and says whether that may change which movements are made. */
  enter(index: number): boolean {
    const period = this.checker.scenario.periods[index];
    let changed = false;
    const state = (table: Map<LinkKey, number>, link: LinkRef, value: number): void => {
      changed ||= table.get(linkKey(link)) !== value;
      table.set(linkKey(link), value);
    };
    for (const [entry, flows] of this.entryChanges[index]) state(this.entries, entry, Number(flows));
    for (const source of period.sources) {
      const own = this.driveways.get(linkKey(source)) ?? new Map<string, boolean>();
      own.set(
        `${source.side} ${source.position}`,
        source.flow.some(({ value }) => value > 0),
      );
      this.driveways.set(linkKey(source), own);
      state(this.sources, source, Number([...own.values()].includes(true)));
    }
    for (const turns of period.turns) {
      const set = turns.profile?.reduce((all, { shares }) => all | taken(shares), 0);
      state(this.shares, turns, set ?? taken(turns.shares));
    }
    for (const exit of period.exits) {
      const percents = (exit.profile ?? [exit]).map(({ percent }) => percent);
      const goesOn = percents.some((percent) => percent < 100) ? BIT.through : 0;
      state(this.shares, exit, goesOn | (percents.some((percent) => percent > 0) ? BIT.right : 0));
    }
    for (const turns of period.conditionalTurns) this.conditions.set(linkKey(turns), turns.after);
    for (const trips of period.interchangeTrips) this.trips.set(linkKey(trips.origin), trips);
    for (const { route } of period.busHeadways) this.busRoutes.add(route);
    for (const { destination, percent } of period.freewayTrips) if (percent > 0) this.destinations.add(destination);
    const others = [period.conditionalTurns, period.interchangeTrips, period.busHeadways, period.freewayTrips];
    changed ||= others.some(({ length }) => length > 0);
    if (changed) this.made = undefined;
    return changed;
  }

  makes(link: LinkRef, movement: TurnName): boolean {
    return (this.madeOn(link) & BIT[movement]) !== 0;
  }

  uses(link: LinkRef): boolean {
    return this.madeOn(link) !== 0;
  }

  private madeOn(link: LinkRef): number {
    return (this.made ??= this.trace()).get(linkKey(link)) ?? 0;
  }

  private trace(): Map<LinkKey, number> {
    const { scenario, streets, freeways } = this.checker;
    const made = new Map<LinkKey, number>();
    const arrivals = new Map<LinkKey, number>();
    const pending: [link: StreetLink | FreewayLink, by: TurnName | undefined][] = [];
    const mark = (link: LinkRef, set: number): unknown => made.set(linkKey(link), (made.get(linkKey(link)) ?? 0) | set);
    const arrive = (link: StreetLink | FreewayLink | undefined, by?: TurnName): void => {
      if (!link) return;
      const [before, bit] = [arrivals.get(linkKey(link)) ?? 0, by ? BIT[by] : NO_MOVEMENT];
      if (before & bit || (before && !this.conditions.has(linkKey(link)))) return;
      arrivals.set(linkKey(link), before | bit);
      pending.push([link, by]);
    };
    const leave = (link: StreetLink | FreewayLink, movement: TurnName): void => {
      mark(link, BIT[movement]);
      const node =
        'receivers' in link ? link.receivers[movement] : movement === 'right' ? link.offRamp?.node : link.throughNode;
      if (this.checker.nodes.isInterface(link.downNode))
        this.acrossInterface.get(link.downNode)?.forEach((next) => arrive(next));
      else if (node !== undefined) arrive(('receivers' in link ? streets : freeways).get(onward(link, node)), movement);
    };

    for (const link of [...scenario.streets.links, ...scenario.freeways.links])
      if (this.entries.get(linkKey(link)) || this.sources.get(linkKey(link))) arrive(link);
    for (const [link, by] of pending) {
      const trips = this.trips.get(linkKey(link));
      if (trips) this.followTrips(trips, mark, leave);
      const set = trips ? 0 : this.choicesOn(link, by);
      for (const movement of TURNS) if (set & BIT[movement]) leave(link, movement);
    }
    for (const { id, nodes } of scenario.transit.routes) {
      for (let at = 2; this.busRoutes.has(id) && at < nodes.length; at++) {
        const link = streets.get({ upNode: nodes[at - 2], downNode: nodes[at - 1] });
        if (link) mark(link, BIT[TURNS.find((movement) => link.receivers[movement] === nodes[at]) ?? 'through']);
      }
    }
    return made;
  }

  private choicesOn(link: StreetLink | FreewayLink, by: TurnName | undefined): number {
    const condition = by && this.conditions.get(linkKey(link))?.[by];
    const set = condition ? taken(condition) : (this.shares.get(linkKey(link)) ?? BIT.through);
    return 'receivers' in link || !this.destinations.has(link.downNode) ? set : set | BIT.right;
  }

  /** Through an interchange, vehicles take the fewest links to their destinations, whatever the turn shares. */
  private followTrips(
    { interchange, origin, destinations }: InterchangeTrips,
    mark: (link: LinkRef, set: number) => unknown,
    leave: (link: StreetLink, movement: TurnName) => void,
  ): void {
    const { scenario, streets } = this.checker;
    const within = ByLink.of(scenario.streets.interchanges.find(({ id }) => id === interchange)?.links ?? []);
    const cameFrom = new Map<StreetLink | undefined, [StreetLink, TurnName] | undefined>();
    cameFrom.set(streets.get(origin), undefined);
    for (const link of cameFrom.keys()) {
      if (!link) continue;
      for (const movement of movementsOf(link)) {
        const next = streets.get(onward(link, link.receivers[movement] ?? 0));
        if (next && within.has(next) && !cameFrom.has(next)) cameFrom.set(next, [link, movement]);
      }
    }
    for (const destination of destinations) {
      const last = streets.get(destination);
      if (!last || destination.percent === 0) continue;
      leave(last, destination.movement);
      for (let step = cameFrom.get(last); step; step = cameFrom.get(step[0])) mark(step[0], BIT[step[1]]);
    }
  }
}
