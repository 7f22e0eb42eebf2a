import { labelOf } from '@corsim/geometry';
import { waitingFor, type Notice, type RunDescription } from '@corsim/txd';
import type { Message } from './protocol.js';

export function messageOf(notice: Notice, { links }: RunDescription): Message {
  const when = `${notice.warmingUp ? 'Warm-up, ' : ''}${Math.round(notice.time)} s:`;
  const link =
    'link' in notice ? { upNode: links[notice.link].upNode, downNode: links[notice.link].downNode } : undefined;
  const say = (severity: Message['severity'], text: string): Message => ({ severity, text: `${when} ${text}`, link });
  switch (notice.kind) {
    case 'warmUpInterval':
      return say('information', `${notice.current} vehicles on the ${notice.model}s, from ${notice.prior}.`);
    case 'warmUpEnded':
      return notice.equilibrium
        ? say('information', 'Equilibrium reached.')
        : say('warning', 'The warm-up ended without equilibrium.');
    case 'missedExit':
      return { ...say('warning', `Vehicle ${notice.vehicle} missed its exit.`), node: notice.destination };
    case 'forcedExit':
      return { ...say('warning', `Vehicle ${notice.vehicle} was forced to exit.`), node: notice.node };
    case 'missedTurn':
      return say('warning', `Vehicle ${notice.vehicle} missed its turn from link ${labelOf(link!)}.`);
    case 'standstill':
      return say('warning', `Traffic stands on link ${labelOf(link!)}, waiting for ${waitingFor(notice, links)}.`);
    case 'entryBackedUp':
      return say('warning', `${notice.vehicles} vehicles are waiting to enter at ${labelOf(link!)}.`);
    case 'spillbackStarted':
      return say('warning', `Spillback began on link ${labelOf(link!)}.`);
    case 'spillbackEnded':
      return say('information', `Spillback on link ${labelOf(link!)} ended after ${notice.seconds} s.`);
  }
}
