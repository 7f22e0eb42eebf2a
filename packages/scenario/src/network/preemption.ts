// The phases of a preemption that does not name them.
import type { LinkRef, TurnName } from '../model/common.js';
import type { ActuatedSignal, Phase } from '../model/control.js';
import type { Preemption } from '../model/priority.js';
import type { Scenario } from '../model/scenario.js';
import type { Stream } from './conflicts.js';
import { type Gate, gatesOf } from './crossings.js';
import { streamsOfPhase } from './priority.js';
import { concurrencyOf } from './rings.js';
import { nodesRunBy, phasesServing } from './services.js';
import { countsAs } from './turns.js';

type Roads = Pick<Scenario, 'streets' | 'freeways'>;

/** Greenshields: a queue needs 4 s to start and 2 s for each vehicle, which takes up 20 ft. */
const clearingSeconds = (feet: number): number => Math.ceil(4 + (2 * feet) / 20);

/** As many of the phases as can be green together, the earlier ones first. */
function together(signal: ActuatedSignal, phases: readonly Phase[]): Phase[] {
  const mayRunTogether = concurrencyOf(signal);
  const kept: Phase[] = [];
  for (const phase of new Set(phases)) if (kept.every((other) => mayRunTogether(phase, other))) kept.push(phase);
  return kept;
}

/** The phases that serve an approach, beginning with those of one movement. */
function phasesOfApproach(signal: ActuatedSignal, link: LinkRef, first: TurnName): Phase[] {
  return [...phasesServing(signal, link, first), ...phasesServing(signal, link)];
}

/** The gates of a preemption's crossing on the links that come to its signal, and on those that leave it. */
export function gatesBeside(
  roads: Roads,
  signal: ActuatedSignal,
  { crossing: id }: Preemption,
): Record<'inbound' | 'outbound', Gate[]> {
  const crossing = roads.streets.crossings?.find((each) => each.id === id);
  const gates = crossing ? gatesOf(roads, crossing) : [];
  const nodes = nodesRunBy(signal);
  return {
    inbound: gates.filter(({ link }) => nodes.includes(link.downNode)),
    outbound: gates.filter(({ link }) => nodes.includes(link.upNode)),
  };
}

/** By default, a green for the approach that comes over the track, for as long as a queue back to the gate takes to go. */
export function trackClearanceOf(
  roads: Roads,
  signal: ActuatedSignal,
  preemption: Preemption,
): { phases: number[]; seconds: number } {
  const { inbound } = gatesBeside(roads, signal, preemption);
  const usual = together(
    signal,
    inbound.flatMap(({ link }) => phasesOfApproach(signal, link, 'through')),
  );
  const {
    phases = usual.map(({ id }) => id),
    seconds = clearingSeconds(Math.max(0, ...inbound.map(({ link, line }) => link.length - line))),
  } = preemption.trackClearance ?? {};
  return { phases, seconds };
}

/**
 * By default, at a crossing, every phase but those of the traffic that comes over it, and those that lead to it by a
 * through movement or lead nowhere else.
 */
export function limitedServiceOf(roads: Roads, signal: ActuatedSignal, preemption: Preemption): number[] {
  const { crossing, dwellPhases, limitedService } = preemption;
  if (limitedService || dwellPhases || crossing === undefined) return limitedService ?? [];
  const { inbound, outbound } = gatesBeside(roads, signal, preemption);
  const isBlocked = (phase: Phase): boolean => {
    const streams = streamsOfPhase(signal, phase);
    const blocked = streams.filter(({ link: { upNode, downNode }, movement }) => {
      const to = roads.streets.links.find((each) => each.upNode === upNode && each.downNode === downNode)?.receivers[
        movement
      ];
      return (
        inbound.some(({ link }) => link.upNode === upNode && link.downNode === downNode) ||
        outbound.some(({ link }) => link.upNode === downNode && link.downNode === to)
      );
    });
    return (
      blocked.length > 0 &&
      (blocked.length === streams.length || blocked.some(({ movement }) => movement === 'through'))
    );
  };
  return signal.phases.filter((phase) => !isBlocked(phase)).map(({ id }) => id);
}

/**
 * By default an emergency vehicle has the phases of its approach alone. A route that goes straight on has its own phase,
 * and the through traffic that can run beside it. `trainPhases` are those of a train that goes on no others.
 */
export function dwellPhasesOf(
  signal: ActuatedSignal,
  preemption: Preemption,
  { link, movement }: Stream,
  trainPhases: readonly Phase[],
): number[] {
  if (preemption.dwellPhases) return preemption.dwellPhases;
  const isThrough = (phase: Phase): boolean =>
    streamsOfPhase(signal, phase).some((each) => each.movement === 'through');
  const own = trainPhases.length > 0 ? [...trainPhases] : phasesServing(signal, link, movement);
  // A left turn has its arrow if it can.
  if (countsAs(movement) === 'left') own.sort((a, b) => Number(isThrough(a)) - Number(isThrough(b)));
  const wanted =
    preemption.fleet !== undefined
      ? phasesOfApproach(signal, link, own.some(isThrough) ? 'through' : movement)
      : [...own, ...(movement === 'through' && own.length > 0 ? signal.phases.filter(isThrough) : [])];
  return together(signal, wanted).map(({ id }) => id);
}
