/** OpenStreetMap's classes of road for cars, from the greatest. A ramp or a slip lane goes with the class that it serves. */
export const ROAD_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'service',
] as const;

export type RoadClass = (typeof ROAD_CLASSES)[number];

/** In degrees of longitude and latitude. Written out, its order is OpenStreetMap's: west, south, east, north. */
export interface MapBox {
  west: number;
  south: number;
  east: number;
  north: number;
}

export interface OsmOptions {
  /** Roads are cut at its sides, where traffic enters and leaves. If absent, the file's own bounds, or else all of it. */
  box?: MapBox;
  /** The least class of road that is kept; `residential` if absent. */
  leastClass?: RoadClass;
}
