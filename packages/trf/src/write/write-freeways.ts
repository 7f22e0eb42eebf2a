import type { FreewayLink, Period, RampMeter, Scenario, Surveillance } from '@corsim/scenario';
import { type ByLink, chunks, CORSIM_NODES, groupBy, linkKey, linkRef, pick } from '@corsim/scenario/internal';
import { anticipationMph, SIGN_DISTANCE, SURVEILLANCE } from '@corsim/scenario/internal/formats';
import { TRUCK_RULES } from '../build/freeway-links.js';
import { INCIDENT_LANES } from '../build/freeway-operations.js';
import { column, type Deck, minutes } from './deck.js';
import { wholeWeights } from './weights.js';

function writeLink(deck: Deck, link: FreewayLink): void {
  const { auxiliaryLanes, offRamp, trucks } = link;
  if (link.name) deck.add(10, link);
  const auxiliary = {
    auxiliaryLane: column(auxiliaryLanes, 'lane'),
    auxiliaryKind: column(auxiliaryLanes, 'kind'),
    auxiliaryLength: column(auxiliaryLanes, 'length'),
  };
  deck.add(19, { ...link, ...auxiliary, feederLane: offRamp?.feederLane }, link);

  const rules = Object.keys(TRUCK_RULES) as (keyof typeof TRUCK_RULES)[];
  const rule = rules.find(
    (name) => TRUCK_RULES[name].rule === trucks?.rule && TRUCK_RULES[name].exclusive === trucks.exclusive,
  );
  const truckFields = {
    trucks: rule,
    truckLane: trucks?.lane,
    truckSide: trucks?.side,
    truckSignDistance: trucks?.signDistance,
  };
  // CORSIM warns of anticipation on a link without a merge, so the defaults are left blank.
  const { belowMph, distance } = link.anticipation;
  const usual = belowMph === anticipationMph(link.freeFlowMph) && distance === SIGN_DISTANCE.merge;
  const sensitivityPercent =
    CORSIM_NODES.isEntry(link) && link.sensitivityPercent === 100 ? undefined : link.sensitivityPercent;
  deck.add(20, { ...link, ...offRamp, ...truckFields, ...(!usual && link.anticipation), sensitivityPercent }, link);

  for (const changes of chunks(link.addsAndDrops, 3)) {
    const where = { position: column(changes, 'position'), signDistance: column(changes, 'signDistance') };
    deck.add(32, { ...linkRef(link), kind: column(changes, 'kind'), lane: column(changes, 'lane'), ...where }, link);
  }
}

function writeSurveillance(deck: Deck, surveillance: Surveillance): void {
  const { timing, algorithms, estimationGain } = surveillance;
  const online = timing === 'online';
  const settings = {
    ...surveillance,
    digital: surveillance.pollingRate !== undefined,
    algorithms: column(algorithms, 'kind'),
  };
  if (online) deck.add(61, settings, surveillance);
  else deck.add(64, { ...settings, estimators: [Number(surveillance.estimateSections)] }, surveillance);
  for (const algorithm of algorithms) {
    if (algorithm.parameters.length > 0)
      deck.add(online ? 62 : 65, { algorithm: algorithm.kind, parameters: algorithm.parameters }, algorithm);
  }
  if (!online && estimationGain !== SURVEILLANCE.estimationGain)
    deck.add(66, { estimator: 1, parameters: [estimationGain] }, surveillance);
  for (const stations of chunks(surveillance.stations, 19)) deck.add(online ? 63 : 67, { stations }, surveillance);
}

/** What only the first period holds. */
export function writeFreewayNetwork(deck: Deck, { freeways, periods }: Scenario): void {
  for (const link of freeways.links) {
    writeLink(deck, link);
    if (!link.offRamp && link.throughNode !== undefined)
      deck.add(25, { ...pick(link, 'upNode', 'downNode', 'throughNode'), through: 100 }, link);
  }
  for (const detector of freeways.detectors) deck.add(28, detector);
  for (const incident of freeways.incidents) {
    const { blockedLanes, rubberneckLanes } = incident;
    const effects = INCIDENT_LANES.map((lane) =>
      blockedLanes.includes(lane) ? 'blocked' : rubberneckLanes.includes(lane) ? 'rubbernecking' : 'none',
    );
    deck.add(29, { ...incident, effects }, incident);
  }
  for (const [node, [meter]] of groupBy(
    periods.flatMap(({ meters }) => meters),
    (each) => each.node,
  )) {
    for (const detectors of [...groupBy(meter.detectors, linkKey).values()].flatMap((group) => chunks(group, 7))) {
      deck.add(
        38,
        { node, ...linkRef(detectors[0]), lane: column(detectors, 'lane'), position: column(detectors, 'position') },
        meter,
      );
    }
  }
  for (const surveillance of freeways.surveillance) writeSurveillance(deck, surveillance);
}

function writeMeter(deck: Deck, meter: RampMeter): void {
  const { strategy } = meter;
  const common = { ...meter, ...strategy, strategy: strategy.kind };
  if (strategy.kind === 'alinea') deck.add('37C', common, meter);
  else if (strategy.kind === 'occupancy') {
    deck.add(
      '37B',
      {
        ...common,
        rate: column(strategy.thresholds, 'rate'),
        belowPercent: column(strategy.thresholds, 'belowPercent'),
      },
      meter,
    );
  } else if (strategy.kind === 'speed') {
    deck.add(
      37,
      {
        ...common,
        belowMph: column(strategy.thresholds, 'belowMph'),
        headways: column(strategy.thresholds, 'headway'),
      },
      meter,
    );
  } else deck.add(37, common, meter);
}

function exitWeights({ percent }: { percent: number }): { through: number; percent: number } {
  const [through, exiting] = wholeWeights([100 - percent, percent]);
  return { through, percent: exiting };
}

export function writeFreewayPeriod(deck: Deck, period: Period, links: ByLink<FreewayLink>): void {
  for (const exit of period.exits) {
    const link = links.get(exit);
    deck.add(
      25,
      { ...linkRef(exit), throughNode: link?.throughNode, offRamp: link?.offRamp?.node, ...exitWeights(exit) },
      exit,
    );
    for (const points of chunks(exit.profile ?? [], 5)) {
      const weights = points.map(exitWeights);
      deck.add(
        26,
        {
          ...linkRef(exit),
          minute: minutes(points),
          through: column(weights, 'through'),
          percent: column(weights, 'percent'),
        },
        exit,
      );
    }
  }
  for (const multiplier of period.exitMultipliers)
    deck.add(24, { ...multiplier, left: multiplier.percent }, multiplier);
  for (const lanes of period.hovLanes) deck.add(33, lanes);
  for (const meter of period.meters) writeMeter(deck, meter);
  for (const trips of chunks(period.freewayTrips, 6)) {
    deck.add(
      74,
      { origin: column(trips, 'origin'), destination: column(trips, 'destination'), percent: column(trips, 'percent') },
      period.freewayTrips,
    );
  }
}
