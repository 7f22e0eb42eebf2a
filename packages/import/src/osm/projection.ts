import type { Point, Projection } from '@corsim/scenario';

/** WGS 84: the radius of the equator in feet, and the square of the eccentricity. */
const RADIUS = 6_378_137 / 0.3048;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS = Math.PI / 180;

/** From the earth's centre, with x through the origin's meridian and z through the north pole. */
function inSpace(longitude: number, latitude: number): [x: number, y: number, z: number] {
  const [sin, cos] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
  const normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  return [
    normal * cos * Math.cos(longitude * RADIANS),
    normal * cos * Math.sin(longitude * RADIANS),
    normal * (1 - ECCENTRICITY_SQUARED) * sin,
  ];
}

/** Feet east and north of the origin, on the plane that touches the earth there. */
export function project(origin: Projection, longitude: number, latitude: number): Point {
  const [x, y, z] = inSpace(longitude - origin.longitude, latitude);
  const [x0, , z0] = inSpace(0, origin.latitude);
  return { x: y, y: Math.cos(origin.latitude * RADIANS) * (z - z0) - Math.sin(origin.latitude * RADIANS) * (x - x0) };
}
