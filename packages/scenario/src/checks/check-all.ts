import { checkFleets } from './fleets.js';
import { checkAssignment } from './streets/assignment.js';
import { checkCalibration, checkRates } from './calibration.js';
import type { Checker } from './checker.js';
import { checkControls } from './junctions/controls.js';
import { checkDemand, checkIdleEntries } from './demand.js';
import { checkDrawing } from './drawing.js';
import { checkFreewayDetection } from './freeways/detection.js';
import { checkFreewayGeometry, checkFreewayReferences } from './freeways/links.js';
import { checkLaneBalance, checkSigns, findSegments, type Segment } from './freeways/network.js';
import { checkFreewayOperations } from './freeways/operations.js';
import { checkIdleStations } from './idle-stations.js';
import { checkJunctions } from './junctions/check-junctions.js';
import { checkCrossings } from './streets/crossings.js';
import { checkSignalRequests } from './junctions/preemption.js';
import { checkRoundaboutLanes } from './junctions/roundabouts.js';
import { checkCrosswalks } from './streets/crosswalks.js';
import { checkChannels } from './streets/channels.js';
import { checkDriveways } from './streets/driveways.js';
import { checkMedians } from './streets/medians.js';
import { checkLaneUse } from './streets/lane-use.js';
import { checkLinkGroups } from './streets/link-groups.js';
import { checkLinkDefinitions, checkNodes } from './nodes.js';
import { checkPlazas } from './plazas/check-plazas.js';
import { checkSize } from './size.js';
import { checkStreetFeatures } from './streets/features.js';
import { checkStreetLinks } from './streets/links.js';
import { settleTimes } from './times.js';
import { checkRail } from './streets/rail.js';
import { checkTransit } from './streets/transit.js';
import { checkTurns } from './streets/turns.js';
import { checkDriving } from './driving.js';
import { checkLaneCapacities } from './freeways/capacities.js';
import { checkQueueOverrides } from './freeways/queue-overrides.js';
import { checkMovementCapacities } from './streets/capacities.js';

/** Checks the whole scenario, from single links to what rests on them. A stage passes over what an earlier one faulted. */
export function checkAll(checker: Checker): void {
  let segments: Segment[] = [];
  const stages: ((checker: Checker) => unknown)[][] = [
    [settleTimes, checkCalibration, checkFleets, checkRates, checkLinkDefinitions, checkDriving],
    [checkStreetLinks, checkFreewayGeometry],
    [checkFreewayReferences, checkLaneUse],
    [checkChannels, checkMedians, checkDriveways],
    [checkControls, checkDemand],
    [checkNodes],
    [(): unknown => (segments = findSegments(checker))],
    [checkLaneBalance],
    [checkTurns, checkCrosswalks],
    [checkStreetFeatures, checkLinkGroups, checkTransit, checkCrossings, checkFreewayDetection, checkDrawing],
    [(): void => checkSigns(checker, segments), (): void => checkFreewayOperations(checker, segments)],
    [checkRail, checkAssignment, checkSize, checkMovementCapacities, checkLaneCapacities, checkQueueOverrides],
    [checkSignalRequests],
    [checkPlazas],
    [checkJunctions, checkRoundaboutLanes, checkIdleEntries, checkIdleStations],
  ];
  for (const stage of stages) {
    checker.reporter.endStage();
    for (const check of stage) check(checker);
  }
}
