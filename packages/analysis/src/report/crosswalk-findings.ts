import { crosswalksOf } from '@corsim/scenario/internal';
import { nodeNamesOf } from '../site/node-names.js';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';
import type { PeakAndWhole } from './intersection-findings.js';

export interface CrosswalkService {
  /** Pedestrians an hour who crossed. */
  volume: Estimate;
  /** Seconds for each of them, and minutes for all. */
  delay: Estimate;
  totalDelay: Estimate;
  leftWaiting: Estimate;
}

export interface CrosswalkFinding extends PeakAndWhole<CrosswalkService> {
  node: number;
  name?: string;
  /** The node at the far end of the leg that is crossed, and the name of its street. */
  leg: number;
  street?: string;
}

export function crosswalkFindings({ scenario }: Site, spans: PeakAndWhole<Span[]>): CrosswalkFinding[] {
  const nodeName = nodeNamesOf(scenario);
  return crosswalksOf(scenario.periods).map(({ node, leg }, place) => {
    const serviceOver = (runs: Span[]): CrosswalkService => {
      const read = facilityReader(runs, 'crosswalk', place);
      return {
        volume: read('Volume'),
        delay: read('DelayPerPedestrian', 'Volume'),
        totalDelay: read('DelayTotal'),
        leftWaiting: read('PedestriansWaiting'),
      };
    };
    const street = scenario.streets.links
      .find(
        ({ upNode, downNode, name }) =>
          name && ((upNode === leg && downNode === node) || (upNode === node && downNode === leg)),
      )
      ?.name?.replace(/\s+[NSEW]B$/, '');
    return {
      node,
      name: nodeName(node),
      leg,
      street,
      peak: serviceOver(spans.peak),
      whole: serviceOver(spans.whole),
    };
  });
}
