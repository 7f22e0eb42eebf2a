import type { LinkDescription, Notice, RunDescription, Standstill } from '@corsim/txd';
import { waitingFor } from '@corsim/txd/internal';
import { format } from '../text/format.js';
import { MODEL_NAMES } from './results/fuel.js';

export const INITIALIZATION_HEADING = `
1                                                INITIALIZATION STATISTICS

          TIME INTERVAL        SUBNETWORK        PRIOR CONTENT      CURRENT CONTENT         PERCENT
             NUMBER               TYPE             (VEHICLES)          (VEHICLES)          DIFFERENCE
`;

const WARM_UP = format('%17d%22s%18d%20d%21d');
const MISSED = format(
  '  VEHICLE MISSED DESTINATION - VEHICLE NUMBER = %6d  ORIGIN NODE = %4d  DESTINATION NODE = %4d  LANE = %3d  TIME = %8.1f %8d',
);
const REASSIGNED = format(
  ' DESTINATION WAS REASSIGNED - VEHICLE NUMBER %8d, ORIGIN %4d, DESTINATION %4d, AT NODE %4d, LANE %2d, AND TIME %8.1f SEC.',
);
const MISSED_TURN = format('  VEHICLE MISSED TURN - VEHICLE NUMBER = %6d  LINK (%5d,%5d)  TIME = %8.1f  ');
const STANDSTILL = format('0              STANDSTILL ON LINK (%5d,%5d) AT %5d FEET, SINCE %5d SECONDS INTO ');
const BACKED_UP = format('%4d VEHICLES BACKED UP BEHIND NODE %4d');
const SPILLBACK = format('0              SPILLBACK ON NETSIM  LINK (%5d,%5d) %-6s %4d SECONDS INTO SIMULATION');
const LASTED = format(' AFTER A DURATION OF %4d SECONDS');

const TURN_REASONS = {
  lane: 'IT COULD NOT REACH ITS LANE',
  gridlock: 'IT LEFT A GRIDLOCK',
  served: 'THE MOVEMENT IS NO LONGER SERVED',
};

function standstillLine(notice: Notice & Standstill, links: LinkDescription[]): string {
  const { upNode, downNode } = links[notice.link];
  // In the warm-up, `since` counts back from the notice.
  const [since, phase] = notice.warmingUp
    ? [notice.time + notice.since, 'INITIALIZATION']
    : [notice.since, 'SIMULATION'];
  return `${STANDSTILL(upNode, downNode, notice.position, since)}${phase}, WAITING FOR ${waitingFor(notice, links).toUpperCase()}`;
}

/** Gives the lines of each of a run's notices in turn. */
export function noticeWriter({ links }: RunDescription): (notice: Notice) => string[] {
  let missedExits = 0;
  return (notice) => {
    switch (notice.kind) {
      case 'warmUpInterval': {
        const row = WARM_UP(notice.interval, MODEL_NAMES[notice.model], notice.prior, notice.current, notice.percent);
        return [notice.settled ? `${row}    EQUILIBRIUM ATTAINED` : row];
      }
      case 'warmUpEnded':
        if (notice.equilibrium) return [`${' '.repeat(44)}ALL EXISTING SUBNETWORKS REACHED EQUILIBRIUM`];
        return [`${' '.repeat(44)}INITIALIZATION TIME RAN OUT BEFORE EQUILIBRIUM`];
      case 'missedExit':
        return [MISSED(notice.vehicle, notice.origin, notice.destination, notice.lane, notice.time, ++missedExits)];
      case 'forcedExit':
        return [REASSIGNED(notice.vehicle, notice.origin, notice.destination, notice.node, notice.lane, notice.time)];
      case 'missedTurn':
        return [
          MISSED_TURN(notice.vehicle, links[notice.link].upNode, links[notice.link].downNode, notice.time) +
            TURN_REASONS[notice.reason],
        ];
      case 'standstill':
        return [standstillLine(notice, links)];
      case 'entryBackedUp':
        return [
          ' *****************  WARNING  ******************',
          BACKED_UP(notice.vehicles, links[notice.link].upNode),
        ];
      case 'spillbackStarted':
        return [SPILLBACK(links[notice.link].upNode, links[notice.link].downNode, 'STARTS', notice.time)];
      case 'spillbackEnded':
        return [
          SPILLBACK(links[notice.link].upNode, links[notice.link].downNode, 'ENDS', notice.time) +
            LASTED(notice.seconds),
        ];
    }
  };
}
