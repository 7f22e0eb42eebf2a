import { isRange, USUAL_RANGES } from '@corsim/scenario/internal/formats';
import { expect, test } from 'vitest';
import { RECORD_TABLE } from './record.js';

/** Where a scenario holds the fields of some records under their own names, and the members whose range is its own. */
const HOMES = [
  ['run', [4]],
  ['run.reports', [5]],
  ['streets.links', [11], 'length freeFlowMph dischargeHeadway'],
  ['streets.links.geometry', [80]],
  ['streets.vehicleTypes', [58]],
  ['streets.behaviour', [140, 142, 143, 144, 146, 147, 148]],
  ['streets.behaviour.laneChanging', [81, 152]],
  ['streets.detectors', [42]],
  ['streets.shortEvents', [54]],
  ['freeways.links', [19, 20], 'curveRadius freeFlowMph'],
  ['freeways.links.anticipation', [20]],
  ['freeways.links.addsAndDrops', [32]],
  ['freeways.vehicleTypes', [70, 71]],
  ['freeways.behaviour', [68, 69, 70, 147], 'sensitivities'],
  ['freeways.behaviour.friction', [69]],
  ['freeways.detectors', [28], 'position'],
  ['freeways.incidents', [29], 'startSeconds durationSeconds'],
  ['freeways.surveillance', [64]],
  ['assignment', [175]],
  ['periods.parking', [56]],
  ['periods.controls', [35]],
  ['periods.controls.phases', [47]],
  ['periods.controls.phases.detectors', [46], 'setback length'],
  ['periods.controls.phases.variableInitial', [47]],
  ['periods.controls.phases.gapReduction', [47]],
  ['periods.controls.phases.pedestrians', [48], 'startSeconds'],
  ['periods.controls.coordination', [44]],
  ['periods.hovLanes', [33]],
  ['periods.meters.strategy', [37, '37C']],
  ['periods.busDwells', [186]],
];

test.each(HOMES)('%s has the usual ranges of records %s', (path, kinds, own = '') => {
  const ranges = path.split('.').reduce((holder, name) => holder[name], USUAL_RANGES);
  const shared = kinds
    .flatMap((kind) => Object.entries(RECORD_TABLE[kind].fields))
    .filter(([name, { kind }]) => kind === 'quantity' && name in ranges && isRange(ranges[name]))
    .filter(([name]) => !own.split(' ').includes(name));
  expect(shared).not.toEqual([]);
  for (const [name, { min, max, unit, scale }] of shared)
    expect(ranges[name], name).toMatchObject({ min, max, unit, scale });
});
