import type { LinkDescription, RunDescription } from '../description.js';
import { emptyTotals } from '../spans.js';

function link(model: 'street' | 'freeway', upNode: number, downNode: number, rest: Partial<LinkDescription>) {
  return {
    model,
    upNode,
    downNode,
    isEntry: false,
    isRamp: false,
    length: 0,
    freeFlowMph: 0,
    meanLanes: 1,
    lanes: [],
    ...rest,
  };
}

const lane = (number: number, row: number, isHov = false) => ({ number, row, isHov });

/** At the free-flow speed, each street takes 30 s and the freeway link 60 s. */
export const description: RunDescription = {
  links: [
    link('street', 8001, 1, { isEntry: true }),
    link('street', 1, 2, { length: 1320, freeFlowMph: 30, meanLanes: 2, lanes: [lane(1, 0), lane(2, 1)] }),
    link('street', 2, 3, { length: 1320, freeFlowMph: 30, lanes: [lane(1, 2)] }),
    link('freeway', 10, 11, {
      length: 5280,
      freeFlowMph: 60,
      meanLanes: 2.5,
      lanes: [lane(1, 3), lane(2, 4, true), lane(9, 5)],
    }),
  ],
  detectors: [{ link: 3, kind: 'loop', lanes: [1], position: 100, length: 6, station: 1 }],
  phases: [{ node: 2, phase: 4 }],
  priorities: [{ node: 2 }],
  meters: [{ node: 10, link: 3 }],
  busRoutes: [{ id: 7 }],
  busStations: [{ id: 3, link: 1 }],
  crosswalks: [{ node: 2, leg: 1 }],
  roundaboutLanes: [{ link: 1, lane: 1, isBypass: false, intercept: 1380, slope: 0.00102 }],
  crossings: [{ id: 4, kind: 'railway', link: 1 }],
  driveways: [{ link: 1, side: 'left', position: 200 }],
  medians: [{ fromNode: 1, toNode: 2 }],
  tollPlazas: [{ link: 3 }],
  tollBooths: [{ link: 3, booth: 1, takes: ['cash'] }],
  tollPayments: [{ link: 3, payment: 'cash' }],
  weighStations: [{ link: 3 }],
  sections: [{ id: 1, links: [1, 2] }],
  fleets: { street: ['auto', 'truck'], freeway: ['auto', 'auto'] },
  rateSet: { name: 'test', co2GramsPerGallon: 9000 },
  intervalSeconds: 60,
  periodSeconds: [1800, 1800],
  startClockSeconds: 0,
};

export function runOf(seconds: number) {
  const totals = { ...emptyTotals(description), seconds };
  return { description, totals: () => totals };
}

/** Sets columns of one row of a table. */
export function put<Columns extends { width: number }>(
  table: Float64Array,
  columns: Columns,
  row: number,
  values: Partial<Record<keyof Columns, number>>,
) {
  for (const name in values) table[row * columns.width + (columns[name] as number)] = values[name]!;
}
