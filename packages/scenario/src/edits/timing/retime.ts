import { counted, listed } from '../../diagnostics/wording.js';
import { firstRepeat } from '../../lists.js';
import type { ActuatedSignal, Coordination, Phase, PretimedSignal } from '../../model/control.js';
import { secondsOf } from '../../network/pretimed-stages.js';
import { clearanceOf, mainPhasesOf } from '../../network/rings.js';
import { splitOf } from '../../network/split-plan.js';
import { type Draft, EditFault } from '../draft.js';
import type { EditStep, RetimeEdit } from '../edit.js';
import { fitSplits, toTenth } from './fit-splits.js';
import { ForceOffPlan } from './force-offs.js';
import { sequenceOf, stagesOf } from './sequence.js';

/** Gives a value to a member of the controller. */
type Write = (path: EditStep[], value: number) => void;

/** By phase. `leasts` has the shortest split that each phase can be given. */
function givenSplits(
  { node, splits = [] }: RetimeEdit,
  leasts: Map<number, number>,
  noun: string,
): Map<number, number> {
  const repeat = firstRepeat(splits.map(({ phase }) => phase));
  if (repeat >= 0) throw new EditFault(`The split of phase ${splits[repeat].phase} is given twice.`);
  for (const { phase, seconds } of splits) {
    const least = leasts.get(phase);
    if (least === undefined)
      throw new EditFault(`Node ${node} has no ${noun} ${phase}. It has ${listed([...leasts.keys()]) || 'none'}.`);
    if (seconds < toTenth(least))
      throw new EditFault(
        `The split of ${noun} ${phase} at node ${node} needs ${toTenth(least)} s for its least green and its clearance.`,
      );
  }
  return new Map(splits.map(({ phase, seconds }) => [phase, toTenth(seconds)]));
}

/** An offset that is not given keeps its place in a shorter cycle. */
function offsetFor({ node, offset }: RetimeEdit, old: number, cycle: number): number {
  if (offset === undefined) return old > cycle ? toTenth(old % cycle) : old;
  if (offset > cycle)
    throw new EditFault(`The offset of node ${node}, ${offset} s, is beyond its cycle of ${cycle} s.`);
  return offset;
}

function retimePretimed(signal: PretimedSignal, edit: RetimeEdit, write: Write): void {
  const { node, intervals } = signal;
  const cycle = edit.cycle ?? toTenth(secondsOf(intervals));
  write(['offset'], offsetFor(edit, signal.offset, cycle));
  if (!edit.cycle && !edit.splits) return;
  const stages = stagesOf(signal);
  if (stages.length === 0) throw new EditFault(`The signal at node ${node} has no greens to retime.`);
  const given = givenSplits(edit, new Map(stages.map(({ phase, fixed }) => [phase, fixed + 1])), 'green interval');
  fitSplits([[stages]], cycle, given, `node ${node}`);
  for (const { phase, seconds, fixed } of stages) write(['intervals', phase - 1, 'seconds'], toTenth(seconds - fixed));
}

function retimeCoordinated(
  signal: ActuatedSignal,
  plan: Coordination,
  edit: RetimeEdit,
  given: Map<number, number>,
  write: Write,
): void {
  const { cycle = plan.cycle } = edit;
  const offset = plan.splits ? 'offset' : 'yieldPoint';
  write(['coordination', offset], offsetFor(edit, plan[offset] ?? 0, cycle));
  if (!edit.cycle && !edit.splits) return;
  const main = mainPhasesOf(signal);
  if (main.length === 0) throw new EditFault(`Node ${signal.node} has no coordinated phase.`);
  const forceOffs = plan.splits ? undefined : new ForceOffPlan(signal, plan);
  const splitBefore = (phase: Phase): number => forceOffs?.splits.get(phase) ?? splitOf(plan, phase);
  const sequence = sequenceOf(signal, splitBefore);
  fitSplits(sequence, cycle, given, `node ${signal.node}`);
  const splits = new Map(sequence.flat(2).map(({ phase, seconds }) => [phase, seconds]));
  const splitAfter = (phase: Phase): number => splits.get(phase.id) ?? splitBefore(phase);

  write(['coordination', 'cycle'], cycle);
  for (const phase of signal.phases) {
    const [{ id }, green] = [phase, toTenth(splitAfter(phase) - clearanceOf(phase))];
    if (!forceOffs) write(['coordination', 'splits', { phase: id }, 'seconds'], splitAfter(phase));
    else if (!main.includes(phase))
      write(['coordination', 'forceOffs', { phase: id }, 'seconds'], forceOffs.after(phase, splitAfter, cycle));
    const isTimedOut = !(phase.inhibitMax ?? plan.inhibitMax) && !main.includes(phase) && phase.maxGreen < green;
    if (isTimedOut && splitAfter(phase) > splitBefore(phase)) write(['phases', { id }, 'maxGreen'], green);
  }
  for (const [place, window] of (cycle === plan.cycle ? [] : plan.permissives).entries())
    for (const end of ['begin', 'end'] as const)
      write(['coordination', 'permissives', place, end], Math.floor((window[end] * cycle) / plan.cycle));
}

function retimeActuated(signal: ActuatedSignal, edit: RetimeEdit, write: Write): void {
  const { node, phases, coordination } = signal;
  const leasts = new Map(phases.map((phase) => [phase.id, Math.max(0.1, phase.minGreen) + clearanceOf(phase)]));
  const given = givenSplits(edit, leasts, 'phase');
  if (coordination) return retimeCoordinated(signal, coordination, edit, given, write);
  if ((edit.cycle ?? edit.offset) !== undefined)
    throw new EditFault(
      `Node ${node} runs free, with no cycle or offset. Give only "splits", or set its "coordination".`,
    );
  for (const phase of phases.filter(({ id }) => given.has(id)))
    write(['phases', { id: phase.id }, 'maxGreen'], toTenth(given.get(phase.id)! - clearanceOf(phase)));
}

/** States the plan in force wherever the chosen periods begin or end, so that the others keep theirs. */
function separate(draft: Draft, { node, periods }: RetimeEdit, count: number): void {
  const stray = periods?.find((period) => period >= count);
  if (stray !== undefined)
    throw new EditFault(
      `There is no period ${stray}: the case has ${counted(count, 'period')}, and edits count them from 0.`,
    );
  let inForce: unknown;
  for (let period = 0; periods && period < count; period++) {
    const stated = draft.get(['periods', period, 'controls', { node }]);
    const isEdge = periods.includes(period) !== periods.includes(period - 1);
    if (!stated && inForce && isEdge) draft.add(['periods', period, 'controls'], inForce);
    inForce = stated ?? inForce;
  }
}

export function retime(draft: Draft, edit: RetimeEdit): void {
  const { node, periods } = edit;
  if ((edit.cycle ?? edit.splits ?? edit.offset) === undefined)
    throw new EditFault('It changes nothing. Give a "cycle", "splits" or an "offset".');
  if (periods) separate(draft, edit, draft.completed().periods.length);
  let isRetimed = false;
  for (const [period, { controls }] of draft.completed().periods.entries()) {
    const control = controls.find((each) => each.node === node);
    if (periods?.includes(period) === false || (control?.kind !== 'pretimed' && control?.kind !== 'actuated')) continue;
    const write: Write = (steps, value) => {
      const path = ['periods', period, 'controls', { node }, ...steps];
      if ((draft.get(path) ?? 0) !== value) draft.set(path, value);
    };
    if (control.kind === 'pretimed') retimePretimed(control, edit, write);
    else retimeActuated(control, edit, write);
    isRetimed = true;
  }
  if (!isRetimed) throw new EditFault(`Node ${node} has no signal controller of its own to retime.`);
}
