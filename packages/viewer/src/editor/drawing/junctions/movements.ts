// Which ways lead on from each approach to a node, and what they are called.
import { leastBy, misfitsOf, nameByAngle, turnBetween } from '@corsim/geometry/internal';
import type { StreetLinkInput, TurnName } from '@corsim/scenario';
import { bearsLeft, onward, turnDegrees } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { Refusal } from '../../working/outcome.js';
import { waysOn } from '../sketch/layout.js';
import { referencesTo, servicesOf } from '../sketch/references.js';
import type { Sketch } from '../sketch/sketch.js';
import { turnsOf } from './shares.js';

/** Degrees by which a street may bend more than another, and still be the one that goes through. */
const SAME_STREET = 25;
const NEVER = 1e6;

const angleTo = (sketch: Sketch, { upNode, downNode }: StreetLinkInput, leg: number): number =>
  turnBetween(sketch.bearing(downNode, upNode) + 180, sketch.bearing(downNode, leg));

/** A diagonal is CORSIM's own where that is free, so that the case can still be a .trf file. */
function setReceiver(link: StreetLinkInput, name: TurnName, node: number): TurnName {
  const receivers = (link.receivers ??= {});
  const isDiagonal = name.endsWith('Diagonal') && receivers.diagonal === undefined;
  if (isDiagonal) link.diagonalSide = name === 'leftDiagonal' ? 'left' : 'right';
  const turn = isDiagonal ? 'diagonal' : name;
  receivers[turn] = node;
  return turn;
}

/** Gives a link's only movement, besides any U-turn, another name wherever it is named. */
export function renameTurn(sketch: Sketch, link: StreetLinkInput, old: TurnName, name: TurnName): void {
  const node = link.receivers![old]!;
  delete link.receivers![old];
  delete link.diagonalSide;
  delete link.alignment;
  delete link.channelizedRight;
  for (const pocket of [link.leftPocket, link.rightPocket]) drop(pocket?.movements, (turn) => turn === old);
  const now = setReceiver(link, name, node);
  function rename(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    const holder = value as Record<string, unknown>;
    for (const [key, member] of Object.entries(holder)) {
      if (member === old && (Array.isArray(value) || key === 'movement')) holder[key] = now;
      else if (key === old && typeof member === 'number') [holder[now], holder[old]] = [member, undefined];
      else rename(member);
      if (holder[key] === undefined) delete holder[key];
    }
  }
  const { lanes, saturationFlows, criticalHeadways, followUpHeadways } = link;
  const said = new Set([...referencesTo(sketch.input, link).map(({ item }) => item), ...servicesOf(sketch, link)]);
  rename([lanes, saturationFlows, criticalHeadways, followUpHeadways, ...said]);
}

/** The free name that suits a new way best, and keeps the order from left to right. */
function freeName(sketch: Sketch, link: StreetLinkInput, leg: number): TurnName {
  const angle = angleTo(sketch, link, leg);
  const taken = turnsOf(link).map((turn) => ({
    degrees: turnDegrees(link, turn),
    angle: turn === 'uTurn' ? 180 : angleTo(sketch, link, link.receivers![turn]!),
  }));
  const free = misfitsOf(angle).filter(
    ([name]) => name !== 'uTurn' && taken.every(({ degrees }) => degrees !== turnDegrees({}, name)),
  );
  const outOfOrder = (name: TurnName): number =>
    taken.filter((other) => (other.degrees - turnDegrees({}, name)) * (other.angle - angle) < 0).length;
  const best = leastBy(free, ([name, misfit]) => misfit + 90 * outOfOrder(name));
  if (!best) throw new Refusal('A junction has eight legs at most.');
  return best[0];
}

/** Leads a link to more ways out, and gives the names of the new movements. Unless `isAnew`, the old ones keep theirs. */
export function addMovements(sketch: Sketch, link: StreetLinkInput, legs: number[], isAnew: boolean): TurnName[] {
  if (!isAnew) return legs.map((leg) => setReceiver(link, freeName(sketch, link, leg), leg));
  const through = link.receivers?.through;
  const ways = [...new Set([...waysOn(link), ...legs])];
  if (ways.length > 7) throw new Refusal('A junction has eight legs at most.');
  const goesOn = (leg: number): boolean =>
    leg === through || (!!link.name && sketch.street(onward(link, leg))?.name === link.name);
  const names =
    ways.length === 1 && new Set([...sketch.legs(link.downNode), ...ways]).size <= 2
      ? new Map<TurnName, number>([['through', ways[0]]])
      : nameByAngle(
          ways,
          (leg) => angleTo(sketch, link, leg),
          (leg, name, usual) =>
            name === 'uTurn' ? NEVER : usual - (name === 'through' && goesOn(leg) ? SAME_STREET : 0),
        );
  for (const [name, leg] of names) if (leg === through && name !== 'through') renameTurn(sketch, link, 'through', name);
  return [...names].flatMap(([name, leg]) => (leg === through ? [] : setReceiver(link, name, leg)));
}

/** The approach from the other direction. */
function oppositeOf(sketch: Sketch, link: StreetLinkInput): StreetLinkInput | undefined {
  const others = sketch.approaches(link.downNode).filter((other) => other !== link);
  return (
    others.find(({ upNode }) => upNode === link.opposingNode) ??
    others.find(({ upNode }) => upNode === link.receivers?.through) ??
    others.find(({ receivers }) => receivers?.through === link.upNode)
  );
}

const turnsLeft = (link: StreetLinkInput): boolean => turnsOf(link).some((turn) => bearsLeft(link, turn));

const givesWay = (link: StreetLinkInput, other: StreetLinkInput): boolean =>
  !turnsLeft(link) || link.opposingNode === other.upNode;

/** The approach from the other direction, if the two can go at once because the left turns of each give way to the other. */
export function partnerOf(sketch: Sketch, link: StreetLinkInput): StreetLinkInput | undefined {
  const opposite = oppositeOf(sketch, link);
  return opposite && givesWay(link, opposite) && givesWay(opposite, link) ? opposite : undefined;
}

/** Lets a link's left turns give way to the oncoming traffic. */
export function oppose(sketch: Sketch, link: StreetLinkInput): void {
  const opposite = oppositeOf(sketch, link);
  const isNeeded = turnsLeft(link) && opposite?.receivers?.through !== undefined;
  if (!isNeeded && !waysOn(link).includes(link.opposingNode ?? 0)) delete link.opposingNode;
  if (opposite && turnsLeft(link) && waysOn(link).includes(opposite.upNode)) link.opposingNode ??= opposite.upNode;
}
