import type { LinkDescription } from './description.js';

/** A run reports a vehicle that has stood in one place for this long. */
export const STANDSTILL_SECONDS = 300;

const WAITS = {
  green: 'a green',
  gap: 'a gap in traffic',
  lane: 'a way into another lane',
  room: 'room beyond the node',
  blockage: 'a blockage to clear',
  crossing: 'a crossing or a drawbridge to reopen',
  train: 'a train to clear the intersection',
  meter: 'the ramp meter',
  booth: 'a toll booth or a scale',
  dwell: 'a bus at its station',
  gridlock: 'a gridlock to break',
  preemption: 'a green at a preempted signal',
  preemptionThenGap: 'a green at a preempted signal, and then a gap in traffic',
};

/** What holds the first vehicle of a queue. */
export type WaitCause = keyof typeof WAITS;

/** Vehicles on one link that have stood for `STANDSTILL_SECONDS` or more. Links are rows of `RunDescription.links`. */
export interface Standstill {
  link: number;
  /** The first of them: its id (0 if it has yet to enter), its lane (0 in a bay, a driveway or a plaza) and its feet along the link. */
  vehicle: number;
  lane: number;
  position: number;
  /** When it stopped, in seconds from the start of the first period. A time in the warm-up is below 0. */
  since: number;
  /** The longest that any of them has stood, and the most that have stood so long at one time. */
  seconds: number;
  vehicles: number;
  /** Whether they have all moved since. */
  isOver: boolean;
  /** What holds the head of their queue, and the link on which that is. */
  cause: WaitCause;
  causeLink: number;
}

/** The words that follow "waiting for", such as "a green on link (3,4)". */
export function waitingFor({ link, cause, causeLink }: Standstill, links: readonly LinkDescription[]): string {
  const { upNode, downNode } = links[causeLink];
  return causeLink === link ? WAITS[cause] : `${WAITS[cause]} on link (${upNode},${downNode})`;
}
