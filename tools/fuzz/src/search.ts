/** Runs in a worker thread, so that a hang or a lack of memory can be seen from outside. */
import { parentPort, workerData } from 'node:worker_threads';
import { BYTE_MUTATIONS, seededDraw } from './mutations.js';
import type { Target } from './target.js';

export const Tally = { executions: 0, accepted: 1, branchesTaken: 2, branches: 3, inputLength: 4, count: 5 } as const;

export interface SearchData {
  seed: number;
  executions: number;
  corpus: Uint8Array[];
  /** Shared, and indexed by `Tally`. */
  tally: Uint32Array;
  /** Shared: the input in hand. No input is longer than this. */
  current: Uint8Array;
}

/** An input that took a new branch, or one that broke the reader. */
export interface Discovery {
  input: Uint8Array;
  fault?: string;
}

/** As in AFL, taking a branch a number of times of another order of magnitude is new too. */
const MAGNITUDES = Uint8Array.from({ length: 256 }, (_, count) => (count === 0 ? 0 : 1 << Math.log2(count)));

/** Mutates inputs, and keeps for further mutation those that take the reader somewhere new. */
export async function search(target: Target, counts: Uint8Array): Promise<void> {
  const { seed, executions, corpus: given, tally, current } = workerData as SearchData;
  const draw = seededDraw(seed);
  const seen = new Uint8Array(counts.length);
  tally[Tally.branches] = counts.length;
  const tell = (discovery: Discovery): void => parentPort?.postMessage(discovery);

  function isNew(): boolean {
    let found = false;
    for (let branch = 0; branch < counts.length; branch++) {
      const magnitude = MAGNITUDES[counts[branch]];
      if ((magnitude & ~seen[branch]) === 0) continue;
      if (seen[branch] === 0) tally[Tally.branchesTaken]++;
      seen[branch] |= magnitude;
      found = true;
    }
    counts.fill(0);
    return found;
  }

  // Most changes spoil a file, and a spoilt one seldom reaches the later checks, so good ones get half of the turns.
  const corpus: string[] = [];
  const accepted: string[] = [];

  async function attempt(file: string): Promise<boolean> {
    const input = Buffer.from(file.slice(0, current.length), 'latin1');
    current.set(input);
    tally[Tally.inputLength] = input.length;
    tally[Tally.executions]++;
    try {
      const isAccepted = await target.read(input);
      if (isAccepted) tally[Tally.accepted]++;
      if (!isNew()) return false;
      for (const list of isAccepted ? [corpus, accepted] : [corpus]) list.push(input.toString('latin1'));
      return true;
    } catch (error) {
      counts.fill(0);
      tell({ input, fault: (error instanceof Error && error.stack) || String(error) });
      return false;
    }
  }

  /** The shorter of two, since time goes with length. */
  function choose(): string {
    const list = accepted.length > 0 && draw(2) === 0 ? accepted : corpus;
    const [first = '', second = ''] = [list[draw(list.length)], list[draw(list.length)]];
    return first.length < second.length ? first : second;
  }

  for (const bytes of [...target.samples(), ...given]) await attempt(Buffer.from(bytes).toString('latin1'));
  while (tally[Tally.executions] < executions) {
    let file = choose();
    for (let changes = 1 + draw(1 + draw(5)); changes > 0; changes--) {
      const mutations = target.mutations.length > 0 && draw(5) > 0 ? target.mutations : BYTE_MUTATIONS;
      file = mutations[draw(mutations.length)](file, draw, choose());
    }
    if (await attempt(file)) tell({ input: Buffer.from(file, 'latin1') });
  }
}
