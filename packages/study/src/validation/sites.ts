import type { Scenario, TurnName } from '@corsim/scenario';
import { controlsByNode } from '@corsim/scenario/internal';
import { FIELD_MEASURES, FieldDataError, isOfApproach, isQueue, type FieldRow } from '../field/field-data.js';
import { isStreet, linkName, movementTo, type Road, type Roads } from './roads.js';

/** A link, or the traffic of one movement on it. */
export interface Leg {
  road: Road;
  movement?: TurnName;
}

/** A place in the model at which something was observed. */
export interface Site {
  kind: 'link' | 'movement' | 'route';
  /** Such as `Link 1-2 left` or `Route 11-1-2`. No two sites have the same. */
  label: string;
  name?: string;
  legs: Leg[];
}

function refuse({ place }: FieldRow, cause: string): never {
  throw new FieldDataError(`${place}: ${cause}`);
}

function whyNoLink(row: FieldRow, roads: Roads): string {
  const { upNode, downNode } = row;
  const stranger = [upNode, downNode].find((node) => !roads.hasNode(node));
  if (roads.nodes.isBoundary(downNode))
    return 'Exit links are not simulated: give the link or movement that leads to it.';
  if (stranger !== undefined) return `It has no node ${stranger}.`;
  if (roads.find({ upNode: downNode, downNode: upNode })) return `It has ${downNode}-${upNode}, the other way.`;
  if (FIELD_MEASURES.some((name) => isOfApproach(name) && row[name] !== undefined))
    return 'A queue, a saturation flow or a delay belongs to the one link that ends at the stop line.';
  return 'A route of several links takes a travelTime, and no volume or movement.';
}

function routeOf(row: FieldRow, roads: Roads): Site {
  const stops = [row.upNode, ...(row.via ?? []), row.downNode];
  const links = roads.route(stops);
  const driven = links?.filter((road) => !roads.nodes.isEntry(road)) ?? [];
  if (driven.length === 0) refuse(row, `the case has no link, and no way to drive, from node ${stops.join(' to ')}.`);
  const legs = driven.map((road, at) => ({ road, movement: movementTo(road, driven[at + 1]?.downNode) }));
  const nodes = [driven[0].upNode, ...driven.map(({ downNode }) => downNode)];
  return { kind: 'route', label: `Route ${nodes.join('-')}`, name: row.name, legs };
}

/** @throws FieldDataError if the row has a queue, a saturation flow or a delay, and its site cannot. */
export function checkApproach(row: FieldRow, site: Site, roads: Roads, { periods }: Scenario): void {
  const measure = FIELD_MEASURES.find((name) => isOfApproach(name) && row[name] !== undefined);
  if (!measure) return;
  const [{ road }] = site.legs;
  const link = linkName(row);
  const needs = `a ${isQueue(measure) ? 'queue' : measure} is measured on a street approach, but`;
  if (site.kind === 'route') refuse(row, `${needs} ${link} is a route. Give the link that ends at the stop line.`);
  if (roads.nodes.isEntry(road)) refuse(row, `${needs} link ${link} is an entry, which has no length.`);
  if (!isStreet(road)) refuse(row, `${needs} link ${link} is a freeway link. Give its speed instead.`);
  if (row.saturationFlow === undefined) return;
  if (
    !periods.some(({ controls }) =>
      controlsByNode(controls).some(({ node, control }) => node === road.downNode && 'external' in control),
    )
  )
    refuse(row, `a saturationFlow is measured at a signal, but node ${road.downNode} has none.`);
}

/**
 * Finds a row's link, movement or route. A count of none for a turn that does not exist gives no site.
 *
 * @throws FieldDataError
 */
export function siteOf(row: FieldRow, roads: Roads): Site | undefined {
  const { movement, via, volume } = row;
  const road = roads.find(row);
  const link = linkName(row);
  if (via || !road) {
    const isRoute = row.travelTime !== undefined && volume === undefined && !movement;
    if (isRoute && roads.hasNode(row.upNode) && roads.hasNode(row.downNode)) return routeOf(row, roads);
    if (via && !isRoute) refuse(row, 'a route, with via, takes a travelTime and no volume or movement.');
    refuse(row, `the case has no link ${link}. ${whyNoLink(row, roads)}`);
  }
  if (roads.nodes.isEntry(road) && (movement || row.speed !== undefined || row.travelTime !== undefined)) {
    refuse(row, `link ${link} is an entry, which has no length, so only its whole volume can be measured.`);
  }
  const name = row.name ?? road.name;
  if (!movement) return { kind: 'link', label: `Link ${link}`, name, legs: [{ road }] };
  if (!isStreet(road))
    refuse(row, `link ${link} is a freeway link, which has no movements. Count the ramp's own link.`);
  const movements = Object.keys(road.receivers);
  if (movements.includes(movement) || (movements.length === 0 && movement === 'through')) {
    return { kind: 'movement', label: `Link ${link} ${movement}`, name, legs: [{ road, movement }] };
  }
  if (volume === 0) return undefined;
  return refuse(row, `link ${link} has no ${movement} movement. It has: ${movements.join(', ') || 'through'}.`);
}
