import { crosswalksOf, Nodes } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { FacilityName, Span } from '../span.js';
import { over } from '../surveyed.js';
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
  const nodes = new Nodes(scenario);
  return crosswalksOf(scenario.periods).map(({ node, leg }, place) => {
    const read = (span: Span, name: FacilityName<'crosswalk'>): number => span.facility('crosswalk', place, name);
    const serviceOver = (runs: Span[]): CrosswalkService => ({
      volume: over(runs, (span) => read(span, 'Volume')),
      // A run in which nobody crossed has no mean, and is left out.
      delay: over(runs, (span) => (read(span, 'Volume') > 0 ? read(span, 'DelayPerPedestrian') : NaN)),
      totalDelay: over(runs, (span) => read(span, 'DelayTotal')),
      leftWaiting: over(runs, (span) => read(span, 'PedestriansWaiting')),
    });
    const street = scenario.streets.links.find(
      ({ upNode, downNode, name }) =>
        name && ((upNode === leg && downNode === node) || (upNode === node && downNode === leg)),
    )?.name;
    return {
      node,
      name: nodes.nameOf(node),
      leg,
      street,
      peak: serviceOver(spans.peak),
      whole: serviceOver(spans.whole),
    };
  });
}
