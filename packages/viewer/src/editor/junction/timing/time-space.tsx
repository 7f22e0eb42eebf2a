import type { Scenario } from '@corsim/scenario';
import { span } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { crossingName } from '../../fields/names.js';
import { formatLength } from '../../fields/quantity.js';
import { units } from '../../state.js';
import { boundAt } from '../case/junction.js';
import { cycleOf } from '../case/plans.js';
import { useDragging } from '../parts/dragging.js';
import type { Stop } from './corridor.js';
import { bandsOf, bandwidthOf, type Direction, greensAt, type Shifts, stopsAlong } from './progression.js';
import { offsetOf } from './rings.js';
import { modulo } from './splits.js';

interface TimeSpaceProps {
  scenario: Scenario;
  /** The junction that it was opened from. */
  node: number;
  street?: string;
  stops: Stop[];
  onShift(stop: Stop, seconds: number, isKey: boolean): void;
}

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM, BAR] = [860, 190, 14, 40, 20, 7];
const [PLOT_HEIGHT, LEAST_GAP] = [270, 30];
const DIRECTIONS: Direction[] = [0, 1];

/** Up the page from the first signal. It is to scale, but that signals which are close are held apart so that each can be dragged. */
function risesOf(stops: readonly Stop[]): number[] {
  const scale = Math.max(PLOT_HEIGHT, 24 * stops.length) / (stops.at(-1)!.feet || 1);
  let rise = 0;
  return stops.map(
    ({ feet }, place) => (rise += place > 0 ? Math.max(LEAST_GAP, scale * (feet - stops[place - 1].feet)) : 0),
  );
}

export function TimeSpace({ scenario, node, street, stops, onShift }: TimeSpaceProps): JSX.Element {
  const plot = useRef<SVGSVGElement>(null);
  const longest = Math.max(60, ...stops.map(({ plan }) => cycleOf(plan.control) ?? 0));
  const travels = stops.flatMap(({ passages }) => passages[0]?.travel ?? []);
  const until =
    longest * Math.min(4, Math.max(3, 2 + Math.ceil((Math.max(...travels) - Math.min(...travels)) / longest)));
  const scale = (WIDTH - LEFT - RIGHT) / until;
  const [drag, handlersOf] = useDragging<Stop>(() => 1 / (scale * plot.current!.getScreenCTM()!.a), onShift);
  const shifts: Shifts = new Map(drag ? [[drag.handle.plan.control.node, drag.seconds]] : []);
  const rises = risesOf(stops);
  const height = TOP + BOTTOM + rises.at(-1)!;
  const x = (seconds: number): number => LEFT + scale * seconds;
  const y = (stop: Stop): number => height - BOTTOM - rises[stops.indexOf(stop)];
  const boundOf = (direction: Direction): string | undefined => {
    const own =
      stops.find((stop) => stop.node === node)?.passages[direction] ??
      stopsAlong(stops, direction).at(0)?.passages[direction];
    return own && boundAt(scenario, own.link);
  };

  const bands = (some: Stop[], direction: Direction, name: string): JSX.Element[] =>
    bandsOf(some, direction, until, shifts).map(({ from, to }, place) => {
      const edge = (time: number): string[] =>
        some.map(
          (stop) => `${x(time + stop.passages[direction]!.travel - some[0].passages[direction]!.travel)},${y(stop)}`,
        );
      return (
        <polygon
          key={`${name} ${some[0].node} ${place}`}
          class={`band ${name} way-${direction}`}
          points={[...edge(from), ...edge(to).reverse()].join(' ')}
        />
      );
    });
  const bar = (stop: Stop, direction: Direction): JSX.Element | false => {
    const greens = greensAt(stop, direction, { from: 0, to: until }, shifts);
    // Each direction's bar lies on the side from which its traffic comes.
    const top = y(stop) + (direction === 0 ? 0.5 : -BAR - 0.5);
    return (
      stop.passages[direction] !== undefined && (
        <g key={direction}>
          <rect class={greens ? 'red' : 'free'} x={LEFT} y={top} width={scale * until} height={BAR} />
          {greens?.map(({ from, to }, place) => (
            <rect key={place} class="green" x={x(from)} y={top} width={scale * (to - from)} height={BAR} />
          ))}
        </g>
      )
    );
  };
  return (
    <>
      <p class="bandwidths" role="status">
        {DIRECTIONS.map((direction) => {
          const seconds = bandwidthOf(stops, direction, shifts);
          return (
            stopsAlong(stops, direction).length > 1 && (
              <span key={direction}>
                <i class={`way-${direction}`} /> {boundOf(direction)} band {direction === 0 ? '↗' : '↘'}{' '}
                <b>{seconds === undefined ? 'needs a common cycle' : `${Math.round(seconds)} s`}</b>
              </span>
            )
          );
        })}
      </p>
      <svg
        ref={plot}
        class="time-space"
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="group"
        aria-label="Time-space diagram"
      >
        <clipPath id="time-space-plot">
          <rect x={LEFT} y={0} width={scale * until} height={height} />
        </clipPath>
        {span(0, (2 * until) / longest).map((half) => (
          <g key={half}>
            <path class="tick" d={`M${x((half * longest) / 2)} ${TOP - 20}V${height}`} />
            <text class="time" x={x((half * longest) / 2)} y={12}>
              {Math.round((half * longest) / 2)}
            </text>
          </g>
        ))}
        <text x={LEFT - 18} y={12}>
          Time, s
        </text>
        <g clip-path="url(#time-space-plot)">
          {DIRECTIONS.flatMap((direction) => {
            const along = stopsAlong(stops, direction);
            const pairs =
              along.length > 2
                ? along.slice(1).flatMap((stop, place) => bands([along[place], stop], direction, 'is-local'))
                : [];
            return along.length > 1 ? [...pairs, ...bands(along, direction, 'is-through')] : [];
          })}
        </g>
        {stops.map((stop) => {
          const { control } = stop.plan;
          const [cycle, name] = [cycleOf(control), crossingName(scenario, stop.node, street)];
          const offset = cycle && modulo(offsetOf(control) + (shifts.get(control.node) ?? 0), cycle);
          const slider = cycle && {
            role: 'slider' as const,
            tabindex: 0,
            'aria-valuemin': 0,
            'aria-valuemax': cycle,
            'aria-valuenow': offset,
            ...handlersOf(stop),
          };
          return (
            <g
              key={stop.node}
              class={`stop ${stop.node === node ? 'is-own' : ''}`}
              aria-label={`Offset at ${name}`}
              {...slider}
            >
              <title>{`${name}, at ${formatLength(stop.feet, units.value)}`}</title>
              <rect class="grip" x={LEFT} y={y(stop) - BAR - 5} width={scale * until} height={2 * BAR + 10} rx={4} />
              <g clip-path="url(#time-space-plot)">{DIRECTIONS.map((direction) => bar(stop, direction))}</g>
              <text class="name" x={LEFT - 10} y={y(stop) - 2}>
                {name.length > 23 ? `${name.slice(0, 22)}…` : name}
              </text>
              <text class="facts" x={LEFT - 10} y={y(stop) + 12}>
                {cycle ? `offset ${offset} s, cycle ${cycle} s` : 'runs free'}
              </text>
            </g>
          );
        })}
      </svg>
    </>
  );
}
