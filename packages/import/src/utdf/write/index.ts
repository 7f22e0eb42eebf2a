// A case's signal timing, put back in the UTDF file that the case came from.
import type { ActuatedSignal, NodeControl, Scenario } from '@corsim/scenario';
import { clearanceOf, fullSplitOf, listed, nodesRunBy } from '@corsim/scenario/internal';
import { Account, type SourceFile } from '../../account.js';
import type { UtdfFile } from '../file.js';
import { importUtdf } from '../index.js';
import { parseUtdf } from '../parse.js';
import { listedNodes, toTenth } from '../signals/controller.js';
import { Cells } from './cells.js';
import { orderOf, planOf, settingsOf, type Target, writeController } from './controller.js';

export interface UtdfTiming {
  /** The file, in which only cells of timing differ. Absent if the source cannot be imported, or is of another network. */
  content?: Uint8Array;
  /** The `INTID`s of the controllers that changed. */
  written: number[];
  /** Why there is no file, why a signal keeps the file's timing, or what to look at in Synchro. */
  warnings: string[];
}

/** Feet by which a node may have been moved, and still be the file's. */
const SAME_PLACE = 75;

function signalsIn({ periods }: Scenario, period: number): NodeControl[] {
  const inForce = new Map<number, NodeControl>();
  for (const control of periods.slice(0, period + 1).flatMap(({ controls }) => controls))
    inForce.set(control.node, control);
  return [...inForce.values()].filter(({ kind }) => kind === 'actuated' || kind === 'pretimed');
}

/** By its number or, in a case that has been renumbered, by its place. */
function counterpartOf(node: number, scenario: Scenario, model: Scenario): ActuatedSignal | undefined {
  const here = scenario.drawing.nodes.find(({ id }) => id === node);
  const feetTo = (other: number): number => {
    const there = model.drawing.nodes.find(({ id }) => id === other);
    return here && there ? Math.hypot(here.x - there.x, here.y - there.y) : NaN;
  };
  const signals = model.periods[0].controls.filter((control) => control.kind === 'actuated');
  return (
    signals.find((each) => each.node === node && !(feetTo(node) > SAME_PLACE)) ??
    signals.find((each) => feetTo(each.node) === 0)
  );
}

function controllerOf(file: UtdfFile, node: number): number | undefined {
  const timed = file.phases.nodes.filter((id) => file.phases.row('MaxGreen', id)?.filled.length);
  return timed.includes(node) ? node : timed.find((id) => listedNodes(file, id).includes(node));
}

function obstacleTo(signal: ActuatedSignal, { file, id, old }: Target): string | undefined {
  const phasing = (each: ActuatedSignal): string => JSON.stringify(orderOf(each).map((ring) => ring.sort()));
  const isInFile = signal.phases.every((phase) => file.phases.text('MaxGreen', id, `D${phase.id}`) !== undefined);
  if (!isInFile || phasing(signal) !== phasing(old)) return "its phases are not the file's";
  if (nodesRunBy(signal).length !== nodesRunBy(old).length) return 'its controller runs other nodes there';
  if (signal.coordination && !signal.coordination.splits) return 'its plan has force-offs in place of splits';
  if (signal.coordination && !file.timeplans.has(id)) return 'the file has no plan for it';
  return undefined;
}

/** The import leaves out a walk, and cuts a minimum, that does not fit its green. So a new plan knows nothing of them. */
function shortGreens(signal: ActuatedSignal, { file, id, old }: Target): string[] {
  return signal.phases.flatMap((phase) => {
    const get = (row: string): number => file.phases.number(row, id, `D${phase.id}`) ?? 0;
    const before = old.phases.find((each) => each.id === phase.id)!;
    const green = toTenth(fullSplitOf(signal, phase) - clearanceOf(phase));
    const needed = toTenth(
      Math.max(
        get('MinGreen') > before.minGreen ? get('MinGreen') : 0,
        before.pedestrians ? 0 : get('Walk') + get('DontWalk'),
      ),
    );
    if (green >= needed || green >= before.maxGreen) return [];
    return `Phase ${phase.id} of node ${id} now has ${green} s of green. The file's minimum or walk needs ${needed} s, and was not imported since it did not fit before either.`;
  });
}

/**
 * Writes the signal timing that a scenario has in one period, from 0, into the UTDF file that it was imported from. The
 * result is imported again, and any signal that does not then have the same plan is named among the warnings.
 */
export async function timingAsUtdf(source: SourceFile, scenario: Scenario, period = 0): Promise<UtdfTiming> {
  const { scenario: model, notes } = await importUtdf([source]);
  if (!model) {
    const reason = notes.find(({ kind }) => kind === 'error')?.message ?? 'It does not pass the checks.';
    return { written: [], warnings: [`${source.name} cannot be imported. ${reason}`] };
  }
  const pairs = signalsIn(scenario, period).map((signal) => ({
    signal,
    old: counterpartOf(signal.node, scenario, model),
  }));
  if (pairs.every(({ old }) => !old))
    return { written: [], warnings: [`${source.name} has none of the case's signals.`] };

  const [file, cells] = [parseUtdf(source, new Account()), new Cells(source)];
  const warnings: string[] = [];
  const changed: (Target & { signal: ActuatedSignal })[] = [];
  for (const { signal, old } of pairs) {
    const skip = (reason: string): void =>
      void warnings.push(`The timing of node ${signal.node} is not written as UTDF: ${reason}.`);
    const id = old && controllerOf(file, old.node);
    if (!old) skip('the file has no such signal');
    else if (signal.kind !== 'actuated') skip('it has intervals in place of phases');
    else if (planOf(signal) === planOf(old) && settingsOf(signal) === settingsOf(old)) continue;
    else if (id === undefined) skip('the file has no phases for it');
    else {
      const target = { file, cells, id, old };
      const obstacle = obstacleTo(signal, target);
      if (obstacle) skip(obstacle);
      else changed.push({ ...target, signal });
    }
  }
  for (const { signal, ...target } of changed) {
    writeController(target, signal);
    warnings.push(...shortGreens(signal, target));
  }

  const content = cells.bytes();
  const again = changed.length > 0 ? (await importUtdf([{ ...source, content }])).scenario : undefined;
  const differing = changed.filter(({ signal, old }) => {
    const read = again?.periods[0].controls.find(({ node }) => node === old.node);
    return read?.kind !== 'actuated' || planOf(read) !== planOf(signal);
  });
  if (differing.length > 0)
    warnings.push(`Node ${listed(differing.map(({ id }) => id))} of the UTDF file does not import to the case's plan.`);
  return { content, written: changed.map(({ id }) => id), warnings };
}
