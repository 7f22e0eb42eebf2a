import { nodesWithPriority } from '@corsim/scenario/internal';
import { nodeNamesOf } from '../site/node-names.js';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';

/** One signal's transit priority and queue jumps, over the whole run. Times are in seconds. */
export interface PriorityFinding {
  node: number;
  name?: string;
  checkIns: Estimate;
  requests: Estimate;
  lockedOut: Estimate;
  extensions: Estimate;
  extensionTime: Estimate;
  earlyGreens: Estimate;
  earlyTime: Estimate;
  queueJumps: Estimate;
  /** For each bus, from check-in to check-out. */
  approachTime: Estimate;
}

/** One signal's preemptions, over the whole run. */
export interface PreemptionFinding {
  node: number;
  name?: string;
  preemptions: Estimate;
  /** Seconds for each: in all, and until its track clearance or dwell began. */
  time: Estimate;
  transferTime: Estimate;
  percent: Estimate;
  maxOuts: Estimate;
}

export interface PriorityFindings {
  /** Each only for a case that has some. */
  priorities?: PriorityFinding[];
  preemptions?: PreemptionFinding[];
}

export function priorityFindings({ scenario }: Site, runs: Span[]): PriorityFindings {
  const nodeName = nodeNamesOf(scenario);
  const signals = scenario.periods.flatMap(({ controls }) => controls).filter((control) => control.kind === 'actuated');
  const found: PriorityFindings = {};
  nodesWithPriority(scenario).forEach((node, place) => {
    const read = facilityReader(runs, 'priority', place);
    const plans = signals.filter((signal) => signal.node === node);
    const name = nodeName(node);
    if (plans.some(({ priority, phases }) => priority ?? phases.some(({ queueJump }) => queueJump))) {
      (found.priorities ??= []).push({
        node,
        name,
        checkIns: read('CheckIns'),
        requests: read('Requests'),
        lockedOut: read('RequestsLockedOut'),
        extensions: read('GreenExtensions'),
        extensionTime: read('GreenExtensionTimeTotal'),
        earlyGreens: read('EarlyGreens'),
        earlyTime: read('EarlyGreenTimeTotal'),
        queueJumps: read('QueueJumps'),
        approachTime: read('ApproachTimePerBus', 'CheckIns'),
      });
    }
    if (plans.some(({ preemptions }) => preemptions?.length)) {
      (found.preemptions ??= []).push({
        node,
        name,
        preemptions: read('Preemptions'),
        time: read('PreemptionTimeAverage', 'Preemptions'),
        transferTime: read('TransferTimeAverage', 'Preemptions'),
        percent: read('PreemptionPercent'),
        maxOuts: read('PreemptionMaxOuts'),
      });
    }
  });
  return found;
}
