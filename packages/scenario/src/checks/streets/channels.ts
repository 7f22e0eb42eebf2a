import { counted, linkName } from '../../diagnostics/wording.js';
import type { StreetLink } from '../../model/streets.js';
import { channelOf } from '../../network/channels.js';
import { onward } from '../../network/links.js';
import { pocketTurns } from '../../network/street-lanes.js';
import type { Checker } from '../checker.js';

function checkAddedLanes(checker: Checker, link: StreetLink, addedLanes: number): void {
  const receiver = checker.streets.get(onward(link, link.receivers.right!));
  if (!receiver) return;
  const isShared = checker.streets
    .values()
    .some(
      (other) =>
        other !== link &&
        other.downNode === link.downNode &&
        Object.values(other.receivers).includes(receiver.downNode),
    );
  const needed = addedLanes + Number(isShared);
  if (receiver.lanes.length >= needed) return;
  const message = `The right turn of link ${linkName(link)} has ${counted(addedLanes, 'lane')} of its own on link ${linkName(receiver)}, which has only ${counted(receiver.lanes.length, 'lane')}${isShared ? ' and takes other traffic too' : ''}.`;
  const remedy = `Added lanes are among a link's own: give it ${needed} or more, or take "addedLanes" out.`;
  checker.report('noAddedLane', link.channelizedRight!, 'addedLanes', message, remedy);
}

function checkChannel(checker: Checker, link: StreetLink): void {
  const { radius, addedLanes } = channelOf(link)!;
  const name = `link ${linkName(link)}`;
  if (link.receivers.right === undefined) {
    const remedy = 'Give the link a right receiver, or take "channelizedRight" out.';
    const message = `There is a channelized right turn on ${name}, which has no right turn.`;
    return checker.report('wrongPlace', link, 'channelizedRight', message, remedy);
  }
  if (checker.scenario.periods[0].controls.some(({ kind, node }) => kind === 'roundabout' && node === link.downNode)) {
    const message = `There is a channelized right turn on ${name}, which enters a roundabout.`;
    return checker.report('wrongPlace', link, 'channelizedRight', message, 'Give the roundabout a bypass instead.');
  }
  if (addedLanes > 0) checkAddedLanes(checker, link, addedLanes);
  if (checker.nodes.isEntry(link)) return;
  const pocket = link.rightPocket;
  if (!checker.fits(link.channelizedRight!, 'radius', radius, link, 'the curve of the right turn') || !pocket) return;
  if (!pocketTurns(link, 'right').includes('right')) {
    const message = `The right pocket of ${name} leads into its channel, but does not serve the right turn.`;
    checker.report('inconsistent', pocket, 'movements', message, 'Add "right" to the list.');
  } else if (pocket.length < radius) {
    const message = `The right pocket of ${name} is ${pocket.length} ft long, but its channel leaves the street ${radius} ft before the stop line.`;
    checker.report('doesNotFit', pocket, 'length', message, 'Lengthen the pocket, or reduce the radius.');
  }
}

export function checkChannels(checker: Checker): void {
  for (const link of checker.streets.values())
    if (link.channelizedRight && checker.reporter.isSound(link)) checkChannel(checker, link);
}
