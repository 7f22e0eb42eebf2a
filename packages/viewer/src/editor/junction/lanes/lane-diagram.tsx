import { listed, turnWords } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { approachName } from '../../fields/names.js';
import type { Junction } from '../case/junction.js';
import { arrowsPath } from '../parts/arrows.js';
import type { Lane } from './layout.js';
import { EXIT_LANE, LANE, LEG, type Leg, legsOf, POCKET, pointOn } from './legs.js';

/** A lane by its approach, and its place there from the left. */
export interface Chosen {
  upNode: number;
  place: number;
}

interface DiagramProps {
  junction: Junction;
  chosen: Chosen;
  onChoose(chosen: Chosen): void;
}

const [LABEL_GAP, PANEL_WIDTH, LEAST_HEIGHT] = [17, 376, 230];

export function laneName(lanes: readonly Lane[], place: number): string {
  const { pocket } = lanes[place];
  const alike = lanes.filter((lane) => lane.pocket === pocket);
  const count = alike.indexOf(lanes[place]) + 1;
  if (pocket) return `${pocket} pocket${alike.length > 1 ? `, lane ${count}` : ''}`;
  if (alike.length === 1) return 'lane';
  return count === 1
    ? 'left lane'
    : count === alike.length
      ? 'right lane'
      : alike.length === 3
        ? 'middle lane'
        : `lane ${count} from the left`;
}

/** Its outline, in which each pocket tapers away before the leg ends. */
function outlineOf({ lanes, left, centre, right, setback }: Leg): string {
  const [lefts, rights] = ['left', 'right'].map((side) => LANE * lanes.filter(({ pocket }) => pocket === side).length);
  const [bay, taper, end] = [setback + POCKET, setback + POCKET + 14, setback + LEG];
  return `M${left} ${setback}V${end}H${centre}V${bay}L${centre + lefts} ${taper}V${end}H${right - rights}V${taper}L${right} ${bay}V${setback}Z`;
}

function LegLanes({ junction, leg, chosen, onChoose }: DiagramProps & { leg: Leg }): JSX.Element {
  const { approach, lanes, centre, setback, left, right, exitLanes } = leg;
  const [top, end] = [setback, setback + LEG];
  const dividers = [
    ...Array.from(
      { length: Math.max(0, exitLanes - 1) },
      (_, place) => `M${left + (place + 1) * EXIT_LANE} ${top}V${end}`,
    ),
    ...lanes
      .slice(1)
      .map(
        (lane, place) =>
          `M${centre + (place + 1) * LANE} ${top}V${(lane.pocket ?? lanes[place].pocket) ? top + POCKET : end}`,
      ),
  ];
  return (
    <g transform={`rotate(${leg.turn})`}>
      <path class="pavement" d={outlineOf(leg)} />
      <path class="dividers" d={dividers.join('')} />
      {approach && exitLanes > 0 && <path class="centre-line" d={`M${centre} ${top}V${end}`} />}
      {!approach && <path class="exit-mark" d={`M-4 ${top + LEG / 2 - 3}l4 6l4 -6`} />}
      {approach && <path class="stop-line" d={`M${centre} ${top}H${right}`} />}
      {lanes.map(({ pocket, movements }, place) => {
        const { link } = approach!;
        const isChosen = chosen.upNode === link.upNode && chosen.place === place;
        const words = movements.length > 0 ? listed(movements.map(turnWords)) : 'closed';
        const name = `${approachName(junction.scenario, link)}, ${laneName(lanes, place)}: ${words}`;
        const choose = (): void => onChoose({ upNode: link.upNode, place });
        return (
          <g
            key={place}
            class="lane"
            role="radio"
            aria-label={name}
            aria-checked={isChosen}
            tabindex={isChosen ? 0 : -1}
            onClick={choose}
          >
            <title>{name}</title>
            <rect
              x={centre + place * LANE + 1}
              y={top + 2}
              width={LANE - 2}
              height={(pocket ? POCKET : LEG) - 3}
              rx={3}
            />
            <path
              class="marking"
              transform={`translate(${centre + (place + 0.5) * LANE} ${top + 19})`}
              d={movements.length > 0 ? arrowsPath(link, movements) : 'M-5 -5L5 5M5 -5L-5 5'}
            />
          </g>
        );
      })}
      {approach?.link.channelizedRight && <path class="island" d={`M${right - LANE} ${top - 2}v-13l11 13Z`} />}
    </g>
  );
}

/** The junction as it lies, with north up. Its lanes are one group of radio buttons, which the arrow keys go round. */
export function LaneDiagram(props: DiagramProps): JSX.Element {
  const { junction, chosen, onChoose } = props;
  const legs = legsOf(junction);
  // A label is wider than it is high, so it needs more room beside a leg than above one.
  const gapAt = ({ turn, approach }: Leg): number =>
    LABEL_GAP + 5 * Math.max(0, (approach?.bound.length ?? 0) - 1) * Math.abs(Math.sin((turn * Math.PI) / 180));
  const labelAt = (leg: Leg): [number, number] =>
    pointOn(leg, (leg.centre + leg.right) / 2, leg.setback + LEG + gapAt(leg));
  const corners = legs.flatMap((leg) => [
    pointOn(leg, leg.left, leg.setback + LEG),
    pointOn(leg, leg.right, leg.setback + LEG),
    labelAt(leg),
  ]);
  const [xs, ys] = [0, 1].map((axis) => [0, ...corners.map((corner) => corner[axis])]);
  const [width, height] = [
    Math.max(...xs) - Math.min(...xs) + 44,
    Math.max(LEAST_HEIGHT, Math.max(...ys) - Math.min(...ys) + 18),
  ];
  const [x, y] = [(Math.min(...xs) + Math.max(...xs) - width) / 2, (Math.min(...ys) + Math.max(...ys) - height) / 2];
  // A large junction takes more of the panel, so that its lanes can still be clicked.
  const leastScale = Math.min(0.65, PANEL_WIDTH / width);
  // The curbs round the corners meet where the two legs' edges would.
  const middle = legs.map((leg, place) => {
    const next = legs[(place + 1) % legs.length];
    const [start, from, to] = [
      pointOn(leg, leg.left, leg.setback + 1),
      pointOn(leg, leg.right, leg.setback + 1),
      pointOn(next, next.left, next.setback + 1),
    ];
    const [a, b] = [pointOn(leg, leg.right, leg.setback - 10), pointOn(next, next.left, next.setback - 10)];
    return `${place === 0 ? `M${start}` : ''}L${from}C${a} ${b} ${to}`;
  });
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    const all = legs.flatMap(({ node, lanes }) => lanes.map((_, place) => ({ upNode: node, place })));
    const next =
      (all.findIndex(({ upNode, place }) => upNode === chosen.upNode && place === chosen.place) + step + all.length) %
      all.length;
    onChoose(all[next]);
    (event.currentTarget as Element).querySelectorAll<SVGElement>('.lane')[next].focus();
  }
  return (
    <div class="lane-diagram">
      <svg
        viewBox={`${x} ${y} ${width} ${height}`}
        style={{ minHeight: `${height * leastScale}px`, fontSize: `${13 / Math.min(1, leastScale + 0.25)}px` }}
        role="radiogroup"
        aria-label="Lanes"
        onKeyDown={onKeyDown}
      >
        <path class="pavement" d={`${middle.join('')}Z`} />
        {legs.map((leg) => (
          <LegLanes key={leg.node} {...props} leg={leg} />
        ))}
        {legs.map((leg) => {
          const [left, top] = labelAt(leg);
          return (
            <text key={leg.node} x={left} y={top} class={leg.node === chosen.upNode ? 'is-chosen' : ''}>
              {leg.approach?.bound}
            </text>
          );
        })}
      </svg>
      {junction.hasNorth && (
        <span class="north" aria-hidden="true">
          ↑ N
        </span>
      )}
    </div>
  );
}
