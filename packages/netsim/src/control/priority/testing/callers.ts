import type { ActuatedSignal, Preemption } from '@corsim/scenario';
import fc from 'fast-check';
import { phaseBits } from '../../actuated/phase-timing.js';
import { seededRandom } from '../../actuated/testing/bench.js';
import { type Asker, mayRunTogether } from '../../actuated/testing/observe.js';
import { whole } from '../../actuated/testing/random-plans.js';
import type { BusRequest, PreemptionCall, PreemptionPlan } from '../requests.js';

export const MAX_SECONDS = 60;

const priorities = fc.record({
  maxExtension: whole(0, 20),
  maxEarlyGreen: whole(0, 30),
  lockOutSeconds: fc.constantFrom(0, 0, 30, 200),
});

/** Gives a plan priority, and three preemptions of any ranks and phases: one by a crossing and two by vehicles. */
function equip(plan: ActuatedSignal, priority: { maxExtension: number }, seed: number): ActuatedSignal {
  const random = seededRandom(seed);
  const some = () => plan.phases.map(({ id }) => id).filter(() => random() < 0.5);
  const stage = () =>
    some()
      .sort(() => random() - 0.5)
      .reduce<number[]>(
        (kept, id) => (kept.every((other) => mayRunTogether(plan, id, other)) ? [...kept, id] : kept),
        [],
      );
  const preemptions = [{ crossing: 1 }, { routes: [1] }, { fleet: 'fire' }].map((cause): Preemption => ({
    ...cause,
    rank: 1 + Math.floor(3 * random()),
    delaySeconds: 0,
    minDwell: Math.floor(10 * random()),
    maxSeconds: MAX_SECONDS,
    trackClearance: { phases: random() < 0.5 ? stage() : [], seconds: 1 + Math.floor(15 * random()) },
    ...(random() < 0.4 ? { limitedService: some() } : { dwellPhases: stage() }),
    ...(random() < 0.5 && { exitPhases: stage() }),
  }));
  const points = { checkIn: 500, checkOut: 0, afterStop: true, maxEarlyGreen: 0, lockOutSeconds: 0 };
  return { ...plan, priority: { ...points, ...priority }, preemptions };
}

export const equipped = (plans: fc.Arbitrary<ActuatedSignal>) =>
  fc.tuple(plans, priorities, fc.nat()).map(([plan, priority, seed]) => equip(plan, priority, seed));

export interface Callers {
  /** The chance in each second that a bus checks in, and that each preemption is called. */
  buses?: number;
  preemptions?: [crossing: number, routes: number, fleet: number];
  /** Nobody comes from this second on. */
  until?: number;
}

/** A bus waits for its green. A preemption is called for up to 100 s. `lastSeen` is when the controller was last overridden. */
export function callers(seed: number, { buses = 0, preemptions = [0, 0, 0], until = Infinity }: Callers) {
  const random = seededRandom(seed);
  const plans = new Map<Preemption, PreemptionPlan>();
  const calledUntil = [0, 0, 0];
  const closesAt = [0, 0, 0];
  let waiting: BusRequest[] = [];
  const seen = { lastSeen: 0, states: new Set<string>() };
  const ask: Asker = (controller, time) => {
    const { phases, preemptions: all = [] } = controller.plan;
    const green = phaseBits(phases.map(({ id }) => id).filter((id) => controller.timerOf(id)!.isGreen));
    for (const bus of waiting) bus.secondsAway = Math.max(0, bus.secondsAway - 1);
    waiting = waiting.filter((bus) => time < until && (bus.secondsAway > 0 || !(bus.phases & green)));
    if (random() < buses && time < until) {
      const asked = phaseBits([phases[Math.floor(random() * phases.length)].id]);
      const secondsAway = Math.floor(25 * random());
      waiting.push({ phases: asked, secondsAway, isGranted: false, hasHadEarlyGreen: false, metLockOut: false });
    }
    const calls = all.flatMap((settings, i): PreemptionCall[] => {
      if (random() < preemptions[i] && time < until) {
        calledUntil[i] = Math.min(until, time + 100 * random());
        closesAt[i] = i === 0 ? time + 20 * random() : 0;
      }
      const { trackClearance, limitedService = [], dwellPhases = [] } = settings;
      const track = { trackPhases: phaseBits(trackClearance!.phases!), trackSeconds: trackClearance!.seconds! };
      const plan = plans.get(settings) ?? { settings, ...track, limitedService: phaseBits(limitedService) };
      plans.set(settings, plan);
      const isTrackOpen = time < closesAt[i];
      return time < calledUntil[i] ? [{ plan, dwellPhases: phaseBits(dwellPhases), isTrackOpen }] : [];
    });
    controller.requests = { buses: waiting, preemptions: calls, queueJumps: 0 };
    if (!controller.override) return;
    seen.lastSeen = time + 1;
    seen.states.add(controller.override);
  };
  return { ask, seen };
}
