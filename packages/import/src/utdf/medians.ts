// What lies between the two directions of a street, from the TWLTL and Median rows of [Links].
import type { Median } from '@corsim/scenario';
import type { Account } from '../account.js';
import { isLeft } from './approaches.js';
import type { UtdfFile } from './file.js';
import type { Network } from './periods.js';
import { reverseOf } from './roads.js';
import type { Street } from './street.js';

/** Feet of median in which a car can wait. A narrower one makes no difference to traffic. */
const LEAST_REFUGE = 20;

/** Synchro works out a median as wide as the left-turn bays, whether there is one or not. So only a width that was typed counts. */
function typedWidth({ links, feet }: UtdfFile, { downNode, road }: Street): number {
  const isTyped = links.text('Median', downNode, road!.direction)?.startsWith('*');
  return isTyped ? Math.round((links.within('Median', downNode, road!.direction, 0, 1000) ?? 0) * feet) : 0;
}

const hasTurnLane = ({ links }: UtdfFile, { downNode, road }: Street): boolean =>
  /^(1|true)$/i.test(links.text('TWLTL', downNode, road!.direction) ?? '');

/** A two-way left-turn lane is the bay of every left turn along it, so it must not change the lanes that the file gives one. */
function fitsTurnLane({ layout, downNode }: Street, { junctions }: Network): boolean {
  if (junctions.get(downNode)?.kind === 'roundabout') return false;
  return !layout?.columns.some(({ code }) => isLeft(code)) || layout.left?.lanes.length === 1;
}

export function readMedians(file: UtdfFile, network: Network, account: Account): Median[] {
  const { all, byEnds } = network.streets;
  return all.flatMap((street): Median[] => {
    const { upNode, downNode } = street;
    const back = byEnds.get(reverseOf(street));
    if (!street.road || !back?.road || upNode > downNode) return [];
    const [both, nodes] = [
      [street, back],
      [upNode, downNode],
    ];
    const marked = both.find((each) => hasTurnLane(file, each));
    if (marked && both.every((each) => fitsTurnLane(each, network))) return [{ kind: 'twoWayLeftTurnLane', nodes }];
    if (marked) {
      const message = `The two-way left-turn lane between nodes ${upNode} and ${downNode} is left out: it ends at a roundabout, or at a left turn that is not made from a bay of one lane.`;
      const place = file.links.place('TWLTL', marked.downNode, marked.road!.direction);
      account.add('leftOut', 'two-way left-turn lanes', message, { ...place, node: marked.downNode });
    }
    const width = Math.max(...both.map((each) => typedWidth(file, each)));
    return width >= LEAST_REFUGE ? [{ nodes, width }] : [];
  });
}
