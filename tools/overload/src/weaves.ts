import type { FreewayLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { basicCapacity, mainline, offRamp, onRamp, truckFactor } from './freeway-parts.js';

/** Passenger cars an hour that one lane of a 45 mph ramp can carry. */
const RAMP_CAPACITY = 2100;

export interface Weave {
  /** A ramp weave has an auxiliary lane, a major one also a second exit lane, and a two-sided one a left exit. */
  kind: 'ramp' | 'major' | 'two-sided';
  throughLanes: number;
  length: number;
  mph: number;
  truckPercent: number;
  /** Shares of all its traffic: from the ramp to the freeway, from the freeway to the ramp, and from ramp to ramp. */
  on: number;
  off: number;
  across: number;
}

/** The Highway Capacity Manual's, in vehicles an hour: that of the weave, or of a road into or out of it if that is less. */
export function weaveCapacity({ kind, throughLanes, length, mph, truckPercent, on, off, across }: Weave): number {
  const basic = basicCapacity(mph);
  const isTwoSided = kind === 'two-sided';
  const weavingShare = isTwoSided ? across : on + off;
  const weavingLanes = { ramp: 2, major: 3, 'two-sided': 0 }[kind];
  const perLane = basic - 438.2 * (1 + weavingShare) ** 1.6 + 0.0765 * length + 119.8 * weavingLanes;
  const cars = Math.min(
    (throughLanes + (isTwoSided ? 0 : 1)) * Math.min(basic, perLane),
    isTwoSided ? Infinity : (kind === 'ramp' ? 2400 : 3500) / weavingShare,
    (throughLanes * basic) / (1 - Math.min(on, off) - across),
    RAMP_CAPACITY / (on + across),
    ((kind === 'major' ? 2 : 1) * RAMP_CAPACITY) / (off + across),
  );
  return cars * truckFactor(truckPercent);
}

function sectionOf({ kind, length, throughLanes }: Weave): Partial<FreewayLinkInput> {
  if (kind !== 'two-sided')
    return { length, auxiliaryLanes: [{ lane: 9, kind: 'full' }], offRamp: { node: 6, feederLane: 9 } };
  const taper = Math.min(length, 600);
  return {
    length,
    throughLanes,
    auxiliaryLanes: [
      { lane: 9, kind: 'acceleration', length: taper },
      { lane: 6, kind: 'deceleration', length: taper },
    ],
    offRamp: { node: 6, feederLane: 6 },
  };
}

/** At a load of 1, its demand is the manual's capacity. */
export function weaveBottleneck(weave: Weave): Bottleneck {
  const { kind, throughLanes, length, mph, truckPercent, on, off, across } = weave;
  const flow = weaveCapacity(weave);
  const percents = [on, off, across].map((share) => Math.round(100 * share)).join('/');
  const links = [...mainline(throughLanes, mph, sectionOf(weave)), ...onRamp(1, 9), offRamp(kind === 'major' ? 2 : 1)];
  return {
    label: `${kind}, ${throughLanes} through lanes, ${length} ft, ${mph} mph, on/off/across ${percents}%`,
    network: { freeways: { links } },
    demands: [demand(8001, 1, flow * (1 - on - across)), demand(8003, 5, flow * (on + across))],
    truckPercent,
    settings: {
      exits: [{ ...link(2, 3), percent: 100 * (off + across) }],
      freewayTrips: [{ origin: 2, destination: 3, percent: (100 * across) / (on + across) }],
    },
  };
}

function weaveOf(dice: Dice, kind: Weave['kind'], throughLanes: number, most: number, across: number): Bottleneck {
  return weaveBottleneck({
    kind,
    throughLanes,
    length: 100 * dice.between(5, 25),
    mph: dice.pick(55, 65, 70),
    truckPercent: dice.truckPercent(),
    on: dice.between(5, most) / 100,
    off: dice.between(5, most) / 100,
    across: across / 100,
  });
}

export function oneSidedWeave(dice: Dice): Bottleneck {
  const lanes = dice.between(1, 5);
  return weaveOf(dice, lanes > 1 ? dice.pick('ramp', 'ramp', 'major') : 'ramp', lanes, 25, dice.between(0, 6));
}

export function twoSidedWeave(dice: Dice): Bottleneck {
  return weaveOf(dice, 'two-sided', dice.between(2, 5), 12, dice.between(1, 7));
}
