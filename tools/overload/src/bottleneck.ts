import type { LinkRef, PeriodInput, ScenarioInput } from '@corsim/trf';

export interface Demand extends LinkRef {
  /** With the others, about what the bottleneck can carry. */
  vehiclesPerHour: number;
  /** It is background traffic, which stays the same at every load. */
  isFixed?: boolean;
}

type Settings = Omit<PeriodInput, 'seconds' | 'entries'>;

/** A small network with one thing that limits its flow. */
export interface Bottleneck {
  /** Its main dimensions, in words. */
  label: string;
  network: Omit<ScenarioInput, 'periods'>;
  demands: Demand[];
  truckPercent: number;
  settings: Settings;
  /** What changes while it is loaded. */
  change?: Settings;
  /** What stops when the demand does, such as buses. */
  relief?: Settings;
  /** The links whose discharge is its throughput. Without them, it is all that leaves the network. */
  counted?: LinkRef[];
}

export const link = (upNode: number, downNode: number): LinkRef => ({ upNode, downNode });

export const demand = (upNode: number, downNode: number, vehiclesPerHour: number, isFixed = false): Demand => ({
  ...link(upNode, downNode),
  vehiclesPerHour,
  isFixed,
});

/** Vehicles an hour at a load of 1. */
export function nominalFlow({ demands }: Bottleneck): number {
  return demands.reduce((sum, { vehiclesPerHour, isFixed }) => sum + (isFixed ? 0 : vehiclesPerHour), 0);
}
