import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { buildNetwork, labelOf, planOf } from '@corsim/geometry';
import { readScenario } from '@corsim/trf';
import { catalogue, resultsOf } from '@corsim/txd';
import { createIntervalSink } from '@corsim/txd-write';
import { describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { SCALE } from '../src/map/palette.js';
import { linkCsv } from '../src/results/link-table.js';
import { isMean, readingsOf } from '../src/results/readings.js';
import { classesOf, colourOn, scaleOf } from '../src/results/scales.js';
import { MEASURES, readSpans, volumeIn } from '../src/results/spans.js';
import { blockedInterchange, interchange } from './cases.js';
import { watch } from './watch.js';

/** The first quarter of an hour or so of a real case. */
function realCase(path) {
  const { scenario } = readScenario(readFileSync(referencePath(`cases/${path}`)));
  const { intervalSeconds } = scenario.run;
  const seconds = Math.min(scenario.periods[0].seconds, intervalSeconds * Math.ceil(900 / intervalSeconds));
  return { ...scenario, periods: [{ ...scenario.periods[0], seconds }] };
}

/** Every way in which the page's values differ from those of a run that the engine makes alone. */
function differences(scenario) {
  const [ends, pieces, found] = [[], [], []];
  const open = (ending) => ({ write: (bytes) => ending === '.tid' && pieces.push(bytes.slice()) });
  simulate(scenario, { sinks: [{ interval: (run) => ends.push(resultsOf(run)) }, createIntervalSink(open)] });
  const { roads, find } = buildNetwork(planOf(scenario));
  const links = roads.filter(({ kind }) => kind === 'link');
  const [live, recorded] = [watch(scenario).spans, [...readSpans(Buffer.concat(pieces), find)]];
  expect([live.length, recorded.length]).toEqual([ends.length, ends.length]);
  let compared = 0;
  for (const isCumulative of [true, false]) {
    const results = isCumulative ? ends.at(-1) : ends.at(-1).since(ends.at(-2), 'interval');
    for (const road of links) {
      const wanted = results.link([road.upNode, road.downNode]);
      const [shown, replayed] = [live, recorded].map((spans) => readingsOf(spans.at(-1), road, isCumulative));
      for (const name of Object.keys(MEASURES)) {
        const [want, value, stored] = [wanted[name], shown(name), replayed(name)];
        // Only the 0 of a mean with nothing to divide by, or of a turn, may be shown as something else.
        const mayLack = want === 0 && typeof value !== 'number' && (isMean(name) || /(Left|Through|Right)$/.test(name));
        if (value !== want && !mayLack) found.push(`${labelOf(road)} ${name}: ${value} for ${want}`);
        if (typeof stored !== 'number') continue;
        compared++;
        if (!(Math.abs(stored - want) <= 1e-6 * Math.max(1, Math.abs(want))))
          found.push(`${labelOf(road)} ${name}: ${stored} in the .tid for ${want}`);
      }
    }
  }
  expect(compared).toBeGreaterThan(40 * links.length);
  return found.slice(0, 20);
}

describe("every link measure is the catalogue's, from a run and from its .tid", () => {
  it('in the interchange example', () => expect(differences(interchange())).toEqual([]));

  it
    .skipIf(!hasReference)
    .each([
      'river-west/RiverWest789.trf',
      'river-east/RiverEast_all.trf',
      'bridge/Bridge 2.trf',
      'four-leg/four-leg.trf',
      'freeway-incident-sample/incd1.trf',
      'monza/monza-week-exte.trf',
    ])('in %s', (path) => expect(differences(realCase(path))).toEqual([]));

  it('and has one unit on streets and freeways', () => {
    for (const [name, { unit }] of Object.entries(catalogue.freewayLink.measures))
      expect(MEASURES[name].unit).toBe(unit);
  });
});

describe('a street that is blocked', () => {
  const scenario = blockedInterchange();
  scenario.periods[0].entries.find(({ downNode }) => downNode === 15).vehiclesPerHour = 0;
  const { find } = buildNetwork(planOf(scenario));
  const [blocked, empty, freeway] = [
    [1, 2],
    [15, 4],
    [101, 102],
  ].map(([upNode, downNode]) => find({ upNode, downNode }));
  const { spans } = watch(scenario);
  const colourOf = (road, name) => colourOn(scaleOf(name, []), readingsOf(spans[8], road, false)(name));

  it('is as red as can be, while an empty one has no colour', () => {
    expect(readingsOf(spans[8], blocked, false)('SpeedAverage')).toBe(0);
    for (const name of ['SpeedAverage', 'SpeedAverageThrough', 'DelayTravelPerVehicleThrough']) {
      expect([colourOf(blocked, name), colourOf(empty, name)]).toEqual([SCALE[0], undefined]);
    }
  });

  it('has no value for a turn that it lacks, or for buses that it never had', () => {
    for (const name of ['SpeedAverageLeft', 'TripsLeft', 'BusSpeedAverage'])
      expect(colourOf(blocked, name)).toBeUndefined();
  });

  it('is saved with its case, its interval and the units', () => {
    const subject = { caseName: 'main.trf', clock: 16.5 * 3600, span: spans[8], isCumulative: false };
    const [headings, row] = linkCsv(subject, [blocked])
      .split('\r\n')
      .map((line) => line.replaceAll('"', '').split(','));
    expect(Object.fromEntries(headings.map((heading, i) => [heading, row[i]]))).toMatchObject({
      ...{ case: 'main.trf', from: '16:38:00', to: '16:39:00', upNode: '1', downNode: '2' },
      ...{ 'SpeedAverage (mph)': '0', 'SpeedAverageLeft (mph)': '', 'Volume (veh/h)': '0' },
    });
  });

  it('leaves the freeway a volume that the catalogue has for it', () => {
    expect(catalogue.freewayLink.measures).toHaveProperty(volumeIn(spans[8].valuesOf(freeway, false)));
  });
});

it('names every class of a scale, and puts a value on a break in the class above', () => {
  const scale = scaleOf('Volume', [0, 150, 900, 1350]);
  expect(
    classesOf(scale)
      .map(([name]) => name)
      .join(),
  ).toBe('under 200,200–400,400–600,600–800,800–1,000,1,000–1,200,1,200 and over');
  expect([199, 200, 5000].map((value) => colourOn(scale, value))).toEqual([SCALE[6], SCALE[5], SCALE[0]]);
});
