import { describe, expect, it } from 'vitest';
import { Notices, withMessages } from '../src/run/notices.js';
import { firstCause, isStandingAt, standstillsOf } from '../src/run/standstills.js';
import { blockedInterchange } from './cases.js';
import { watch } from './watch.js';

const description = {
  startClockSeconds: 7 * 3600,
  links: [
    { upNode: 1, downNode: 2 },
    { upNode: 2, downNode: 3 },
  ],
};

describe('a blockage of ten minutes', () => {
  const { messages, standstills } = watch(blockedInterchange());

  it('is named, with its place, its start and its cause', () => {
    const first = firstCause(standstills);
    expect(first).toMatchObject({ link: { upNode: 1, downNode: 2 }, wait: 'a blockage to clear', isOver: true });
    expect(first.since).toMatch(/^16:3[12]:/);
    // The warm-up is 180 s long, so these are 16:30:30, 16:38 and 16:42.
    expect([210, 660, 900].map((step) => isStandingAt(first, step))).toEqual([false, true, false]);
    expect(messages.find(({ topic }) => topic === 'standstill').text).toMatch(
      /^Traffic stood for 5 minutes or more on link 1 → 2 \(lane \d at \d+ ft\), from 16:3[12]:\d\d, waiting for a blockage to clear\./,
    );
  });

  it('is named as the cause on the link behind it', () => {
    const behind = standstills.find(({ link }) => link.upNode === 11);
    expect(behind).toMatchObject({ causeLink: { upNode: 1, downNode: 2 }, wait: 'a blockage to clear on link 1 → 2' });
  });
});

it('dates a standstill that began in the warm-up by the clock of the warm-up', () => {
  const standstill = { link: 0, causeLink: 0, cause: 'green', since: -250 };
  const run = { description, time: 50, standstills: () => [standstill] };
  expect(standstillsOf(run, 650)).toMatchObject([{ step: 350, since: 'warm-up 00:05:50' }]);
});

it('counts hundreds of missed turns and exits in one message for each place', () => {
  const notices = new Notices(description);
  let messages = [];
  for (let vehicle = 1; vehicle <= 300; vehicle++) {
    const common = { vehicle, time: vehicle, warmingUp: false };
    const more = [
      { ...common, kind: 'missedTurn', link: vehicle === 7 ? 1 : 0, reason: 'lane' },
      { ...common, kind: 'missedExit', destination: 9 },
    ];
    messages = withMessages(
      messages,
      more.map((notice) => notices.messageOf(notice)),
    );
  }
  expect(messages.map(({ text }) => text)).toEqual([
    '07:00:01 to 07:05:00: 299 vehicles missed their turn from link 1 → 2, unable to reach a lane for it. The last was vehicle 300.',
    '07:00:01 to 07:05:00: 300 vehicles missed their exit at node 9. The last was vehicle 300.',
    '07:00:07: Vehicle 7 missed its turn from link 2 → 3, unable to reach a lane for it.',
  ]);
});
