import type { ChannelizedRight, Median, SourceSink, StreetLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { crossroads, LEGS, pretimed, SATURATION_FLOW, signs, turnShares } from './street-parts.js';

const [WEST, EAST, SOUTH, NORTH] = LEGS;
const MAIN_STREET = [WEST, 1, EAST];

type Road = Partial<StreetLinkInput> & { lanes: number; freeFlowMph: number };

const roadOf = (dice: Dice, least: number, most: number): Road => ({
  lanes: dice.between(least, most),
  length: 100 * dice.between(4, 10),
  freeFlowMph: dice.pick(25, 35, 45),
});

const from = (links: StreetLinkInput[], upNode: number, downNode = 1): StreetLinkInput =>
  links.find((each) => each.upNode === upNode && each.downNode === downNode)!;

/** U-turns against steady traffic: between stop signs, permitted, protected, or against an overlap. */
export function uTurn(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 2, 3), roadOf(dice, 1, 2)];
  const kind = dice.pick('at an opening', 'permitted', 'protected', 'against an overlap');
  const [share, green] = [dice.between(60, 90), dice.between(25, 45)];
  if (kind !== 'permitted' || dice.flip()) roads[0].leftPocket = { lanes: 1, length: 10 * dice.between(8, 30) };
  const links = crossroads(roads);
  for (const end of [WEST, EAST]) Object.assign(from(links, end).receivers!, { uTurn: end });
  const overlap = kind === 'against an overlap' ? 'rightArrow' : 'red';
  const main = kind === 'permitted' ? 'green' : 'throughAndRight';
  const plan = pretimed(1, LEGS, [
    [20, 'leftArrow', 'leftArrow', overlap, overlap],
    [green, main, main, 'red', 'red'],
    [20, 'red', 'red', 'green', 'green'],
  ]);
  const flows = [450, 100 * dice.between(3, 8), 100, 100];
  return {
    label: `${share}% of ${roads[0].lanes} lanes, ${kind}`,
    network: { streets: { links, medians: [{ nodes: MAIN_STREET, width: dice.pick(14, 30) }] } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flows[leg], leg > 0)),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [kind === 'at an opening' ? signs(1, 'stop', [SOUTH, NORTH]) : plan],
      turns: LEGS.map((end, leg) => ({
        ...link(end, 1),
        shares: [
          { uTurn: share, left: 3, through: 97 - share },
          { uTurn: 5, through: 85, right: 10 },
        ][leg] ?? { right: 1 },
      })),
    },
    counted: [link(WEST, 1)],
  };
}

/** Heavy right turns from all four legs of a signal. */
export function channel(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 1, 3), roadOf(dice, 1, 2)];
  const control = dice.pick('free', 'yield', 'stop', 'signal');
  const channelizedRight: ChannelizedRight = {
    control,
    radius: dice.pick(30, 50, 100, 150),
    addedLanes: Number(control === 'free' && dice.flip()),
  };
  const links = crossroads(roads.map((road) => ({ ...road, channelizedRight })));
  for (const end of LEGS) from(links, 1, end).lanes = roads[Number(end > EAST)].lanes + channelizedRight.addedLanes!;
  const [right, greens] = [dice.between(20, 60), [dice.between(25, 45), dice.between(20, 35)]];
  const flows = roads.map(({ lanes }, i) => (0.7 * SATURATION_FLOW * lanes * greens[i]) / (greens[0] + greens[1] + 6));
  const plan = pretimed(1, LEGS, [
    [greens[0], 'green', 'green', 'red', 'red'],
    [greens[1], 'red', 'red', 'green', 'green'],
  ]);
  return {
    label: `${roads[0].lanes} by ${roads[1].lanes} lanes, ${right}% by ${JSON.stringify(channelizedRight)}`,
    network: { streets: { links } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flows[leg >> 1])),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [plan],
      turns: LEGS.map((end) => ({ ...link(end, 1), shares: { left: 5, through: 95 - right, right } })),
    },
  };
}

function medianOf(dice: Dice): Median {
  const kind = dice.pick('raised', 'twoWayLeftTurnLane');
  return { kind, nodes: MAIN_STREET, storage: dice.between(1, 3) };
}

/** Left turns from two stop signs, across a median or a two-way left-turn lane. */
export function twoStage(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 1, 3), roadOf(dice, 1, 1)];
  const [median, main] = [medianOf(dice), dice.between(300, 800)];
  return {
    label: `${roads[0].lanes} lanes with ${main} each way, ${median.kind} for ${median.storage}`,
    network: { streets: { links: crossroads(roads), medians: [median] } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, leg < 2 ? main : 400 - main / 3, leg < 2)),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [signs(1, 'stop', [SOUTH, NORTH])],
      turns: LEGS.map((end, leg) => ({
        ...link(end, 1),
        shares: leg < 2 ? turnShares(dice, 15) : { left: 70, through: 10, right: 20 },
      })),
    },
    counted: [link(SOUTH, 1), link(NORTH, 1)],
  };
}

/** Driveways on both sides of the blocks next to a signal, whose queues reach past them. */
export function driveways(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 1, 2), roadOf(dice, 1, 1)];
  const median = dice.pick(undefined, medianOf(dice), { kind: 'twoWayLeftTurnLane' as const, nodes: MAIN_STREET });
  const links = crossroads(roads);
  for (const end of [WEST, EAST]) from(links, 1, end).length = roads[0].length;
  const sources = [link(WEST, 1), link(1, WEST), link(EAST, 1), link(1, EAST)].flatMap((on) =>
    (['left', 'right'] as const).map((side): SourceSink => {
      const value = dice.pick(-1, 1) * dice.between(20, 100);
      return { ...on, side, position: dice.between(40, roads[0].length! - 40), flow: [{ atSeconds: 0, value }] };
    }),
  );
  const plan = pretimed(1, LEGS, [
    [12, 'leftArrow', 'leftArrow', 'red', 'red'],
    [40, 'green', 'green', 'red', 'red'],
    [20, 'red', 'red', 'green', 'green'],
  ]);
  return {
    label: `${roads[0].lanes} lanes of ${roads[0].length} ft, ${median?.kind ?? 'undivided'}`,
    network: { streets: { links, ...(median && { medians: [median] }) } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, leg < 2 ? 650 * roads[0].lanes : 200, leg >= 2)),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [plan],
      sources,
      turns: LEGS.map((end) => ({ ...link(end, 1), shares: turnShares(dice, 25) })),
    },
    relief: { sources: sources.map((each) => ({ ...each, flow: [{ atSeconds: 0, value: 0 }] })) },
  };
}
