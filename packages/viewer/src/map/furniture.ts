import { beside, edgeAt, laneOffset, placeOn, type Network, type Road } from '@corsim/geometry';
import type { LinkRef, Scenario, StreetSensor } from '@corsim/scenario';
import { nodesRunBy } from '@corsim/scenario/internal';
import { BAY_DEPTH, berthsOf } from './berths.js';
import { paintCrosswalks } from './crosswalks.js';
import type { Mesh } from './mesh.js';
import { Layer, strip } from './pavement.js';
import { paintPlatform, platformLength, type RailLine } from './rail-lines.js';
import { paintSign } from './signs.js';

const BAY_TAPER = 30;

const curbAt = (road: Road, position: number): number => edgeAt(road, road.lanes.length, position);

function stopLine(mesh: Mesh, road: Road, dash?: number, lanes = road.lanes.length): void {
  const ends = [0, lanes].map((edge) => edgeAt(road, edge, road.length));
  const points = ends.map((offset) => beside(placeOn(road, road.length, offset), 0, 1));
  mesh.line(points, 1.8, { paint: 'white', level: road.level, layer: Layer.marking, dash });
}

/** It is for so many `lanes` from the left. */
function sign(mesh: Mesh, road: Road, kind: 'stop' | 'yield', lanes = road.lanes.length): void {
  // Where all the lanes have left by a channel, the sign is the channel's.
  if (road.channel?.slips.length === road.lanes.length) return;
  const isOnIsland = lanes < road.lanes.length;
  paintSign(mesh, placeOn(road, road.length, isOnIsland ? 0 : curbAt(road, road.length)), kind, road.level, isOnIsland);
  stopLine(mesh, road, kind === 'yield' ? 3 : undefined, lanes);
}

function loop(mesh: Mesh, road: Road, lane: number, from: number, length: number): void {
  const middle = laneOffset(road, lane, from);
  const to = from + Math.max(length, 4);
  const corners = [
    [from, -3.5],
    [to, -3.5],
    [to, 3.5],
    [from, 3.5],
    [from, -3.5],
  ];
  const points = corners.map(([position, side]) => placeOn(road, position, middle + side));
  for (let i = 0; i < 4; i++)
    mesh.line(points.slice(i, i + 2), 0.5, { paint: 'detector', level: road.level, layer: Layer.marking });
}

/** Crosswalks, and the signs, stop lines, detectors, bus stations and HOV lanes, as they are in the first period. */
export function furnish(
  mesh: Mesh,
  network: Network,
  { streets, freeways, transit, periods }: Scenario,
  lines: readonly RailLine[],
): void {
  const { find, roads } = network;
  const { controls, meters, hovLanes } = periods[0];
  paintCrosswalks(mesh, network, periods);
  const sensors: (LinkRef & StreetSensor)[] = [...streets.detectors];
  for (const control of controls) {
    if (control.kind === 'actuated') sensors.push(...control.phases.flatMap(({ detectors }) => detectors));
    for (const node of nodesRunBy(control).slice(1))
      for (const road of roads) if (road.model === 'street' && road.downNode === node) stopLine(mesh, road);
    for (const approach of control.approaches) {
      const isSignal = typeof approach === 'number';
      const road = find({ upNode: isSignal ? approach : approach.upNode, downNode: control.node });
      if (road && isSignal) stopLine(mesh, road);
      const kind = isSignal ? 'none' : 'sign' in approach ? approach.sign : 'yield';
      const hasFreeBypass = !isSignal && 'bypass' in approach && approach.bypass === 'free';
      if (road && kind !== 'none') sign(mesh, road, kind, road.lanes.length - Number(hasFreeBypass));
    }
  }
  for (const { node } of meters) for (const road of roads) if (road.downNode === node) stopLine(mesh, road);
  for (const sensor of sensors) {
    const road = find(sensor);
    if (!road) continue;
    for (const lane of sensor.lanes)
      loop(mesh, road, lane, road.length - sensor.setback - sensor.length, sensor.length);
  }
  for (const detector of freeways.detectors)
    loop(mesh, find(detector)!, detector.lane, detector.position, detector.length);
  for (const station of transit.stations) {
    const road = find(station)!;
    if (paintPlatform(mesh, lines, station, road)) continue;
    const { from, to } = berthsOf(station, road, platformLength(lines, station));
    const band = (near: number, far: number): ReturnType<typeof strip> =>
      strip(
        road,
        (at) => curbAt(road, at) + near,
        (at) => curbAt(road, at) + far,
        from,
        to,
      );
    const depth = station.bay ? BAY_DEPTH : 0;
    if (station.bay) {
      const outer = (at: number): number =>
        curbAt(road, at) + depth * Math.min(1, 1 + Math.min(at - from, to - at) / BAY_TAPER);
      const bay = strip(road, (at) => curbAt(road, at), outer, from - BAY_TAPER, to + BAY_TAPER);
      mesh.ribbon(bay, { paint: 'asphalt', level: road.level, layer: Layer.asphalt, pixels: 0.01 });
    }
    mesh.ribbon(band(depth + 1, depth + 6), { paint: 'station', level: road.level, layer: Layer.sign, pixels: 0.01 });
  }
  for (const { lanes, side, begin, end, ...link } of hovLanes) {
    const road = find(link)!;
    const whole = [...road.lanes.keys()].filter((i) => road.lanes[i].start < 0 && road.lanes[i].end === Infinity);
    for (const index of side === 'left' ? whole.slice(0, lanes) : whole.slice(-lanes)) {
      const [left, right] = [index, index + 1].map((edge) => (at: number) => edgeAt(road, edge, at));
      const { level } = road;
      mesh.ribbon(strip(road, left, right, begin, end), {
        paint: 'hov',
        level,
        layer: Layer.tint,
        link: road.row,
        pixels: 0.01,
      });
      for (let at = begin + 60; at < end; at += 300) {
        const middle = placeOn(road, at, (left(at) + right(at)) / 2);
        const diamond = [0, 1.8, 0].map((half, i) => ({ ...beside(middle, 0, 6 * i), half }));
        mesh.ribbon(diamond, { paint: 'white', level, layer: Layer.marking });
      }
    }
  }
}
