import { type ChartSeries, type Html, xyChart } from '@corsim/pages';
import { screenshotFigures } from '../../calibration/src/figures.js';
import { merge } from './bottlenecks.js';
import { type Check, meansOf } from './check.js';
import { CHECKS } from './checks.js';
import { freeway } from './freeway.js';

const WAYS = ['hcm', 'corsim'] as const;

function sweepChart(group: string): Html {
  const checks = CHECKS.filter((check) => check.group === group);
  const line = (y: (check: Check) => number): ChartSeries['points'] =>
    checks.map((check) => ({ x: check.x!, y: y(check) }));
  return xyChart({
    title: group,
    x: { label: 'Conflicting flow, veh/h' },
    y: { label: 'Capacity, veh/h', including: [0] },
    series: [
      ...WAYS.map((name) => ({ name, points: line((check) => meansOf(check, name)[0]) })),
      { name: 'The manual', mark: 'dashes', colour: 'grey', points: line(({ targets }) => targets[0].manual) },
    ],
  });
}

function mergeChart(): Html {
  const demands = [1900, 2000, 2100, 2200, 2300, 2400, 2500, 2600, 2700, 2800, 2800, 2800, 2800, 2800];
  const input = freeway(
    merge(65, 3),
    demands.map((flow) => ({ seconds: 300, upstream: 3 * 0.84 * flow, on: [3 * 0.16 * flow] })),
  );
  const flows: Check = {
    group: '',
    targets: demands.map((manual) => ({ name: '', manual, unit: '', tolerance: 0 })),
    measure: (run) => run(input).periods.map((period) => 4 * period.freewayLink([3, 4]).VehiclesDischarged),
  };
  const line = (values: number[]): ChartSeries['points'] => values.map((y, span) => ({ x: 5 * span + 2.5, y }));
  return xyChart({
    title: 'A merge into three lanes at 65 mph, as its demand rises from 1,900 to 2,800 a lane',
    x: { label: 'Minutes' },
    y: { label: 'Flow beyond it, veh/h a lane' },
    series: [
      ...WAYS.map((name) => ({ name, points: line(meansOf(flows, name)) })),
      { name: "The manual's capacity", mark: 'dashes', colour: 'grey', points: line(demands.map(() => 2350)) },
    ],
  });
}

/** Draws the figures of docs/reference/validation.md, as PNG files in docs/images. It needs Chromium. */
export async function drawPlots(): Promise<void> {
  const figures = {
    'minor-left': sweepChart('Minor left, 2 lanes'),
    'minor-right': sweepChart('Minor right, 2 lanes'),
    'merge-breakdown': mergeChart(),
  };
  await screenshotFigures(figures);
}
