import type { StreetLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { approach, pretimed, SATURATION_FLOW, signs, stub, turnShares, type Legs, type Turns } from './street-parts.js';

/** A roundabout, coded as a ring of short links that the entries give way to. */
export function ring(dice: Dice): Bottleneck {
  const [count, lanes, length, leaving] = [
    dice.between(3, 5),
    dice.pick(1, 2, 2, 3),
    10 * dice.between(6, 20),
    dice.between(35, 65),
  ];
  const nodes = Array.from({ length: count }, (_, i) => i + 1);
  const next = (node: number): number => (node % count) + 1;
  const freeFlowMph = dice.between(15, 25);
  const isMarked = lanes === 2 && dice.flip();
  const circle: StreetLinkInput['lanes'] = isMarked ? [{ movements: ['right'] }, { movements: ['through'] }] : lanes;
  const links = nodes.flatMap((node): StreetLinkInput[] => [
    ...stub(node, 10 + node, lanes, 30),
    { ...link(10 + node, node), length: 600, lanes, receivers: { through: next(node) } },
    {
      ...link(node, next(node)),
      length,
      lanes: circle,
      freeFlowMph,
      receivers: { through: next(next(node)), right: 10 + next(node) },
    },
  ]);
  return {
    label: `${count} legs, ${lanes} ${isMarked ? 'marked ' : ''}lanes, arcs of ${length} ft, ${leaving}% leave at each`,
    network: { streets: { links } },
    demands: nodes.map((node) => demand(8010 + node, 10 + node, 13 * leaving * lanes)),
    truckPercent: dice.truckPercent(),
    settings: {
      turns: nodes.map((node) => ({ ...link(node, next(node)), shares: { through: 100 - leaving, right: leaving } })),
      controls: nodes.map((node) => signs(node, 'yield', [10 + node])),
    },
  };
}

/** Two or three signals so close that drivers who turn in at one have little room to reach their lane for the next. */
export function shortLinks(dice: Dice): Bottleneck {
  const [count, lanes, spacing] = [dice.between(2, 3), dice.between(2, 3), 10 * dice.between(10, 40)];
  const [main, side, arrow] = [dice.between(25, 50), dice.between(15, 30), dice.pick(0, dice.between(8, 15))];
  const cycle = main + side + 6 + (arrow > 0 ? arrow + 3 : 0);
  const leftPocket = arrow > 0 ? { lanes: 1, length: Math.round(spacing / 2) } : undefined;
  const links: StreetLinkInput[] = [...stub(1, 10, lanes, 35), ...stub(count, 20, lanes, 35)];
  const turns: Turns = [];
  const flow = (0.6 * SATURATION_FLOW) / cycle;
  const demands = [10, 20].map((end) => demand(8000 + end, end, flow * lanes * main));
  const controls = Array.from({ length: count }, (_, i) => {
    const node = i + 1;
    const legs: Legs = [node === 1 ? 10 : node - 1, node === count ? 20 : node + 1, 30 + node, 40 + node];
    legs.forEach((end, leg) => {
      const length = end < 10 ? spacing : 700;
      links.push(
        approach(
          node,
          legs,
          leg,
          leg < 2 ? { length, lanes, freeFlowMph: 35, ...(leftPocket && { leftPocket }) } : { length, lanes: 1 },
        ),
      );
      turns.push({ ...link(end, node), shares: turnShares(dice, leg < 2 ? 20 : 30) });
      if (leg < 2) return;
      links.push(...stub(node, end, 1, 30));
      demands.push(demand(8000 + end, end, flow * side));
    });
    const phases: Parameters<typeof pretimed>[2] = [
      [main, 'green', 'green', 'red', 'red'],
      [side, 'red', 'red', 'green', 'green'],
    ];
    if (arrow > 0) phases.push([arrow, 'leftArrow', 'leftArrow', 'red', 'red']);
    return pretimed(node, legs, phases, dice.between(0, cycle - 1));
  });
  return {
    label: `${count} signals ${spacing} ft apart, ${lanes} lanes, ${arrow > 0 ? 'left arrows' : 'permitted lefts'}`,
    network: { streets: { links } },
    demands,
    truckPercent: dice.truckPercent(),
    settings: { turns, controls },
  };
}

/** A street with a bus stop, a driveway, parking or a closed lane in it, and then perhaps a signal. */
export function curb(dice: Dice): Bottleneck {
  const kind = dice.pick('bus bay', 'bus stop', 'driveway', 'parking', 'work zone', 'lane ends');
  const narrows = kind === 'work zone' || kind === 'lane ends';
  const [lanes, freeFlowMph, hasSignal] = [dice.between(narrows ? 2 : 1, 3), dice.pick(25, 35, 45, 55), dice.flip()];
  const links: StreetLinkInput[] = [
    { ...link(8001, 1), lanes, receivers: { through: 2 } },
    { ...link(1, 2), length: 1200, lanes, freeFlowMph, receivers: { through: 3 } },
    {
      ...link(2, 3),
      length: 400,
      lanes: kind === 'lane ends' ? lanes - 1 : lanes,
      freeFlowMph,
      receivers: { through: 8002 },
    },
  ];
  const bottleneck: Bottleneck = {
    label: `${kind}, ${lanes} lanes, ${freeFlowMph} mph${hasSignal ? ', signal' : ''}`,
    network: { streets: { links } },
    demands: [demand(8001, 1, SATURATION_FLOW * (narrows ? lanes - 1 : lanes) * (hasSignal ? 0.6 : 1))],
    truckPercent: dice.truckPercent(),
    settings: {
      controls: hasSignal
        ? [
            pretimed(
              2,
              [1],
              [
                [45, 'green'],
                [24, 'red'],
              ],
            ),
          ]
        : [],
    },
  };
  const { network, settings } = bottleneck;
  const block = link(1, 2);
  if (kind.startsWith('bus')) {
    const stations = [{ id: 70, ...block, setback: dice.between(20, 800), bay: kind === 'bus bay' }];
    network.transit = { stations, routes: [{ id: 1, nodes: [8001, 1, 2, 3, 8002], stations: [70] }] };
    settings.busDwells = [{ station: 70, meanSeconds: dice.between(10, 40) }];
    settings.busHeadways = [{ route: 1, seconds: 60 * dice.between(2, 5) }];
    bottleneck.relief = { busHeadways: [{ route: 1, seconds: 9000 }] };
  } else if (kind === 'driveway') {
    settings.sources = [{ ...block, flow: [{ atSeconds: 0, value: dice.between(50, 300) }] }];
    bottleneck.relief = { sources: [{ ...block, flow: [{ atSeconds: 0, value: 0 }] }] };
  } else if (kind === 'parking') {
    const right = { setback: 50, length: 900 };
    settings.parking = [
      { ...block, right, maneuversPerHour: dice.between(20, 100), meanManeuverSeconds: dice.between(5, 20) },
    ];
  } else if (kind === 'work zone') {
    const closure = { lane: dice.between(1, lanes), position: dice.between(100, 1100), length: 80 };
    network.streets = { links, longEvents: [{ ...block, ...closure, startSeconds: 60, durationSeconds: 9000 }] };
  }
  return bottleneck;
}
