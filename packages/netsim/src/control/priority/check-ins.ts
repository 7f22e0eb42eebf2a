import type { ActuatedSignal, TransitPriority } from '@corsim/scenario';
import { passesOf, phasesServing, priorityRoutes, trainPhasesOf } from '@corsim/scenario/internal';
import { PriorityTotal } from '@corsim/txd';
import type { Streets } from '../../streets.js';
import { latenessOf } from '../../transit/schedule.js';
import { phaseBits } from '../actuated/phase-timing.js';
import { RouteApproach, soonestOver, type Sighting } from './approaches.js';
import type { BusRequest } from './requests.js';

interface Zone {
  /** The same under every plan. */
  name: string;
  approach: RouteApproach;
  checkOut: number;
  phases: number;
}

/** A bus between its check-in and its check-out. */
interface Visit {
  checkedIn: number;
  seenAt: number;
  /** Absent if it did not meet the conditions. */
  request: BusRequest | undefined;
}

/** The buses and trams that check in at one signal, and which of them ask for priority. */
export class CheckIns {
  private settings: TransitPriority | undefined;
  private zones: Zone[] = [];
  /** By zone and vehicle. */
  private readonly visits = new Map<string, Visit>();
  /** By zone. */
  private readonly lastCheckIn = new Map<string, number>();

  constructor(
    private readonly streets: Streets,
    private readonly totals: Float64Array,
  ) {}

  setPlan(signal: ActuatedSignal): void {
    const { streets } = this;
    const { scenario } = streets.world;
    const { routes } = scenario.transit;
    const settings = (this.settings = signal.priority);
    this.zones = priorityRoutes(signal, routes).flatMap((own) => {
      const row = routes.findIndex(({ id }) => id === own.route);
      const { checkIn, checkOut } = { ...settings!, ...own };
      return passesOf(routes[row], signal).map((pass) => {
        const approach = new RouteApproach(streets, row, pass, checkIn);
        const trainPhases = trainPhasesOf(scenario, signal, row, pass);
        const serving =
          trainPhases.length > 0
            ? trainPhases
            : phasesServing(signal, pass, streets.movements.names[approach.movement]);
        const named = signal.phases.filter(({ id }) => id === own.phase);
        // A bus that asks for a queue jump goes on its movement's green too.
        const asked = named.every(({ queueJump }) => queueJump) ? [...named, ...serving] : named;
        return { name: `${row} ${pass.leg}`, approach, checkOut, phases: phaseBits(asked.map(({ id }) => id)) };
      });
    });
  }

  /** The requests that stand in this step. */
  read(): BusRequest[] {
    const { visits, totals } = this;
    const { time } = this.streets.clock;
    for (const zone of this.zones) for (const bus of zone.approach.look()) this.see(zone, bus);
    const requests: BusRequest[] = [];
    for (const [key, { checkedIn, seenAt, request }] of visits) {
      if (seenAt === time) {
        if (request) requests.push(request);
        continue;
      }
      visits.delete(key);
      totals[PriorityTotal.checkOuts]++;
      totals[PriorityTotal.approachSeconds] += time - checkedIn;
      if (request?.metLockOut && !request.isGranted) totals[PriorityTotal.lockedOut]++;
    }
    return requests;
  }

  private see(zone: Zone, { vehicle, feet }: Sighting): void {
    const { streets, visits } = this;
    const { approach, checkOut, phases } = zone;
    const key = `${zone.name} ${streets.vehicles.seed[vehicle]}`;
    if (feet < checkOut - 0.01) return;
    if (!visits.has(key) && this.settings?.afterStop && approach.hasStopToMake(vehicle, checkOut)) return;
    const visit = visits.get(key) ?? this.checkIn(zone, vehicle, feet);
    visits.set(key, visit);
    visit.seenAt = streets.clock.time;
    if (!visit.request) return;
    visit.request.phases = phases;
    visit.request.secondsAway = soonestOver(streets, vehicle, approach.link, Math.max(0, feet - checkOut));
  }

  private checkIn({ name, approach, phases }: Zone, bus: number, feet: number): Visit {
    const { streets, totals } = this;
    const { time } = streets.clock;
    const { minLateness, minHeadway } = this.settings!;
    const headway = time - (this.lastCheckIn.get(name) ?? time);
    this.lastCheckIn.set(name, time);
    const asks =
      (minLateness === undefined && minHeadway === undefined) ||
      (minLateness !== undefined && latenessOf(streets, bus, approach.pass.leg, feet) >= minLateness) ||
      (minHeadway !== undefined && headway >= minHeadway);
    totals[PriorityTotal.checkIns]++;
    if (asks) totals[PriorityTotal.requests]++;
    const request = { phases, secondsAway: 0, isGranted: false, hasHadEarlyGreen: false, metLockOut: false };
    return { checkedIn: time, seenAt: time, request: asks ? request : undefined };
  }
}
