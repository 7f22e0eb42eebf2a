import type { LinkRef } from '../model/common.js';
import type { Period } from '../model/scenario.js';
import type { SourceSink } from '../model/streets.js';
import { linkKey } from './links.js';

export interface DrivewayPlace extends LinkRef {
  side: 'left' | 'right';
  position: number;
}

/** A source or sink with neither is CORSIM's, which stands for all the driveways of its link. */
export const isDriveway = ({ side, position }: SourceSink): boolean => side !== undefined || position !== undefined;

/** `length` is that of its link. */
export function drivewayPlace(
  { upNode, downNode, side = 'right', position }: SourceSink,
  length: number,
): DrivewayPlace {
  return { upNode, downNode, side, position: position ?? length / 2 };
}

export const drivewayKey = (place: DrivewayPlace): string => `${linkKey(place)} ${place.side} ${place.position}`;

/** Each once, in the order in which the periods first give them. */
export function drivewaysOf(
  periods: readonly Pick<Period, 'sources'>[],
  lengthOf: (link: LinkRef) => number,
): DrivewayPlace[] {
  const given = periods.flatMap(({ sources }) => sources.filter(isDriveway));
  const places = given.map((source) => drivewayPlace(source, lengthOf(source)));
  return [...new Map(places.map((place) => [drivewayKey(place), place])).values()];
}
