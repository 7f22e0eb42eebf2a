import { type Html, type RingBar, ringDiagram, type Section, type Table } from '@corsim/pages';
import type { ActuatedSignal, OffsetReference, Phase, QueueJump, Scenario } from '@corsim/scenario';
import {
  approachOf,
  barrierGroupsOf,
  clearanceOf,
  fullSplitOf,
  jumpPasses,
  linkName,
  listed,
  mainPhasesOf,
  nodesRunBy,
  servedIn,
  sum,
  TRACK_LANE,
  turnWords,
} from '@corsim/scenario/internal';
import { nodeNamesOf } from '../site/node-names.js';
import { estimateCell, nodeText } from '../wording.js';
import type { Findings } from './findings.js';
import { plansOf } from './phase-findings.js';

export const REFERENCES: Record<OffsetReference, string> = {
  firstGreen: 'the first coordinated green',
  lastGreen: 'the last coordinated green',
  yellow: 'the first coordinated yellow',
  endOfRed: 'the end of the first coordinated red clearance',
  dontWalk: 'the first coordinated flashing don’t walk',
};

export const inTenths = (seconds: number): number => Number(seconds.toFixed(1));

function jumpText(scenario: Scenario, signal: ActuatedSignal, jump: QueueJump): string {
  const lanes = jumpPasses(scenario, signal, jump).map(({ lane }) => lane);
  const isTrains = lanes.length > 0 && lanes.every((lane) => lane === TRACK_LANE);
  const approach = linkName({ upNode: jump.upNode, downNode: jump.downNode ?? signal.node });
  return `${approach} ${isTrains ? 'trains' : 'queue jump'}`;
}

function servedText(scenario: Scenario, signal: ActuatedSignal, phase: Phase): string {
  const items = servedIn(signal, phase).map((item) => {
    const movements = item.movements.map(turnWords).join(', ');
    return `${linkName(approachOf(signal, item))} ${movements}${item.protection ? ` (${item.protection})` : ''}`;
  });
  if (phase.queueJump) items.unshift(jumpText(scenario, signal, phase.queueJump));
  return items.join('; ') || (phase.pedestrians ? 'Pedestrians only' : 'All red');
}

function planText(signal: ActuatedSignal): string {
  const others = nodesRunBy(signal).slice(1);
  const shared = others.length > 0 ? ` It also runs node${others.length > 1 ? 's' : ''} ${listed(others)}.` : '';
  if (!signal.coordination) return `It runs free, and is drawn with every phase at its maximum.${shared}`;
  const { cycle, offset = 0, reference = 'firstGreen', forceOffMode = 'fixed' } = signal.coordination;
  return `Cycle ${cycle} s, offset ${offset} s to ${REFERENCES[reference]}, ${forceOffMode} force-offs.${shared}`;
}

function diagramOf(scenario: Scenario, signal: ActuatedSignal, title: string): Html {
  const groups = barrierGroupsOf(signal).filter((group) => group.flat().length > 0);
  const coordinated = signal.coordination ? mainPhasesOf(signal) : [];
  const lengthOf = (phases: Phase[]): number => sum(phases.map((phase) => fullSplitOf(signal, phase)));
  const barriers = [0];
  for (const group of groups) barriers.push(inTenths(barriers.at(-1)! + Math.max(...group.map(lengthOf))));
  const barsOf = (phases: Phase[], group: number): RingBar[] =>
    phases.map((phase, place) => {
      const start = barriers[group] + lengthOf(phases.slice(0, place));
      // The last phase of a shorter ring stays green until the barrier.
      const split = place === phases.length - 1 ? barriers[group + 1] - start : fullSplitOf(signal, phase);
      return {
        label: `Ø${phase.id} ${inTenths(split)} s`,
        note: `Phase ${phase.id}, ${inTenths(split)} s: ${servedText(scenario, signal, phase)}`,
        start,
        green: split - clearanceOf(phase),
        yellow: phase.yellow,
        red: phase.redClearance,
        isCoordinated: coordinated.includes(phase),
      };
    });
  const rings = groups[0].map((_, ring) => groups.flatMap((group, place) => barsOf(group[ring], place)));
  while (rings.at(-1)?.length === 0) rings.pop();
  return ringDiagram({ title, note: planText(signal), rings, barriers });
}

export function phaseSections({ phases }: Findings, scenario: Scenario): Section[] {
  if (!phases) return [];
  const nodeName = nodeNamesOf(scenario);
  const plans = plansOf(scenario);
  const nameOf = (node: number): string => nodeText({ node, name: nodeName(node) });
  const table: Table = {
    title: 'How each phase ran',
    sheet: 'Phases',
    note: 'Over the whole run. The movements and the planned green, which is the split less its clearance or else the maximum, are those of the phase’s first plan.',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Phase' },
      { heading: 'Serves' },
      { heading: 'Planned green', unit: 's', digits: 1 },
      { heading: 'Mean green', unit: 's', digits: 1 },
      ...['Greens', 'Gap-outs', 'Max-outs', 'Force-offs', 'Skips', 'Walks'].map((heading) => ({ heading })),
    ],
    rows: phases.map(({ node, phase: id, meanGreen, greens, gapOuts, maxOuts, forceOffs, skips, walks }) => {
      const isIt = (phase: Phase): boolean => phase.id === id;
      const { signal } = plans.find((plan) => plan.signal.node === node && plan.signal.phases.some(isIt))!;
      const phase = signal.phases.find(isIt)!;
      return [
        nameOf(node),
        String(id),
        servedText(scenario, signal, phase),
        fullSplitOf(signal, phase) - clearanceOf(phase),
        estimateCell(meanGreen),
        ...[greens, gapOuts, maxOuts, forceOffs, skips, walks].map(({ mean }) => mean),
      ];
    }),
  };
  const diagrams = plans
    .filter(({ signal: { coordination } }) => !coordination || coordination.splits)
    .map(({ signal, period }) =>
      diagramOf(scenario, signal, `Node ${nameOf(signal.node)}${period > 0 ? `, from period ${period + 1}` : ''}`),
    );
  return [{ title: 'Signal timing', blocks: [table, ...diagrams] }];
}
