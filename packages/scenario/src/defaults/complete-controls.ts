import { groupBy } from '../lists.js';
import type { ByLink } from '../network/links.js';
import type { Nodes } from '../network/nodes.js';
import { nodesRunBy } from '../network/services.js';
import type { ActuatedSignalInput, PeriodInput } from '../model/input.js';
import type { StreetLink } from '../model/streets.js';
import { completePriority } from './complete-priority.js';
import { completeSensor } from './complete-streets.js';
import { fill, fillEach } from './fill.js';
import { PEDESTRIANS, PHASE, TRANSITION } from './values.js';

function completeActuated(signal: ActuatedSignalInput, approaches: number[], links: ByLink<StreetLink>): void {
  fill(signal, { approaches, transition: TRANSITION, external: false });
  for (const phase of signal.phases) {
    fill(phase, PHASE);
    for (const detector of phase.detectors ?? []) {
      completeSensor(detector, links.get(detector));
      fill(detector, { role: 'extending', delaySeconds: 0, carryoverSeconds: 0, limitSeconds: 0 });
    }
    if (phase.variableInitial)
      fill(phase.variableInitial, { method: 'extensible', secondsPerActuation: 0, actuations: 0 });
    if (phase.gapReduction)
      fill(phase.gapReduction, { method: phase.gapReduction.reduceBy ? 'stepped' : 'linear', reduceBy: 0 });
    if (phase.pedestrians) fill(phase.pedestrians, PEDESTRIANS);
  }
  completePriority(signal);
  if (!signal.coordination) return;
  const inhibitMax = signal.coordination.splits !== undefined;
  fill(signal.coordination, { yieldPoint: 0, forceOffs: [], permissives: [], inhibitMax });
  fillEach(signal.coordination.forceOffs, { extension: 0 });
}

/** Completes every control, and gives each street node that has none in the first period one without signs. */
export function completeControls(periods: readonly PeriodInput[], links: ByLink<StreetLink>, nodes: Nodes): void {
  const arriving = groupBy(links.values(), (link) => link.downNode);
  const first = (periods[0].controls ??= []);
  const controlled = new Set(first.flatMap(nodesRunBy));
  for (const node of arriving.keys())
    if (nodes.isInternal(node) && !controlled.has(node)) first.push({ kind: 'signs', node });

  for (const control of periods.flatMap((period) => period.controls ?? [])) {
    const upNodes = (arriving.get(control.node) ?? []).map((link) => link.upNode);
    if (control.kind === 'actuated') completeActuated(control, upNodes, links);
    else if (control.kind === 'pretimed') fill(control, { offset: 0, external: false });
    else {
      const approaches: { upNode: number }[] = (control.approaches ??= []);
      const listed = new Set(approaches.map(({ upNode }) => upNode));
      for (const upNode of upNodes)
        if (!listed.has(upNode)) approaches.push({ upNode, ...(control.kind === 'signs' && { sign: 'none' }) });
    }
  }
}
