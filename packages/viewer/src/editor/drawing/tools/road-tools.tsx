import { distance, LANE_WIDTH } from '@corsim/geometry';
import { lengthOfLine } from '@corsim/geometry/internal';
import { signal } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { Milestone, Route } from 'lucide-preact';
import type { JSX } from 'preact';
import { Check } from '../../../ui/widgets.js';
import { crossingName, streetName } from '../../fields/names.js';
import { NumberField } from '../../fields/number-input.js';
import { formatLength } from '../../fields/quantity.js';
import { units, working } from '../../state.js';
import { drawFreeway, MOST_THROUGH_LANES } from '../operations/freeway.js';
import { drawStreet, type RoadOptions } from '../operations/street.js';
import type { Link, Model } from '../sketch/layout.js';
import { SHORTEST_LINK } from '../sketch/lengths.js';
import { crossingsOf } from '../sketch/lines.js';
import type { Sketch } from '../sketch/sketch.js';
import { spacingsAt } from '../sketch/spacing.js';
import type { Painter } from './painter.js';
import { snap, streetLines } from './snapping.js';
import { layout, perform, points, reach } from './state.js';
import type { Tool } from './tool.js';

interface Kind extends Pick<Tool, 'label' | 'icon'> {
  model: Model;
  lanes: number;
  mph: number;
  mostMph: number;
  draw(sketch: Sketch, points: Point[], options: RoadOptions): void;
}

/** A road that is given no name has that of the one that it carries on, or else a number. */
function nameFor({ label, model }: Kind, drawn: Point[]): string {
  const roads = layout.value;
  const links = model === 'street' ? roads.streets : roads.freeways;
  const isEndAt = (node: number): boolean =>
    [drawn[0], drawn.at(-1)].some((at) => at && distance(roads.at(node), at) < 1) &&
    roads.boundaryAt(node) !== undefined;
  const carried = links.find(
    (link) => link.name && !roads.kinds.isEntry(link) && (isEndAt(link.upNode) || isEndAt(link.downNode)),
  );
  const names = new Set(links.map(({ name }) => name));
  let number = 1;
  while (names.has(`${label} ${number}`)) number++;
  return carried?.name ?? `${label} ${number}`;
}

/** Where a cross street from here would meet a street, and how far that is from its junctions. */
function paintSpacing(painter: Painter, link: Link, at: Point): void {
  const { scenario } = working.value!;
  const street = streetName(scenario, link);
  const parts = spacingsAt(layout.value, link, at).map(({ node, feet, isJunction }) => {
    const from = isJunction ? crossingName(scenario, node, street) : `the end of ${street ?? 'the street'}`;
    return `${formatLength(feet, units.value)} from ${from}`;
  });
  painter.dot(layout.value.onLine(link, at), 5, 'panel', 'accent');
  painter.label(at, parts.join(', '));
}

function roadTool(kind: Kind): Tool {
  const { label, icon, model, lanes, mph, mostMph, draw } = kind;
  const noun = label.toLowerCase();
  const options = signal<RoadOptions>({ name: '', lanes, mph, isOneWay: false });
  const choose = (choice: Partial<RoadOptions>): void => void (options.value = { ...options.value, ...choice });
  const isApart = (at: Point): boolean => distance(points.value.at(-1)!, at) >= Math.max(SHORTEST_LINK, reach(6));

  function Options(): JSX.Element {
    const chosen = options.value;
    return (
      <>
        <input
          type="text"
          class="road-name"
          aria-label="Name"
          placeholder={`Name: ${nameFor(kind, points.value)}`}
          value={chosen.name}
          onInput={({ currentTarget }) => choose({ name: currentTarget.value })}
        />
        <NumberField
          label={chosen.isOneWay ? 'Lanes' : 'Lanes each way'}
          value={chosen.lanes}
          min={1}
          max={MOST_THROUGH_LANES}
          isWhole
          onChange={(value) => choose({ lanes: value })}
        />
        <NumberField
          label="Speed"
          unit="mph"
          value={chosen.mph}
          min={10}
          max={mostMph}
          onChange={(value) => choose({ mph: value })}
        />
        <Check label="One-way" isOn={chosen.isOneWay} onChange={(isOneWay) => choose({ isOneWay })} />
      </>
    );
  }

  function finish(): boolean {
    const drawn = points.value;
    if (drawn.length < 2) return true;
    const name = options.value.name.trim() || nameFor(kind, drawn);
    if (!perform(`Draw ${name}`, (sketch) => draw(sketch, drawn, { ...options.value, name }))) return true;
    points.value = [];
    choose({ name: '' });
    return true;
  }

  return {
    label,
    icon,
    Options,
    finish,
    hint: () =>
      [`Click where the ${noun} begins.`, 'Click where it bends or ends.'][points.value.length] ??
      'Double-click or Enter finishes. Backspace goes back, Esc cancels.',
    click(pointer): void {
      const { at } = snap(pointer, points.value, model);
      if (points.value.length === 0 || isApart(at)) points.value = [...points.value, at];
      // A second click on the last point is as good as a double one.
      else finish();
    },
    paint(painter, pointer): void {
      const next = pointer && snap(pointer, points.value, model);
      const line = next ? [...points.value, next.at] : points.value;
      const { lanes: count, isOneWay } = options.value;
      painter.band(line, (isOneWay ? 1 : 2) * count * LANE_WIDTH, isOneWay);
      for (const at of points.value) painter.dot(at, 3.5);
      for (const other of model === 'street' && line.length > 1 ? streetLines.value : [])
        for (const { at } of crossingsOf(line, other.line)) painter.dot(at, 5, 'panel', 'accent');
      if (!next) return;
      if (next.isJoined) painter.ring(next.at);
      painter.dot(next.at, 3.5, 'panel', 'accent');
      if (next.beside) paintSpacing(painter, next.beside, next.at);
      if (line.length < 2) return;
      const [piece, whole] = [line.slice(-2), line].map((each) => formatLength(lengthOfLine(each), units.value));
      painter.label(next.at, line.length > 2 ? `${piece} of ${whole}` : piece);
    },
  };
}

export const streetTool = roadTool({
  label: 'Street',
  icon: Route,
  model: 'street',
  lanes: 1,
  mph: 35,
  mostMph: 65,
  draw: drawStreet,
});
export const freewayTool = roadTool({
  label: 'Freeway',
  icon: Milestone,
  model: 'freeway',
  lanes: 3,
  mph: 65,
  mostMph: 75,
  draw: drawFreeway,
});
