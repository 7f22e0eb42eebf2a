import { linkName } from '../../diagnostics/wording.js';
import type { SourceSink } from '../../model/streets.js';
import { drivewayPlace, isDriveway } from '../../network/driveways.js';
import type { Checker } from '../checker.js';

/** Feet from either end of its link within which a driveway would be in the intersection. */
const CORNER_CLEARANCE = 25;

/** Each driveway is clear of its link's nodes, and is given once in a period. */
export function checkDriveways(checker: Checker): void {
  const placeOf = (source: SourceSink): ReturnType<typeof drivewayPlace> =>
    drivewayPlace(source, checker.streets.get(source)!.length);
  const describe = (source: SourceSink): string =>
    `the driveway ${placeOf(source).position} ft along the ${placeOf(source).side} of link ${linkName(source)}`;
  for (const { sources } of checker.scenario.periods) {
    const driveways = sources.filter((each) => isDriveway(each) && (checker.streets.get(each)?.length ?? 0) > 0);
    checker.unique(driveways, describe);
    for (const driveway of driveways) {
      const [{ position }, { length }] = [placeOf(driveway), checker.streets.get(driveway)!];
      if (Math.min(position, length - position) >= CORNER_CLEARANCE) continue;
      const message = `A driveway is ${position} ft along link ${linkName(driveway)}, which is ${length} ft long.`;
      const remedy = `Keep it ${CORNER_CLEARANCE} ft from both ends, or make it a leg of the node.`;
      checker.report('doesNotFit', driveway, 'position', message, remedy);
    }
  }
}
