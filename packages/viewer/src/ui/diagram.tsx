import { labelOf, routeBetween, throughRoute, type Road } from '@corsim/geometry';
import { capitalised, turnWords } from '@corsim/scenario/internal';
import { useComputed, useSignal } from '@preact/signals';
import type { TurnName } from '@corsim/scenario';
import { ImageDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { drawHeatMap, drawTimeSpace } from '../results/diagrams.js';
import { formatFromTo } from '../results/format.js';
import type { PlotFrame } from '../results/plot.js';
import { stopLinesOf, waysOut } from '../results/stop-lines.js';
import type { OpenCase } from '../state/case.js';
import * as state from '../state/state.js';
import { PICTURE_SIZE, savePicture } from './pictures.js';
import { Choice, IconButton } from './widgets.js';

const WINDOWS: [number, string][] = [
  [120, '2 min'],
  [300, '5 min'],
  [900, '15 min'],
];
const REDRAW_SECONDS = 10;

/** With no link chosen: the longest straight run on the kind of road that the diagram is usually drawn for. */
function usualRoute(roads: Road[], model: Road['model']): Road[] {
  const routes = roads
    .filter(({ kind }) => kind === 'entry')
    .map(throughRoute)
    .filter((route) => route.length > 0);
  const score = (route: Road[]): number =>
    route.reduce((feet, road) => feet + (road.model === model ? road.length : 1), 0);
  return routes.reduce((best, route) => (score(route) > score(best) ? route : best), []);
}

/** The time-space diagram or the heat map, along the route through the selected link. */
export function Diagram({ open, isHeatMap }: { open: OpenCase; isHeatMap: boolean }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [seconds, origin] = [useSignal(300), useSignal<Road | undefined>(undefined)];
  const chosenWay = useSignal<TurnName | undefined>(undefined);
  const { roads } = open.scene.network;
  const [road, player, spans, theme] = [
    state.selectedRoad.value,
    state.player.value,
    state.spans.value,
    state.theme.value,
  ];
  const from = origin.value && roads.includes(origin.value) ? origin.value : undefined;
  const route = useMemo(
    () =>
      from
        ? routeBetween(from, road ?? from)
        : road
          ? throughRoute(road)
          : usualRoute(roads, isHeatMap ? 'freeway' : 'street'),
    [from, road, roads, isHeatMap],
  );
  const step = useComputed(() => {
    const { shown, isPlaying, progress } = state.player.value ?? {};
    if (progress?.value !== undefined) return undefined;
    const at = shown?.value?.step ?? 0;
    return isPlaying?.value ? at - (at % REDRAW_SECONDS) : at;
  }).value;

  const ways = waysOut(route);
  const way = ways.find(({ movement }) => movement === chosenWay.value) ?? ways[0];

  /** Returns the times that it has drawn. */
  function draw(element: HTMLCanvasElement, size: PlotFrame['size']): string {
    const frame = { route, theme, size, clock: state.startClock() };
    if (isHeatMap) {
      const to = spans.at(-1)!.endSeconds;
      drawHeatMap(element, { ...frame, from: 0, to }, spans);
      return formatFromTo(frame.clock, frame.clock + to);
    }
    const warmUp = player!.warmUpSteps.value;
    const [to, clock] = [Math.max(step ?? 0, seconds.value), warmUp === undefined ? 0 : frame.clock - warmUp];
    const start = to - seconds.value;
    drawTimeSpace(element, { ...frame, clock, from: start, to }, player!.recording, stopLinesOf(route, way?.movement));
    const note = warmUp === undefined ? ' of the warm-up' : start < warmUp ? ', with part of the warm-up' : '';
    return formatFromTo(clock + start + 86_400, clock + to + 86_400) + note;
  }

  function saveDiagram(): void {
    const picture = document.createElement('canvas');
    const times = draw(picture, PICTURE_SIZE);
    const nodes = [route[0].upNode, ...route.map(({ downNode }) => downNode)];
    const leaving = !isHeatMap && way ? `, then ${turnWords(way.movement)} at node ${nodes.at(-1)}` : '';
    const captions = [`${title}, ${times}`, `Route: nodes ${nodes.join(', ')}${leaving}`];
    savePicture(`${title.toLowerCase()} ${nodes[0]}-${nodes.at(-1)}`, captions, picture);
  }

  useEffect(() => {
    state.route.value = route;
    return () => void (state.route.value = []);
  }, [route]);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() =>
      draw(element, { width: element.clientWidth, height: element.clientHeight, density: devicePixelRatio }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [route, theme, way, seconds.value, player, isHeatMap ? spans : step]);

  const title = isHeatMap ? 'Speed heat map' : 'Time-space diagram';
  const lack =
    route.length === 0
      ? from
        ? 'No route leads there. Select another link.'
        : 'Select a link on the map.'
      : isHeatMap
        ? spans.length === 0 && 'The heat map comes after the first interval.'
        : player
          ? step === undefined && 'Waiting for the run to reach this moment…'
          : 'Trajectories need a run or a .ts0.';
  return (
    <>
      <div class="tools">
        <span class="muted title">
          {from
            ? `From ${labelOf(from)} to the selected link`
            : road
              ? 'Straight through the selected link'
              : 'Select a link for another route'}
        </span>
        <button disabled={!from && !road} onClick={() => (origin.value = from ? undefined : road)}>
          {from ? 'Go straight' : 'Start a route here'}
        </button>
        {!isHeatMap && ways.length > 1 && (
          <Choice
            label="Last turn"
            value={way.movement}
            options={ways.map(({ movement, to }) => [
              movement,
              `${capitalised(turnWords(movement))} to ${to.downNode}`,
            ])}
            onChange={(value) => (chosenWay.value = value)}
          />
        )}
        {!isHeatMap && (
          <Choice
            label="Window"
            value={seconds.value}
            options={WINDOWS}
            onChange={(value) => (seconds.value = value)}
          />
        )}
        <IconButton icon={ImageDown} label="Save as an image" disabled={Boolean(lack)} onClick={saveDiagram} />
      </div>
      {lack ? <p class="empty">{lack}</p> : <canvas ref={canvas} class="diagram" role="img" aria-label={title} />}
    </>
  );
}
