import { laneOffset, locate, type Network, newPose, type Pose, type Road, sample } from '@corsim/geometry';
import type { BusStation, Scenario } from '@corsim/scenario';
import { TRACK_LANE, trackOf, trainOf, trainTypesOf } from '@corsim/scenario/internal';
import type { Mesh } from './mesh.js';
import { Layer, strip } from './pavement.js';
import { layTrack } from './railways.js';

/** Feet from the middle of a median track to the near and the far edge of its platform. */
const PLATFORM = [5.5, 12.5];

/** A rail route on the map. */
export interface RailLine {
  /** The vehicle type of its trains, and their length. */
  type: number;
  length: number;
  stations: number[];
  /** Its exit included. `start` is the feet along the route at which a road begins. */
  legs: { road: Road; lane: number; start: number }[];
}

export function railLines({ find }: Network, scenario: Scenario): RailLine[] {
  return [...trainTypesOf(scenario)].map(([route, type]) => {
    const track = trackOf(scenario, route).map(({ link, lane }) => ({ road: find(link)!, lane }));
    const [upNode, downNode] = route.nodes.slice(-2);
    let end = 0;
    const legs = [...track, { road: find({ upNode, downNode })!, lane: track[track.length - 1].lane }].map((leg) => ({
      ...leg,
      start: (end += leg.road.length) - leg.road.length,
    }));
    return { type, length: trainOf(route.rail).length, stations: route.stations, legs };
  });
}

/** The place on a track so many feet along its route. Beyond either end it goes straight on. */
export function placeOnLine({ legs }: RailLine, feet: number): Pose {
  const place = Math.max(
    0,
    legs.findLastIndex(({ start }) => start <= feet),
  );
  const { road, lane, start } = legs[place];
  const before = legs[place - 1] as RailLine['legs'][number] | undefined;
  const pose = newPose();
  locate(road, lane, feet - start, before?.road, before?.lane ?? lane, pose);
  return pose;
}

export function paintLine(mesh: Mesh, line: RailLine): void {
  for (const { road, lane, start } of line.legs) {
    const stretch = (from: number, to: number, pieces: number): Pose[] =>
      sample(pieces, (t) => placeOnLine(line, start + from + (to - from) * t));
    if (road.box > 0) layTrack(mesh, stretch(0, road.box, 12), road.level, false);
    layTrack(mesh, stretch(road.box, road.length, road.path.poses.length), road.level, lane === TRACK_LANE);
  }
}

/** Draws the platform of a station in a median, as long as its trains, and says whether it is one. */
export function paintPlatform(mesh: Mesh, lines: readonly RailLine[], station: BusStation, road: Road): boolean {
  const length = platformLength(lines, station);
  if (
    !lines.some(
      ({ stations, legs }) =>
        stations.includes(station.id) && legs.some((leg) => leg.road === road && leg.lane === TRACK_LANE),
    )
  )
    return false;
  const to = road.length - station.setback;
  const [near, far] = PLATFORM.map((feet) => (at: number) => laneOffset(road, TRACK_LANE, at) + feet);
  const platform = strip(road, near, far, Math.max(road.box, to - length), to);
  mesh.ribbon(platform, { paint: 'station', level: road.level, layer: Layer.sign, pixels: 0.01 });
  return true;
}

/** Room for as many of its longest trains as it has berths; 0 if no train stops there. */
export const platformLength = (lines: readonly RailLine[], { id, capacity }: BusStation): number =>
  capacity * Math.max(0, ...lines.filter(({ stations }) => stations.includes(id)).map(({ length }) => length));
