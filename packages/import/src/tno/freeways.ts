import { chunks } from '@corsim/scenario/internal';
import { column } from '@corsim/trf/internal';
import { auxiliaryLanes, feederLane, isMainline, laneChanges, receivingLane } from './freeway-lanes.js';
import { isEntry, lengthOf, type TnoLink } from './network.js';
import type { Translation } from './translation.js';

interface Ways {
  next?: TnoLink;
  offRamp?: TnoLink;
}

function waysFrom(link: TnoLink): Ways {
  const { leaving, kind } = link.down;
  // Beyond an interface node lies the other model.
  if (kind !== 'freeway') return {};
  const next = leaving.find(isMainline) ?? leaving[0];
  return { next, offRamp: isMainline(link) ? leaving.find((each) => each !== next) : undefined };
}

function translateGeometry(translation: Translation, link: TnoLink, { next, offRamp }: Ways): void {
  const { element, ref } = link;
  const [length, auxiliary] = [lengthOf(link), auxiliaryLanes(link)];
  translation.add('freeways', 19, {
    ...ref,
    throughNode: next?.down.id,
    length,
    kind: isMainline(link) ? 'mainline' : 'ramp',
    throughLanes: element.number('NumThroughLanes'),
    auxiliaryLane: column(auxiliary, 'lane'),
    auxiliaryKind: column(auxiliary, 'kind'),
    auxiliaryLength: auxiliary.map((each) => (each.kind === 'full' ? length : each.length)),
    receivingLane: next && receivingLane(link, next),
    feederLane: offRamp && feederLane(link, offRamp),
  });
  for (const changes of chunks(laneChanges(link), 3)) {
    translation.add('freeways', 32, {
      ...ref,
      kind: column(changes, 'kind'),
      lane: column(changes, 'lane'),
      position: column(changes, 'position'),
      signDistance: column(changes, 'signDistance'),
    });
  }
}

function translateOperation(translation: Translation, link: TnoLink, { offRamp }: Ways): void {
  const { element, ref, up, down } = link;
  // A freeway's lanes are counted by NumThroughLanes, and their width is only drawn.
  element.ignore('NumberOfLanes', 'AllLanesWidth', 'EveryLaneSameWidth');
  // The settings of truck lanes do nothing while trucks are free to use any lane.
  element.expect({ TruckMovement: 0, HasHOVData: 0 });
  element.ignore('NumBiasLanes', 'BiasToRight', 'ETLWarningSignDistance');
  const surface = element.choice('PavementType', ['Asphalt', 'Concrete']) ?? 'Concrete';
  const [belowMph, distance, sensitivityPercent, station] = [
    'ALCthresholdSpeed',
    'ALCreactionDistance',
    'CarFollowingPercentage',
    'DataStationLocation',
  ].map((name) => element.number(name));
  translation.add('freeways', 20, {
    ...ref,
    gradePercent: element.number('Grade'),
    superelevationPercent: element.number('Superelevation'),
    curveRadius: element.number('Radius'),
    pavement: `${element.number('PavementDry') === 0 ? 'wet' : 'dry'}${surface}`,
    startupDelay: element.number('MeanStartupDelay'),
    freeFlowMph: element.number('DesiredFreeFlowSpeed'),
    dataStation: element.flag('DataStation') ? station : undefined,
    ...(offRamp && {
      signDistance: down.element.number('WarningSignDistance'),
      hovSignDistance: down.element.number('HOVWarningSignDistance'),
    }),
    ...(up.arriving.length > 1 && isMainline(link) && { belowMph, distance }),
    ...(!isEntry(link) && { sensitivityPercent }),
  });
}

function translateExits(translation: Translation, { ref, down }: TnoLink, { next, offRamp }: Ways): void {
  const ends = { ...ref, throughNode: next?.down.id };
  if (!offRamp) {
    if (next) translation.add('freeways', 25, { ...ends, through: 100 });
    return;
  }
  translation.byPeriod(down.element, 'TurnVariations').forEach((data, period) => {
    const { freeways } = translation.periods[period];
    const rows = data?.runs('TurnVolumes', 'StartTime') ?? [];
    const minutes = translation.minutesOf(rows, period);
    const points = rows.map((row, place) => ({
      minute: minutes[place],
      through: row.number('ThroughVolume'),
      percent: row.number('ExitingVolume'),
    }));
    if (points.length > 0 || period === 0)
      freeways.add(25, { ...ends, offRamp: offRamp.down.id, ...(points[0] ?? { through: 100 }) });
    for (const some of points.length > 1 ? chunks(points, 5) : [])
      freeways.add(26, {
        ...ref,
        minute: column(some, 'minute'),
        through: column(some, 'through'),
        percent: column(some, 'percent'),
      });
    data?.expect({ 'VehicleMultipliers/VehicleTypeMultiplier': -1 });
  });
}

export function translateFreeway(translation: Translation, link: TnoLink): void {
  const ways = waysFrom(link);
  for (const translate of [translateGeometry, translateOperation, translateExits]) translate(translation, link, ways);
}
