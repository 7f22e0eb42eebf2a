// Measures of driving at the four-leg signal. The same code reads CORSIM's trajectories and ours, both as .ts0 records.
import type { TimeStep, VehicleRecord } from '@corsim/txd-write';
import { mean, median } from './numbers.js';

const SIGNAL_NODE = 1;
const GREEN = 2;
/** Each movement's turn code, and the place of its indication in a signal record. */
const MOVEMENTS = { left: { turn: 0, code: 0 }, through: { turn: 1, code: 2 }, right: { turn: 2, code: 4 } };
/** The positions in a queue that are told apart. The last stands for all later ones too. */
const POSITIONS = 5;
/** A vehicle that crosses later than this has missed the green. */
const LONGEST_HEADWAY = 30;

interface Point extends VehicleRecord {
  time: number;
  isApproaching: boolean;
  /** To its leader's rear, and whether that one stands. */
  gap: number;
  isBehindStanding: boolean;
}

/** The vehicles that stood in one lane, from the line, when their green began. */
interface Queue {
  time: number;
  turn: number;
  ids: number[];
}

export interface Trajectories {
  tracks: Point[][];
  /** By id: the first step in which it is past the signal. */
  crossings: Map<number, number>;
  queues: Queue[];
}

export function collect(steps: Iterable<TimeStep>): Trajectories {
  const tracks = new Map<number, Point[]>();
  const crossings = new Map<number, number>();
  const queues: Queue[] = [];
  const shown = new Map<number, number[]>();
  for (const { time, links, signals } of steps) {
    for (const { downNode, vehicles } of links) {
      for (const vehicle of vehicles) {
        const leader = vehicles.find(({ id }) => id === vehicle.leader);
        const gap = leader ? leader.position - leader.length - vehicle.position : Infinity;
        const isApproaching = downNode === SIGNAL_NODE;
        const track = tracks.get(vehicle.id) ?? [];
        track.push({ ...vehicle, time, isApproaching, gap, isBehindStanding: leader?.speed === 0 });
        tracks.set(vehicle.id, track);
        if (!isApproaching && !crossings.has(vehicle.id)) crossings.set(vehicle.id, time);
      }
    }
    for (const { upNode, downNode, codes } of signals) {
      if (downNode !== SIGNAL_NODE) continue;
      const vehicles = links.find((link) => link.upNode === upNode && link.downNode === downNode)?.vehicles ?? [];
      for (const { turn, code } of Object.values(MOVEMENTS)) {
        if (codes[code] === GREEN && shown.get(upNode)?.[code] === 0) queues.push(...queuesOf(vehicles, turn, time));
      }
      shown.set(upNode, codes);
    }
  }
  return { tracks: [...tracks.values()], crossings, queues };
}

function queuesOf(vehicles: readonly VehicleRecord[], turn: number, time: number): Queue[] {
  return [...new Set(vehicles.map(({ lane }) => lane))].map((lane) => {
    const inLane = vehicles.filter((vehicle) => vehicle.lane === lane);
    const end = inLane.findIndex((vehicle) => vehicle.speed > 0 || vehicle.turn !== turn);
    return { time, turn, ids: inLane.slice(0, end < 0 ? undefined : end).map(({ id }) => id) };
  });
}

/** Mean seconds between crossings, by position in the queue. The first is timed from the start of the green. */
export function dischargeHeadways(runs: readonly Trajectories[]): number[] {
  const samples = Array.from({ length: POSITIONS }, (): number[] => []);
  for (const { queues, crossings } of runs) {
    for (const { time, turn, ids } of queues) {
      if (turn === MOVEMENTS.right.turn) continue;
      const times = [time, ...ids.flatMap((id) => crossings.get(id) ?? [])];
      for (let i = 1; i < times.length && times[i] - times[i - 1] < LONGEST_HEADWAY; i++)
        samples[Math.min(i, POSITIONS) - 1].push(times[i] - times[i - 1]);
    }
  }
  return samples.map(mean);
}

const tracksOf = (runs: readonly Trajectories[]): Point[][] => runs.flatMap(({ tracks }) => tracks);

/** Mean feet between standing vehicles. */
export function jamGap(runs: readonly Trajectories[]): number {
  const standing = tracksOf(runs).flatMap((track) =>
    track.filter((point) => point.speed === 0 && point.isBehindStanding),
  );
  return mean(standing.map(({ gap }) => gap));
}

/** Mean ft/s² beyond the signal, of a type of car that has a clear road and is not yet at its speed. */
export function acceleration(runs: readonly Trajectories[], type: number, from: number, below: number): number {
  const samples = tracksOf(runs).flatMap((track) =>
    track.slice(0, -2).flatMap((point, i) => {
      const [next, later] = [track[i + 1], track[i + 2]];
      const isFree = !point.isApproaching && point.gap > 100 && later.speed > next.speed;
      return isFree && point.type === type && point.speed >= from && point.speed < below
        ? [next.speed - point.speed]
        : [];
    }),
  );
  return mean(samples);
}

/** The median v²/2d of unbroken stops from 30 ft/s or more. */
export function braking(runs: readonly Trajectories[]): number {
  const samples = tracksOf(runs).flatMap((track) => {
    const rest = track.findIndex(({ speed, isApproaching }) => speed === 0 && isApproaching);
    let start = rest;
    while (start > 0 && track[start - 1].speed > track[start].speed) start--;
    if (rest <= 0 || track[start].speed < 30) return [];
    return [track[start].speed ** 2 / (2 * (track[rest].position - track[start].position))];
  });
  return median(samples);
}

/** The median of the lowest ft/s, on either side of the line, of the turning vehicles that did not have to stop. */
export function turningSpeed(runs: readonly Trajectories[], movement: 'left' | 'right'): number {
  const samples = tracksOf(runs).flatMap((track) => {
    const past = track.findIndex(({ isApproaching }) => !isApproaching);
    if (past <= 0 || track[0].turn !== MOVEMENTS[movement].turn || track.some(({ speed }) => speed === 0)) return [];
    return [Math.min(track[past - 1].speed, track[past].speed)];
  });
  return median(samples);
}
