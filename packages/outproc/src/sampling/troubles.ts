import { troublesOf } from '@corsim/txd';
import type { LinkName, Missed, NamedStandstill, Replication, Troubles, Sink } from '@corsim/txd';
import type { SamplingPlan } from './plan.js';

/** What went wrong for the drivers of several runs. Missed exits and turns are means over the runs. */
export interface StudyTroubles extends Troubles {
  /** For each link, the longest of any run, which was in `run`. `runs` are all that had one there. */
  standstills: (NamedStandstill & { run: number; runs: number[] })[];
}

/** Asks a run for its standstills, missed exits and missed turns. `collateTroubles` reads what comes back. */
export const TROUBLES_PLAN: SamplingPlan = {
  groups: [],
  moments: { total: [], period: [], cumulative: [], interval: [] },
  isOfTroubles: true,
};

// Node and every browser have these, but the language's own library does not.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: ArrayBufferView): string };

const BLANK = 0x20;

/** Threads and queues carry a run's values as arrays of doubles, so the bytes of these are JSON, padded with blanks. */
export function createTroubleCollector(): Sink & { readonly values: Float64Array } {
  let values = new Float64Array();
  return {
    get values(): Float64Array {
      return values;
    },
    end(run): void {
      const bytes = new TextEncoder().encode(JSON.stringify(troublesOf(run)));
      values = new Float64Array(Math.ceil(bytes.length / values.BYTES_PER_ELEMENT));
      new Uint8Array(values.buffer).fill(BLANK).set(bytes);
    },
  };
}

const keyOf = ({ upNode, downNode }: LinkName): string => `${upNode}-${downNode}`;

function meanMissed(byRun: Missed[]): Missed {
  const sums = new Map<string, Missed['links'][number]>();
  for (const link of byRun.flatMap(({ links }) => links)) {
    sums.set(keyOf(link), { ...link, vehicles: link.vehicles + (sums.get(keyOf(link))?.vehicles ?? 0) });
  }
  return {
    total: byRun.reduce((sum, { total }) => sum + total, 0) / (byRun.length || 1),
    links: [...sums.values()]
      .map((link) => ({ ...link, vehicles: link.vehicles / byRun.length }))
      .sort((a, b) => b.vehicles - a.vehicles),
  };
}

/** Puts together what `TROUBLES_PLAN` took from each run. A run that gave nothing for it is left out. */
export function collateTroubles(runs: (Replication & { values: Float64Array | undefined })[]): StudyTroubles {
  const byRun = runs.flatMap(({ run, values }) =>
    values?.length ? [{ run, ...(JSON.parse(new TextDecoder().decode(values)) as Troubles) }] : [],
  );
  const longest = new Map<string, StudyTroubles['standstills'][number]>();
  for (const { run, standstills } of byRun) {
    for (const standstill of standstills) {
      const known = longest.get(keyOf(standstill));
      const runs = [...new Set([...(known?.runs ?? []), run])];
      const kept = known && known.seconds >= standstill.seconds ? known : { ...standstill, run };
      longest.set(keyOf(standstill), { ...kept, runs });
    }
  }
  return {
    standstills: [...longest.values()].sort((a, b) => b.seconds - a.seconds),
    missedExits: meanMissed(byRun.map(({ missedExits }) => missedExits)),
    missedTurns: meanMissed(byRun.map(({ missedTurns }) => missedTurns)),
  };
}
