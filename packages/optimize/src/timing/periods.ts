// Which signals are retimed, in which periods, and within what bounds.
import type { NodeControl, Scenario } from '@corsim/scenario';
import { ByLink, listed, nodesRunBy, sum } from '@corsim/scenario/internal';
import { type Lock, OptimizeError, type OptimizeOptions } from '../options.js';
import { readActuated } from './actuated.js';
import { type Controller, offsetOf, type Plan, type Signal, type Timing, type Wiring } from './controller.js';
import { readPretimed } from './pretimed.js';
import type { Site } from './site.js';
import { leastCycleOf } from './splits.js';

/** Periods that share one plan. */
export interface Span {
  firstPeriod: number;
  lastPeriod: number;
  startSeconds: number;
  endSeconds: number;
  /** Every signal that has a cycle of stages, chosen or not. */
  controllers: Controller[];
  cycles: { least: number; most: number; hasHalves: boolean };
}

/** A plan for each span. */
export type Schedule = readonly Plan[];

export const USUAL_CYCLES = { least: 40, most: 150 };

function wiringOf(control: NodeControl, site: Site): Wiring | undefined {
  if (control.kind === 'pretimed') return readPretimed(control, site);
  return control.kind === 'actuated' && control.phases.length > 1 ? readActuated(control, site) : undefined;
}

const names = (control: NodeControl, node: number | undefined): boolean =>
  node === undefined || nodesRunBy(control).includes(node);

function controllerOf(wiring: Wiring, { signals, locks = [] }: OptimizeOptions): Controller {
  const { control, stages } = wiring;
  const isChosen = !control.external && (signals?.some((node) => names(control, node)) ?? true);
  const has = (value: Lock['value'], phase?: number): boolean =>
    !isChosen ||
    locks.some(
      (lock) => names(control, lock.node) && (lock.value ?? value) === value && (lock.phase ?? phase) === phase,
    );
  const splits = stages.map(({ phase }) => has('splits', phase));
  const cycle = has('cycle') || splits.every(Boolean) || (wiring.own.isFree && splits.some(Boolean));
  const isLocked = { cycle, offset: has('offset') && (cycle || !wiring.own.isFree), sequence: has('sequence'), splits };
  return { ...wiring, node: control.node, isChosen, isLocked };
}

function cyclesOf(controllers: readonly Controller[], options: OptimizeOptions): Span['cycles'] {
  const open = controllers.filter(({ isLocked, own }) => !isLocked.cycle && !own.isFree);
  const longest = Math.max(USUAL_CYCLES.most, ...open.flatMap((each) => [each.own.cycle, leastCycleOf(each)]));
  const { minCycle, maxCycle: most = Math.max(Math.ceil(longest), minCycle ?? 0), halfCycles = true } = options;
  const unfit = open.find((each) => leastCycleOf(each) > most);
  if (unfit) {
    throw new OptimizeError(
      `Node ${unfit.node} needs a cycle of ${leastCycleOf(unfit)} s for its minimum greens, pedestrians, clearances and locks, but the longest allowed is ${most} s.`,
    );
  }
  const late = open.find((each) => each.isLocked.offset && offsetOf(each, each.own) >= most);
  if (late) {
    throw new OptimizeError(
      `The offset of node ${late.node} is locked at ${offsetOf(late, late.own)} s, which no cycle of ${most} s or less can hold.`,
    );
  }
  return { least: minCycle ?? Math.min(USUAL_CYCLES.least, most), most, hasHalves: halfCycles };
}

function checkNames(spans: readonly Span[], { signals = [], locks = [] }: OptimizeOptions): void {
  const all = spans.flatMap(({ controllers }) => controllers);
  const named = [...signals, ...locks.flatMap(({ node }) => node ?? [])];
  const unknown = named.filter((node) => !all.some(({ control }) => names(control, node) && !control.external));
  if (unknown.length > 0) throw new OptimizeError(`There is no signal to retime at node ${listed(unknown, 'or')}.`);
  if (!all.some(({ isChosen }) => isChosen)) throw new OptimizeError('The case has no signal to retime.');
  for (const { node, phase } of locks) {
    const has = ({ control, stages }: Controller): boolean =>
      names(control, node) && stages.some((stage) => stage.phase === phase);
    if (phase === undefined || all.some(has)) continue;
    const where = node === undefined ? 'No signal has a' : `Node ${node} has no`;
    throw new OptimizeError(`${where} phase ${phase} to lock. At a pretimed signal, give a green interval's number.`);
  }
  const isOpen = ({ isLocked: { splits, cycle, offset, sequence } }: Controller): boolean =>
    [...splits, cycle, offset, sequence].includes(false);
  if (!all.some(isOpen)) throw new OptimizeError('Every value is locked, so there is nothing to optimise.');
}

/** A signal whose cycle is half of another's is taken to run twice in it. */
function markHalves(controllers: readonly Controller[]): void {
  const cycles = new Set(controllers.map(({ own }) => own.cycle));
  for (const { own } of controllers) if (cycles.has(2 * own.cycle)) own.frame = 2 * own.cycle;
}

export function spansOf({ periods, streets }: Scenario, options: OptimizeOptions): Span[] {
  const { signals, minGreen, keepShortSplits = false, forceOffs = false } = options;
  const crosswalks = periods.flatMap((period) => period.crosswalks ?? []);
  const site: Site = { links: ByLink.of(streets.links), crosswalks, minGreen, keepShortSplits, forceOffs };
  const stray = options.periods?.find((period) => !periods[period]);
  if (stray !== undefined)
    throw new OptimizeError(`The case has no period ${stray + 1}: its last is ${periods.length}.`);

  const current = new Map<number, NodeControl>();
  const isSignal = ({ kind }: NodeControl): boolean => kind === 'pretimed' || kind === 'actuated';
  const isRetimed = (control: NodeControl): boolean =>
    [control, current.get(control.node) ?? control].some(isSignal) &&
    (signals?.some((node) => names(control, node)) ?? true);
  const spans: Span[] = [];
  for (const [place, { controls }] of periods.entries()) {
    const isNew = place === 0 || options.periods?.includes(place) || controls.some(isRetimed);
    for (const control of controls) current.set(control.node, control);
    const endSeconds = sum(periods.slice(0, place + 1).map(({ seconds }) => seconds));
    if (!isNew) {
      Object.assign(spans.at(-1)!, { lastPeriod: place, endSeconds });
      continue;
    }
    const controllers = [...current.values()]
      .flatMap((control) => wiringOf(control, site) ?? [])
      .map((wiring) => controllerOf(wiring, options));
    markHalves(controllers);
    const startSeconds = spans.at(-1)?.endSeconds ?? 0;
    const cycles = cyclesOf(controllers, options);
    spans.push({ firstPeriod: place, lastPeriod: place, startSeconds, endSeconds, controllers, cycles });
  }
  checkNames(spans, options);
  return spans;
}

export const ownSchedule = (spans: readonly Span[]): Schedule =>
  spans.map(({ controllers }) => controllers.map(({ own }) => own));

export const signalOf = (controller: Controller, timing: Timing): Signal =>
  timing === controller.own || !controller.isChosen ? controller.control : controller.write(timing);
