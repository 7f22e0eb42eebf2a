// Draws the figures of docs/reference/validation.md, as PNG files in docs/images. It needs Chromium.
import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { xyChart, type ChartPoint, type ChartSeries, type Html } from '@corsim/pages';
import { createIntervalSink, intervalColumns, readIntervals, type ByteSource } from '@corsim/txd-write';
import { referencePath } from '../../reference/src/reference.js';
import { loadCase, RIVER_EAST, RIVER_WEST } from './cases.js';
import { screenshotFigures } from './figures.js';
import { fourLegTrajectories } from './four-leg.js';
import { FEWEST_VEHICLES } from './misfit.js';
import { mean } from './numbers.js';
import { recordFile } from './record-file.js';
import { runRiver } from './river.js';
import { dischargeHeadways } from './trajectories.js';

const rivers = [RIVER_WEST, RIVER_EAST].map(runRiver);

/** A point for each link of both cases, with a line of equality. */
function againstCorsim(title: string, ours: 'VehiclesDischarged' | 'SpeedAverage', theirs: 'vehicles' | 'mph'): Html {
  const series = (['street', 'freeway'] as const).map((model): ChartSeries => ({
    name: `${model} links`,
    mark: 'dots',
    points: rivers.flatMap(({ links, results }) =>
      links
        .filter(({ link, expected }) => link.model === model && expected.vehicles >= FEWEST_VEHICLES)
        .filter(({ link }) => theirs === 'vehicles' || model === 'freeway' || link.upNode < 7000)
        .map(({ key, expected }) => ({ x: expected[theirs], y: mean(results.map((each) => each.link(key)[ours])) })),
    ),
  }));
  const most = Math.max(...series.flatMap(({ points }) => points.map(({ x }) => x)));
  const equality: ChartSeries = { mark: 'dashes', colour: 'grey', points: [0, most].map((x) => ({ x, y: x })) };
  return xyChart({
    title,
    x: { label: 'CORSIM 6.0' },
    y: { label: 'This program' },
    series: [...series, equality],
    height: 330,
  });
}

/** A point for each minute of each mainline link that is long enough to have a true flow. */
function speedFlow(): Html {
  const { links } = rivers[0];
  const mainline = links.filter(({ link }) => link.model === 'freeway' && !link.isRamp && link.length > 200);
  const keys = new Set(mainline.map(({ key }) => key.join()));
  const [flow, speed] = ['VolumePerLane', 'SpeedAverage'].map((name) =>
    intervalColumns.findIndex((column) => column.name === name),
  );
  const pointsOf = (tid: ByteSource): ChartPoint[] =>
    [...readIntervals(tid)].flatMap((interval) =>
      interval.links
        .filter(({ upNode, downNode }) => keys.has(`${upNode},${downNode}`))
        .map(({ values }) => ({ x: values[flow], y: values[speed] })),
    );
  const ours = recordFile('.tid', (open) => simulate(loadCase(RIVER_WEST, 1), { sinks: [createIntervalSink(open)] }));
  return xyChart({
    title: 'Speed against flow on the freeways of river-west, by link and minute',
    x: { label: 'Vehicles an hour in each lane' },
    y: { label: 'mph', including: [0] },
    series: [
      { name: 'This program', mark: 'dots', points: pointsOf(ours) },
      { name: 'CORSIM 6.0', mark: 'dots', points: pointsOf(readFileSync(referencePath(`${RIVER_WEST}.tid`))) },
    ],
    height: 330,
  });
}

function queueDischarge(): Html {
  const { ours, corsim } = fourLegTrajectories();
  const pointsOf = (runs: typeof ours): ChartPoint[] => dischargeHeadways(runs).map((y, i) => ({ x: i + 1, y }));
  return xyChart({
    title: 'Queue discharge at four-leg, left and through',
    x: { label: 'Position in the queue; 5 stands for all later ones too' },
    y: { label: 'Mean headway, s', including: [0, 3] },
    series: [
      { name: 'This program', points: pointsOf(ours) },
      { name: 'CORSIM 6.0', mark: 'dashes', points: pointsOf(corsim) },
    ],
  });
}

const figures = {
  volumes: againstCorsim('Vehicles on each link of river-west and river-east', 'VehiclesDischarged', 'vehicles'),
  speeds: againstCorsim('Speed on each link of river-west and river-east, mph', 'SpeedAverage', 'mph'),
  'speed-flow': speedFlow(),
  'queue-discharge': queueDischarge(),
};

await screenshotFigures(figures);
