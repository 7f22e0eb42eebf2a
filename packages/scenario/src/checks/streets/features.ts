import { linkName } from '../../diagnostics/wording.js';
import { span } from '../../lists.js';
import { laneNumbers, pocketLanes } from '../../network/street-lanes.js';
import type { LinkRef } from '../../model/common.js';
import type { StreetSensor } from '../../model/control.js';
import type { LongEvent, Parking } from '../../model/streets.js';
import type { Checker } from '../checker.js';

const SIDES = ['right', 'left'] as const;

export function checkSensor(checker: Checker, sensor: StreetSensor & LinkRef): void {
  const link = checker.host(sensor, checker.street(sensor, sensor), 'a detector');
  const reach = sensor.setback + sensor.length;
  if (!link || !checker.hasLanes(sensor, 'lanes', sensor.lanes, laneNumbers(link), link)) return;
  if (!checker.fits(sensor, 'setback', sensor.setback, link, 'a detector')) return;
  if (reach > link.length) {
    checker.report(
      'adjusted',
      sensor,
      'length',
      `A detector reaches past the upstream end of link ${linkName(link)}, and is cut short there.`,
    );
    sensor.length = link.length - sensor.setback;
    return;
  }
  for (const side of SIDES) {
    const pocket = link[`${side}Pocket`];
    if (!pocket || reach <= pocket.length || !sensor.lanes.every((lane) => pocketLanes(link, side).includes(lane)))
      continue;
    checker.report(
      'doubtful',
      sensor,
      'setback',
      `A detector reaches ${reach} ft back in the ${side} pocket of link ${linkName(link)}, which is ${pocket.length} ft long.`,
      'Move it nearer the stop line.',
    );
  }
}

export function checkStart(checker: Checker, item: LinkRef & { startSeconds: number }, what: string): void {
  const end = checker.startOf(checker.scenario.periods.length);
  if (item.startSeconds >= end)
    checker.report(
      'noEffect',
      item,
      'startSeconds',
      `The ${what} on link ${linkName(item)} starts at ${item.startSeconds} s, but the run ends at ${end} s.`,
    );
}

function checkLongEvent(checker: Checker, event: LongEvent): void {
  const link = checker.host(event, checker.street(event, event), 'a blockage');
  if (!link) return;
  checker.hasLanes(event, 'lane', [event.lane], span(1, link.lanes.length), link, ' of full length');
  checker.fits(event, 'position', (event.position ?? 0) + (event.length ?? 0), link, 'a blockage');
  checkStart(checker, event, 'blockage');
}

function checkParking(checker: Checker, parking: Parking): void {
  const link = checker.host(parking, checker.street(parking, parking), 'parking');
  if (!link) return;
  const name = `link ${linkName(link)}`;
  for (const side of SIDES) {
    const zone = parking[side];
    if (!zone || !checker.fits(zone, 'length', zone.setback + zone.length, link, `the ${side} parking zone`)) continue;
    if (zone.setback < (link[`${side}Pocket`]?.length ?? 0))
      checker.report(
        'doubtful',
        zone,
        'setback',
        `The ${side} parking zone of ${name} reaches into the pocket.`,
        'Set it back by the length of the pocket.',
      );
    if (parking.maneuversPerHour * parking.meanManeuverSeconds === 0)
      checker.report(
        'noEffect',
        parking,
        'maneuversPerHour',
        `Parking on ${name} needs both a rate and a duration of maneuvers to affect traffic.`,
      );
  }
  if (parking.left && checker.streets.has({ upNode: link.downNode, downNode: link.upNode })) {
    checker.report(
      'doubtful',
      parking.left,
      'length',
      `There is parking on the left of ${name}, which is one side of a two-way street.`,
      'CORSIM allows that only on a one-way street.',
    );
  }
}

export function checkStreetFeatures(checker: Checker): void {
  const { streets, periods } = checker.scenario;
  for (const detector of streets.detectors) checkSensor(checker, detector);
  checker.uniqueByLink(streets.shortEvents, 'the rate of short events on link');
  for (const events of streets.shortEvents) checker.host(events, checker.street(events, events), 'short events');
  for (const event of streets.longEvents) checkLongEvent(checker, event);
  for (const { parking } of periods) {
    checker.uniqueByLink(parking, 'the parking of link');
    for (const each of parking) checkParking(checker, each);
  }
}
