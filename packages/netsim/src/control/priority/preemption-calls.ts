import type { ActuatedSignal, Preemption } from '@corsim/scenario';
import {
  dwellPhasesOf,
  limitedServiceOf,
  nodesRunBy,
  passesOf,
  trackClearanceOf,
  trainPhasesOf,
} from '@corsim/scenario/internal';
import type { Streets } from '../../streets.js';
import { phaseBits } from '../actuated/phase-timing.js';
import { FleetApproach, RouteApproach, type Sighting } from './approaches.js';
import type { PreemptionCall, PreemptionPlan } from './requests.js';

/** Gives the calls that one preemption has in this step. */
type Source = () => PreemptionCall[];

function planOf({ world: { scenario } }: Streets, signal: ActuatedSignal, settings: Preemption): PreemptionPlan {
  const { phases, seconds } = trackClearanceOf(scenario, signal, settings);
  const limitedService = phaseBits(limitedServiceOf(scenario, signal, settings));
  return { settings, trackPhases: phaseBits(phases), trackSeconds: seconds, limitedService };
}

function crossingSource({ world }: Streets, plan: PreemptionPlan): Source {
  const { crossing, dwellPhases = [] } = plan.settings;
  const { schedule } = world.crossings.gates.find((gate) => gate.schedule.crossing.id === crossing)!;
  return () =>
    schedule.isCalling ? [{ plan, dwellPhases: phaseBits(dwellPhases), isTrackOpen: !schedule.isClosed }] : [];
}

/** A route's vehicle calls only once it has left its last stop before the signal. */
function watchRoutes(
  streets: Streets,
  signal: ActuatedSignal,
  { routes, upNode, checkIn = 0 }: Preemption,
): () => Sighting[] {
  const approaches = streets.world.scenario.transit.routes.flatMap((route, row) =>
    (routes?.includes(route.id) ? passesOf(route, signal) : [])
      .filter((pass) => pass.upNode === (upNode ?? pass.upNode))
      .map((pass) => new RouteApproach(streets, row, pass, checkIn)),
  );
  return () => approaches.flatMap((each) => each.look().filter(({ vehicle }) => !each.hasStopToMake(vehicle, 0)));
}

function watchFleet(
  streets: Streets,
  signal: ActuatedSignal,
  { fleet = '', upNode, checkIn = 0 }: Preemption,
): () => Sighting[] {
  const { network, world } = streets;
  const links = nodesRunBy(signal)
    .flatMap((node) => network.approaches.get(node) ?? [])
    .filter((link) => upNode === undefined || network.links[link].upNode === upNode);
  const approach = new FleetApproach(streets, world.types.fleets.indexOf(fleet), links, checkIn);
  return () => approach.look();
}

function vehicleSource(streets: Streets, signal: ActuatedSignal, plan: PreemptionPlan): Source {
  const { settings } = plan;
  const { movements, network, vehicles, world } = streets;
  const look = (settings.routes ? watchRoutes : watchFleet)(streets, signal, settings);
  return () =>
    look().map(({ vehicle, movement }) => {
      const stream = { link: network.links[movements.link[movement]], movement: movements.names[movement] };
      const trainPhases = trainPhasesOf(world.scenario, signal, vehicles.busRoute[vehicle], stream.link);
      return { plan, dwellPhases: phaseBits(dwellPhasesOf(signal, settings, stream, trainPhases)), isTrackOpen: false };
    });
}

/** What calls one signal's preemptions, and since when. */
export class PreemptionCalls {
  private sources: Source[] = [];
  /** By preemption and dwell phases: the clock time at which the call began. */
  private since = new Map<string, number>();

  constructor(private readonly streets: Streets) {}

  setPlan(signal: ActuatedSignal): void {
    const { streets } = this;
    this.sources = (signal.preemptions ?? []).map((settings) => {
      const plan = planOf(streets, signal, settings);
      return settings.crossing === undefined ? vehicleSource(streets, signal, plan) : crossingSource(streets, plan);
    });
  }

  /** Those that have outlasted their delay, the oldest first. */
  read(): PreemptionCall[] {
    const { time } = this.streets.clock;
    const calls = this.sources.flatMap((source, place) =>
      source().map((call) => {
        const key = `${place} ${call.dwellPhases}`;
        return { call, key, since: this.since.get(key) ?? time };
      }),
    );
    if (calls.length + this.since.size > 0) this.since = new Map(calls.map(({ key, since }) => [key, since]));
    return calls
      .filter(({ call, since }) => time - since >= call.plan.settings.delaySeconds)
      .sort((a, b) => a.since - b.since)
      .map(({ call }) => call);
  }
}
