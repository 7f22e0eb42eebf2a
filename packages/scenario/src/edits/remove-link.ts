import { completeLanes } from '../defaults/complete-streets.js';
import { linkName } from '../diagnostics/wording.js';
import type { Path } from '../json/paths.js';
import { copyOf, span } from '../lists.js';
import type { LinkRef, TurnName } from '../model/common.js';
import type { StreetLinkInput } from '../model/input.js';
import type { RoundaboutApproach } from '../model/roundabout.js';
import { bypassTurn } from '../network/roundabout-entries.js';
import { linkRef } from '../network/links.js';
import { linksAlong } from '../network/medians.js';
import { nodesRunBy } from '../network/services.js';
import { bearsLeft, turnDegrees, TURNS } from '../network/turns.js';
import { type Draft, EditFault, type Holder } from './draft.js';
import { find, isOn } from './find.js';
import { requestsOver } from './remove-requests.js';

/** An entry that has lost a movement goes back to the usual use of its lanes, and has no bypass without a turn for it. */
function removeFromRoundabouts(draft: Draft, link: StreetLinkInput, turn: TurnName): void {
  const isEntry = (item: Holder, path: Path): boolean =>
    path.at(-2) === 'approaches' &&
    item['upNode'] === link.upNode &&
    draft.get([...path.slice(0, -2), 'node']) === link.downNode;
  for (const path of find(draft.input, isEntry)) {
    const { lanes, bypass } = draft.get(path) as RoundaboutApproach;
    const losesBypass = bypass && !bypassTurn({ ...link, receivers: { ...link.receivers } });
    if (losesBypass) draft.remove([...path, 'bypass']);
    if (lanes && (bypass ?? lanes.flat().includes(turn))) draft.remove([...path, 'lanes']);
  }
}

/** The lists in which a signal names its approaches, with no `downNode` for those of its own node. */
const SIGNALLED: unknown[] = ['serves', 'free'];

const isSignalled = (draft: Draft, item: Holder, path: Path, link: LinkRef): boolean =>
  SIGNALLED.includes(path.at(-2)) &&
  item['upNode'] === link.upNode &&
  (item['downNode'] ?? draft.get([...path.slice(0, 4), 'node'])) === link.downNode;

const BY_TURN = ['receivers', 'shares', 'percents', 'saturationFlows', 'criticalHeadways', 'followUpHeadways'];

/** Takes a movement out of all that is said of its link. */
function removeMovement(draft: Draft, link: StreetLinkInput, turn: TurnName): void {
  const toNode = link.receivers?.[turn];
  const isOwn = (item: Holder, path: Path): boolean => isOn(item, link) || isSignalled(draft, item, path, link);
  for (const owner of find(draft.input, isOwn)) {
    const within = (test: (value: Holder, path: Path) => boolean): Path[] => find(draft.get(owner), test, owner);
    for (const path of within((item, at) => at.at(-2) === 'connections' && item['toNode'] === toNode))
      draft.remove(path);
    // `after` has the movements that lead onto the link, and `left` and `right` of parking are its curbs.
    const isByTurn = (path: Path): boolean => BY_TURN.includes(String(path.at(-1))) || path.at(-2) === 'after';
    for (const path of within((item, at) => isByTurn(at) && turn in item)) draft.remove([...path, turn]);
    for (const path of within((list, at) => at.at(-1) === 'movements' && Array.isArray(list) && list.includes(turn))) {
      const rest = (draft.get(path) as TurnName[]).filter((each) => each !== turn);
      // An empty list would close a lane, which is left unmarked instead.
      if (rest.length === 0 && path.at(-3) === 'lanes') draft.set(path.slice(0, -1), {});
      else if (rest.length === 0 && SIGNALLED.includes(path.at(-3))) draft.remove(path.slice(0, -1));
      else draft.set(path, rest);
    }
  }
  removeFromRoundabouts(draft, link, turn);
  if (turn === 'right' && link.channelizedRight) draft.remove(['streets', 'links', linkRef(link), 'channelizedRight']);
  if (turn === 'diagonal' && link.diagonalSide) draft.remove(['streets', 'links', linkRef(link), 'diagonalSide']);
}

/** Gives each lane that has lost its only movement the gentlest turn that is left, to its own side of the road if there is one. */
function employLanes(draft: Draft, link: StreetLinkInput): void {
  const turns = TURNS.filter((turn) => turn !== 'uTurn' && link.receivers?.[turn] !== undefined).sort(
    (a, b) => Math.abs(turnDegrees(link, a)) - Math.abs(turnDegrees(link, b)),
  );
  const given = typeof link.lanes === 'object' ? link.lanes : span(1, link.lanes ?? 1).map(() => ({}));
  const served = completeLanes({ ...link, receivers: { ...link.receivers } }, copyOf(given));
  const isIdle = (place: number): boolean => served[place].movements.length === 0 && !('movements' in given[place]);
  if (turns.length === 0 || !given.some((_, place) => isIdle(place))) return;
  const lanes = given.map((lane, place) => {
    const turn = turns.find((each) => bearsLeft(link, each) === place >= (given.length - 1) / 2) ?? turns[0];
    return isIdle(place) ? { ...lane, movements: [turn] } : lane;
  });
  draft.set(['streets', 'links', linkRef(link), 'lanes'], lanes);
}

/** Takes the link out of the controls of its downstream node, and removes those that have no other approach. */
function removeApproach(draft: Draft, { upNode, downNode }: LinkRef): void {
  const others = (draft.input.streets?.links ?? []).filter((link) => link.downNode === downNode);
  for (const link of others)
    if (link.opposingNode === upNode) draft.remove(['streets', 'links', linkRef(link), 'opposingNode']);
  draft.input.periods.forEach(({ controls = [] }, period) => {
    const place = controls.findIndex(({ node }) => node === downNode);
    if (place < 0) return;
    const [control, path] = [controls[place], ['periods', period, 'controls', place]];
    for (const served of find(control, (item, at) => isSignalled(draft, item, at, { upNode, downNode }), path))
      draft.remove(served);
    // A controller that is shared moves to the next of its nodes.
    const heir = nodesRunBy(control).at(1);
    if (others.length === 0 && heir === undefined) return draft.remove(path);
    if (others.length === 0) {
      if (control.approaches) draft.remove([...path, 'approaches']);
      return draft.set([...path, 'node'], heir);
    }
    const approach =
      control.approaches?.findIndex((each) => (typeof each === 'number' ? each : each.upNode) === upNode) ?? -1;
    if (approach >= 0) draft.remove([...path, 'approaches', approach]);
    if (approach >= 0 && control.kind === 'pretimed')
      control.intervals.forEach((_, interval) => draft.remove([...path, 'intervals', interval, 'displays', approach]));
  });
}

/** A two-way leg keeps its crosswalks until both of its links have gone. */
function removeCrosswalks(draft: Draft, { upNode, downNode }: LinkRef): void {
  const links = draft.input.streets?.links ?? [];
  const hasLeg = (node: number, leg: number): boolean =>
    links.some(
      (link) => link.downNode === node && (link.upNode === leg || Object.values(link.receivers ?? {}).includes(leg)),
    );
  const isLost = (item: Holder, path: Path): boolean => {
    if (path.at(-2) !== 'crosswalks') return false;
    const [node, leg] = [Number(item['node']), Number(item['leg'])];
    // The link's own movements may have been the only way to an exit.
    return (node === downNode || (node === upNode && leg === downNode)) && !hasLeg(node, leg);
  };
  for (const path of find(draft.input, isLost)) draft.remove(path);
}

/** A median ends where its street is no longer two-way, and begins again beyond. */
function breakMedians(draft: Draft, link: LinkRef): void {
  const medians = draft.input.streets?.medians ?? [];
  const place = medians.findIndex((median) => linksAlong(median).some((each) => isOn(each, link)));
  if (place < 0) return;
  const median = medians[place];
  // `linksAlong` gives two links for each block.
  const cut = 1 + Math.floor(linksAlong(median).findIndex((each) => isOn(each, link)) / 2);
  const parts = [median.nodes.slice(0, cut), median.nodes.slice(cut)].filter(({ length }) => length > 1);
  draft.set(['streets', 'medians'], medians.toSpliced(place, 1, ...parts.map((nodes) => ({ ...median, nodes }))));
}

/** What cannot be mended without a choice, such as a bus route over the link, is left for the checks to report. */
export function removeLink(draft: Draft, link: LinkRef): void {
  const { streets, freeways } = draft.input;
  const isBefore = ({ downNode }: LinkRef): boolean => downNode === link.upNode;
  const turns = (streets?.links ?? [])
    .filter(isBefore)
    .flatMap((from) =>
      TURNS.filter((turn) => from.receivers?.[turn] === link.downNode).map((turn) => ({ from, turn })),
    );
  const exits = (freeways?.links ?? []).filter((from) => isBefore(from) && from.offRamp?.node === link.downNode);
  const isStreet = streets?.links?.some((each) => isOn(each, link));
  const items = find(
    draft.input,
    (item, path) => typeof path.at(-1) === 'number' && (isOn(item, link) || isOn(item['origin'], link)),
  );
  if (items.length + turns.length + exits.length === 0) throw new EditFault(`There is no link ${linkName(link)}.`);

  for (const path of [...requestsOver(draft, link), ...items]) draft.remove(path);
  for (const { from, turn } of turns) {
    removeMovement(draft, from, turn);
    employLanes(draft, from);
  }
  for (const from of exits) {
    draft.remove(['freeways', 'links', linkRef(from), 'offRamp']);
    const isShare = (item: Holder, path: Path): boolean => /^exit/.test(String(path.at(-2))) && isOn(item, from);
    for (const path of find(draft.input, isShare)) draft.remove(path);
  }
  if (isStreet) removeApproach(draft, link);
  removeCrosswalks(draft, link);
  breakMedians(draft, link);
}
