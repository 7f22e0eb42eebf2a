import { LANE_WIDTH } from '@corsim/geometry';
import { computed } from '@preact/signals';
import { groupBy } from '@corsim/scenario/internal';
import { view } from '../../../map/live-map.js';
import { theme } from '../../../state/state.js';
import { picked } from '../../state.js';
import { Painter } from './painter.js';
import { layout, network, pointer } from './state.js';
import { handles, roadsOf } from './targets.js';
import { held, tool } from './toolbox.js';

/** More than so many on show would hide the roads. */
const MOST_HANDLES = 250;

/** The links that have each name, the longest first. */
const named = computed(() => {
  const roads = network.value.roads.filter(({ name, kind, isRamp }) => name && kind === 'link' && !isRamp);
  return [...groupBy(roads, ({ name }) => name).values()].map((own) =>
    own.sort((a, b) => b.path.length - a.path.length),
  );
});

function paintNetwork(painter: Painter): void {
  const shown = handles.value.filter(({ at }) => painter.shows(at));
  if (shown.length > MOST_HANDLES) return;
  for (const roads of named.value) {
    const road = roads.find(({ path: { poses } }) => painter.shows(poses[poses.length >> 1]));
    if (road)
      painter.name(
        road.path.poses,
        road.name!,
        road.lanes.filter(({ number }) => number === 0).length * LANE_WIDTH + 6,
      );
  }
  for (const { at, isJunction } of shown) painter.dot(at, isJunction ? 4 : 3, 'ink');
}

/** Draws the nodes, the names, what is picked and what the tool would do. It reads signals, and so can be an effect. */
export function paintLayer(canvas: HTMLCanvasElement): void {
  const camera = view.value;
  [canvas.width, canvas.height] = [camera.width * devicePixelRatio, camera.height * devicePixelRatio];
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const painter = new Painter(pen, camera, theme.value);
  const [chosen, at] = [picked.value, pointer.value];
  if (chosen && 'links' in chosen) for (const road of roadsOf(chosen.links)) painter.road(road);
  paintNetwork(painter);
  if (chosen && 'node' in chosen) painter.ring(layout.value.at(chosen.node));
  if (held.value && at) held.value.paint(painter, at);
  else tool.value.paint(painter, at);
  if (at?.isKeyed) painter.cross(at.at);
}
