import { edgeAt, type Network, type Road } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from './camera.js';
import { colourOf, type Paint, type Theme } from './palette.js';
import { strip } from './pavement.js';
import type { Badge } from './priority.js';
import { scaleBar } from './scale-bar.js';

export interface Marks {
  outlines: [Road, Paint][];
  rings: [Point, Paint][];
  badges: Badge[];
  withNodes: boolean;
  isMetric: boolean;
  /** Pixels of the map's right edge that lie under a panel. */
  covered: number;
}

const LABEL_GAP = 64;
/** Pixels to the foot below which numbers would hide the network, unless it has only a few nodes. */
const LABEL_SCALE = 0.06;
const FEW_NODES = 60;

/** Feet from a node that clear most intersections. */
const JUNCTION_RADIUS = 70;

/** A ring round the node, and the words below it and to its right, clear of the roads. */
function drawBadge(
  pen: CanvasRenderingContext2D,
  camera: Camera,
  node: Point | undefined,
  { text, paint }: Badge,
  theme: Theme,
): void {
  if (!node) return;
  const { x, y } = camera.toScreen(node);
  const radius = Math.max(12, Math.min(JUNCTION_RADIUS * camera.scale, camera.height / 4));
  const [left, top, width] = [x + 0.75 * radius, y + 0.75 * radius, pen.measureText(text).width + 16];
  Object.assign(pen, { strokeStyle: colourOf(paint, theme), fillStyle: colourOf('panel', theme), lineWidth: 2 });
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.stroke();
  pen.beginPath();
  pen.roundRect(left, top, width, 20, 10);
  pen.fill();
  pen.stroke();
  pen.fillStyle = colourOf('ink', theme);
  pen.fillText(text, left + width / 2, top + 10.5);
}

/** Makes a road's outline, a little outside its lanes, the pen's path. */
export function traceRoad(pen: CanvasRenderingContext2D, camera: Camera, road: Road): void {
  const side = (index: number, outwards: number): Point[] => {
    const edge = (position: number): number => edgeAt(road, index, position) + outwards / camera.scale;
    return strip(road, edge, edge).map((point) => camera.toScreen(point));
  };
  pen.beginPath();
  for (const { x, y } of [...side(0, -4), ...side(road.lanes.length, 4).reverse()]) pen.lineTo(x, y);
  pen.closePath();
}

/** Node numbers, outlines and the scale bar, which keep their size on screen. */
export function drawOverlay(
  canvas: HTMLCanvasElement,
  camera: Camera,
  network: Network,
  marks: Marks,
  theme: Theme,
): void {
  const { width, height, scale } = camera;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, {
    lineJoin: 'round',
    lineWidth: 2,
    font: '600 10px system-ui, sans-serif',
    textAlign: 'center',
    textBaseline: 'middle',
  });

  for (const [road, paint] of marks.outlines) {
    traceRoad(pen, camera, road);
    pen.strokeStyle = colourOf(paint, theme);
    pen.stroke();
  }
  for (const [point, paint] of marks.rings) {
    const { x, y } = camera.toScreen(point);
    pen.beginPath();
    pen.arc(x, y, Math.max(11, 14 * scale), 0, 2 * Math.PI);
    pen.strokeStyle = colourOf(paint, theme);
    pen.stroke();
  }

  const taken: Point[] = [];
  const hasRoom = scale > LABEL_SCALE || network.nodes.size <= FEW_NODES;
  for (const [node, point] of marks.withNodes && hasRoom ? network.nodes : []) {
    // Until an intersection has room for its number, the number stands clear of the road.
    const aside = scale < 1.2 ? 20 : 0;
    const { x, y } = camera.toScreen({ x: point.x + (1.3 * aside) / scale, y: point.y + aside / scale });

    if (x < 0 || y < 0 || x > width || y > height || (network.kindOf(node) === 'boundary' && scale < 0.3)) continue;
    if (taken.some((other) => Math.abs(other.x - x) < LABEL_GAP && Math.abs(other.y - y) < LABEL_GAP / 2)) continue;
    taken.push({ x, y });
    pen.strokeStyle = `${colourOf('ink', theme)}88`;
    pen.lineWidth = 1;
    pen.stroke(new Path2D(`M${x - 1.3 * aside} ${y + aside}l${0.8 * aside} ${-0.62 * aside}`));
    const half = 5 + 3.2 * String(node).length;
    pen.fillStyle = `${colourOf('panel', theme)}dd`;
    pen.beginPath();
    pen.roundRect(x - half, y - 8, 2 * half, 16, 8);
    pen.fill();
    pen.fillStyle = colourOf('ink', theme);
    pen.fillText(String(node), x, y + 0.5);
  }

  for (const badge of marks.badges) drawBadge(pen, camera, network.nodes.get(badge.node), badge, theme);

  const { feet, text } = scaleBar(scale, marks.isMetric);
  const [right, base] = [width - marks.covered - 64, height - 18];
  pen.strokeStyle = pen.fillStyle = colourOf('ink', theme);
  pen.lineWidth = 1.5;
  pen.stroke(new Path2D(`M${right} ${base - 5}v5h${-feet * scale}v-5`));
  pen.fillText(text, right - (feet * scale) / 2, base - 9);
}
