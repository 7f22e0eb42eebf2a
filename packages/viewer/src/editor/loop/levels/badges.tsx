import { colourOf } from '@corsim/analysis/internal';
import { clamp } from '@corsim/geometry';
import type { Point, Scenario } from '@corsim/scenario';
import { useSignal } from '@preact/signals';
import type { CSSProperties, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { view } from '../../../map/live-map.js';
import { units } from '../../state.js';
import { Details } from './details.js';
import { Change, changeText, figure, Letter, readingText } from './figures.js';
import { isStale } from './grading.js';
import { changeOf, hasMoved, type Mark } from './marks.js';
import { BADGE_HEIGHT, type Spot, spotsOf } from './spacing.js';

interface BadgesProps {
  marks: Mark[];
  scenario: Scenario;
  chosen?: Mark;
  onChoose(mark: Mark): void;
}

const CHARACTER_PIXELS = 7;
/** Feet from a node that clear most of its junction. */
const JUNCTION_FEET = 45;
const TIP = { width: 340, height: 240 };

const valueText = ({ now: { value, unit } }: Mark): string =>
  Number.isNaN(value.mean) ? '' : figure(value.mean, unit) + (unit === 's/veh' ? ' s' : '');

function widthOf(mark: Mark): number {
  const text = valueText(mark) + (hasMoved(mark) ? ` ${changeText(changeOf(mark), mark.now.unit)}` : '');
  return BADGE_HEIGHT + (text ? 9 + CHARACTER_PIXELS * text.length : 0);
}

/** Where there is no room for all, a segment gives way to a junction unless it is failing. It still has its stripe. */
const rankOf = (mark: Mark): number => (/[EF]/.test(mark.now.level ?? '') ? 0 : 'junction' in mark ? 1 : 2);

/** The map's zoom goes on while the pointer crosses a badge. */
function passOn(event: WheelEvent): void {
  event.preventDefault();
  document.querySelector('.layers canvas:last-of-type')?.dispatchEvent(new WheelEvent(event.type, event));
}

/** A line for each level, in feet from `origin`. The worse are drawn last. */
function stripes(marks: Mark[], origin: Point): JSX.Element[] {
  const paths = new Map<string, string>();
  for (const { line, now } of marks.toReversed()) {
    if (!line || !now.level) continue;
    const points = line.map(({ x, y }) => `${(x - origin.x).toFixed(1)} ${(origin.y - y).toFixed(1)}`);
    paths.set(colourOf(now.level), `${paths.get(colourOf(now.level)) ?? ''}M${points.join('L')}`);
  }
  return [...paths].map(([colour, path]) => <path key={colour} d={path} stroke={colour} />);
}

function tipPlace({ x, y }: Spot): CSSProperties {
  const { width, height } = view.value;
  const left = `${clamp(x - TIP.width / 3, 8, Math.max(8, width - TIP.width - 8))}px`;
  const isLow = y > height - TIP.height - BADGE_HEIGHT;
  return isLow ? { left, bottom: `${height - y + 6}px` } : { left, top: `${y + BADGE_HEIGHT + 6}px` };
}

/** The layer over the map. Its badges are no stops for the Tab key, since the card lists them all. */
export function Badges({ marks, scenario, chosen, onChoose }: BadgesProps): JSX.Element {
  const camera = view.value;
  const hovered = useSignal<string | undefined>(undefined);
  const origin = marks[0]?.anchors[0].at ?? { x: 0, y: 0 };
  const lines = useMemo(() => stripes(marks, origin), [marks]);
  const wishes = useMemo(
    () =>
      marks
        .toSorted((a, b) => rankOf(a) - rankOf(b))
        .map((mark) => ({ mark, anchors: mark.anchors, width: widthOf(mark) })),
    [marks, units.value],
  );
  const spots = spotsOf(wishes, camera, clamp(JUNCTION_FEET * camera.scale, 4, 70));
  const tip = wishes.findIndex(({ mark: { key } }, place) => key === hovered.value && spots[place]);
  const corner = camera.toScreen(origin);

  function badgeOf({ mark }: { mark: Mark }, place: number): JSX.Element | undefined {
    const [{ key, name, now }, spot] = [mark, spots[place]];
    const kind = 'segment' in mark ? 'segment' : now.isOfApproach ? 'approach' : 'junction';
    return (
      spot && (
        <button
          key={key}
          class={`level-badge of-${kind}`}
          tabIndex={-1}
          aria-label={`${name}: ${now.level ?? 'no level'}, ${readingText(now)}`}
          aria-pressed={mark === chosen}
          style={{ translate: `${spot.x}px ${spot.y}px`, width: `${spot.width}px` }}
          onClick={() => ((hovered.value = undefined), onChoose(mark))}
          onPointerEnter={() => (hovered.value = key)}
          onPointerLeave={() => (hovered.value = undefined)}
        >
          <Letter level={now.level} />
          {!spot.isSmall && valueText(mark)}
          {!spot.isSmall && hasMoved(mark) && <Change change={changeOf(mark)} unit={now.unit} />}
        </button>
      )
    );
  }
  return (
    <>
      <div class={`level-layer ${isStale.value ? 'stale' : ''}`} onWheel={passOn}>
        <svg aria-hidden="true">
          <g transform={`translate(${corner.x} ${corner.y}) scale(${camera.scale})`}>{lines}</g>
        </svg>
        {wishes.map(badgeOf)}
      </div>
      {tip >= 0 && (
        <div class={`level-tip ${isStale.value ? 'stale' : ''}`} role="tooltip" style={tipPlace(spots[tip]!)}>
          <Details mark={wishes[tip].mark} scenario={scenario} />
        </div>
      )}
    </>
  );
}
