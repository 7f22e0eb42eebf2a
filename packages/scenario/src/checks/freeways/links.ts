import { counted, linkName } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import { lanesAnywhere, lanesAtEnd } from '../../network/freeway-lanes.js';
import { onward } from '../../network/links.js';
import type { AuxiliaryLane, FreewayLink } from '../../model/freeways.js';
import type { Checker } from '../checker.js';

const MAX_THROUGH_LANES = 5;

/** An acceleration and a deceleration lane of one number cannot lie side by side. */
function separate(checker: Checker, link: FreewayLink, first: AuxiliaryLane, second: AuxiliaryLane): void {
  const room = link.length - first.length;
  if (second.length <= room || room < 0 || second.length > link.length) return;
  const overlap = `The acceleration and deceleration lanes numbered ${first.lane} on link ${linkName(link)} overlap`;
  const remedy = 'Shorten them, or make them one full auxiliary lane.';
  if (room === 0) checker.report('doesNotFit', second, 'length', `${overlap}.`, remedy);
  else
    checker.report(
      'adjusted',
      second,
      'length',
      `${overlap}, so the ${second.kind} lane is cut to ${room} ft.`,
      remedy,
    );
  second.length = room || second.length;
}

function checkAuxiliaryLanes(checker: Checker, link: FreewayLink): void {
  const name = `link ${linkName(link)}`;
  for (const [number, pieces] of groupBy(link.auxiliaryLanes, ({ lane }) => lane)) {
    const [first, second] = pieces;
    for (const piece of pieces) {
      if (piece.kind === 'full') piece.length = link.length;
      else if (piece.length === 0)
        checker.report('missingValue', piece, 'length', `Auxiliary lane ${number} of ${name} has no length.`);
      else
        checker.fits(
          piece,
          checker.wording('auxiliaryLength', 'length'),
          piece.length,
          link,
          `auxiliary lane ${number}`,
        );
    }
    if (second && (pieces.length > 2 || first.kind === second.kind || pieces.some(({ kind }) => kind === 'full'))) {
      checker.report(
        'duplicate',
        second,
        'lane',
        `Auxiliary lane ${number} of ${name} is given twice.`,
        'Only an acceleration lane and a deceleration lane can share a number.',
      );
    } else if (second) separate(checker, link, first, second);
    if (number !== 6 && number !== 9 && !link.auxiliaryLanes.some(({ lane }) => lane === number - 1)) {
      checker.report(
        'doubtful',
        first,
        'lane',
        `Auxiliary lane ${number} of ${name} has no lane ${number - 1} inside it.`,
        'Auxiliary lanes count outwards from 9 on the right, and from 6 on the left.',
      );
    }
  }
}

function checkAddsAndDrops(checker: Checker, link: FreewayLink): void {
  const name = `link ${linkName(link)}`;
  let lanes = link.throughLanes;
  for (const [index, change] of link.addsAndDrops.entries()) {
    const { kind, lane, position } = change;
    const before = lanes;
    lanes += kind === 'add' ? 1 : -1;
    if (!checker.fits(change, 'position', position, link, `a lane ${kind}`)) return;
    if (lanes < 1 || lanes > MAX_THROUGH_LANES) {
      checker.report(
        'outOfRange',
        change,
        'kind',
        `This lane ${kind} leaves ${name} with ${counted(lanes, 'through lane')}.`,
        `A link has 1 to ${MAX_THROUGH_LANES}.`,
      );
      return;
    }
    if (lane > Math.max(before, lanes)) {
      checker.report(
        'unknownReference',
        change,
        'lane',
        `Lane ${lane} cannot be ${kind === 'add' ? 'added' : 'dropped'} where ${name} has ${counted(before, 'through lane')}.`,
        'Lanes are renumbered after each add or drop.',
      );
      return;
    }
    const previous = link.addsAndDrops[index - 1];
    if (index > 0 && kind !== previous.kind && position - previous.position < 1) {
      checker.report(
        'badOrder',
        change,
        'position',
        `A lane add and a lane drop on ${name} are less than 1 ft apart.`,
        'Move one of them.',
      );
    }
  }
}

/** An entry link has no length, so its type says nothing that the link after it does not. */
function adoptRampKind(checker: Checker, link: FreewayLink): void {
  if (!checker.nodes.isEntry(link) || link.kind === 'ramp' || link.throughNode === undefined) return;
  if (checker.freeways.get(onward(link, link.throughNode))?.kind !== 'ramp') return;
  checker.report(
    'adjusted',
    link,
    'kind',
    `Entry link ${linkName(link)} leads onto a ramp, so it is taken as a ramp link.`,
  );
  link.kind = 'ramp';
}

/** What can be judged from one link alone. */
export function checkFreewayGeometry(checker: Checker): void {
  for (const link of checker.freeways.values()) {
    adoptRampKind(checker, link);
    const parts =
      link.auxiliaryLanes.length > 0
        ? 'auxiliary lanes'
        : link.addsAndDrops.length > 0
          ? 'a lane add or drop'
          : link.offRamp && 'an off-ramp';
    if (parts && !checker.host(link, link, parts)) continue;
    checkAuxiliaryLanes(checker, link);
    checkAddsAndDrops(checker, link);
    if (link.dataStation !== undefined && (checker.nodes.isEntry(link) || link.dataStation > link.length)) {
      checker.report(
        'noEffect',
        link,
        'dataStation',
        `The data station at ${link.dataStation} ft is not on link ${linkName(link)}, so it collects nothing.`,
      );
      delete link.dataStation;
    }
  }
}

function checkOffRamp(checker: Checker, link: FreewayLink): void {
  const { offRamp } = link;
  if (!offRamp) return;
  const name = `link ${linkName(link)}`;
  if (link.kind === 'ramp' || checker.nodes.isInterface(link.downNode) || offRamp.node === link.throughNode) {
    const fault =
      link.kind === 'ramp'
        ? 'is itself a ramp'
        : checker.nodes.isInterface(link.downNode)
          ? 'ends at an interface node'
          : 'has the same node as its through receiver';
    checker.report(
      'badConnector',
      offRamp,
      'node',
      `An off-ramp leaves ${name}, which ${fault}.`,
      'An off-ramp branches from a mainline at an internal node.',
    );
    return;
  }
  if (!checker.nodes.isBoundary(offRamp.node)) checker.freeway(offRamp, onward(link, offRamp.node), 'node');
  checker.hasLanes(offRamp, 'feederLane', [offRamp.feederLane], lanesAtEnd(link), link, ' at its downstream end');
  if (offRamp.hovSignDistance < offRamp.signDistance) {
    checker.report(
      'adjusted',
      offRamp,
      'hovSignDistance',
      `The exit sign for HOVs on ${name} is moved back to the general sign, ${offRamp.signDistance} ft ahead of the exit.`,
    );
    offRamp.hovSignDistance = offRamp.signDistance;
  }
}

/** The links and lanes that each link names. */
export function checkFreewayReferences(checker: Checker): void {
  for (const link of checker.freeways.values()) {
    if (!checker.reporter.isSound(link)) continue;
    const { throughNode, trucks } = link;
    const name = `Link ${linkName(link)}`;
    if (checker.nodes.isInterface(link.downNode)) {
      if (throughNode !== undefined)
        checker.report(
          'wrongPlace',
          link,
          'throughNode',
          `${name} ends at an interface node, so it cannot have a through receiver.`,
          'Leave it out.',
        );
    } else if (throughNode === undefined) {
      checker.report(
        'noWayOut',
        link,
        'throughNode',
        `${name} has no through receiver.`,
        `Name the next node. An exit node is ${checker.kindWording('boundary')}.`,
      );
    } else if (!checker.nodes.isBoundary(throughNode)) checker.freeway(link, onward(link, throughNode), 'throughNode');
    else if (checker.nodes.isEntry(link))
      checker.report(
        'noWayOut',
        link,
        'throughNode',
        `${name} leads from an entry straight to an exit.`,
        'Put a link with a length between them.',
      );
    checkOffRamp(checker, link);
    if (link.barriers.length > 0) checker.hasLanes(link, 'barriers', link.barriers, lanesAnywhere(link), link);
    if (trucks) checker.hasLanes(trucks, 'lane', [trucks.lane], lanesAnywhere(link), link);
  }
}
