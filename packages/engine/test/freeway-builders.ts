import type { FreewayLinkInput, FreewaysInput, PeriodInput, ScenarioInput } from '@corsim/trf';
import { link } from './running.js';

export interface Ramp {
  /** The mainline node. */
  at: number;
  /** The mainline lane that joins the ramp's lane 1. */
  lane: number;
  lanes?: number;
}

export interface FreewayOptions extends Omit<ScenarioInput, 'periods' | 'freeways'> {
  lanes?: number;
  /** The ramp to node 10x runs 830x, 30x, 40x, 10x. */
  on?: (Ramp & { flow: number })[];
  /** The ramp from node 10x runs 10x, 20x, 820x. */
  off?: (Ramp & { percent: number })[];
  mix?: { truckPercent?: number; carpoolPercent?: number; hovViolatorPercent?: number; lanePercents?: number[] };
  freeways?: Omit<FreewaysInput, 'links'>;
  period?: Partial<PeriodInput>;
  later?: PeriodInput[];
}

/** A freeway 8101, 101, 102, ... 8102, of half-mile links at 65 mph, run for 15 minutes. */
export function freeway(
  flow: number,
  sections: Partial<FreewayLinkInput>[],
  options: FreewayOptions = {},
): ScenarioInput {
  const { lanes = 2, on = [], off = [], mix, freeways, period, later = [], ...rest } = options;
  const after = (node: number): number => (node - 101 < sections.length ? node + 1 : 8102);
  const links: FreewayLinkInput[] = [{ ...link(8101, 101), throughLanes: lanes, throughNode: 102, freeFlowMph: 65 }];
  sections.forEach((section, index) => {
    const exit = off.find(({ at }) => at === 102 + index);
    links.push({
      ...link(101 + index, 102 + index),
      length: 2640,
      throughLanes: lanes,
      freeFlowMph: 65,
      throughNode: after(102 + index),
      ...(exit && { offRamp: { node: exit.at + 100, feederLane: exit.lane } }),
      ...section,
    });
  });
  const ramp = ({ lanes: throughLanes = 1 }: Ramp): Partial<FreewayLinkInput> => ({
    kind: 'ramp',
    throughLanes,
    freeFlowMph: 45,
  });
  for (const exit of off)
    links.push({ ...link(exit.at, exit.at + 100), ...ramp(exit), length: 800, throughNode: exit.at + 8100 });
  for (const entry of on) {
    const { at } = entry;
    links.push(
      { ...link(at + 8200, at + 200), ...ramp(entry), throughNode: at + 300 },
      { ...link(at + 200, at + 300), ...ramp(entry), length: 800, throughNode: at },
      { ...link(at + 300, at), ...ramp(entry), length: 500, throughNode: after(at), receivingLane: entry.lane },
    );
  }
  const entries = [
    { ...link(8101, 101), vehiclesPerHour: flow, ...mix },
    ...on.map(({ at, flow: vehiclesPerHour }) => ({ ...link(at + 8200, at + 200), vehiclesPerHour })),
  ];
  const exits = off.map(({ at, percent }) => ({ ...link(at - 1, at), percent }));
  return {
    ...rest,
    freeways: { ...freeways, links },
    periods: [{ seconds: 900, entries, exits, ...period }, ...later],
  };
}

type AuxiliaryLanes = NonNullable<FreewayLinkInput['auxiliaryLanes']>;
export const acceleration = (lane: number, length = 800): AuxiliaryLanes[number] => ({
  lane,
  kind: 'acceleration',
  length,
});
export const deceleration = (lane: number, length = 800): AuxiliaryLanes[number] => ({
  lane,
  kind: 'deceleration',
  length,
});
export const full = (lane: number): AuxiliaryLanes[number] => ({ lane, kind: 'full' });

/** A street 8001, 1, 2, 7001 that becomes a freeway 7001, 101, 102, 7002 and then a street 7002, 3, 4, 8002. */
export function corridor(flow: number, period: Partial<PeriodInput> = {}, truckPercent = 0): ScenarioInput {
  const road = { length: 600, lanes: 1, freeFlowMph: 30 };
  const mainline = { length: 600, throughLanes: 1, freeFlowMph: 55 };
  return {
    streets: {
      links: [
        { ...link(8001, 1), lanes: 1, receivers: { through: 2 } },
        { ...link(1, 2), ...road, receivers: { through: 7001 } },
        { ...link(2, 7001), ...road },
        { ...link(7002, 3), ...road, receivers: { through: 4 } },
        { ...link(3, 4), ...road, receivers: { through: 8002 } },
      ],
    },
    freeways: {
      links: [
        { ...link(7001, 101), ...mainline, throughNode: 102 },
        { ...link(101, 102), ...mainline, throughNode: 7002 },
        { ...link(102, 7002), ...mainline },
      ],
    },
    periods: [{ seconds: 900, entries: [{ ...link(8001, 1), vehiclesPerHour: flow, truckPercent }], ...period }],
  };
}
