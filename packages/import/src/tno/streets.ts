import { chunks, linkName } from '@corsim/scenario/internal';
import { GEOMETRY } from '@corsim/scenario/internal/formats';
import type { RecordChanges } from '@corsim/trf';
import { Members } from './element.js';
import { isEntry, lengthOf, type TnoLink } from './network.js';
import type { Translation } from './translation.js';

/** Each lane's code on record 11, by TRAFED's number for it. */
const CHANNEL_CODES = [' ', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'D', 'T'];

const MOVEMENTS = { 1: 'uTurn', 2: 'left', 3: 'leftDiagonal', 4: 'through', 5: 'rightDiagonal', 6: 'right' } as const;

type Receivers = Pick<RecordChanges<11>, 'left' | 'through' | 'right' | 'diagonal'>;

/** What the node at the end of a link lists for it under `name`. */
function atEnd({ element, down }: TnoLink, name: string): Members {
  const id = element.text('ID');
  return down.element.runs(name, 'Approach').find((run) => run.text('Approach') === id) ?? new Members();
}

export function opposerOf({ network }: Translation, link: TnoLink): TnoLink | undefined {
  return network.links.get(atEnd(link, 'Opposers').text('OpposingLink'));
}

function receiversOf(translation: Translation, link: TnoLink): Receivers {
  const receivers: Receivers = {};
  for (const listed of atEnd(link, 'TurnMovements').runs('MovementsFromApproach', 'Movement')) {
    const movement = listed.choice('Movement', MOVEMENTS);
    // The editor keeps the movements to links that have been deleted.
    const to = translation.network.links.get(listed.text('Departure'))?.down.id;
    // It lists a U-turn wherever one could be made, and gives it no traffic and no field of a record.
    if (to === undefined || movement === undefined || movement === 'uTurn') continue;
    if (movement !== 'leftDiagonal' && movement !== 'rightDiagonal') receivers[movement] = to;
    else if (receivers.diagonal === undefined) receivers.diagonal = movement === 'leftDiagonal' ? -to : to;
    else {
      const message = `Link ${linkName(link.ref)} has two diagonals, and the one to node ${to} is left out.`;
      translation.warn('leftOut', 'second diagonal', message, listed.child('Movement'), link.down.id);
    }
  }
  return receivers;
}

/** Record 11, again in each later period that changes it. */
function translateLink(translation: Translation, link: TnoLink): void {
  const { element } = link;
  const receivers = receiversOf(translation, link);
  const opposer = opposerOf(translation, link);
  const lanes = element.number('NumberOfLanes');
  const pocket = (side: string): (number | undefined)[] => {
    const [count, length] = ['NumberOfLanes', 'Length'].map((name) => element.number(`${side}TurnPocket/${name}`));
    return count ? [count, length] : [];
  };
  const [[leftPocketLanes, leftPocket], [rightPocketLanes, rightPocket]] = [pocket('Left'), pocket('Right')];
  const mph = element.number('DesiredFreeFlowSpeed');
  const values: RecordChanges<11> = {
    ...link.ref,
    ...receivers,
    ...{ length: lengthOf(link), lanes, leftPocket, leftPocketLanes, rightPocket, rightPocketLanes },
    gradePercent: element.number('Grade'),
    opposingNode: receivers.left === undefined ? undefined : opposer?.up.id,
    startupLostTime: element.number('MeanStartupDelay'),
    dischargeHeadway: element.number('MeanQDischargeHeadway'),
    freeFlowMph: isEntry(link) ? undefined : mph,
    alignment: element.number('LaneForAlignment'),
    receivingLane: element.number('DownstreamAlignedLane'),
  };

  const changes = [
    translation.byPeriod(element, 'ChannelizationData'),
    translation.byPeriod(element, 'QDischargeDistributionData'),
    translation.byPeriod(atEnd(link, 'RightTurnOnRed'), 'TimePeriodData'),
    translation.byPeriod(atEnd(link, 'PedestrianCodes'), 'TimePeriodData'),
  ];
  let written = '';
  translation.periods.forEach(({ streets }, period) => {
    const [channels, discharge, onRed, walkers] = changes.map((each) => each[period]);
    if (channels) {
      const codes = channels
        .all('Channelizations/LaneChannelization')
        .map((lane) => new Members([lane]).choice(lane.name, CHANNEL_CODES) ?? ' ');
      // The editor keeps the codes of lanes that have been taken away.
      values.channel = codes.slice(0, leftPocketLanes || rightPocketLanes ? 7 : Math.min(7, lanes ?? 0));
    }
    if (discharge) values.dischargeDistribution = discharge.number('QDischargeDistributionCode');
    if (onRed) values.rightTurnOnRed = onRed.flag('Allowed');
    if (walkers) values.pedestrians = walkers.choice('PedestrianCode', ['none', 'light', 'moderate', 'heavy']);
    if (JSON.stringify(values) !== written) streets.add(11, { ...values });
    written = JSON.stringify(values);
  });
}

function translateTurns(translation: Translation, link: TnoLink): void {
  translation.byPeriod(atEnd(link, 'TurnVolumes'), 'TimePeriodData').forEach((data, period) => {
    const { streets } = translation.periods[period];
    const rows = data?.runs('Volumes/TurnVolume', 'StartTime') ?? [];
    const minutes = translation.minutesOf(rows, period);
    const points = rows.map((row, place) => {
      const [left, through, right, diagonal] = ['Left', 'Through', 'Right', 'Diagonal'].map((turn) =>
        row.number(`${turn}Volume`),
      );
      return { minute: minutes[place], left, through, right, diagonal };
    });
    if (points.length > 0 || period === 0) streets.add(21, { ...link.ref, ...(points[0] ?? { through: 100 }) });
    for (const some of points.length > 1 ? chunks(points, 3) : []) {
      const [minute, left, through, right, diagonal] = (
        ['minute', 'left', 'through', 'right', 'diagonal'] as const
      ).map((name) => some.map((point) => point[name]));
      streets.add(23, { ...link.ref, minute, left, through, right, diagonal });
    }
  });
  // Their lists name every approach, and are empty in every sample.
  for (const name of ['ConditionalTurnVolumes', 'VehicleTurnMultipliers']) atEnd(link, name);
}

function translateParking(translation: Translation, { element, ref }: TnoLink): void {
  let hadZone = false;
  translation.byPeriod(element, 'ParkingData').forEach((data, period) => {
    if (!data) return;
    const zones = ['Right', 'Left'].map((side) => {
      const zone = { setback: data.number(`${side}ZoneLocation`), length: data.number(`${side}ZoneLength`) };
      return data.flag(`Has${side}Zone`) ? zone : undefined;
    });
    const parking = {
      setback: zones.map((zone) => zone?.setback),
      length: zones.map((zone) => zone?.length),
      meanManeuverSeconds: data.number('MeanManeuverDuration'),
      maneuversPerHour: data.number('MeanManeuverFrequency'),
    };
    const hasZone = zones.some(Boolean);
    if (hasZone || hadZone) translation.periods[period].streets.add(56, { ...ref, ...(hasZone && parking) });
    hadZone = hasZone;
  });
}

function translateDetails(translation: Translation, link: TnoLink): void {
  const { element, ref } = link;
  const nearLane = (alignment: Members): number => alignment.number('NearLaneId') ?? 0;
  for (const alignment of element.runs('TurnAlignments', 'NearLaneId').sort((a, b) => nearLane(a) - nearLane(b))) {
    const receiver = translation.network.links.get(alignment.text('FarSurfaceLinkID'));
    const [lane, farLane] = [nearLane(alignment), alignment.number('FarLaneId')];
    const toLanes = [1, 2, 3, 4, 5, 6, 7].map((each) => each === farLane);
    if (receiver)
      translation.add('streets', 14, {
        ...ref,
        receiverUpNode: receiver.up.id,
        toNode: receiver.down.id,
        lane,
        toLanes,
      });
  }

  const [perHour, meanSeconds] = ['STEMeanFrequency', 'STEMeanDuration'].map((name) => element.number(name));
  if (perHour) translation.add('streets', 54, { ...ref, perHour, meanSeconds });

  element.expect({ EveryLaneSameWidth: 1, SourceSinkID: 0 });
  const width = element.number('AllLanesWidth') ?? GEOMETRY.laneWidths[0];
  const geometry = {
    laneWidths: GEOMETRY.laneWidths.map(() => width),
    stopLineSetback: atEnd(link, 'StopLineDistances').number('Distance') ?? GEOMETRY.stopLineSetback,
    sightDistance: atEnd(link, 'ForwardSightDistances').number('Distance') ?? GEOMETRY.sightDistance,
  };
  const values = { ...ref, ...geometry };
  translation.periods[0].streets.addIfChanged(80, values, { ...ref, ...GEOMETRY }, values);
}

export function translateStreet(translation: Translation, link: TnoLink): void {
  for (const translate of [translateLink, translateTurns, translateParking, translateDetails])
    translate(translation, link);
}
