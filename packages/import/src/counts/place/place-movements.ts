// Which link of a junction is northbound, and which of its movements is the count's left.
import type { StreetLink } from '@corsim/scenario';
import { groupBy, linkName, listed, StreetMap, sum, turnDegrees, turnWords } from '@corsim/scenario/internal';
import { Unreadable, type Account } from '../../account.js';
import { DIRECTIONS, type Direction } from '../read/words.js';
import { figure, type CountedMovement } from '../site.js';
import { cheapestPairing } from './pairing.js';
import { headingsAt } from './headings.js';
import type { Match } from './match-sites.js';
import type { Roads, Street, Way } from './roads.js';
import { likeness, streetNamed } from './street-names.js';

export interface PlacedApproach {
  direction: Direction;
  road: Street;
  /** For each way out of the link, the counts that take it. With none, the sheet saw no such traffic. */
  counts: Map<Way, CountedMovement[]>;
}

export interface PlacedSite extends Match {
  approaches: PlacedApproach[];
}

/** Counters call the two main streets north and east, however they lie. */
const MOST_DEGREES_OFF = 80;
const MOST_TURN_DEGREES_OFF = 60;

/** Costs are in degrees. These are of an approach that finds no link, and of one none of whose traffic finds a turn. */
const LOST_APPROACH = 200;
const LOST_TURNS = 100;
const SAME_STREET = 40;

/** A second way to lay the count on the junction is worth a word if it costs no more than this for each approach. */
const NEARLY_AS_GOOD = 10;

const apart = (a: number, b: number): number => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

const vehiclesOf = ({ quarters }: CountedMovement): number =>
  sum([...quarters.values()].map(({ vehicles }) => vehicles));

const compassOf = (direction: Direction): number => 45 * DIRECTIONS.indexOf(direction);

/** Counts of one approach, with their vehicles. */
type Turns = { movement: CountedMovement; vehicles: number }[];

/** Gives each counted turn the movement of its name, or else a free one that lies nearly the same way. */
function waysFor(turns: Turns, { link, ways }: Street, exits: ReadonlyMap<number, number>): (Way | undefined)[] {
  const total = Math.max(1, sum(turns.map(({ vehicles }) => vehicles)));
  const costs = turns.map(({ movement: { turn, direction }, vehicles }) => {
    const weight = 1e-6 + vehicles / total;
    const counted = turnDegrees(link, turn);
    const offs = ways.map((way) => {
      if ((turn === 'uTurn') !== (way.turn === 'uTurn')) return Infinity;
      const exit = exits.get(link.receivers[way.turn] ?? 0);
      const drawn = exit === undefined ? Infinity : 10 + apart(compassOf(direction) - counted, exit);
      return Math.min(Math.abs(counted - turnDegrees(link, way.turn)), drawn);
    });
    return [...offs.map((off) => (off <= MOST_TURN_DEGREES_OFF ? weight * off : Infinity)), weight * LOST_APPROACH];
  });
  return cheapestPairing(costs).chosen.map((index) => ways[index]);
}

function placeApproach(
  { site, node }: Match,
  road: Street,
  turns: Turns,
  ways: (Way | undefined)[],
  account: Account,
): PlacedApproach {
  const { direction } = turns[0].movement;
  const counts = new Map(road.ways.map((way): [Way, CountedMovement[]] => [way, []]));
  const left = ways[turns.findIndex(({ movement }) => movement.turn === 'left')];
  turns.forEach(({ movement, vehicles }, at) => {
    const way = ways[at] ?? (movement.turn === 'uTurn' ? left : undefined);
    if (way) counts.get(way)!.push(movement);
    if (vehicles === 0 || (way && turnDegrees(road.link, way.turn) === turnDegrees(road.link, movement.turn))) return;
    const subject = `${site.label}, ${direction} ${turnWords(movement.turn)} (${figure(vehicles)} in all)`;
    const link = `link ${linkName(road.link)}`;
    const place = { ...site.place, node };
    if (!way) account.add('leftOut', 'turns', `${subject}: ${link} has no such movement.`, place);
    else if (!ways[at])
      account.add('repaired', 'U-turns', `${subject}: added to the left turns, as ${link} has no U-turn.`, place);
    else account.add('assumed', 'turns', `${subject}: taken as the ${turnWords(way.turn)} movement of ${link}.`, place);
  });
  const unlisted = road.ways.filter((way) => way.turn !== 'uTurn' && counts.get(way)!.length === 0);
  if (unlisted.length > 0) {
    const names = listed(
      unlisted.map(({ turn }) => turnWords(turn)),
      'or',
    );
    const message = `${site.label}, ${direction}: the count lists no ${names} movement, so link ${linkName(road.link)} gets none.`;
    account.add('assumed', 'unlisted turns', message, { ...site.place, node });
  }
  return { direction, road, counts };
}

/** @throws Unreadable if nothing shows which way is north. */
export function placeMovements(matches: readonly Match[], roads: Roads, account: Account): PlacedSite[] {
  const map = new StreetMap(roads.scenario.drawing);
  const points = new Map(roads.scenario.drawing.nodes.map((point) => [point.id, point]));
  return matches.map((match) => {
    const { site, node, mapped } = match;
    const streets = roads.approaches.get(node)!;
    const links: StreetLink[] = streets.map(({ link }) => link);
    const given = new Map([...(mapped?.upNodes ?? [])].map(([direction, upNode]) => [upNode, compassOf(direction)]));
    const legs = headingsAt(links, map, points, given);
    if (!legs) {
      const remedy = `Give the case coordinates, or give the upstream node of an approach in a mapping file, as in "site,node,NB" and "${site.id ?? site.label},${node},${links[0].upNode}".`;
      throw new Unreadable(
        `Nothing shows which way is north at node ${node}, for ${site.label}. ${remedy}`,
        site.place,
      );
    }
    const all = site.movements.map((movement) => ({ movement, vehicles: vehiclesOf(movement) }));
    // An approach that never has data is usually a sheet's column for a leg that is not there.
    const counted = [...groupBy(all, ({ movement }) => movement.direction)].filter(([, turns]) =>
      turns.some(({ movement }) => movement.quarters.size > 0),
    );
    const fits = counted.map(([, turns]) => streets.map((road) => waysFor(turns, road, legs)));
    const costs = counted.map(([direction, turns], at) => {
      const total = sum(turns.map(({ vehicles }) => vehicles));
      const fixed = mapped?.upNodes.get(direction);
      const street = site.streets.get(direction);
      const ofLinks = links.map((link, index) => {
        if (fixed !== undefined || given.has(link.upNode)) return fixed === link.upNode ? 0 : Infinity;
        const off = apart(compassOf(direction), legs.get(link.upNode)! + 180);
        const lost =
          sum(turns.map(({ vehicles }, turn) => (fits[at][index][turn] ? 0 : vehicles))) / Math.max(1, total);
        const isNamed = street && link.name && likeness(streetNamed(street), streetNamed(link.name)) > 0;
        return off > MOST_DEGREES_OFF ? Infinity : off + LOST_TURNS * lost + (isNamed ? 0 : SAME_STREET);
      });
      return [...ofLinks, total > 0 ? LOST_APPROACH + SAME_STREET : MOST_DEGREES_OFF + SAME_STREET];
    });
    const { chosen, margin } = cheapestPairing(costs);
    const place = { ...site.place, node };
    const approaches = counted.flatMap(([direction, turns], at) => {
      const road = streets[chosen[at]] as Street | undefined;
      const total = sum(turns.map(({ vehicles }) => vehicles));
      if (road) return [placeApproach(match, road, turns, fits[at][chosen[at]], account)];
      if (total > 0)
        account.add(
          'leftOut',
          'approaches',
          `${site.label}, ${direction} (${figure(total)} in all): node ${node} has no such approach.`,
          place,
        );
      return [];
    });
    if (margin < NEARLY_AS_GOOD * approaches.length) {
      const taken = listed(approaches.map(({ direction, road }) => `${direction} from node ${road.link.upNode}`));
      const message = `${site.label}: the streets lie between the points of the compass, and are taken as ${taken}. A mapping file can say otherwise.`;
      account.add('assumed', 'approaches', message, place);
    }
    return { ...match, approaches };
  });
}
