import type { Section, Table } from '@corsim/pages';
import { estimateCell, nodeText } from '../wording.js';
import type { PreemptionFinding, PriorityFinding, PriorityFindings } from './priority-findings.js';

function priorityTable(signals: readonly PriorityFinding[]): Table {
  return {
    title: 'Transit priority, by signal',
    sheet: 'Priority',
    note: 'Over the whole run. A request is a bus or tram that checked in and met the conditions. One that meets a green needs no grant. The approach time runs from check-in to check-out.',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Check-ins', digits: 1 },
      { heading: 'Requests', digits: 1 },
      { heading: 'Locked out', digits: 1 },
      { heading: 'Extensions', digits: 1 },
      { heading: 'Extended', unit: 's' },
      { heading: 'Early greens', digits: 1 },
      { heading: 'Early by', unit: 's' },
      { heading: 'Queue jumps', digits: 1 },
      { heading: 'Approach time', unit: 's/bus', digits: 1 },
    ],
    rows: signals.map((each) => [
      nodeText(each),
      ...[each.checkIns, each.requests, each.lockedOut, each.extensions, each.extensionTime].map(({ mean }) => mean),
      ...[each.earlyGreens, each.earlyTime, each.queueJumps].map(({ mean }) => mean),
      estimateCell(each.approachTime),
    ]),
  };
}

function preemptionTable(signals: readonly PreemptionFinding[]): Table {
  return {
    title: 'Preemption, by signal',
    sheet: 'Preemption',
    note: 'Over the whole run. The transfer ends as track clearance or the dwell begins. A max-out gave way to calls that had waited too long.',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Preemptions', digits: 1 },
      { heading: 'Mean time', unit: 's', digits: 1 },
      { heading: 'Mean transfer', unit: 's', digits: 1 },
      { heading: 'Preempted', unit: '% of time', digits: 1 },
      { heading: 'Max-outs', digits: 1 },
    ],
    rows: signals.map((each) => [
      nodeText(each),
      each.preemptions.mean,
      ...[each.time, each.transferTime, each.percent].map((value) => estimateCell(value)),
      each.maxOuts.mean,
    ]),
  };
}

/** None for a case without either. */
export function prioritySections({ priorities, preemptions }: PriorityFindings): Section[] {
  const blocks = [
    ...(priorities ? [priorityTable(priorities)] : []),
    ...(preemptions ? [preemptionTable(preemptions)] : []),
  ];
  return blocks.length > 0 ? [{ title: 'Priority and preemption', blocks }] : [];
}
