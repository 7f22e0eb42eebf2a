import { keyOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/trf';
import type { Extension } from '@corsim/txd';
import { sentenceOf, standstillsOf, type ShownStandstill } from '../run/standstills.js';

/** The standstills of a study's runs, link by link. */
export class StandstillTally {
  private readonly byLink = new Map<number, { first: ShownStandstill; run: number; runs: Set<number> }>();
  private runs = 0;

  /** For the next run. They are made in order. */
  extension(): Extension {
    const run = ++this.runs;
    return {
      name: 'standstills',
      shutdown: (host): void => {
        for (const first of standstillsOf(host, host.clock)) {
          const tally = this.byLink.get(keyOf(first.link)) ?? { first, run, runs: new Set() };
          this.byLink.set(keyOf(first.link), { ...tally, runs: tally.runs.add(run) });
        }
      },
    };
  }

  /** The heads of queues come first, and of those the ones in most runs. */
  list(): { link: LinkRef; text: string }[] {
    return [...this.byLink.values()]
      .sort((a, b) => Number(!b.first.causeLink) - Number(!a.first.causeLink) || b.runs.size - a.runs.size)
      .map(({ first, run, runs }) => ({
        link: first.link,
        text: `Run ${run}: ${sentenceOf(first)} The link had a standstill in ${runs.size} of ${this.runs} runs.`,
      }));
  }
}
