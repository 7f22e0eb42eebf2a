import type { NodeControlInput, StreetLinkInput, TurnName } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { approach, type Legs, stub, type Turns, turnShares } from './street-parts.js';

/** By the number of legs: the names of the exits, in the order in which a driver comes to them. */
const EXITS: Record<number, TurnName[]> = {
  3: ['right', 'left'],
  4: ['right', 'through', 'left'],
  5: ['right', 'rightDiagonal', 'leftDiagonal', 'left'],
  6: ['hardRight', 'right', 'through', 'left', 'hardLeft'],
};

/** One roundabout, with any number of legs and lanes, bypasses, U-turns and pedestrians. */
export function roundabout(dice: Dice): Bottleneck {
  const [count, circulatingLanes] = [dice.between(3, 6), dice.pick(1, 1, 2)];
  const ends = Array.from({ length: count }, (_, leg) => leg + 2);
  const lanes = ends.map(() => dice.pick(circulatingLanes, dice.between(1, 2)));
  const turns: Turns = [];
  const links = ends.flatMap((end, leg): StreetLinkInput[] => {
    const names = [...EXITS[count], 'uTurn'];
    const receivers = Object.fromEntries(names.map((name, place) => [name, ends[(leg + place + 1) % count]]));
    const shares = Object.fromEntries(names.map((name) => [name, dice.between(1, name === 'uTurn' ? 5 : 40)]));
    turns.push({ ...link(end, 1), shares });
    const road = { lanes: lanes[leg], length: 100 * dice.between(3, 10), freeFlowMph: dice.pick(25, 35, 45) };
    return [...stub(1, end, road.lanes, road.freeFlowMph), { ...link(end, 1), receivers, ...road }];
  });
  const approaches = ends.map((upNode) => ({
    upNode,
    bypass: dice.pick(undefined, undefined, undefined, 'free', 'yield'),
  }));
  const diameter = dice.pick(undefined, 10 * dice.between(4 + 2 * count, 24));
  const pedestriansPerHour = dice.pick(0, 0, dice.between(20, 300));
  const bypasses = approaches.filter(({ bypass }) => bypass).length;
  return {
    label: `${count} legs, ${circulatingLanes} circulating, entries of ${lanes.join('')} lanes, ${bypasses} bypasses, diameter ${diameter ?? 'as usual'}, ${pedestriansPerHour} pedestrians`,
    network: { streets: { links } },
    demands: ends.map((end, leg) => demand(8000 + end, end, (2400 * Math.min(lanes[leg], circulatingLanes)) / count)),
    truckPercent: dice.truckPercent(),
    settings: {
      turns,
      controls: [{ kind: 'roundabout', node: 1, circulatingLanes, diameter, approaches }],
      crosswalks: ends.map((leg) => ({ node: 1, leg, pedestriansPerHour })),
    },
  };
}

/** Two or three roundabouts so close that the queue for one backs into the next. */
export function roundaboutCorridor(dice: Dice): Bottleneck {
  const [count, lanes, spacing] = [dice.between(2, 3), dice.between(1, 2), 10 * dice.between(22, 60)];
  const links: StreetLinkInput[] = [...stub(1, 10, lanes, 35), ...stub(count, 20, lanes, 35)];
  const demands = [10, 20].map((end) => demand(8000 + end, end, 700 * lanes));
  const turns: Turns = [];
  const controls = Array.from({ length: count }, (_, place): NodeControlInput => {
    const node = place + 1;
    const legs: Legs = [node === 1 ? 10 : node - 1, node === count ? 20 : node + 1, 30 + node, 40 + node];
    legs.forEach((end, leg) => {
      const isMain = leg < 2;
      links.push(
        approach(node, legs, leg, { lanes: isMain ? lanes : 1, length: end < 10 ? spacing : 700, freeFlowMph: 30 }),
      );
      turns.push({ ...link(end, node), shares: isMain ? turnShares(dice, 20) : turnShares(dice, 60) });
      if (isMain) return;
      links.push(...stub(node, end, 1, 30));
      demands.push(demand(8000 + end, end, dice.between(200, 600)));
    });
    return {
      kind: 'roundabout',
      node,
      approaches: legs.slice(2).map((upNode) => ({ upNode, circulatingLanes: lanes })),
    };
  });
  return {
    label: `${count} roundabouts ${spacing} ft apart, ${lanes} lanes`,
    network: { streets: { links } },
    demands,
    truckPercent: dice.truckPercent(),
    settings: { turns, controls },
  };
}
