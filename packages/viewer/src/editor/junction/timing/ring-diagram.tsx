import { groupBy, sum } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { boundAt, fromTheLeft, type Junction, junctionAt, movementLabel } from '../case/junction.js';
import { arrowsPath } from '../parts/arrows.js';
import { useDragging } from '../parts/dragging.js';
import { type Bar, cycleIn, type Edge, isBarrier, type Rings, withEdgeMoved } from './rings.js';
import { lengthOf } from './splits.js';

interface RingProps {
  junction: Junction;
  rings: Rings;
  /** What a bar is called, such as `Ø2`. */
  nameOf(bar: Bar): string;
  onChange(rings: Rings, isKey: boolean): void;
}

/** Such as `EBT EBR`. Those at another node of a shared controller come last. */
export function streamsText({ scenario, node }: Junction, { streams }: Bar): string {
  const approaches = [...groupBy(streams, ({ link }) => link)].sort(
    ([a], [b]) => Number(b.downNode === node) - Number(a.downNode === node),
  );
  const labels = approaches.flatMap(([link, own]) =>
    fromTheLeft(
      link,
      own.map(({ turn }) => turn),
    ).map(
      (turn) =>
        `${movementLabel(boundAt(scenario, link), turn)}${link.downNode === node ? '' : ` at ${link.downNode}`}`,
    ),
  );
  return [...new Set(labels)].join(', ') || 'No vehicles';
}

/** Such as `EB`, or `WBL` for a lone turn: what fits under a phase's number. */
export function boundsText({ scenario, node }: Junction, { streams }: Bar): string {
  const own = streams.filter(({ link }) => link.downNode === node);
  const labels = [...groupBy(own, ({ link }) => link)].map(([link, each]) => {
    const [bound, turns] = [boundAt(scenario, link), each.map(({ turn }) => turn).filter((turn) => turn !== 'uTurn')];
    return turns.length === 1 && turns[0] !== 'through' ? movementLabel(bound, turns[0]) : bound;
  });
  return labels.join(' ');
}

/** Each approach's arrows, the way that it heads. Those at another node are pale. */
export function StreamArrows({ junction: { scenario, node }, bar }: { junction: Junction; bar: Bar }): JSX.Element {
  const own = bar.streams.filter(({ link }) => link.downNode === node);
  return (
    <span class={`streams ${own.length > 0 ? '' : 'muted'}`} aria-hidden="true">
      {[...groupBy(own.length > 0 ? own : bar.streams, ({ link }) => link)].slice(0, 3).map(([link, streams]) => (
        <svg key={link.upNode} class="arrows" viewBox="-11 -11 22 22">
          <path
            transform={`rotate(${270 - (junctionAt(scenario, link.downNode)?.bearings.get(link.upNode) ?? 270)})`}
            d={arrowsPath(
              link,
              streams.map(({ turn }) => turn),
            )}
          />
        </svg>
      ))}
    </span>
  );
}

/** Each ring is a row, on a line of time. The ends of the bars are sliders. */
export function RingDiagram({ junction, rings: given, nameOf, onChange }: RingProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [drag, handlersOf] = useDragging<Edge>(
    () => cycleIn(given) / box.current!.clientWidth,
    (edge, seconds, isKey) => onChange(withEdgeMoved(given, edge, seconds), isKey),
  );
  const rings = drag ? withEdgeMoved(given, drag.handle, drag.seconds) : given;
  const { groups, isFree } = rings;
  const total = Math.max(cycleIn(rings), cycleIn(given));
  const percent = (seconds: number): string => `${(100 * seconds) / total}%`;
  const starts = groups.map((_, group) => sum(groups.slice(0, group).map((each) => lengthOf(each))));
  const rowOf = (ring: number): { top: string; height: string } => ({
    top: `${(100 * ring) / groups[0].length}%`,
    height: `${100 / groups[0].length}%`,
  });
  const placed = groups.flatMap((each, group) =>
    each.flatMap((bars, ring) =>
      bars.map((bar, place) => ({
        bar,
        edge: { group, ring, place },
        start: starts[group] + sum(bars.slice(0, place).map(({ seconds }) => seconds)),
      })),
    ),
  );
  const sliders = placed.filter(({ edge }) => {
    if (isFree || !isBarrier(rings, edge)) return true;
    return edge.group < groups.length - 1 && edge.ring === groups[edge.group].findIndex(({ length }) => length > 0);
  });
  return (
    <div
      ref={box}
      class="ring-diagram"
      role="group"
      aria-label="Rings and barriers"
      style={{ height: `${46 * groups[0].length}px` }}
    >
      {placed.map(({ bar, edge, start }) => (
        <div
          key={bar.phase}
          class={`split ${bar.isMain ? 'is-main' : ''}`}
          style={{ left: percent(start), width: percent(bar.seconds), ...rowOf(edge.ring) }}
          title={`${nameOf(bar)}: ${streamsText(junction, bar)}. ${bar.seconds} s${bar.isMain ? ', coordinated' : ''}`}
        >
          <span>
            <b>{nameOf(bar)}</b> <StreamArrows junction={junction} bar={bar} />
          </span>
          <span>
            {bar.seconds}
            <small>{boundsText(junction, bar)}</small>
          </span>
          <div class="colours">
            <i class="green" style={{ flexGrow: Math.max(0, bar.seconds - bar.yellow - bar.red) }} />
            <i class="yellow" style={{ flexGrow: bar.yellow }} />
            <i class="red" style={{ flexGrow: bar.red }} />
          </div>
        </div>
      ))}
      {isFree && starts.slice(1).map((start) => <div key={start} class="barrier" style={{ left: percent(start) }} />)}
      {sliders.map(({ bar, edge, start }) => {
        const isWhole = !isFree && isBarrier(rings, edge);
        return (
          <div
            key={`end ${bar.phase}`}
            class={`handle ${isWhole ? 'is-barrier' : ''}`}
            style={{ left: percent(start + bar.seconds), ...(!isWhole && rowOf(edge.ring)) }}
            role="slider"
            tabindex={0}
            aria-label={isWhole ? `Barrier after ${nameOf(bar)}` : `End of ${nameOf(bar)}`}
            aria-valuemin={bar.least}
            aria-valuemax={isFree ? undefined : total}
            aria-valuenow={bar.seconds}
            aria-valuetext={`${nameOf(bar)} has ${bar.seconds} s`}
            {...handlersOf(edge)}
          />
        );
      })}
    </div>
  );
}
