// An actuated controller's timing, read and written.
import type { ActuatedSignal, Coordination, Phase } from '@corsim/scenario';
import { approachOf, barrierGroupsOf, bearsLeft, concurrencyOf, crossingTimeOf } from '@corsim/scenario/internal';
import { mainPhasesOf, phasesServing, servedIn, splitOf, splitPlanOf } from '@corsim/scenario/internal';
import { clearanceOf, modulo, offsetOf, toTenth, wholeAbove } from './controller.js';
import type { Order, Service, Stage, Timing, Wiring } from './controller.js';
import { forceOffsOf, splitsOfForceOffs, yieldPointOf, yieldsInGreen } from './force-offs.js';
import { hasLeftArrow, ordersOf, type Swap } from './orders.js';
import type { Site } from './site.js';

function servicesOf(signal: ActuatedSignal, phase: Phase, { links }: Site): Service[] {
  const mayRunTogether = concurrencyOf(signal);
  return servedIn(signal, phase).flatMap((served) => {
    const approach = approachOf(signal, served);
    const link = links.get(approach)!;
    const { opposingNode: upNode } = link;
    const opposing = upNode === undefined ? [] : phasesServing(signal, { ...approach, upNode }, 'through');
    const { protection = opposing.some((other) => mayRunTogether(phase, other)) ? 'permitted' : 'protected' } = served;
    return served.movements.map((movement) => ({
      ...{ ...approach, movement },
      ...(protection === 'permitted' && bearsLeft(link, movement) && { opposedBy: upNode }),
    }));
  });
}

function stageOf(signal: ActuatedSignal, phase: Phase, site: Site): Stage {
  const { id, yellow, redClearance, minGreen, maxGreen, passage, recall, pedestrians, variableInitial } = phase;
  const { coordination } = signal;
  const { leastGreen = 0 } = phase;
  const crossing = crossingTimeOf(phase);
  const green = Math.max(1, minGreen, crossing, variableInitial?.maxInitial ?? 0, leastGreen);
  const minSplit = toTenth(green + clearanceOf(phase));
  const presses = pedestrians ? pedestrians.perHour + (pedestrians.headway && 3600 / pedestrians.headway) : 0;
  const isTimedOut = coordination !== undefined && !(phase.inhibitMax ?? coordination.inhibitMax);
  return {
    ...{ phase: id, yellow, redClearance, minSplit, least: wholeAbove(minSplit) },
    isMain: mainPhasesOf(signal).includes(phase),
    services: servicesOf(signal, phase, site),
    actuation: {
      ...{ minGreen, maxGreen, leastGreen, passage, recall, crossing },
      walksPerHour: pedestrians?.recall ? Infinity : presses,
      isFloating: isTimedOut || coordination?.forceOffMode === 'floating',
    },
  };
}

function ownOrder(signal: ActuatedSignal): Order {
  const groups = barrierGroupsOf(signal).filter((group) => group.flat().length > 0);
  const [main] = mainPhasesOf(signal);
  const home = Math.max(
    0,
    groups.findIndex((group) => group.flat().includes(main)),
  );
  return [...groups.slice(home), ...groups.slice(0, home)].map((group) =>
    group.filter((ring) => ring.length > 0).map((ring) => ring.map((phase) => signal.phases.indexOf(phase))),
  );
}

/** A trailing green, a queue jump or a second service is timed for the order that the case has. */
function swapsOf(signal: ActuatedSignal, order: Order, stages: readonly Stage[], hasForceOffs: boolean): Swap[] {
  if (signal.overlaps?.some(({ trailingGreen }) => trailingGreen)) return [];
  const mayMove = (stage: number): boolean =>
    stages[stage].services.length > 0 && !signal.phases[stage].queueJump && !signal.phases[stage].conditionalService;
  const hasMain = (ring: number[]): boolean => ring.some((each) => stages[each].isMain);
  return order.flatMap((rings, group) =>
    rings.flatMap((pair, ring): Swap[] => {
      if (pair.length !== 2 || !pair.every(mayMove) || !pair.some((each) => hasLeftArrow(stages[each]))) return [];
      // Force-offs keep a ring without a coordinated phase in step only as the case has it.
      return hasForceOffs && group === 0 && !rings.every(hasMain) ? [] : [{ group, ring, stages: [pair[0], pair[1]] }];
    }),
  );
}

function withOrder(signal: ActuatedSignal, own: Order, order: Order): ActuatedSignal {
  const result = structuredClone(signal);
  const before = own.flat();
  for (const [place, ring] of order.flat().entries()) {
    if (ring[0] === before[place][0]) continue;
    const [first, second] = ring.map((stage) => result.phases[stage]);
    if (!result.rings) [first.lag, second.lag] = [false, second.id % 2 === 1];
    const list = result.rings?.flat().find((ids) => ids.includes(first.id));
    if (!list) continue;
    const [from, to] = [list.indexOf(second.id), list.indexOf(first.id)];
    [list[from], list[to]] = [first.id, second.id];
  }
  return result;
}

/** From the start of the first barrier group to the reference of a plan of splits. */
function referencePointOf(signal: ActuatedSignal): number {
  return (signal.coordination!.offset ?? 0) - splitPlanOf(signal)!.shift / 10;
}

export function readActuated(signal: ActuatedSignal, site: Site): Wiring {
  const { coordination, phases } = signal;
  const stages = phases.map((phase) => stageOf(signal, phase, site));
  const order = ownOrder(signal);
  const hasForceOffs = coordination ? !coordination.splits : site.forceOffs;
  const orders = ordersOf(order, swapsOf(signal, order, stages, hasForceOffs), stages);

  const cycle = coordination?.cycle ?? 0;
  const own: Timing = {
    ...{ isFree: !coordination, cycle, frame: cycle, start: 0, order: 0 },
    splits: phases.map((phase) => toTenth(phase.maxGreen + clearanceOf(phase))),
  };
  if (coordination?.splits) {
    own.splits = phases.map((phase) => splitOf(coordination, phase));
    own.start = modulo(splitPlanOf(signal)!.shift / 10, cycle);
  } else if (coordination) {
    const { splits, start } = splitsOfForceOffs(signal, order, stages);
    Object.assign(own, { splits, start: modulo(coordination.yieldPoint + start, cycle) });
  }

  for (const [place, stage] of stages.entries()) {
    const { minGreen, leastGreen } = phases[place];
    const beside = order.find((group) => group.flat().includes(place))!.flat();
    const clearances = beside.map((each) => clearanceOf(stages[each]));
    // A force-off is a whole second, and at a barrier it waits for the longest clearance.
    const isRounded = stages.some((each) => !Number.isInteger(clearanceOf(each)));
    const spare = hasForceOffs ? Math.max(...clearances) - clearanceOf(stage) + Number(isRounded) : 0;
    const isShort = site.keepShortSplits && coordination && own.splits[place] < stage.minSplit;
    const shortest = Math.max(own.splits[place], Math.max(1, minGreen) + clearanceOf(stage) + spare);
    // Rounded up, the splits of a ring that are all at their least greens would no longer fit its cycle.
    const isAtLeast = leastGreen !== undefined && !hasForceOffs && own.splits[place] === stage.minSplit;
    stage.least = isShort || isAtLeast ? toTenth(shortest) : wholeAbove(stage.minSplit + spare);
  }

  function planned(timing: Timing): ActuatedSignal {
    const result = withOrder(signal, order, orders[timing.order]);
    if (timing.isFree) return result;
    const plan: Coordination = (result.coordination ??= {
      ...{ cycle: timing.cycle, yieldPoint: 0, forceOffs: [], permissives: [], inhibitMax: true },
    });
    plan.cycle = timing.cycle;
    if (hasForceOffs) return result;
    const ids = phases.map(({ id }) => id);
    const listed = plan.splits?.map(({ phase }) => phase) ?? ids;
    plan.splits = listed.map((phase) => ({ phase, seconds: timing.splits[ids.indexOf(phase)] }));
    return result;
  }

  const main = mainPhasesOf(signal);
  const wiring: Wiring = {
    ...{ control: signal, stages, orders, own },
    mayCoordinate: main.length > 0 && main.every((phase) => concurrencyOf(signal)(phase, main[0])),
    referenceOf: (timing) =>
      hasForceOffs ? yieldPointOf(orders[timing.order], stages, timing.splits) : referencePointOf(planned(timing)),
    canHold: (timing) => !hasForceOffs || timing.isFree || yieldsInGreen(orders[timing.order], stages, timing.splits),
    write(timing): ActuatedSignal {
      const result = planned(timing);
      const plan = result.coordination;
      for (const [place, phase] of result.phases.entries()) {
        const [green, old] = [timing, own].map(({ splits }) => toTenth(splits[place] - clearanceOf(phase)));
        // A maximum that was the split's green goes on being that. Any other is raised only if it would cut the split short.
        if (!plan || (!hasForceOffs && phase.maxGreen === old)) phase.maxGreen = green;
        else if (green > old && !(phase.inhibitMax ?? plan.inhibitMax))
          phase.maxGreen = Math.max(phase.maxGreen, wholeAbove(green));
      }
      if (!plan) return result;
      const exact = offsetOf(wiring, timing);
      const isOwn = coordination && exact === (hasForceOffs ? coordination.yieldPoint : coordination.offset);
      const offset = isOwn ? exact : Math.round(exact) % timing.cycle;
      if (!hasForceOffs) plan.offset = offset;
      else plan.yieldPoint = offset;
      const isSame = timing.order === 0 && !own.isFree && timing.splits.every((each, at) => each === own.splits[at]);
      if (hasForceOffs && !isSame) {
        plan.forceOffs = forceOffsOf(result, orders[timing.order], stages, timing);
        plan.permissives = [];
      }
      return result;
    },
  };
  return wiring;
}
