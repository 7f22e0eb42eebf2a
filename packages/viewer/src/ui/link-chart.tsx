import { labelOf, type Road } from '@corsim/geometry';
import { ImageDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import Plot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { colourOf } from '../map/palette.js';
import { formatClock, formatFromTo, formatNumber, wordsOf } from '../results/format.js';
import { numberOf, readingsOf } from '../results/readings.js';
import { MEASURES } from '../results/spans.js';
import { spans, startClock, theme } from '../state/state.js';
import { PICTURE_SIZE, savePicture } from './pictures.js';
import { IconButton } from './widgets.js';

/** Each value is a step from the start of its interval to the end. An interval without one is a gap. */
function chartOf(road: Road, name: string, holder: HTMLElement, width: number, height: number, font: number): Plot {
  const [ink, accent, grid] = (['ink', 'accent', 'grid'] as const).map((paint) => colourOf(paint, theme.value));
  const axis: Plot.Axis = {
    stroke: ink,
    font: `${font}px system-ui`,
    grid: { stroke: grid, width: 1 },
    ticks: { show: false },
  };
  const options: Plot.Options = {
    width,
    height,
    padding: [font, 2 * font, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: (_, least, most) => [Math.min(0, least), 1.1 * most || 1] } },
    axes: [
      {
        ...axis,
        size: 2.4 * font,
        space: 5 * font,
        incrs: [60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600],
        values: (_, ticks) => ticks.map((at) => formatClock(at).slice(0, 5)),
      },
      { ...axis, size: 4.4 * font, space: 2.2 * font, values: (_, ticks) => ticks.map(formatNumber) },
    ],
    series: [{}, { stroke: accent, width: font / 5, fill: `${accent}22`, points: { show: false } }],
  };
  const times = spans.value.flatMap(({ startSeconds, endSeconds }) => [startSeconds, endSeconds]);
  const values = spans.value.flatMap((span) => Array(2).fill(numberOf(readingsOf(span, road, false)(name)) ?? null));
  return new Plot(options, [times.map((at) => startClock() + at), values], holder);
}

/** One measure of one link, interval by interval. */
export function LinkChart({ road, name }: { road: Road; name: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const all = spans.value;
  const title = `${wordsOf(name)}, ${MEASURES[name].unit}`;
  useEffect(() => {
    const plot = chartOf(road, name, holder.current!, 272, 110, 10);
    return () => plot.destroy();
  }, [road, name, all, theme.value]);

  function saveChart(): void {
    const { width, height, density } = PICTURE_SIZE;
    const plot = chartOf(road, name, document.createElement('div'), width * density, height * density, 12 * density);
    const link = `Link ${labelOf(road)}${road.name ? ` (${road.name})` : ''}`;
    const times = formatFromTo(startClock(), startClock() + all.at(-1)!.endSeconds);
    const captions = [title, `${link}, ${times}, in intervals of ${all[0].endSeconds - all[0].startSeconds} s`];
    // A chart is drawn a moment after it is made.
    setTimeout(() => {
      savePicture(`${name} ${labelOf(road)}`, captions, plot.ctx.canvas);
      plot.destroy();
    });
  }
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <div ref={holder} role="img" aria-label={title} />
      <IconButton icon={ImageDown} label={`Save the chart of ${wordsOf(name).toLowerCase()}`} onClick={saveChart} />
    </figure>
  );
}
