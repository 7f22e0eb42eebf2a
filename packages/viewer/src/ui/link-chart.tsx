import { labelOf, type Road } from '@corsim/geometry';
import { ImageDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import Plot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { colourOf } from '../map/palette.js';
import { formatClock, formatNumber, wordsOf } from '../results/format.js';
import { MEASURES } from '../results/spans.js';
import { spans, startClock, theme } from '../state/state.js';
import { saveImage } from './files.js';
import { IconButton } from './widgets.js';

/** One measure of one link, interval by interval. The title is drawn on the canvas so that a saved image has it. */
export function LinkChart({ road, name }: { road: Road; name: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [all, shade] = [spans.value, theme.value];
  const title = `${wordsOf(name)}, ${MEASURES[name].unit}`;
  useEffect(() => {
    const [ink, accent, panel, grid] = (['ink', 'accent', 'panel', 'grid'] as const).map((paint) =>
      colourOf(paint, shade),
    );
    const axis: Plot.Axis = {
      stroke: ink,
      font: '10px system-ui',
      grid: { stroke: grid, width: 1 },
      ticks: { show: false },
    };
    function paintGround({ ctx }: Plot): void {
      ctx.save();
      ctx.fillStyle = panel;
      ctx.fillRect(0, 0, ctx.canvas.width, ctx.canvas.height);
      Object.assign(ctx, {
        fillStyle: ink,
        font: `600 ${11 * devicePixelRatio}px system-ui`,
        textAlign: 'left',
        textBaseline: 'top',
      });
      ctx.fillText(title, 0, 6 * devicePixelRatio, 240 * devicePixelRatio);
      ctx.restore();
    }
    const options: Plot.Options = {
      width: 272,
      height: 132,
      padding: [28, 14, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false }, y: { range: (_, least, most) => [Math.min(0, least), 1.1 * most || 1] } },
      axes: [
        {
          ...axis,
          size: 22,
          incrs: [60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600],
          values: (_, ticks) => ticks.map((at) => formatClock(at).slice(0, 5)),
        },
        { ...axis, size: 40, space: 22, values: (_, ticks) => ticks.map(formatNumber) },
      ],
      series: [{}, { stroke: accent, width: 2, fill: `${accent}22`, points: { show: all.length < 3 } }],
      hooks: { drawClear: [paintGround] },
    };
    const times = all.map(({ endSeconds }) => startClock() + endSeconds);
    const plot = new Plot(
      options,
      [times, all.map((span) => span.valuesOf(road, false)[name] ?? null)],
      holder.current!,
    );
    return () => plot.destroy();
  }, [road, name, all, shade]);
  return (
    <figure>
      <div ref={holder} role="img" aria-label={title} />
      <IconButton
        icon={ImageDown}
        label={`Save the chart of ${wordsOf(name).toLowerCase()}`}
        onClick={() =>
          saveImage(`${name} ${labelOf(road).replace(' → ', '-')}`, holder.current!.querySelector('canvas'))
        }
      />
    </figure>
  );
}
