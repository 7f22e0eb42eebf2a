import { colourOf, SCALE, scaleStep, TOP_MPH } from '../map/palette.js';
import type { Recording } from '../run/recording.js';
import { lightColumn, SIGNAL_WIDTH, Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { MPH_PER_FPS } from './format.js';
import { startPlot, type Key, type PlotFrame } from './plot.js';
import { readingsOf } from './readings.js';
import { colourOn, SPEED_SCALE } from './scales.js';
import type { Span } from './spans.js';
import type { StopLine } from './stop-lines.js';

const BANDS = (['red', 'amber', 'green', 'green'] as const).map((paint) => colourOf(paint, 'light'));
/** Red is thick and green thin, so that the two differ by more than colour. */
const BAND_PIXELS = [6, 4, 2, 2];

/** Each vehicle's trajectory, coloured by speed, and what each signal showed to the route. */
export function drawTimeSpace(
  canvas: HTMLCanvasElement,
  frame: PlotFrame,
  recording: Recording,
  lines: StopLine[],
): void {
  const keys = ['red', 'amber', 'green'].map((name, i): Key => [name, BANDS[i], BAND_PIXELS[i]]);
  const signalled = [...((recording.at(frame.to) ?? recording.at(frame.from))?.signals ?? [])].filter(
    (_, i) => i % SIGNAL_WIDTH === 0,
  );
  const ground = colourOf('housing', 'light');
  const { pen, x, y, starts } = startPlot(canvas, { ...frame, signalled }, ground, [['Signal:', ''], ...keys]);
  const stops = new Map(
    lines.map(({ road, feet, movement }) => [road.row, { y: y(feet), column: lightColumn(movement) }]),
  );
  const trails = SCALE.map(() => new Path2D());
  const bands = BANDS.map(() => new Path2D());
  let before = new Map<number, number>();
  for (let step = frame.from; step <= frame.to; step++) {
    const { ids = [], vehicles = [], signals = [] } = recording.at(step) ?? {};
    const now = new Map<number, number>();
    for (let i = 0; i < ids.length; i++) {
      const start = starts.get(vehicles[i * VEHICLE_WIDTH + Vehicle.link]);
      if (start === undefined) continue;
      const height = y(start + vehicles[i * VEHICLE_WIDTH + Vehicle.position]);
      now.set(ids[i], height);
      if (!before.has(ids[i])) continue;
      const trail = trails[scaleStep((vehicles[i * VEHICLE_WIDTH + Vehicle.speed] * MPH_PER_FPS) / TOP_MPH)];
      trail.moveTo(x(step - 1), before.get(ids[i])!);
      trail.lineTo(x(step), height);
    }
    before = now;
    for (let i = 0; i < signals.length; i += SIGNAL_WIDTH) {
      const stop = stops.get(signals[i]);
      if (!stop) continue;
      const light = signals[i + stop.column];
      // A band lies beyond its stop line, so that it does not hide the queue.
      bands[light]?.rect(x(step - 1), stop.y - BAND_PIXELS[light], x(1) - x(0), BAND_PIXELS[light]);
    }
  }
  pen.lineWidth = 0.8;
  for (const [i, trail] of trails.entries()) {
    pen.strokeStyle = SCALE[i];
    pen.stroke(trail);
  }
  for (const [i, band] of bands.entries()) {
    pen.fillStyle = BANDS[i];
    pen.fill(band);
  }
}

/** The mean speed of each link in each interval. */
export function drawHeatMap(canvas: HTMLCanvasElement, frame: PlotFrame, spans: Span[]): void {
  const grey = colourOf('asphalt', frame.theme);
  const { pen, x, y, starts } = startPlot(canvas, frame, colourOf('panel', frame.theme), [['no traffic', grey]]);
  for (const span of spans) {
    const [left, right] = [span.startSeconds, span.endSeconds].map((seconds) => Math.round(x(seconds)));
    for (const road of frame.route) {
      const [bottom, top] = [0, road.length].map((feet) => Math.round(y(starts.get(road.row)! + feet)));
      pen.fillStyle = colourOn(SPEED_SCALE, readingsOf(span, road, false)('SpeedAverage')) ?? grey;
      pen.fillRect(left, top, right - left, bottom - top);
    }
  }
}
