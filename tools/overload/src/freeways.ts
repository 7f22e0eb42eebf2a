import type { FreewayLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { basicCapacity, mainline, offRamp, onRamp, truckFactor } from './freeway-parts.js';

interface Road {
  lanes: number;
  mph: number;
  truckPercent: number;
  /** Vehicles an hour. */
  perLane: number;
}

function roadOf(dice: Dice, fewestLanes: number): Road {
  const [lanes, mph, truckPercent] = [dice.between(fewestLanes, 4), dice.pick(55, 65, 70), dice.truckPercent()];
  return { lanes, mph, truckPercent, perLane: basicCapacity(mph) * truckFactor(truckPercent) };
}

function freeway(
  { lanes, mph, truckPercent }: Road,
  label: string,
  links: FreewayLinkInput[],
  rest: Pick<Bottleneck, 'demands'> & Partial<Bottleneck>,
): Bottleneck {
  return {
    label: `${lanes} lanes, ${mph} mph, ${label}`,
    network: { freeways: { links } },
    truckPercent,
    settings: {},
    ...rest,
  };
}

export function merge(dice: Dice): Bottleneck {
  const road = roadOf(dice, 1);
  const [lane, length] = [dice.pick(9, 9, 6), 100 * dice.between(2, 15)];
  const links = [
    ...mainline(road.lanes, road.mph, { auxiliaryLanes: [{ lane, kind: 'acceleration', length }] }),
    ...onRamp(1, lane),
  ];
  const ramp = dice.between(400, 1400);
  return freeway(road, `${length} ft lane ${lane}, ramp ${ramp}`, links, {
    demands: [demand(8001, 1, road.lanes * road.perLane - ramp), demand(8003, 5, ramp)],
  });
}

export function twoLaneRamp(dice: Dice): Bottleneck {
  const road = roadOf(dice, 2);
  const [inner, outer] = [100 * dice.between(8, 18), 100 * dice.between(3, 7)];
  const ramp = dice.between(1200, 2600);
  const all = road.lanes * road.perLane;
  const kind = dice.pick('acceleration', 'deceleration');
  const auxiliaryLanes = [
    { lane: 9, kind, length: inner },
    { lane: 10, kind, length: outer },
  ];
  const label = `${kind} lanes of ${inner} and ${outer} ft, ramp ${ramp}`;
  if (kind === 'acceleration') {
    const links = [...mainline(road.lanes, road.mph, { auxiliaryLanes }), ...onRamp(2, 10)];
    return freeway(road, label, links, { demands: [demand(8001, 1, all - ramp), demand(8003, 5, ramp)] });
  }
  const links = [
    ...mainline(road.lanes, road.mph, { auxiliaryLanes, offRamp: { node: 6, feederLane: 10 } }),
    offRamp(2),
  ];
  return freeway(road, label, links, {
    demands: [demand(8001, 1, all)],
    settings: { exits: [{ ...link(2, 3), percent: (100 * ramp) / all }] },
  });
}

/** The ramp leaves from a deceleration lane, from a shared lane, or takes its lane with it. */
export function diverge(dice: Dice): Bottleneck {
  const road = roadOf(dice, 2);
  const kind = dice.pick('deceleration lane', 'shared lane', 'exit-only lane');
  const section: Partial<FreewayLinkInput> = { offRamp: { node: 6, signDistance: 100 * dice.between(10, 40) } };
  if (kind === 'deceleration lane')
    section.auxiliaryLanes = [{ lane: 9, kind: 'deceleration', length: 100 * dice.between(2, 9) }];
  const links = mainline(
    road.lanes,
    road.mph,
    section,
    kind === 'exit-only lane' ? { throughLanes: road.lanes - 1 } : {},
  );
  if (kind === 'exit-only lane') {
    Object.assign(links[1], { receivingLane: 9 });
    Object.assign(links[2], { throughLanes: road.lanes - 1, auxiliaryLanes: [{ lane: 9, kind: 'full' }] });
  }
  const percent = dice.between(10, 45);
  return freeway(
    road,
    `${kind}, ${percent}% leave`,
    [...links, { ...offRamp(1), freeFlowMph: dice.pick(25, 35, 45) }],
    {
      demands: [demand(8001, 1, road.lanes * road.perLane)],
      settings: { exits: [{ ...link(2, 3), percent }] },
    },
  );
}

export function laneDrop(dice: Dice): Bottleneck {
  const road = roadOf(dice, 2);
  const dropped = road.lanes > 2 ? dice.between(1, 2) : 1;
  const isLeft = dice.flip();
  const signDistance = 100 * dice.between(3, 25);
  const addsAndDrops = [800, 1500]
    .slice(0, dropped)
    .map((position, i) => ({ kind: 'drop' as const, lane: isLeft ? road.lanes - i : 1, position, signDistance }));
  const links = mainline(road.lanes, road.mph, { addsAndDrops }, { throughLanes: road.lanes - dropped });
  return freeway(road, `${dropped} dropped on the ${isLeft ? 'left' : 'right'}, sign at ${signDistance} ft`, links, {
    demands: [demand(8001, 1, (road.lanes - dropped) * road.perLane)],
  });
}

/** It lasts for the whole run, so the queue has to clear past it. */
export function incident(dice: Dice): Bottleneck {
  const road = roadOf(dice, 2);
  const count = dice.between(1, Math.min(2, road.lanes - 1));
  const first = dice.between(1, road.lanes - count + 1);
  const all = Array.from({ length: road.lanes }, (_, i) => i + 1);
  const blockedLanes = all.slice(first - 1, first - 1 + count);
  const rubberneckPercent = dice.pick(0, 10, 25);
  const incidents = [
    {
      ...link(2, 3),
      blockedLanes,
      rubberneckLanes: rubberneckPercent > 0 ? all.filter((lane) => !blockedLanes.includes(lane)) : [],
      rubberneckPercent,
      position: dice.between(0, 1500),
      length: dice.between(20, 1000),
      signDistance: 100 * dice.between(2, 20),
      startSeconds: 120,
      durationSeconds: 9000,
    },
  ];
  const links = mainline(road.lanes, road.mph, {});
  return freeway(road, `lanes ${blockedLanes.join(' and ')} blocked, ${rubberneckPercent}% rubbernecking`, links, {
    network: { freeways: { links, incidents } },
    demands: [demand(8001, 1, 0.85 * (road.lanes - count) * road.perLane)],
  });
}

export function meter(dice: Dice): Bottleneck {
  const road = roadOf(dice, 2);
  const [headway, lanes, length] = [dice.between(5, 12), dice.between(1, 2), 100 * dice.between(3, 12)];
  const ramp = onRamp(lanes, 9);
  if (lanes > 1) ramp[2].addsAndDrops = [{ kind: 'drop', lane: 2, position: 300, signDistance: 300 }];
  const links = [
    ...mainline(road.lanes, road.mph, { auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length }] }),
    ...ramp,
  ];
  const through = (road.lanes * road.perLane * dice.between(50, 85)) / 100;
  return freeway(road, `a green each ${headway} s on ${lanes} lanes, ${length} ft lane`, links, {
    demands: [demand(8001, 1, through, true), demand(8003, 5, (3600 * lanes) / headway)],
    settings: { meters: [{ node: 7, strategy: { kind: 'clockTime', headway } }] },
    counted: [link(7, 2)],
  });
}
