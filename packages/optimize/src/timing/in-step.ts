import { sum } from '@corsim/scenario/internal';
import { aroundCycle, modulo, type Plan } from './controller.js';
import type { Schedule, Span } from './periods.js';

/** Moves all the signals that share a cycle together, to where they have least to make up from the plan before. */
function alignedWith({ controllers }: Span, plan: Plan, earlier: ReadonlyMap<number, Plan[number]>): Plan {
  const shifts = new Map<number, number>();
  for (const frame of new Set(plan.map((timing) => timing.frame))) {
    const places = [...plan.keys()].filter((place) => plan[place].frame === frame);
    if (frame === 0 || places.some((place) => controllers[place].isLocked.offset)) continue;
    const gaps = places.flatMap((place) => {
      const [{ cycle, start }, old] = [plan[place], earlier.get(controllers[place].node)];
      return old?.cycle === cycle ? { cycle, seconds: Math.round(old.start - start) } : [];
    });
    const costs = gaps.map((by) =>
      sum(gaps.map(({ cycle, seconds }) => Math.abs(aroundCycle(seconds - by.seconds, cycle)))),
    );
    if (gaps.length > 0) shifts.set(frame, gaps[costs.indexOf(Math.min(...costs))].seconds);
  }
  return plan.map((timing) => {
    const shift = shifts.get(timing.frame);
    return shift ? { ...timing, start: modulo(timing.start + shift, timing.cycle) } : timing;
  });
}

/** The model knows only the differences between offsets, and nothing of the transition from one plan to the next. */
export function inStep(spans: readonly Span[], schedule: Schedule): Schedule {
  const earlier = new Map<number, Plan[number]>();
  return spans.map((span, at) => {
    const plan = alignedWith(span, schedule[at], earlier);
    span.controllers.forEach(({ node }, place) => earlier.set(node, plan[place]));
    return plan;
  });
}
