import { labelOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import type { Notice, RunDescription } from '@corsim/txd';
import { formatMoment, plural } from '../results/format.js';
import type { Message } from './protocol.js';
import { sentenceOf, type ShownStandstill } from './standstills.js';

const WHY_MISSED = {
  lane: 'unable to reach a lane for it',
  gridlock: 'to get out of a gridlock',
  served: 'since it was no longer served',
};

/** Words a run's notices. What happens again and again at one place is one message, which keeps count. */
export class Notices {
  private readonly tallies = new Map<string, { count: number; first: string }>();

  constructor(private readonly description: RunDescription) {}

  /** A standstill has a message of its own, from `ofStandstill`. */
  messageOf(notice: Notice): Message | undefined {
    const { links, startClockSeconds } = this.description;
    const link: LinkRef | undefined =
      'link' in notice ? { upNode: links[notice.link].upNode, downNode: links[notice.link].downNode } : undefined;
    const label = link && labelOf(link);
    const now = formatMoment(Math.round(notice.time), notice.warmingUp ? undefined : startClockSeconds);
    const say = (severity: Message['severity'], text: string): Message => ({ severity, text: `${now}: ${text}`, link });
    // The warm-up is counted apart, as it is left out of the results.
    const missed = (place: string, node: number | undefined, vehicle: number, one: string, many: string): Message => {
      const key = `${notice.kind} ${place} ${notice.warmingUp}`;
      const { count, first } = this.tally(key, now);
      const text =
        count === 1
          ? `${now}: Vehicle ${vehicle} ${one}.`
          : `${first} to ${now}: ${plural(count, 'vehicle')} ${many}. The last was vehicle ${vehicle}.`;
      return { severity: 'warning', text, link, node, key, topic: 'missed' };
    };
    switch (notice.kind) {
      case 'warmUpInterval':
        return say('information', `${notice.current} vehicles on the ${notice.model}s, from ${notice.prior}.`);
      case 'warmUpEnded':
        return notice.equilibrium
          ? say('information', 'Equilibrium reached.')
          : say('warning', 'The warm-up ended without equilibrium.');
      case 'missedExit': {
        const { destination: node, vehicle } = notice;
        return missed(`${node}`, node, vehicle, `missed its exit at node ${node}`, `missed their exit at node ${node}`);
      }
      case 'forcedExit': {
        const what = `forced to exit at node ${notice.node}`;
        return missed(`${notice.node}`, notice.node, notice.vehicle, `was ${what}`, `were ${what}`);
      }
      case 'missedTurn': {
        const what = `turn from link ${label}, ${WHY_MISSED[notice.reason]}`;
        return missed(what, undefined, notice.vehicle, `missed its ${what}`, `missed their ${what}`);
      }
      case 'standstill':
        return undefined;
      case 'entryBackedUp':
        return {
          ...say('warning', `${notice.vehicles} vehicles are waiting to enter at ${label}.`),
          key: `entry ${label}`,
        };
      case 'spillbackStarted':
        return say('warning', `Spillback began on link ${label}.`);
      case 'spillbackEnded':
        return say('information', `Spillback on link ${label} ended after ${notice.seconds} s.`);
    }
  }

  /** For one that has just been found. */
  ofStandstill(standstill: ShownStandstill): Message {
    const key = `standstill ${labelOf(standstill.link)}`;
    const { count, first } = this.tally(key, standstill.since);
    const again = count > 1 ? ` This link has had ${count} standstills, the first from ${first}.` : '';
    return {
      severity: 'warning',
      text: sentenceOf(standstill) + again,
      link: standstill.link,
      key,
      topic: 'standstill',
    };
  }

  private tally(key: string, now: string): { count: number; first: string } {
    const { count = 0, first = now } = this.tallies.get(key) ?? {};
    this.tallies.set(key, { count: count + 1, first });
    return { count: count + 1, first };
  }
}

/** Adds to a list of messages. One with a key takes the place of the last that had it. */
export function withMessages(list: readonly Message[], more: readonly Message[]): Message[] {
  const all = new Map<string | number, Message>();
  for (const [place, message] of [...list, ...more].entries()) all.set(message.key ?? place, message);
  return [...all.values()];
}
