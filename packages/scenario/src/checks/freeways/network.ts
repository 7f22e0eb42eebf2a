import { counted, linkName } from '../../diagnostics/wording.js';
import { groupBy, sum } from '../../lists.js';
import { lanesAtEnd, lanesAtStart } from '../../network/freeway-lanes.js';
import { onward } from '../../network/links.js';
import type { FreewayLink } from '../../model/freeways.js';
import type { Checker } from '../checker.js';

/** A mainline from its entry or interface node to its end. */
export type Segment = FreewayLink[];

const linkTo = (checker: Checker, link: FreewayLink, node: number | undefined): FreewayLink | undefined =>
  node === undefined ? undefined : checker.freeways.get(onward(link, node));

const successor = (checker: Checker, link: FreewayLink): FreewayLink | undefined =>
  linkTo(checker, link, link.throughNode);

/** Follows links of one kind from a first one, and reports a chain that runs into another. */
function walk(checker: Checker, first: FreewayLink, placed: Set<FreewayLink>): FreewayLink[] {
  const chain: FreewayLink[] = [];
  let link: FreewayLink | undefined = first;
  for (; link?.kind === first.kind && !placed.has(link); link = successor(checker, link)) {
    placed.add(link);
    chain.push(link);
  }
  const last = chain.at(-1);
  if (last && link?.kind === first.kind) {
    const message = chain.includes(link)
      ? `Link ${linkName(last)} leads back to link ${linkName(link)}, making a loop.`
      : `Link ${linkName(last)} and another ${first.kind} both lead into link ${linkName(link)}.`;
    checker.report(
      first.kind === 'ramp' ? 'badConnector' : 'outsideSegment',
      last,
      'throughNode',
      message,
      'Traffic joins a freeway only from a ramp onto a mainline.',
    );
  }
  return chain;
}

/** Places every link on a mainline or a ramp, and returns the mainlines. */
export function findSegments(checker: Checker): Segment[] {
  const links = checker.freeways.values();
  const placed = new Set<FreewayLink>();
  const starts = links.filter(({ upNode }) => !checker.nodes.isInternal(upNode));
  const segments = starts.filter(({ kind }) => kind === 'mainline').map((start) => walk(checker, start, placed));
  // By the first link after an off-ramp that is not a ramp link: the mainline link that the ramp leaves.
  const exits = new Map<FreewayLink | undefined, FreewayLink>();
  for (const start of starts) if (start.kind === 'ramp') walk(checker, start, placed);
  for (const link of segments.flat()) {
    const first = linkTo(checker, link, link.offRamp?.node);
    const last = first?.kind === 'ramp' ? walk(checker, first, placed).at(-1) : undefined;
    exits.set(last ? successor(checker, last) : first, link);
  }

  // Only the first of a run of lost links is reported, and none if a faulty link may be what leads into it.
  const lost = links.filter((link) => !placed.has(link));
  const followers = new Set(
    lost.flatMap((link) => [successor(checker, link), linkTo(checker, link, link.offRamp?.node)]),
  );
  const faultyEnds = new Set(links.filter((link) => !checker.reporter.isSound(link)).map(({ downNode }) => downNode));
  const heads = lost.filter((link) => !followers.has(link));
  const arriving = groupBy([...placed], ({ downNode }) => downNode);
  for (const link of heads.length > 0 ? heads : lost.slice(0, 1)) {
    if (faultyEnds.has(link.upNode) || checker.reporter.isMissingAt(link.upNode)) continue;
    const feeder = arriving
      .get(link.upNode)
      ?.find(({ throughNode, offRamp }) => throughNode === link.downNode || offRamp?.node === link.downNode);
    const role = feeder && (successor(checker, feeder) === link ? 'continues' : 'is the off-ramp of');
    const cause = feeder
      ? `it is a ${link.kind} link, but ${role} ${feeder.kind} link ${linkName(feeder)}`
      : 'no entry, mainline or off-ramp leads into it';
    checker.report('outsideSegment', link, 'kind', `Link ${linkName(link)} is not part of any freeway: ${cause}.`);
    const mainline = exits.get(link);
    if (!mainline?.offRamp) continue;
    const message = `The off-ramp that leaves at node ${mainline.downNode} includes link ${linkName(link)}, which is not a ramp link.`;
    checker.reportAbout({ node: mainline.downNode }, 'badConnector', mainline.offRamp, 'node', message);
  }
  return segments;
}

/** Lanes that leave a node equal those that arrive, or exceed them by one that both goes on and exits. */
function checkBalance(checker: Checker, next: FreewayLink, arriving: FreewayLink[]): void {
  const exiting = arriving.find(({ offRamp }) => offRamp);
  const ramp = exiting && linkTo(checker, exiting, exiting.offRamp?.node);
  if ((exiting && !ramp) || [next, ramp, ...arriving].some((link) => link && !checker.reporter.isSound(link))) return;
  if (checker.reporter.isMissingAt(next.upNode)) return;
  for (const link of arriving) {
    if (
      !checker.hasLanes(link, 'receivingLane', [link.receivingLane], lanesAtStart(next), next, ' at its upstream end')
    )
      return;
  }
  const lanesIn = sum(arriving.map((link) => lanesAtEnd(link).length));
  const lanesOut = lanesAtStart(next).length + (ramp ? lanesAtStart(ramp).length : 0);
  const deadEnds = exiting
    ? 0
    : sum(arriving.map((link) => link.auxiliaryLanes.filter(({ kind }) => kind === 'deceleration').length));
  if (lanesOut >= lanesIn - deadEnds && lanesOut <= lanesIn + 1) return;
  const message = `At node ${next.upNode}, ${counted(lanesIn, 'lane')} ${lanesIn === 1 ? 'arrives' : 'arrive'} and ${lanesOut} ${lanesOut === 1 ? 'leaves' : 'leave'}.`;
  const remedy =
    arriving.length > 1 ? 'Give the link after the merge an auxiliary lane for each lane of the ramp.' : undefined;
  checker.report('laneBalance', next, 'throughLanes', message, remedy);
}

export function checkLaneBalance(checker: Checker): void {
  const feeders = groupBy(checker.freeways.values(), (link) => successor(checker, link));
  for (const [next, arriving] of feeders) if (next) checkBalance(checker, next, arriving);
}

/** A sign cannot stand before the freeway begins. The engine moves it; this says so, as CORSIM does. */
export function checkSigns(checker: Checker, segments: readonly Segment[]): void {
  for (const segment of segments) {
    let start = 0;
    for (const link of segment) {
      for (const change of link.addsAndDrops) {
        const room = start + change.position;
        if (change.kind !== 'drop' || change.signDistance <= room) continue;
        const message = `The sign for the lane drop on link ${linkName(link)} is ${change.signDistance} ft ahead of it, before the freeway starts. It is moved to that start, ${room} ft ahead.`;
        checker.report('dropSignMoved', change, 'signDistance', message);
      }
      start += link.length;
      const { offRamp } = link;
      if (!offRamp || offRamp.signDistance <= start) continue;
      const message = `The sign for the off-ramp at node ${link.downNode} is ${offRamp.signDistance} ft ahead of it, before the freeway starts. It is moved to that start, ${start} ft ahead.`;
      checker.report('exitSignMoved', offRamp, 'signDistance', message);
    }
  }
}
