// How a signal treats each approach's left turn: read from any plan, and changed in an actuated one where it stands.
import type { ActuatedSignal, Phase, PretimedSignal, StreetLink, TurnName } from '@corsim/scenario';
import { arrowPhaseOf, concurrencyOf, isGreenFor, isLeftTurn, type LeftPhasing } from '@corsim/scenario/internal';
import { approachOf, barrierGroupsOf, clearanceOf, crossingTimeOf } from '@corsim/scenario/internal';
import { linkKey, mainPhasesOf, phasesServing, ringPlacesOf, span } from '@corsim/scenario/internal';
import { Refusal } from '../../working/outcome.js';
import { type Junction, straightestOf } from '../case/junction.js';
import type { Signal } from '../case/plans.js';
import { bySplits, leastSplitOf, refitted } from '../timing/splits.js';
import { opposingOf, plannedOf, signalledTurnsOf, widthOf } from './approaches.js';
import { completePhase, dropIdle, itemFor, rearrange, serve, servedBy, without } from './phases.js';

export interface LeftTurn {
  /** Under `split` phasing, each of two opposite approaches has a green of its own. */
  phasing: LeftPhasing | 'split';
  lags: boolean;
}

/** An approach whose left turns cross oncoming traffic, so that there is a choice to make. */
export interface Opposed {
  link: StreetLink;
  opposing: StreetLink;
  lefts: TurnName[];
  /** The movement of each that the turns are timed against. */
  ahead: TurnName;
  oncoming: TurnName;
}

/** What a new arrow takes from the phase beside it, above its least. */
const ARROW_EXTENSION = 5;

export function opposedOf(junction: Junction, link: StreetLink): Opposed | undefined {
  const opposing = opposingOf(junction, link);
  const aheadOf = (each: StreetLink): TurnName[] => signalledTurnsOf(each).filter((turn) => !isLeftTurn(turn));
  const lefts = signalledTurnsOf(link).filter(isLeftTurn);
  if (!opposing || lefts.length === 0 || aheadOf(link).length === 0 || aheadOf(opposing).length === 0) return undefined;
  const [ahead, oncoming] = [link, opposing].map((each) => straightestOf(each, aheadOf(each)));
  return { link, opposing, lefts, ahead, oncoming };
}

const phasingOf = (hasArrow: boolean, hasBall: boolean): LeftPhasing =>
  hasArrow ? (hasBall ? 'protectedPermitted' : 'protected') : 'permitted';

function inPretimed(
  { approaches, intervals }: PretimedSignal,
  { link, opposing, lefts, ahead, oncoming }: Opposed,
): LeftTurn {
  const greens = (each: StreetLink, turn: TurnName): boolean[] =>
    intervals.map(({ displays }) => isGreenFor(displays[approaches.indexOf(each.upNode)] ?? 'red', each, turn));
  const [left, own, other] = [greens(link, lefts[0]), greens(link, ahead), greens(opposing, oncoming)];
  const together = own.findIndex((goes, at) => goes && other[at]);
  if (together < 0 && own.every((goes, at) => goes === left[at])) return { phasing: 'split', lags: false };
  const arrow = left.findIndex((goes, at) => goes && !other[at]);
  const since = (arrow - together + intervals.length) % intervals.length;
  const hasBall = left.some((goes, at) => goes && other[at]);
  return { phasing: phasingOf(arrow >= 0, hasBall), lags: arrow >= 0 && 2 * since < intervals.length };
}

interface Wiring {
  own: Phase | undefined;
  other: Phase | undefined;
  /** Those that serve the left turn while nobody comes the other way. */
  arrows: Phase[];
  hasBall: boolean;
}

function wiringOf(signal: ActuatedSignal, { link, opposing, lefts, ahead, oncoming }: Opposed): Wiring {
  const together = concurrencyOf(signal);
  const [owns, others] = [phasesServing(signal, link, ahead), phasesServing(signal, opposing, oncoming)];
  const own = owns.find((phase) => others.some((each) => together(phase, each))) ?? owns.at(0);
  const other = others.find((phase) => own && together(phase, own)) ?? others.at(0);
  const turning = phasesServing(signal, link, lefts.includes('left') ? 'left' : lefts[0]);
  const arrows = turning.filter((phase) => phase !== own && !others.some((each) => together(phase, each)));
  return { own, other, arrows, hasBall: turning.length > arrows.length };
}

export function leftTurnIn(signal: Signal, opposed: Opposed): LeftTurn {
  if (signal.kind === 'pretimed') return inPretimed(signal, opposed);
  const { own, other, arrows, hasBall } = wiringOf(signal, opposed);
  if (own && other && !concurrencyOf(signal)(own, other)) return { phasing: 'split', lags: false };
  const [arrow, through] = [arrows[0], other].map((phase) => phase && ringPlacesOf(signal).get(phase.id));
  const lags = arrow && through && (arrow.barrier - through.barrier || arrow.position - through.position) > 0;
  return { phasing: phasingOf(arrows.length > 0, hasBall), lags: Boolean(lags) };
}

/** Puts a phase next to another, in that one's ring. */
function putBeside(rings: number[][][], id: number, other: Phase, isAfter: boolean): void {
  for (const ids of rings.flat()) if (ids.includes(id)) ids.splice(ids.indexOf(id), 1);
  const ids = rings.flat().find((each) => each.includes(other.id))!;
  ids.splice(ids.indexOf(other.id) + Number(isAfter), 0, id);
}

function addArrow(junction: Junction, signal: ActuatedSignal, { link, lefts }: Opposed, other: Phase): Phase {
  const isFree = (id: number): boolean => id > 0 && !signal.phases.some((phase) => phase.id === id);
  const id = [other.id - 1, ...span(9, 32), ...span(1, 8)].find(isFree);
  if (!id) throw new Refusal('This controller has no phase number left for an arrow.');
  const arrow = completePhase({
    ...arrowPhaseOf(plannedOf(link), id, widthOf(junction)),
    serves: [itemFor(signal, link, lefts)],
  });
  const splits = signal.coordination?.splits;
  const giver = splits?.find(({ phase }) => phase === other.id);
  const seconds = Math.ceil(leastSplitOf(arrow)) + ARROW_EXTENSION;
  splits?.push({ phase: id, seconds });
  const walk = crossingTimeOf(other) + clearanceOf(other);
  if (giver)
    giver.seconds = Math.max(giver.seconds - seconds, Math.round(giver.seconds / 2), walk <= giver.seconds ? walk : 0);
  rearrange(signal, (rings) => {
    signal.phases.push(arrow);
    putBeside(rings, id, other, false);
  });
  return arrow;
}

/** The phase that now serves the left turns sees them, and one that no longer does stops being called by them. */
function moveDetection(phase: Phase, link: StreetLink, isServed: boolean): void {
  const own = plannedOf(link).lanes.flatMap(([lane, turns]) => (turns.every(isLeftTurn) ? lane : []));
  const onLink = phase.detectors.filter((each) => linkKey(each) === linkKey(link));
  if (!isServed) {
    for (const detector of onLink) detector.lanes = detector.lanes.filter((lane) => !own.includes(lane));
    phase.detectors = phase.detectors.filter(({ lanes }) => lanes.length > 0);
    return;
  }
  const nearest = onLink.toSorted((a, b) => a.setback - b.setback).at(0);
  const unseen = own.filter((lane) => !onLink.some(({ lanes }) => lanes.includes(lane)));
  if (nearest) nearest.lanes = [...nearest.lanes, ...unseen].sort((a, b) => a - b);
}

function treat(
  junction: Junction,
  signal: ActuatedSignal,
  opposed: Opposed,
  phasing: LeftPhasing,
  lags: boolean,
): void {
  const { link, lefts } = opposed;
  const { own, other, arrows, hasBall } = wiringOf(signal, opposed);
  if (phasing === 'protected' && hasBall) {
    for (const owner of [...signal.phases, ...(signal.overlaps ?? [])])
      if (!arrows.includes(owner as Phase)) owner.serves = without(signal, owner.serves, link, lefts);
  } else if (phasing !== 'protected') serve(signal, own!, link, lefts);
  if (hasBall === (phasing === 'protected')) moveDetection(own!, link, !hasBall);
  if (phasing === 'permitted') {
    for (const phase of arrows) phase.serves = without(signal, phase.serves, link, lefts);
    // A right turn that overlaps the arrow has no green of its own once that has gone.
    const isOnlyOverlap = (phase: Phase): boolean =>
      phase.serves.every(({ movements }) => String(movements) === 'right') &&
      phase.serves.every((item) => phasesServing(signal, { downNode: signal.node, ...item }, 'right').length > 1);
    for (const phase of arrows.filter(isOnlyOverlap)) phase.serves = [];
    dropIdle(signal, arrows);
    return;
  }
  const arrow = arrows.at(0) ?? addArrow(junction, signal, opposed, other!);
  if (servedBy(signal, arrow, link).length > 0 && leftTurnIn(signal, opposed).lags !== lags)
    rearrange(signal, (rings) => putBeside(rings, arrow.id, other!, lags));
}

/** Puts the phases of two opposite approaches one after the other, or side by side again. */
function setSplitPhasing(signal: ActuatedSignal, own: Phase, other: Phase, isSplit: boolean): void {
  const beside = barrierGroupsOf(signal)
    .map((rings) => rings.flat())
    .filter((phases) => phases.includes(own) || phases.includes(other));
  const runsElsewhere = (phase: Phase): boolean =>
    new Set([own, phase].flatMap(({ serves }) => serves.map((item) => approachOf(signal, item).downNode))).size > 1;
  const extra = beside.flat().find((phase) => (phase !== own && phase !== other) || runsElsewhere(phase));
  if (extra)
    throw new Refusal(
      `Phase ${extra.id} serves other traffic at the same time, so this cannot be changed here. Change the rings under More, or choose “New plan”.`,
    );
  const [first, second] = [own, other].sort((a, b) => a.id - b.id);
  const plan = signal.coordination;
  const main = mainPhasesOf(signal);
  if (plan && isSplit && main.includes(second)) plan.phases = [(main.find((each) => each !== second) ?? first).id];
  rearrange(signal, (rings) => {
    if (isSplit) return putBeside(rings, second.id, first, true);
    const { ring, barrier } = ringPlacesOf(signal).get(first.id)!;
    for (const ids of rings.flat()) if (ids.includes(second.id)) ids.splice(ids.indexOf(second.id), 1);
    if (rings.length === 1) rings.push(rings[0].map(() => []));
    rings[ring === 0 ? 1 : 0][barrier].push(second.id);
  });
  if (plan && !isSplit && main.includes(first)) plan.phases = [first.id, second.id];
  if (String(plan?.phases) === '2,6') delete plan!.phases;
  first.dualEntry = second.dualEntry = !isSplit;
}

/** The rest of the controller stays as it is, and a plan's splits are made to add up again. */
export function withLeftTurn(
  junction: Junction,
  before: ActuatedSignal,
  opposed: Opposed,
  { phasing, lags }: LeftTurn,
): ActuatedSignal {
  return bySplits(before, (signal) => {
    const { own, other } = wiringOf(signal, opposed);
    if (!own || !other)
      throw new Refusal(
        'No phase serves the through traffic of this street, so there is none to time the turn against.',
      );
    const [wasSplit, isSplit] = [leftTurnIn(signal, opposed).phasing === 'split', phasing === 'split'];
    if (isSplit && own === other)
      throw new Refusal(`Phase ${own.id} serves both directions. Choose “New plan” first, which gives each its own.`);
    if (wasSplit && !isSplit) setSplitPhasing(signal, own, other, false);
    const facing = opposedOf(junction, opposed.opposing);
    if (phasing !== 'split') treat(junction, signal, opposed, phasing, lags);
    else if (!wasSplit) {
      for (const each of facing ? [opposed, facing] : [opposed]) treat(junction, signal, each, 'permitted', false);
      setSplitPhasing(signal, own, other, true);
    }
    return refitted(signal);
  });
}
