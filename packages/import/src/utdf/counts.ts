// The volumes of [Lanes], and the spans into which an hour of them is cut.
import type { Crosswalk } from '@corsim/scenario';
import type { UtdfFile } from './file.js';
import { heavyPercentOf } from './saturation.js';
import { ownersOf } from './signals/controller.js';
import type { Street, Turn } from './street.js';

const MOST_VOLUME = 100_000;

/** `hour`: the volume as it is counted. `peak`: the rate of its busiest quarter. `offPeak`: that of the other three. */
export type Rate = 'hour' | 'peak' | 'offPeak';

/** One file's figures for the movements of the network. */
export class Counts {
  private owners: Map<number, number> | undefined;

  constructor(
    readonly file: UtdfFile,
    /** Which of the files it is. */
    private readonly index: number,
    private readonly rate: Rate,
  ) {}

  columnOf({ column }: Turn): string | undefined {
    return column?.names[this.index];
  }

  /** Vehicles an hour, after growth. */
  flowOf({ downNode: node }: Street, turn: Turn): number {
    const { lanes, network } = this.file;
    const column = this.columnOf(turn);
    const volume = column && lanes.within('Volume', node, column, 0, MOST_VOLUME);
    if (!volume) return 0;
    const growth =
      lanes.within('Growth', node, column, 0, 1000) ?? 100 * (network.within('growth', 0, 'DATA', 0, 10) ?? 1);
    const hourly = (volume * growth) / 100;
    if (this.rate === 'hour') return hourly;
    const factor = lanes.within('PHF', node, column, 0.25, 1) ?? network.within('PHF', 0, 'DATA', 0.25, 1) ?? 1;
    return this.rate === 'peak' ? hourly / factor : (hourly * (4 - 1 / factor)) / 3;
  }

  /** Vehicles an hour that the longest green of a turn's first phase could serve. Infinite without a timed signal. */
  capacityOf({ downNode: node, link }: Street, turn: Turn): number {
    const { lanes, phases, timeplans } = this.file;
    const group = this.columnOf({ ...turn, column: turn.group });
    const saturationFlow = link.saturationFlows?.[turn.name];
    if (!group || !saturationFlow) return Infinity;
    const controller = (this.owners ??= ownersOf(this.file)).get(node) ?? node;
    const id = lanes.number('Phase1', node, group) || lanes.number('PermPhase1', node, group);
    const green = (id && phases.number('MaxGreen', controller, `D${id}`)) || 0;
    const cycle = timeplans.number('Cycle Length', controller);
    return green > 0 && cycle ? (saturationFlow * turn.lanes.length * green) / cycle : Infinity;
  }

  heavyPercentOf({ downNode }: Street, turn: Turn): number {
    const column = this.columnOf(turn);
    return column ? heavyPercentOf(this.file, downNode, column) : 0;
  }

  /** A turn's `Peds` are those whom it meets, so they cross the leg that it leads into. */
  crosswalksOf(streets: readonly Street[]): Crosswalk[] {
    const crosswalks = new Map<string, Crosswalk>();
    for (const { downNode: node, turns } of streets) {
      for (const turn of turns) {
        const column = turn.name === 'through' || turn.name === 'uTurn' ? undefined : this.columnOf(turn);
        const flow = column && this.file.lanes.within('Peds', node, column, 0, 10_000);
        const key = `${node} ${turn.toNode}`;
        if (flow && flow > (crosswalks.get(key)?.pedestriansPerHour ?? 0))
          crosswalks.set(key, { node, leg: turn.toNode, pedestriansPerHour: flow });
      }
    }
    return [...crosswalks.values()];
  }
}
