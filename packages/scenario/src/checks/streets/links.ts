import { counted, linkName } from '../../diagnostics/wording.js';
import { onward } from '../../network/links.js';
import { laneNumbers, pocketTurns } from '../../network/street-lanes.js';
import type { StreetLink } from '../../model/streets.js';
import { furtherTurnsOf, movementsOf, turnDegrees, TURNS } from '../../network/turns.js';
import type { Checker } from '../checker.js';

const MAX_LANES = 7;

function checkPockets(checker: Checker, link: StreetLink): void {
  const count = link.lanes.length + (link.leftPocket?.lanes ?? 0) + (link.rightPocket?.lanes ?? 0);
  if (count > MAX_LANES) {
    checker.report(
      'inconsistent',
      link,
      'lanes',
      `Link ${linkName(link)} has ${count} lanes with its pockets.`,
      `A street link has at most ${MAX_LANES}.`,
    );
  }
  for (const side of ['left', 'right'] as const) {
    const pocket = link[`${side}Pocket`];
    if (!pocket || !checker.host(link, link, 'a pocket')) continue;
    checker.fits(link, `${side}Pocket`, pocket.length, link, `the ${side} pocket`);
    const stray = pocket.movements?.find(
      (turn) => link.receivers[turn] === undefined || turnDegrees(link, turn) * (side === 'left' ? 1 : -1) < 0,
    );
    if (stray) {
      const fault = link.receivers[stray] === undefined ? 'which the link lacks' : 'which goes to the other side';
      const message = `The ${side} pocket of link ${linkName(link)} serves the ${stray} movement, ${fault}.`;
      checker.report('inconsistent', pocket, 'movements', message, 'Take it out of the list.');
    }
    if (pocketTurns(link, side).some((turn) => link.receivers[turn] !== undefined) || link.diagonalSide === side)
      continue;
    checker.report(
      'noEffect',
      link,
      `${side}Pocket`,
      `Link ${linkName(link)} has a ${side} pocket but no ${side} receiver, so nobody uses the pocket.`,
    );
  }
}

/** CORSIM lets two of its four movements share a receiver, but a further one needs a leg of its own. */
function checkFurtherTurns(checker: Checker, link: StreetLink): void {
  for (const turn of furtherTurnsOf(link)) {
    const others = movementsOf(link).filter((other) => other !== turn);
    const twin = others.find((other) => link.receivers[other] === link.receivers[turn]);
    const rival = others.find((other) => turnDegrees(link, other) === turnDegrees(link, turn));
    if (!twin && !rival) continue;
    const [fault, remedy] = twin
      ? [`and its ${twin} movement both lead to node ${link.receivers[turn]}`, 'Keep one of them.']
      : ['is on the same side as its diagonal', 'Name the two "leftDiagonal" and "rightDiagonal".'];
    checker.report(
      'inconsistent',
      link.receivers,
      turn,
      `The ${turn} movement of link ${linkName(link)} ${fault}.`,
      remedy,
    );
    return;
  }
}

function checkReceivers(checker: Checker, link: StreetLink): void {
  const name = `Link ${linkName(link)}`;
  const nodes = Object.values(link.receivers);
  if (checker.nodes.isInterface(link.downNode)) {
    if (nodes.length > 0)
      checker.report(
        'wrongPlace',
        link,
        'receivers',
        `${name} ends at an interface node, so it cannot have receivers.`,
        'Leave them out.',
      );
  } else if (nodes.length === 0) {
    checker.report(
      'noWayOut',
      link,
      checker.wording('through', 'receivers'),
      `${name} has no receiver.`,
      `Name the node that each movement leads to. An exit node is ${checker.kindWording('boundary')}.`,
    );
  }
  for (const movement of TURNS) {
    const node = link.receivers[movement];
    if (node !== undefined && !checker.nodes.isBoundary(node) && !checker.nodes.isInterface(link.downNode))
      checker.street(link.receivers, onward(link, node), movement);
  }
  checkFurtherTurns(checker, link);
  const { opposingNode } = link;
  if (opposingNode === undefined) return;
  const opposing = { upNode: opposingNode, downNode: link.downNode };
  if (!checker.streets.has(opposing) || opposingNode === link.upNode) {
    if (!checker.reporter.isMissingAt(opposingNode)) {
      checker.report(
        'noEffect',
        link,
        'opposingNode',
        `Link ${linkName(opposing)} cannot oppose link ${linkName(link)}, so its left turn is unopposed.`,
        'Name the upstream node of the approach from the other direction.',
      );
    }
    delete link.opposingNode;
  } else if (!nodes.includes(opposingNode) && link.receivers.uTurn === undefined) {
    checker.report(
      'opposingWithoutReceiver',
      link,
      'opposingNode',
      `${name} is opposed from node ${opposingNode}, but none of its movements leads there.`,
    );
  }
}

/** A connection to a lane or link that is not there is dropped, which leaves the usual alignment. */
function checkConnections(checker: Checker, link: StreetLink): void {
  link.connections = link.connections.filter((connection) => {
    const { lane, toNode, toLanes } = connection;
    const target = onward(link, toNode);
    const receiver = checker.streets.get(target);
    const missing = receiver && toLanes.find((number) => !laneNumbers(receiver).includes(number));
    let problem: [member: string, reason: string] | undefined;
    if (!laneNumbers(link).includes(lane)) problem = ['lane', `link ${linkName(link)} has no lane ${lane}`];
    else if (!Object.values(link.receivers).includes(toNode))
      problem = ['toNode', `link ${linkName(link)} does not lead to node ${toNode}`];
    else if (missing) problem = ['toLanes', `link ${linkName(target)} has no lane ${missing}`];
    if (problem) checker.report('noEffect', connection, problem[0], `This lane alignment is ignored: ${problem[1]}.`);
    return !problem;
  });
  const { through } = link.receivers;
  const receiver = through === undefined ? undefined : checker.streets.get(onward(link, through));
  const { lane, receivingLane } = link.alignment;
  if (receiver && (lane > link.lanes.length || receivingLane > receiver.lanes.length)) {
    const message = `Lane ${lane} of link ${linkName(link)} is aligned with lane ${receivingLane} of link ${linkName(receiver)}, but they have ${link.lanes.length} and ${counted(receiver.lanes.length, 'full lane')}.`;
    checker.report('doubtful', link, 'alignment', message, 'Name a full lane of each.');
  }
}

function reportGrades(checker: Checker): void {
  const graded = checker.streets.values().filter(({ gradePercent }) => gradePercent !== 0);
  if (graded.length === 0 || checker.scenario.run.driving === 'hcm') return;
  const others = graded.length > 1 ? `, like that of ${counted(graded.length - 1, 'more street link')},` : '';
  checker.report(
    'noEffect',
    graded[0],
    'gradePercent',
    `The grade of link ${linkName(graded[0])}${others} has no effect: as in CORSIM, acceleration is corrected for grade on freeways only.`,
    'Where a grade slows a queue, lengthen the discharge headway and the start-up lost time.',
  );
}

export function checkStreetLinks(checker: Checker): void {
  reportGrades(checker);
  for (const link of checker.streets.values()) {
    if (checker.nodes.isEntry(link) && link.length > 0) {
      checker.report(
        'noEffect',
        link,
        'length',
        `Entry link ${linkName(link)} has no length in the simulation, so the ${link.length} ft are ignored.`,
      );
      link.length = 0;
    }
    checkPockets(checker, link);
    checkReceivers(checker, link);
    checkConnections(checker, link);
  }
}
