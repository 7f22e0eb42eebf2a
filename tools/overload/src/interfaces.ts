import type { FreewayLinkInput, StreetLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { mainline, ramp } from './freeway-parts.js';
import { pretimed, SATURATION_FLOW, signs } from './street-parts.js';

/** An off-ramp that ends at a signal or a sign, whose queue reaches back onto the freeway. */
function rampTerminal(dice: Dice): Bottleneck {
  const [lanes, rampLanes, length] = [dice.between(2, 3), dice.between(1, 2), 50 * dice.between(2, 10)];
  const control = dice.pick('signal', 'stop', 'yield');
  const freeways: FreewayLinkInput[] = [
    ...mainline(lanes, 65, { auxiliaryLanes: [{ lane: 9, kind: 'deceleration', length: 500 }], offRamp: { node: 6 } }),
    { ...link(3, 6), ...ramp(1), length: 400, throughNode: 7001 },
    { ...link(6, 7001), ...ramp(1), length: 200 },
  ];
  const streets: StreetLinkInput[] = [
    { ...link(7001, 10), length, lanes: rampLanes, receivers: { left: 11, right: 8012 } },
    { ...link(8012, 12), receivers: { through: 10 } },
    { ...link(12, 10), length: 500, receivers: { through: 11 } },
    { ...link(10, 11), length: 500, receivers: { through: 8011 } },
  ];
  const [green, percent] = [dice.between(15, 40), dice.between(15, 30)];
  const leaving = control === 'signal' ? (SATURATION_FLOW * rampLanes * green) / (green + 46) : 700;
  const phases: Parameters<typeof pretimed>[2] = [
    [green, 'green', 'red'],
    [40, 'red', 'green'],
  ];
  return {
    label: `off-ramp to a ${control}, ${length} ft of ${rampLanes} lanes, ${percent}% of ${lanes} lanes leave`,
    network: { freeways: { links: freeways }, streets: { links: streets } },
    demands: [demand(8001, 1, Math.min(2000 * lanes, (100 * leaving) / percent)), demand(8012, 12, 400, true)],
    truckPercent: dice.truckPercent(),
    settings: {
      exits: [{ ...link(2, 3), percent }],
      turns: [{ ...link(7001, 10), shares: { left: 50, right: 50 } }],
      controls: [control === 'signal' ? pretimed(10, [7001, 12], phases) : signs(10, control, [7001])],
    },
    counted: [link(7001, 10), link(3, 4)],
  };
}

/** A street that becomes an on-ramp, into which the merge's queue reaches back. */
function rampEntrance(dice: Dice): Bottleneck {
  const [lanes, streetLanes, length] = [dice.between(2, 3), dice.between(1, 2), 50 * dice.between(2, 12)];
  const freeways: FreewayLinkInput[] = [
    ...mainline(lanes, 65, { auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length: 100 * dice.between(3, 10) }] }),
    { ...link(7001, 7), ...ramp(1), length, throughNode: 2 },
    { ...link(7, 2), ...ramp(1), length: 300, throughNode: 3, receivingLane: 9 },
  ];
  const streets: StreetLinkInput[] = [
    { ...link(8010, 10), lanes: streetLanes, receivers: { through: 11 } },
    { ...link(10, 11), length: 800, lanes: streetLanes, receivers: { through: 7001 } },
    { ...link(11, 7001), length: 100, lanes: streetLanes },
  ];
  const flow = dice.between(700, 1400);
  return {
    label: `on-ramp from ${streetLanes} street lanes, ${length} ft, ${flow} into ${lanes} lanes`,
    network: { freeways: { links: freeways }, streets: { links: streets } },
    demands: [demand(8001, 1, 2200 * lanes - flow), demand(8010, 10, flow)],
    truckPercent: dice.truckPercent(),
    settings: {},
  };
}

export function interfaceNode(dice: Dice): Bottleneck {
  return dice.flip() ? rampTerminal(dice) : rampEntrance(dice);
}
