import { distance, LANE_WIDTH, placeOn, type Road } from '@corsim/geometry';
import { computed } from '@preact/signals';
import type { NodeControl } from '@corsim/scenario';
import { groupBy, reverseOf } from '@corsim/scenario/internal';
import { view } from '../../../map/live-map.js';
import { theme } from '../../../state/state.js';
import { planAt } from '../../junction/case/plans.js';
import { period, picked, working } from '../../state.js';
import { type ControlMark, Painter } from './painter.js';
import { layout, network, pointer, reach } from './state.js';
import { type Handle, roadsOf, shownHandles } from './targets.js';
import { held, tool } from './toolbox.js';

/** The links that have each name, the longest first. */
const named = computed(() => {
  const roads = network.value.roads.filter(({ name, kind, isRamp }) => name && kind === 'link' && !isRamp);
  return [...groupBy(roads, ({ name }) => name).values()].map((own) =>
    own.sort((a, b) => b.path.length - a.path.length),
  );
});

const oneWay = computed(() =>
  network.value.roads.filter((road) => road.kind === 'link' && !network.value.find(reverseOf(road))),
);

const widthOf = ({ lanes }: Road): number => LANE_WIDTH * lanes.filter(({ number }) => number === 0).length;

function markOf(control: NodeControl | undefined): ControlMark | undefined {
  if (control?.kind !== 'signs') return control?.kind === 'roundabout' ? 'roundabout' : control && 'signal';
  return (['stop', 'yield'] as const).find((mark) => control.approaches.some(({ sign }) => sign === mark));
}

/** What blocks a lane for a time. Unlike a plaza or a station, it has nothing on the road to show for itself. */
function paintBlockages(painter: Painter): void {
  const { streets, freeways } = working.value!.scenario;
  for (const item of [...freeways.incidents, ...streets.longEvents]) {
    const road = network.value.find(item);
    const feet = road && Math.min(item.position ?? road.length / 2, road.length);
    if (road) painter.control(placeOn(road, feet!, widthOf(road) + reach(9)), 'blockage');
  }
}

const DOT_PIXELS = 7;

/** Those whose dots would hide their roads, since they touch two others or more. */
function crowdedAmong(shown: Handle[]): Set<number> {
  const feet = reach(DOT_PIXELS);
  const isCrowded = ({ at }: Handle): boolean => shown.filter((other) => distance(other.at, at) < feet).length > 2;
  return new Set(shown.filter(isCrowded).map(({ node }) => node));
}

function paintNetwork(painter: Painter): void {
  const shown = shownHandles.value;
  if (!shown) return;
  // A junction has its badge beside it, so a name keeps to the other end.
  const junctions = new Set(shown.flatMap(({ node, isJunction }) => (isJunction ? node : [])));
  for (const roads of named.value)
    roads.find((road) => painter.name(road.path.poses, road.name!, widthOf(road) + 6, junctions.has(road.upNode)));
  for (const road of oneWay.value) painter.arrow(road.path.poses, 'ink', widthOf(road) / 2);
  paintBlockages(painter);
  const { scenario } = working.value!;
  const crowded = crowdedAmong(shown);
  const metered = new Set(scenario.periods.flatMap(({ meters }) => meters.map(({ node }) => node)));
  for (const { node, at, isJunction } of shown) {
    const mark = metered.has(node) ? 'meter' : markOf(planAt(scenario, node, period.value)?.control);
    if (mark) painter.control(at, mark);
    else if (!crowded.has(node)) painter.dot(at, isJunction ? 4 : 3, 'ink');
  }
}

/** Draws the nodes, the names, what is picked and what the tool would do. It reads signals, and so can be an effect. */
export function paintLayer(canvas: HTMLCanvasElement): void {
  const camera = view.value;
  [canvas.width, canvas.height] = [camera.width * devicePixelRatio, camera.height * devicePixelRatio];
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const painter = new Painter(pen, camera, theme.value);
  const [chosen, at] = [picked.value, pointer.value];
  const roads = chosen && 'links' in chosen ? roadsOf(chosen.links) : [];
  for (const road of roads) painter.road(road);
  paintNetwork(painter);
  for (const road of roads) painter.arrow(road.path.poses, 'accent', widthOf(road) / 2);
  if (chosen && 'node' in chosen) painter.ring(layout.value.at(chosen.node));
  if (held.value && at) held.value.paint(painter, at);
  else tool.value.paint(painter, at);
  if (at?.isKeyed) painter.cross(at.at);
}
