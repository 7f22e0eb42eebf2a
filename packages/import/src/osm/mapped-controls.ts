// The signs and signals that the map has. Most stand up the approach, and not on the junction that they control.
import { type Edge, neighboursOf, type Place, type Step, type Vertex } from './graph.js';

/** Feet before a junction within which a sign or a signal belongs to it. */
const REACH = 130;

const OTHER_SIGNALS = ['ramp_meter', 'pedestrian_crossing', 'crossing', 'emergency', 'level_crossing', 'blinker'];

export const highwayOf = ({ tags }: Place): string | undefined => tags?.get('highway');

export const isSignal = (place: Place): boolean =>
  highwayOf(place) === 'traffic_signals' && !OTHER_SIGNALS.includes(place.tags?.get('traffic_signals') ?? '');

/** Whether the sign at the end of a step faces its traffic. Without a direction, it is for the nearer junction. */
function faces({ to, isForward, road }: Step, isNearer: boolean): boolean {
  const direction = to.tags?.get('traffic_signals:direction') ?? to.tags?.get('direction');
  if (direction === 'forward' || direction === 'backward')
    return road.isOneWay || isForward === (direction === 'forward');
  return road.isOneWay || isNearer;
}

/** The tagged nodes that an approach passes just before its junction, and that face it. */
export function placesBefore(edge: Edge): Place[] {
  const places: Place[] = [];
  const isFromJunction = neighboursOf(edge.from).size > 2;
  for (let i = edge.steps.length - 1, feet = 0; i >= 0 && feet <= REACH; feet += edge.steps[i--].length) {
    const step = edge.steps[i];
    const isBefore = step.to.tags && !edge.to.places.includes(step.to);
    if (isBefore && faces(step, !isFromJunction || feet <= edge.length / 2)) places.push(step.to);
  }
  return places;
}

/** The nodes that make a junction a signal. */
export const signalsAt = (vertex: Vertex): Place[] =>
  [...vertex.places, ...(vertex.inner ?? []).map(({ to }) => to), ...vertex.ins.flatMap(placesBefore)].filter(isSignal);
