import type { FreewayLinkInput, PeriodInput, ScenarioInput } from '@corsim/trf';
import { link } from './check.js';

export interface Section extends Partial<FreewayLinkInput> {
  length: number;
  /** Whether a ramp joins its lane 9 at its start, and whether one leaves that at its end. */
  on?: boolean;
  off?: boolean;
}

/** Vehicles an hour: from upstream, and at each ramp in order. */
export interface Demand {
  seconds: number;
  upstream: number;
  on?: number[];
  off?: number[];
}

export interface Freeway {
  mph: number;
  lanes: number;
  sections: Section[];
  truckPercent?: number;
  /** The share of connected and automated cars. */
  automatedPercent?: number;
}

const RAMP = { kind: 'ramp', freeFlowMph: 40 } as const;

/** Section n runs from node n to n + 1, counting from 1. The ramp to node n runs by 100 + n and 200 + n, and that from it to 300 + n. */
export function freeway(
  { mph, lanes, sections, truckPercent = 0, automatedPercent }: Freeway,
  demands: Demand[],
): ScenarioInput {
  const road = { throughLanes: lanes, freeFlowMph: mph };
  const links: FreewayLinkInput[] = [{ ...link(8001, 1), ...road, throughNode: 2 }];
  sections.forEach(({ on, off, ...own }, place) => {
    const node = place + 1;
    const throughNode = node < sections.length ? node + 2 : 8002;
    links.push({
      ...link(node, node + 1),
      ...road,
      throughNode,
      ...(off && { offRamp: { node: 301 + node } }),
      ...own,
    });
    if (off) links.push({ ...link(node + 1, 301 + node), ...RAMP, length: 800, throughNode: 8301 + node });
    if (!on) return;
    links.push(
      { ...link(8100 + node, 100 + node), ...RAMP, throughNode: 200 + node },
      { ...link(100 + node, 200 + node), ...RAMP, length: 1200, throughNode: node },
      { ...link(200 + node, node), ...RAMP, length: 600, throughNode: node + 1, receivingLane: 9 },
    );
  });
  const mix = {
    truckPercent,
    ...(automatedPercent !== undefined && { fleets: [{ name: 'automated', percent: automatedPercent }] }),
  };
  const periods = demands.map(({ seconds, upstream, on = [], off = [] }): PeriodInput => {
    const entries = [{ ...link(8001, 1), vehiclesPerHour: upstream, ...mix }];
    const exits: PeriodInput['exits'] = [];
    let passing = upstream;
    sections.forEach((section, place) => {
      const joining = section.on ? on[entries.length - 1] : 0;
      const leaving = section.off ? off[exits.length] : 0;
      if (section.on) entries.push({ ...link(8101 + place, 101 + place), vehiclesPerHour: joining, ...mix });
      if (section.off) exits.push({ ...link(place + 1, place + 2), percent: (100 * leaving) / (passing + joining) });
      passing += joining - leaving;
    });
    return { seconds, entries, exits };
  });
  const fleets = automatedPercent === undefined ? undefined : [{ name: 'automated', automation: {} }];
  return { fleets, freeways: { links }, periods };
}

export const merging = (length: number, lane = 800): Section => ({
  length,
  on: true,
  auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length: lane }],
});

export const weaving = (length: number): Section => ({
  length,
  on: true,
  off: true,
  auxiliaryLanes: [{ lane: 9, kind: 'full' }],
});

/** The manual's capacity of a lane. */
export const laneCapacity = (mph: number): number => Math.min(2400, 2200 + 10 * (mph - 50));
