// Which nodes each controller of a file runs, and what its readers share.
import type { PhaseInput } from '@corsim/scenario';
import type { Account, ImportNote, SourcePlace } from '../../account.js';
import type { UtdfFile } from '../file.js';
import type { UtdfJunction, UtdfMovement, UtdfMovements } from '../movements.js';

export const MOST_PHASES = 32;

/** A controller counts tenths of a second. */
export const toTenth = (seconds: number): number => Math.round(10 * seconds) / 10;

/** A phase, with what the file says of its place in the cycle. */
export interface PlacedPhase {
  phase: PhaseInput & Required<Pick<PhaseInput, 'yellow' | 'redClearance'>>;
  /** Three digits: barrier, ring and position. */
  brp: number;
  /** Its timing is not the file's. */
  isAssumed?: boolean;
}

export class Controller {
  /** The node under which the scenario has it: its own, unless that is no signal. */
  readonly node: number;
  readonly movements: UtdfMovement[];

  constructor(
    readonly file: UtdfFile,
    /** Its `INTID` in `[Timeplans]` and `[Phases]`. */
    readonly id: number,
    readonly junctions: readonly UtdfJunction[],
    private readonly account: Account,
  ) {
    this.node = junctions.some(({ node }) => node === id) ? id : junctions[0].node;
    this.movements = junctions.flatMap(({ movements }) => movements);
  }

  /** Without a `Control Type`, it is taken to be actuated and to run free. */
  get type(): 'pretimed' | 'free' | 'coordinated' {
    const code = this.file.timeplans.within('Control Type', this.id, 'DATA', 0, 3);
    return code === 0 ? 'pretimed' : code === 3 ? 'coordinated' : 'free';
  }

  note(kind: ImportNote['kind'], topic: string, message: string, place: SourcePlace): void {
    this.account.add(kind, topic, message, { ...place, node: this.node });
  }

  /** A cell of `[Phases]`, to the tenth. */
  phaseValue(row: string, phase: number, least = 0, most = 999): number | undefined {
    const value = this.file.phases.within(row, this.id, `D${phase}`, least, most);
    return value === undefined ? undefined : toTenth(value);
  }

  phasePlace(row: string, phase: number): SourcePlace {
    return this.file.phases.place(row, this.id, `D${phase}`);
  }

  planPlace(row: string): SourcePlace {
    return this.file.timeplans.place(row, this.id);
  }
}

export function listedNodes({ timeplans }: UtdfFile, id: number): number[] {
  const rows = timeplans.rowsOf(id).filter(({ name }) => /^node\s*\d+$/i.test(name));
  return rows.flatMap((row) => row.number() || []);
}

const timedNodes = ({ phases }: UtdfFile): number[] =>
  phases.nodes.filter((id) => phases.row('MaxGreen', id)?.filled.length);

/** By node, its controller: its own if that has phases, and else the first that lists it. */
export function ownersOf(file: UtdfFile): Map<number, number> {
  const timed = timedNodes(file);
  const owners = new Map(timed.map((id) => [id, id]));
  for (const id of new Set([...timed, ...file.timeplans.nodes])) {
    if ((owners.get(id) ?? id) !== id) continue;
    for (const node of listedNodes(file, id)) if (!owners.has(node)) owners.set(node, id);
  }
  return owners;
}

/** Every signal belongs to one. */
export function controllersOf(file: UtdfFile, junctions: UtdfMovements, account: Account): Controller[] {
  const signals = [...junctions.values()].filter(({ kind, movements }) => kind === 'signal' && movements.length > 0);
  const owners = ownersOf(file);
  const run = new Map<number, UtdfJunction[]>();
  for (const signal of signals) {
    const id = owners.get(signal.node) ?? signal.node;
    if (!run.get(id)?.push(signal)) run.set(id, [signal]);
  }
  for (const id of timedNodes(file).filter((id) => !run.has(id))) {
    const message = `The timing of node ${id} is left out, since it runs no signal of the network.`;
    account.add('leftOut', 'timing without a signal', message, file.phases.place('MaxGreen', id));
  }
  return [...run].map(([id, nodes]) => new Controller(file, id, nodes, account));
}
