import { laneGroupsOn, lanesServing } from '@corsim/study/internal';
import { turnsOf, type Approach, type Intersection } from '../site/intersections.js';
import type { ApproachLayout, IntersectionLayout } from './findings.js';
import { headingOf } from './matching.js';

export function approachLayout({ road, link, control }: Approach): ApproachLayout {
  const lanes = laneGroupsOn(link).flatMap(({ lanes: numbers, pocket }) =>
    numbers.map((lane) => ({
      movements: turnsOf(road).filter((turn) => lanesServing(link, turn).includes(lane)),
      isPocket: pocket !== undefined,
    })),
  );
  const turns = road.outs.map(({ movement, angle }) => ({ movement, angle }));
  return { upNode: road.upNode, heading: headingOf(road), control, turns, lanes };
}

export function intersectionLayout({ node, control, approaches }: Intersection): IntersectionLayout {
  const leaving = new Set(approaches.flatMap(({ road }) => road.outs.map(({ to }) => to)));
  const exits = [...leaving]
    .filter(({ downNode }) => approaches.every(({ road }) => road.upNode !== downNode))
    .map(({ path: { poses } }) => Math.atan2(poses[0].dy, poses[0].dx));
  const isFree = control === 'minorStop' && approaches.every((each) => each.control === 'none');
  return { node, control: isFree ? 'none' : control, exits };
}
