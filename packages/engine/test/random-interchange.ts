import { EVERY_FEATURE } from '../../trf/src/testing/every-feature.js';
import { signal } from './street-builders.js';

const STREET_PARTS = ['detectors', 'shortEvents', 'longEvents', 'sections', 'vehicleTypes'];
const FREEWAY_PARTS = ['incidents', 'surveillance', 'behaviour'];
const PERIOD_PARTS = ['conditionalTurns', 'turnMultipliers', 'sources', 'parking', 'exitMultipliers', 'freewayTrips'];
const LINK_PARTS = ['connections', 'geometry', 'rightTurnOnRed', 'barriers', 'curveRadius', 'trucks', 'addsAndDrops'];

/** Streets and a freeway, joined both ways, with a random half of all features and with random sizes and flows. */
export function randomInterchange({ between, pick }) {
  const input = structuredClone(EVERY_FEATURE);
  const { streets, freeways, periods } = input;
  const [first, ...later] = periods;
  const drop = (holders, ...names) => {
    if (pick(true, false)) for (const holder of holders) for (const name of names) delete holder[name];
  };

  for (const name of STREET_PARTS) drop([streets], name);
  for (const name of FREEWAY_PARTS) drop([freeways], name);
  for (const name of [...PERIOD_PARTS, 'hovLanes', 'streetOperations', 'meters']) drop(periods, name);
  drop([streets, streets.links[1]], 'behaviour', 'dischargeDistribution');
  drop([streets, first], 'interchanges', 'interchangeTrips');
  drop([input, first], 'transit', 'busDwells', 'busHeadways');
  drop([input.run], 'syncClock');

  for (const link of [...streets.links, ...freeways.links]) {
    for (const name of LINK_PARTS) drop([link], name);
    if (link.length) link.length += pick(0, between(0, 600));
  }
  for (const link of streets.links.filter(({ length }) => length)) {
    Object.assign(link, { freeFlowMph: between(15, 55), pedestrians: pick('none', 'none', 'light', 'heavy') });
  }
  for (const link of freeways.links) link.freeFlowMph = link.kind === 'ramp' ? between(25, 50) : between(45, 70);
  if (freeways.links[1].trucks) freeways.links[1].trucks.rule = pick('biased', 'restricted');
  for (const station of input.transit?.stations ?? []) station.turnPocket = station.bay = pick(true, false);
  for (const { hovLanes = [] } of periods) for (const lanes of hovLanes) lanes.exclusive = pick(true, false);
  if (first.meters) first.meters[0].strategy = pick(...periods).meters[0].strategy;
  if (first.meters && !['alinea', 'occupancy'].includes(first.meters[0].strategy.kind))
    delete first.meters[0].updateSeconds;

  const [street, , mainline] = first.entries;
  street.vehiclesPerHour = between(100, 2000);
  mainline.vehiclesPerHour = between(1000, 6500);
  for (const entry of [street, mainline])
    Object.assign(entry, { truckPercent: between(0, 20), carpoolPercent: between(0, 20) });

  const sign = () => pick('none', 'yield', 'stop');
  first.controls[0].approaches[0].sign = sign();
  drop([first.controls[2]], 'coordination');
  const [green, red] = [between(10, 50), between(5, 40)];
  const fixed = pick(
    undefined,
    undefined,
    { kind: 'signs', node: 2, approaches: [1, 3].map((upNode) => ({ upNode, sign: sign() })) },
    signal(
      2,
      [1, 3],
      [
        [green, 'green', 'green'],
        [3, 'amber', 'amber'],
        [red, 'red', 'red'],
      ],
    ),
  );
  if (fixed) {
    first.controls[2] = fixed;
    for (const period of later) delete period.controls;
  }

  input.run.seeds = { headway: between(1, 9999), vehicle: between(1, 9999), traffic: between(1, 9999) };
  input.run.entryHeadways = { distribution: pick('constant', 'normal', 'erlang') };
  return input;
}
