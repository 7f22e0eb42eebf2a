import type { Section, Table } from '@corsim/pages';
import { turnWords } from '@corsim/scenario/internal';
import { capital, estimateCell, nodeTextAmong, placeText } from '../wording.js';
import type { Findings } from './findings.js';

/** Above this share of its capacity, a roundabout's queues grow quickly. */
const USUAL_LIMIT = 0.85;

/** None for a case without roundabouts. */
export function roundaboutSections({ roundaboutLanes, intersections }: Findings): Section[] {
  if (!roundaboutLanes) return [];
  const table: Table = {
    title: 'Flow against capacity in the peak, by entry lane',
    sheet: 'Roundabouts',
    note: `Capacity is that of the lane’s equation at the conflicting flow of the run. The flow is what was served, so an overloaded lane shows a ratio of about 1. Those above ${USUAL_LIMIT} are marked.`,
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Approach', isKey: true },
      { heading: 'Lane' },
      { heading: 'Flow', unit: 'veh/h' },
      { heading: 'Conflicting flow', unit: 'cars/h' },
      { heading: 'Capacity', unit: 'veh/h' },
      { heading: 'Flow over capacity', digits: 2 },
      { heading: 'Circle blocked', unit: '% of time', digits: 1 },
    ],
    rows: roundaboutLanes.map((lane) => [
      nodeTextAmong(intersections, lane.downNode),
      placeText(lane),
      lane.isBypass ? 'Bypass' : capital(lane.movements.map(turnWords).join(', ')),
      lane.volume.mean,
      lane.conflictingFlow.mean,
      lane.capacity.mean,
      {
        ...estimateCell(lane.volumeOverCapacity),
        tone: lane.volumeOverCapacity.mean > USUAL_LIMIT ? 'bad' : undefined,
      },
      lane.blockedPercent.mean,
    ]),
  };
  return [{ title: 'Roundabouts', blocks: [table] }];
}
