import type { Movement, TurnName } from '@corsim/scenario';
import type { ExtensionMessage, RunView } from './sink.js';

/** CORSIM's four movements. */
export type MovementName = Movement;

/** A link, as its upstream and downstream nodes. */
export type NodePair = readonly [upNode: number, downNode: number];

/** A detector's running sums since the start of the warm-up, and its output now. */
export interface DetectorState {
  isOn: boolean;
  count: number;
  onSeconds: number;
  /** Sum of the counted vehicles' speeds, ft/s. */
  speeds: number;
}

/**
 * What an extension may read and set. It reads vehicles and signals from `frame()`. Whatever it sets holds until it
 * sets it again, and `undefined` gives control back to the scenario. A wrong argument throws a `RangeError`.
 */
export interface ExtensionHost extends RunView {
  readonly warmingUp: boolean;
  /** Seconds from the start of the warm-up. */
  readonly clock: number;
  /** The row of a link in `description.links`. */
  linkRow(link: NodePair): number;
  /** For a street link, the downstream node of the link that receives each of its movements. */
  receivers(link: NodePair): Partial<Record<TurnName, number>>;
  /** By row of `description.detectors`. */
  detector(row: number): DetectorState;
  /** Takes a node's control over. By upstream node: what each movement is shown; one that is left out is red. */
  setSignal(
    node: number,
    displays: Record<number, Partial<Record<TurnName, 'green' | 'amber' | 'red'>>> | undefined,
  ): void;
  /** Seconds between greens, or a steady green or red. */
  setMeter(node: number, setting: number | 'green' | 'red' | undefined): void;
  setEntryVolume(link: NodePair, vehiclesPerHour: number | undefined): void;
  /** Weights for a street link. Drivers who have already chosen their turn keep it. */
  setTurnShares(link: NodePair, shares: Partial<Record<TurnName, number>> | undefined): void;
  /** The percentage of a freeway link's traffic that takes its off-ramp, for vehicles that have yet to enter. */
  setExitShare(link: NodePair, percent: number | undefined): void;
  /** In ft/s, for the vehicle with this id, on whatever link it is. One that has left the road is passed over. */
  setDesiredSpeed(vehicle: number, speed: number | undefined): void;
  send(level: ExtensionMessage['level'], text: string): void;
}

/** A run-time extension. Its functions may be asynchronous if the run is made with `runAsync`. */
export interface Extension {
  name: string;
  /** Before the first step. */
  init?(host: ExtensionHost): void | Promise<void>;
  /** Before every second, those of the warm-up included. */
  main?(host: ExtensionHost): void | Promise<void>;
  /** After the last step, or when the run is aborted or fails. */
  shutdown?(host: ExtensionHost): void | Promise<void>;
}
