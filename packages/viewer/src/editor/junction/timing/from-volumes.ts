import type { ActuatedSignal, Phase, PretimedSignal, Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { approachOf, clearanceOf, concurrencyOf, crossingTimeOf, phasesServing } from '@corsim/scenario/internal';
import { groupBy, isLeftTurn } from '@corsim/scenario/internal';
import { fitSplits, sequenceOf, stagesOf, toTenth } from '@corsim/scenario/internal/formats';
import { streetsOf } from '../case/junction.js';
import type { Signal } from '../case/plans.js';
import { type Bar, ringsAt } from './rings.js';
import { bySplits, leastCycleOf, modulo, withSplits } from './splits.js';
import { CYCLES, flowRatioOf, type Load, websterOf } from './webster.js';

/** A free signal's maximums leave this much room above the mean demand, for the cycles that bring more. */
const HEADROOM = 1.25;
const LEAST_EXTENSION = 10;

/** Of several greens, a left turn relies on its arrow, which serves the least beside it, and any other movement on the broadest. */
const reliedOn = <Green>(turn: TurnName, greens: Green[], breadth: (green: Green) => number): Green | undefined =>
  greens.sort((a, b) => breadth(a) - breadth(b)).at(isLeftTurn(turn) ? 0 : -1);

function loadsOf(scenario: Scenario, signal: ActuatedSignal, phase: Phase): Load[] {
  const breadth = ({ serves }: Phase): number => serves.flatMap(({ movements }) => movements).length;
  return phase.serves.flatMap((served) => {
    const link = streetsOf(scenario).links.get(approachOf(signal, served));
    if (!link) return [];
    const turns = served.movements.filter(
      (turn) => reliedOn(turn, phasesServing(signal, link, turn), breadth) === phase,
    );
    const opposing = { upNode: link.opposingNode ?? link.receivers.through ?? 0, downNode: link.downNode };
    const isOpposed = phasesServing(signal, opposing, 'through').some((other) => concurrencyOf(signal)(phase, other));
    return { link, turns, isOpposed };
  });
}

/** A coordinated signal gets splits, and a cycle unless one is given. A free one gets maximum greens. */
export function timedFromVolumes(
  scenario: Scenario,
  period: number,
  signal: ActuatedSignal,
  cycle?: number,
): ActuatedSignal {
  const ratios = new Map(
    signal.phases.map((phase) => {
      const each = loadsOf(scenario, signal, phase).map((load) => flowRatioOf(scenario, period, load));
      return [phase.id, Math.max(0, ...each)];
    }),
  );
  const roomy = (phase: Phase): number => clearanceOf(phase) + Math.max(phase.minGreen, crossingTimeOf(phase)) + 1000;
  const wanted = websterOf(sequenceOf(signal, roomy), (id) => ratios.get(id)!, cycle);
  const fitted = (each: ActuatedSignal): ActuatedSignal =>
    withSplits(each, wanted.cycle, ({ id }) => wanted.seconds.get(id) ?? 0);
  if (signal.coordination) return bySplits(signal, (each) => withRoomFor(fitted(each)));
  const { splits = [] } = fitted(signal).coordination!;
  const headroom = Math.max(1, Math.min(HEADROOM, CYCLES.most / wanted.cycle));
  const phases = signal.phases.map((phase) => {
    const green = (splits.find((split) => split.phase === phase.id)?.seconds ?? 0) - clearanceOf(phase);
    const most = phase.recall === 'max' ? green : Math.max(headroom * green, phase.minGreen + LEAST_EXTENSION);
    return { ...phase, maxGreen: Math.ceil(Math.max(most, phase.minGreen, crossingTimeOf(phase))) };
  });
  return { ...signal, phases };
}

/** No maximum that applies ends a green before its split does. */
export function withRoomFor(signal: ActuatedSignal): ActuatedSignal {
  const { splits = [], inhibitMax } = signal.coordination!;
  const phases = signal.phases.map((phase) => {
    const green = Math.ceil((splits.find((split) => split.phase === phase.id)?.seconds ?? 0) - clearanceOf(phase));
    return (phase.inhibitMax ?? inhibitMax) ? phase : { ...phase, maxGreen: Math.max(phase.maxGreen, green) };
  });
  return { ...signal, phases };
}

/** Its intervals stay as they are, but for the lengths of its greens. With `keepsGreens`, none is made shorter. */
export function pretimedFromVolumes(
  scenario: Scenario,
  period: number,
  signal: PretimedSignal,
  { cycle: given, keepsGreens }: { cycle?: number; keepsGreens?: boolean } = {},
): PretimedSignal {
  const bars = ringsAt(scenario, signal).groups.flat(2);
  const goesIn = ({ streams }: Bar, link: StreetLink, turn: TurnName): boolean =>
    streams.some((each) => each.link === link && each.turn === turn);
  const ratioOf = (bar: Bar): number => {
    const loads = [...groupBy(bar.streams, ({ link }) => link)].map(([link, streams]): Load => {
      const turns = streams
        .map(({ turn }) => turn)
        .filter(
          (turn) =>
            reliedOn(
              turn,
              bars.filter((each) => goesIn(each, link, turn)),
              ({ streams: all }) => all.length,
            ) === bar,
        );
      return {
        link,
        turns,
        isOpposed: bar.streams.some((each) => each.link.upNode === link.opposingNode && each.turn === 'through'),
      };
    });
    return Math.max(0, ...loads.map((load) => flowRatioOf(scenario, period, load)));
  };
  const stages = stagesOf(signal).map((stage) => (keepsGreens ? { ...stage, least: stage.seconds } : stage));
  if (stages.length === 0) return signal;
  const wanted = websterOf([[stages]], (phase) => ratioOf(bars.find((bar) => bar.phase === phase)!), given);
  for (const stage of stages) stage.seconds = wanted.seconds.get(stage.phase)!;
  const cycle = Math.max(wanted.cycle, Math.ceil(leastCycleOf([[stages]])));
  fitSplits([[stages]], cycle, new Map(), 'this signal');
  const intervals = signal.intervals.map((interval, place) => {
    const stage = stages.find(({ phase }) => phase === place + 1);
    return stage ? { ...interval, seconds: toTenth(stage.seconds - stage.fixed) } : interval;
  });
  return { ...signal, intervals, offset: modulo(signal.offset, cycle) };
}

export const retimedFromVolumes = (scenario: Scenario, period: number, signal: Signal): Signal =>
  signal.kind === 'actuated'
    ? timedFromVolumes(scenario, period, signal)
    : pretimedFromVolumes(scenario, period, signal);
