import { type Bounds, roadAt } from '@corsim/geometry';
import { effect, signal } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { isEditing, units, working } from '../editor/state.js';
import type { OpenCase } from '../state/case.js';
import * as state from '../state/state.js';
import { tints } from '../state/tints.js';
import { Camera, clearPart, roomFor } from './camera.js';
import { type Hand, listenForGestures } from './gestures.js';
import { drawOverlay, type Marks } from './overlay.js';
import { packColour, type Paint } from './palette.js';
import { type Badge, badgesOf } from './priority.js';
import { Renderer } from './renderer.js';

/** Pixels to the foot at which one vehicle can be told from the next. */
const VEHICLE_SCALE = 0.3;

/** Pixels of the map's edges that the editor's tools take, and those around a junction that its badge does. */
const [TOOL_PIXELS, BADGE_PIXELS] = [52, 20];

const camera = new Camera();
let isStale = true;

/** The camera as the map was last drawn, for layers that lie over it. It is a new copy after each move. */
export const view = signal(new Camera());

/** The editor's, while it is on show. */
export const hand = signal<Hand | undefined>(undefined);

/** Pixels of the map's right edge that lie under the editor's panel. */
export const coveredWidth = (): number => document.querySelector<HTMLElement>('.side-panel')?.offsetWidth ?? 0;

function publishView(): void {
  const last = view.peek();
  if ((['x', 'y', 'scale', 'width', 'height'] as const).some((name) => last[name] !== camera[name]))
    view.value = Object.assign(new Camera(), camera);
}

/** Changes the view from outside the map, as a key or a button does. */
export function moveCamera(change: (camera: Camera) => void): void {
  change(camera);
  isStale = true;
}

export function fitNetwork(): void {
  state.isFollowing.value = false;
  state.wantedView.value = state.openCase.value && { ...state.openCase.value.scene.bounds };
}

/** Whether the view is from far enough to hold all of the network. */
export function isSeenWhole(): boolean {
  const { min, max } = state.openCase.value!.scene.bounds;
  return (max.x - min.x) * camera.scale < camera.width && (max.y - min.y) * camera.scale < camera.height;
}

function marksOf({ scene, faults }: OpenCase, badges: Badge[]): Marks {
  const { find, nodes } = scene.network;
  const selected = state.selection.value;
  const marks: Marks = {
    outlines: [],
    rings: [],
    badges,
    withNodes: state.withNodes.value && !isEditing.value,
    isMetric: units.value === 'metric',
    covered: coveredWidth(),
  };
  const ring = (point: Point | undefined, paint: Paint): unknown => point && marks.rings.push([point, paint]);
  for (const { severity, link, node } of faults) {
    if (severity !== 'error') continue;
    const road = link && find(link);
    if (road) marks.outlines.push([road, 'red']);
    else ring(nodes.get(node ?? 0), 'red');
  }
  for (const road of state.standingRoads.value) marks.outlines.push([road, 'orange']);
  for (const road of state.route.value) marks.outlines.push([road, 'pink']);
  if (selected && 'road' in selected) marks.outlines.push([selected.road, 'accent']);
  else if (selected) ring('node' in selected ? nodes.get(selected.node) : scene.placeOf(selected.vehicle), 'accent');
  return marks;
}

function pick(at: Point): void {
  const scene = state.openCase.value?.scene;
  if (!scene) return;
  const vehicle = camera.scale > VEHICLE_SCALE ? scene.vehicleAt(at, 3 / camera.scale) : undefined;
  const road = roadAt(scene.network, at, 8 / camera.scale);
  state.selection.value = vehicle !== undefined ? { vehicle } : road && { road };
  state.isFollowing.value = false;
}

const boxOf = ({ offsetLeft: x, offsetTop: y, offsetWidth, offsetHeight }: HTMLElement): Bounds => ({
  min: { x, y },
  max: { x: x + offsetWidth, y: y + offsetHeight },
});

/** The cards float over the map, and in a narrow window they reach its middle. */
function findClearPart(): void {
  const cards = [...document.querySelectorAll<HTMLElement>('main > .card')].filter(
    ({ offsetWidth }) => offsetWidth > 0,
  );
  camera.clear = clearPart(camera.width, camera.height, cards.map(boxOf));
}

function levelCardBox(): Bounds | undefined {
  const card = document.querySelector('.level-card')?.getBoundingClientRect();
  const map = document.querySelector('.layers')!.getBoundingClientRect();
  const corner = (x: number, y: number): Point => ({ x: x - map.left, y: y - map.top });
  return card && { min: corner(card.left, card.top), max: corner(card.right, card.bottom) };
}

/** What the editor's tools, its panel and the card of levels leave of the map. */
function editorRoom(bounds: Bounds): Bounds {
  const [max, card] = [{ x: camera.width - coveredWidth(), y: camera.height - TOOL_PIXELS }, levelCardBox()];
  const area = { min: { x: TOOL_PIXELS, y: TOOL_PIXELS }, max };
  return card ? roomFor(bounds, area, card) : area;
}

/** Fits a network that is all in view once more, if the card of levels hides one of these places. */
export function uncover(places: Point[]): void {
  const card = isEditing.value && levelCardBox();
  if (!card || !isSeenWhole()) return;
  const isHidden = ({ x, y }: Point): boolean => x < card.max.x + BADGE_PIXELS && y > card.min.y - BADGE_PIXELS;
  if (places.some((at) => isHidden(camera.toScreen(at)))) fitNetwork();
}

function placeBackground(image: HTMLImageElement, { scenario }: OpenCase): void {
  // A case that is being edited has its picture even while it has errors.
  const { drawing } = scenario ?? (isEditing.value ? working.value?.scenario : undefined) ?? {};
  const [address, placing] = [state.background.value?.address, drawing?.background];
  image.hidden = !address || !placing;
  if (!address || !placing) return;
  if (image.src !== address) image.src = address;
  const { min, max } = placing;
  // Some editors give the image no height, and then it keeps its own shape.
  const feetHigh = max.y - min.y || ((max.x - min.x) * image.naturalHeight) / (image.naturalWidth || 1);
  const corner = camera.toScreen({ x: min.x, y: min.y + feetHigh });
  const [across, down] = [(max.x - min.x) / image.naturalWidth, feetHigh / image.naturalHeight];
  image.style.transform = `matrix(${across * camera.scale},0,0,${down * camera.scale},${corner.x},${corner.y})`;
}

/** Keeps the three layers of the map up to date for the life of the page. It draws only when something has changed. */
export function startMap(image: HTMLImageElement, roads: HTMLCanvasElement, overlay: HTMLCanvasElement): void {
  const gl = roads.getContext('webgl2', { preserveDrawingBuffer: true });
  const renderer = gl ? new Renderer(gl) : undefined;
  const measure = (): void =>
    moveCamera(() => Object.assign(camera, { width: roads.clientWidth, height: roads.clientHeight }));
  new ResizeObserver(measure).observe(roads);
  image.onload = measure;
  roads.addEventListener('webglcontextlost', () =>
    state.say([{ severity: 'error', text: 'The browser took away the map’s graphics. Reload the page.' }]),
  );
  listenForGestures(overlay, camera, {
    clicked: pick,
    hand: () => hand.value,
    moved(isPan): void {
      isStale = true;
      if (isPan) state.isFollowing.value = false;
    },
  });
  effect(() => {
    if (!state.openCase.value || !state.theme.value) return;
    renderer?.forgetMeshes();
    if (!renderer)
      queueMicrotask(() =>
        state.say([{ severity: 'error', text: 'The map needs WebGL 2, which is turned off in this browser.' }]),
      );
  });
  effect(() => {
    const rows = state.openCase.value?.scene.network.roads ?? [];
    renderer?.setTints(rows.map(({ row }) => tints.value?.colours[row]).map((hex) => (hex ? packColour(hex) : 0)));
  });

  let [last, drawn, overlaid, fitted]: [number, unknown[], unknown[], unknown] = [0, [], [], undefined];
  const differs = (a: unknown[], b: unknown[]): boolean => a.some((value, i) => value !== b[i]);
  const placing = (): number[] => [camera.x, camera.y, camera.scale];
  let fittedBare: number[] | undefined;
  function frame(now: number): void {
    requestAnimationFrame(frame);
    const [open, player] = [state.openCase.value, state.player.value];
    player?.tick(Math.min(0.5, (now - last) / 1000));
    last = now;
    if (!open) return;
    const wanted = state.wantedView.value;
    // The editor's panel would hide part of a view that was fitted without it.
    const isCovered = hand.value && fittedBare && !differs(fittedBare, placing());
    if (wanted && (fitted !== wanted || isCovered)) {
      measure();
      if (hand.value) camera.clear = editorRoom(wanted);
      else findClearPart();
      camera.fit((fitted = wanted));
      fittedBare = placing();
    }
    if (hand.value) fittedBare = undefined;
    const { scene } = open;
    const time = player?.time ?? 0;
    const step = Math.floor(time);
    const snapshot = player?.shown.value;
    const selected = state.selection.value;
    // As with the lights, a snapshot has the state of the second that led to it.
    const badges = badgesOf((snapshot && time > step && player.recording.at(snapshot.step + 1)) || snapshot);
    const marked = [
      badges.map(({ node, text }) => `${node} ${text}`).join(),
      open,
      selected,
      state.theme.value,
      state.withNodes.value,
      state.route.value,
      state.isFollowing.value,
      state.background.value,
      state.standingRoads.value,
      units.value,
      isEditing.value && coveredWidth(),
    ];
    const inputs = [...marked, time, snapshot, state.colouring.value, tints.value];
    if (!isStale && !differs(inputs, drawn)) return;

    // From afar, vehicles would hide the colours of their links.
    if (snapshot && !(tints.value && camera.scale < VEHICLE_SCALE))
      scene.prepare(
        snapshot,
        player!.recording.at(snapshot.step + 1),
        time - step,
        state.colouring.value,
        camera.scale,
      );
    else scene.clearTraffic();
    const vehicle = selected && 'vehicle' in selected ? selected.vehicle : undefined;
    const followed = vehicle !== undefined && state.isFollowing.value && scene.placeOf(vehicle);
    if (followed) {
      findClearPart();
      camera.centre(followed);
    }
    renderer?.setMesh(scene.meshAt(camera.scale), state.theme.value);
    renderer?.draw(camera, scene.origin, scene.sprites);
    if (isStale || vehicle !== undefined || differs(marked, overlaid)) {
      drawOverlay(overlay, camera, scene.network, marksOf(open, badges), state.theme.value);
      placeBackground(image, open);
    }
    publishView();
    roads.dataset['drawn'] = open.name;
    [isStale, drawn, overlaid] = [false, inputs, marked];
  }
  requestAnimationFrame(frame);
}
