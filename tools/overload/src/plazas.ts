import type { PeriodInput, ScenarioInput, TollPlaza, WeighStation } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { basicCapacity, mainline, truckFactor } from './freeway-parts.js';
import { SATURATION_FLOW } from './street-parts.js';

const SITE = link(2, 3);

interface Road {
  label: string;
  lanes: number;
  /** Cars an hour in a lane. */
  perLane: number;
  network: Omit<ScenarioInput, 'periods'>;
}

/** A freeway or a street 8001, 1, 2, 3, 4, 8002, with room for the widest plaza on link (2,3). */
function roadOf(dice: Dice): Road {
  const lanes = dice.between(1, 3);
  if (dice.pick(true, true, false)) {
    const mph = dice.pick(55, 65, 70);
    const network = { freeways: { links: mainline(lanes, mph, { length: 3600 }) } };
    return { label: `freeway of ${lanes} lanes, ${mph} mph`, lanes, perLane: basicCapacity(mph), network };
  }
  const road = { lanes, freeFlowMph: dice.pick(30, 45) };
  const links = [
    { ...link(8001, 1), lanes, receivers: { through: 2 } },
    { ...link(1, 2), ...road, length: 500, receivers: { through: 3 } },
    { ...SITE, ...road, length: 3000, receivers: { through: 4 } },
    { ...link(3, 4), ...road, length: 500, receivers: { through: 8002 } },
  ];
  return {
    label: `street of ${lanes} lanes, ${road.freeFlowMph} mph`,
    lanes,
    perLane: SATURATION_FLOW,
    network: { streets: { links } },
  };
}

/** Booths for cash and for cards, which may take tags too, and any open-road lanes. One booth may close under load. */
export function tollPlaza(dice: Dice): Bottleneck {
  const { label, lanes, perLane, network } = roadOf(dice);
  const truckPercent = dice.truckPercent();
  const openRoadLanes = dice.pick(0, dice.between(1, lanes));
  const boothLanes = Math.max(1, lanes - openRoadLanes);
  const [cash, card] = [dice.between(2, 3 * boothLanes), dice.between(1, boothLanes)];
  const takesTags = openRoadLanes === 0 || dice.flip();
  const tags = openRoadLanes > 0 ? dice.between(40, 70) : dice.between(0, 30);
  const plaza: TollPlaza = {
    ...SITE,
    booths: [
      { count: cash, takes: ['cash', 'card'] },
      { count: card, takes: takesTags ? ['card', 'tag'] : ['card'] },
    ],
    openRoadLanes,
    shares: { cash: 0.6 * (100 - tags), card: 0.4 * (100 - tags), tag: tags },
    storageLength: dice.pick(100, 200, 400),
    queueChoice: dice.pick('quickest', 'shortest'),
  };
  const closedBooths = dice.flip() ? [dice.between(1, cash)] : [];
  const change: Partial<PeriodInput> = { tollPlazas: [{ ...SITE, closedBooths }] };
  // A booth serves about 330 of these payers an hour.
  const flow = Math.min((330 * (cash + card)) / (1 - tags / 100), lanes * perLane) * truckFactor(truckPercent);
  return {
    label: `${label}, ${cash} + ${card} booths, ${openRoadLanes} open-road lanes, ${tags}% tags, ${closedBooths.length} closing`,
    network: { ...network, tollPlazas: [plaza] },
    demands: [demand(8001, 1, flow)],
    truckPercent,
    settings: {},
    change,
  };
}

/** One that closes when it is full leaves the road as the limit, and one that backs up is the limit itself. */
export function weighStation(dice: Dice): Bottleneck {
  const { label, lanes, perLane, network } = roadOf(dice);
  const [truckPercent, scales, seconds] = [dice.between(10, 25), dice.between(1, 2), dice.between(15, 40)];
  const whenFull = dice.pick('close', 'backUp');
  const road = lanes * perLane * truckFactor(truckPercent);
  const weighable = (scales * 3600) / seconds / (truckPercent / 100);
  // Cars pass a queue of trucks, which would grow for hours if the scales were far slower than the road.
  const limit = Math.ceil((100 * weighable) / (0.1 * dice.between(6, 9) * road));
  const calledPercent = whenFull === 'close' ? dice.between(50, 100) : Math.min(100, limit);
  const station: WeighStation = {
    ...SITE,
    calledPercent,
    scales,
    whenFull,
    service: { seconds },
    storageLength: dice.pick(200, 600, 1000),
  };
  return {
    label: `${label}, ${calledPercent}% called to ${scales} scales of ${seconds} s, ${whenFull} when full`,
    network: { ...network, weighStations: [station] },
    demands: [demand(8001, 1, whenFull === 'close' ? road : Math.min(road, (100 * weighable) / calledPercent))],
    truckPercent,
    settings: {},
  };
}
