// What a member that names something else may name, where it stands.
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { isSameLink, laneNumbers, linkRef, movementsOf, pocketLanes, span } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { lanesAnywhere, type LinkSort, type MemberSchema, type Referent } from '@corsim/scenario/internal/forms';
import { approachName, linkName, nodeName } from '../../fields/names.js';
import { isStreet, type Link, roadsOf } from './roads.js';
import { isLink, lineageOf, type Members, membersOf, type Spot } from './spot.js';

export type Value = string | number;

export interface Choices {
  values: Value[];
  nameOf(value: Value): string;
  /** They are nodes, and can be clicked on the map. */
  areNodes?: boolean;
}

const holdersOf = (spot: Spot): Members[] => lineageOf(spot).map(membersOf);

/** The link that a member belongs to. A phase's movements name only the near end of theirs. */
function linkAround(spot: Spot): Link | undefined {
  const holders = holdersOf(spot);
  const upNode = holders.find((holder) => 'upNode' in holder)?.['upNode'];
  const link = { upNode, downNode: nodeAround(spot) };
  return isLink(link) ? roadsOf(spot.within.scenario).get(link) : undefined;
}

function nodeAround(spot: Spot): number | undefined {
  const nodes = holdersOf(spot).map((holder) => holder['downNode'] ?? holder['node']);
  // An off-ramp's `node` is where it leads.
  return (
    spot.parent?.name === 'offRamp' || spot.name === 'offRamp' ? nodes.findLast(Boolean) : nodes.find(Boolean)
  ) as number | undefined;
}

export function laneName(link: Link | undefined, lane: number): string {
  if (!link) return `Lane ${lane}`;
  const count = isStreet(link) ? link.lanes.length : link.throughLanes;
  if (isStreet(link)) {
    const side = (['left', 'right'] as const).find((each) => pocketLanes(link, each).includes(lane));
    if (side) return `${lane} (${side} pocket)`;
  } else if (lane > 5) return `${lane} (auxiliary, ${lane < 9 ? 'left' : 'right'})`;
  return count > 1 && (lane === 1 || lane === count) ? `${lane} (${lane === 1 ? 'right' : 'left'})` : String(lane);
}

function lanesOf(spot: Spot): Choices {
  const link = linkAround(spot);
  const all = span(1, spot.schema.maximum ?? spot.schema.items?.maximum ?? 1);
  const values = link ? [...new Set(isStreet(link) ? laneNumbers(link) : lanesAnywhere(link))] : all;
  return { values, nameOf: (lane) => laneName(link, Number(lane)) };
}

const numbered = (noun: string, items: readonly { id: number; name?: string }[] = []): Choices => ({
  values: items.map(({ id }) => id),
  nameOf: (id) => items.find((item) => item.id === id)?.name || `${noun} ${id}`,
});

function nodeChoices(referent: Referent, spot: Spot): Choices {
  const { scenario } = spot.within;
  const roads = roadsOf(scenario);
  const node = nodeAround(spot) ?? 0;
  const centroids = scenario.assignment.centroids.map(({ id }) => id);
  const named = (values: number[]): Choices => ({
    values,
    areNodes: true,
    nameOf(value): string {
      const last =
        roads.nodes.isBoundary(Number(value)) && referent === 'destination' && exitLink(scenario, Number(value));
      if (centroids.includes(Number(value))) return `Centroid ${value}`;
      return last ? linkName(scenario, last) : nodeName(scenario, Number(value));
    },
  });
  const from = (upNode: Value): string => linkName(scenario, { upNode: Number(upNode), downNode: node });
  const towards = (downNode: Value): string => linkName(scenario, { upNode: node, downNode: Number(downNode) });
  const arriving = roads.into(node);
  switch (referent) {
    case 'approach':
      return { values: arriving.map(({ upNode }) => upNode), nameOf: from };
    case 'onward': {
      const ends = [
        ...roads.outOf(node).map(({ downNode }) => downNode),
        ...arriving.flatMap((link) => roads.waysOn(link)),
      ];
      return { values: [...new Set(ends)], nameOf: towards };
    }
    case 'leg':
      return {
        values: [...new Set(arriving.flatMap((link) => [link.upNode, ...roads.waysOn(link)]))],
        nameOf: (leg) => (roads.get({ upNode: Number(leg), downNode: node }) ? from(leg) : towards(leg)),
      };
    case 'origin':
      return named([
        ...roads.links.filter((link) => roads.nodes.isEntry(link)).map(({ upNode }) => upNode),
        ...centroids,
      ]);
    case 'destination':
      return named([...roads.exits(), ...centroids]);
    case 'rampNode':
      return named(roads.innerNodes().filter((each) => canHoldMeter(scenario, each)));
    case 'routeNode':
      return named(
        (holdersOf(spot).find((holder) => 'nodes' in holder)?.['nodes'] as number[] | undefined)?.slice(1, -1) ?? [],
      );
    default:
      return named(roads.innerNodes());
  }
}

/** The way out of the network to an exit node. */
function exitLink(scenario: Scenario, exit: number): LinkRef | undefined {
  const roads = roadsOf(scenario);
  const last = roads.links.find((link) => roads.waysOn(link).includes(exit));
  return last && { upNode: last.downNode, downNode: exit };
}

/** Whether a node lies between two ramp links that have a length. */
export function canHoldMeter(scenario: Scenario, node: number): boolean {
  const roads = roadsOf(scenario);
  const isRamp = (link: Link): boolean => !isStreet(link) && link.kind === 'ramp' && !roads.nodes.isEntry(link);
  return roads.nodes.isInternal(node) && roads.into(node).some(isRamp) && roads.outOf(node).some(isRamp);
}

/** The movements that the link of a spot has, if it has one. */
export function movementsAround(spot: Spot): TurnName[] | undefined {
  const link = linkAround(spot);
  return link && isStreet(link) ? movementsOf(link) : undefined;
}

function optionsOf({ options = [] }: MemberSchema, spot: Spot): Choices {
  const all = options.map(([value]) => value);
  const movements = all.includes('through') ? movementsAround(spot) : undefined;
  return {
    values: movements?.length ? all.filter((value) => movements.includes(value as TurnName)) : all,
    nameOf: (value) => options.find(([each]) => each === value)?.[1] ?? String(value),
  };
}

/** For a member with options or a referent, or for a list of such. */
export function choicesOf(spot: Spot): Choices {
  const schema = spot.schema.items ?? spot.schema;
  const { scenario } = spot.within;
  const { streets, freeways, transit, fleets = [] } = scenario;
  switch (schema.refersTo) {
    case undefined:
      return optionsOf(schema, spot);
    case 'lane':
      return lanesOf(spot);
    case 'phase': {
      const signal = holdersOf(spot).find((holder) => holder['kind'] === 'actuated');
      return numbered('Phase', (signal?.['phases'] as unknown[] | undefined)?.filter(isObject) as { id: number }[]);
    }
    case 'station': {
      const place = (id: Value): string => {
        const station = transit.stations.find((each) => each.id === id);
        return station ? `: ${approachName(scenario, station)}` : '';
      };
      return { values: transit.stations.map(({ id }) => id), nameOf: (id) => `Station ${id}${place(id)}` };
    }
    case 'route':
      return numbered('Route', transit.routes);
    case 'crossing':
      return numbered('Crossing', streets.crossings);
    case 'interchange':
      return numbered('Interchange', streets.interchanges);
    case 'detectorStation':
      return numbered(
        'Station',
        [...new Set(freeways.detectors.map(({ station }) => station))].flatMap((id) => (id ? { id } : [])),
      );
    case 'fleet':
      return { values: fleets.map(({ name }) => name), nameOf: String };
    case 'streetType':
      return numbered('Type', streets.vehicleTypes);
    case 'freewayType':
      return numbered('Type', freeways.vehicleTypes);
    default:
      return nodeChoices(schema.refersTo, spot);
  }
}

/** The links on which something may lie. */
export function linksOfSort(scenario: Scenario, sort: LinkSort = 'road'): LinkRef[] {
  const roads = roadsOf(scenario);
  const hasLength = (link: Link): boolean => !roads.nodes.isEntry(link);
  const under =
    (sites: readonly LinkRef[] = []) =>
    (link: Link): boolean =>
      sites.some((site) => isSameLink(site, link));
  const tests: Record<LinkSort, (link: Link) => boolean> = {
    street: isStreet,
    freeway: (link) => !isStreet(link) && hasLength(link),
    road: hasLength,
    entry: (link) => !hasLength(link),
    offRamp: (link) => !isStreet(link) && link.offRamp !== undefined,
    tollPlaza: under(scenario.tollPlazas),
    weighStation: under(scenario.weighStations),
  };
  // An entry link can hold little, so it comes last.
  const links = roads.links.filter(tests[sort]);
  return [...links.filter(hasLength), ...links.filter((link) => !hasLength(link))].map(linkRef);
}
