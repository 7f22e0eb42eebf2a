import type { ScenarioInput } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import type { ImportResult } from '../account.js';
import { importFiles } from '../import-files.js';
import { applyCounts, countsAsFieldData } from './index.js';
import { corridor, said, scenarioOf, sheet, steadyHour, turnsOf, volumeFile } from './testing/corridor.js';

const errorOf = (result: ImportResult) => said(result, 'unreadable');
const sourcesOf = (result: ImportResult, period = 0) =>
  scenarioOf(result).periods[period].sources.map(
    ({ upNode, downNode, flow }) => `${upNode}-${downNode} ${flow[0].value}`,
  );
const entryOf = (result: ImportResult, node: number, period = 0) =>
  scenarioOf(result).periods[period].entries.find(({ downNode }) => downNode === node);
const named = (name: string) => sheet(`Intersection,${name}\nTime,NBL,NBT,EBT\n7:00,1,2,3`);

test('headings such as NL are read under their approach', async () => {
  const text = 'Intersection,Main St & Oak Avenue\n,NORTHBOUND,,,SOUTHBOUND\nTime,NL,NT,NR,SL,ST,SR\n7:00,1,2,3,4,5,6';
  expect(turnsOf(await applyCounts(corridor(), [sheet(text)]), 21, 1)).toEqual({ left: 4, through: 8, right: 12 });
});

test('a count that is ten times those beside it is named, with its time', async () => {
  const rows = steadyHour({ 1: { NBT: 28 } });
  expect(said(await applyCounts(corridor(), [volumeFile(rows)]), 'counts that stand out')).toBe('');
  rows[2][3] = { NBT: 280 };
  const result = await applyCounts(corridor(), [volumeFile(rows)]);
  expect(said(result, 'counts that stand out')).toContain('NB through, has 280 vehicles at 17:30');
});

describe('sites', () => {
  test.each([
    ['Main St & Oak Avenue', 1],
    ['ELM RD. AT W MAIN', 2],
    ['0001) Main / Seventh Street', 3],
    ['N 7th Ave @ E Main St', 4],
    ['2', 2],
  ])('"%s" is node %i', async (name, node) => {
    expect(said(await applyCounts(corridor(4), [named(name)]), 'sites')).toContain(`is node ${node}, by`);
  });

  test('a name that fits two nodes, or none, is not guessed at', async () => {
    const result = await applyCounts(
      corridor(4),
      ['Main & 7th', 'Main & Ash', '2) Ash & Fir', 'Main & Oak'].map(named),
    );
    expect(result.notes.filter(({ kind }) => kind === 'leftOut').map(({ message }) => message.split('.')[0])).toEqual([
      'Main & 7th could be node 3 or 4',
      'Main & Ash matches no node by its id or name',
      '2) Ash & Fir matches no node by its id or name',
    ]);
    expect(errorOf(await applyCounts(corridor(), [named('Ash & Fir')]))).toContain('mapping file');
  });

  test('a mapping file comes before an id, and its faults have their lines', async () => {
    const files = [volumeFile(steadyHour({ 1: { NBL: 5 }, 2: { NBL: 9 } }))];
    const mapped = (text: string) => applyCounts(corridor(), files, { sites: sheet(text, 'map.csv') });
    expect(turnsOf(await mapped('Site;Node\n1;2\n2;'), 22, 2)).toEqual({ left: 20 });
    expect((await mapped('site,node\n1,99')).notes.at(-1)).toMatchObject({ kind: 'error', file: 'map.csv', line: 2 });
    expect(errorOf(await mapped('site,node\n1,2'))).toContain('both node 2');
    expect(errorOf(await mapped('site,node,NB\n1,1,22'))).toContain('No street leads from node 22');
  });
});

describe('directions', () => {
  const files = [volumeFile(steadyHour({ 1: { NBL: 1, SBT: 2, EBR: 3, WBL: 4 } }))];

  test.each([
    [0, 21],
    [35, 21],
    [-35, 21],
    [90, 31],
    [180, 11],
  ])('on a map turned by %i degrees, northbound comes from node %i', async (degrees, upNode) => {
    const result = await applyCounts(corridor(2, degrees), files);
    expect(turnsOf(result, upNode, 1)).toEqual({ left: 4 });
    expect(said(result, 'approaches')).toBe('');
  });

  test('streets that lie half way between the points draw a note, unless the sheet names them', async () => {
    expect(said(await applyCounts(corridor(2, 45), files), 'approaches')).toContain('between the points');
    const counts = sheet(',Main St,,Oak Ave\n,Northbound,,Eastbound\nTime,L,T,L,T\n7:00,1,0,2,0');
    const result = await applyCounts(corridor(2, 44), [counts]);
    expect([turnsOf(result, 31, 1), turnsOf(result, 11, 1)]).toEqual([{ left: 4 }, { left: 8 }]);
  });

  test('without coordinates, one approach in the mapping file settles the others', async () => {
    const input = { ...corridor(), drawing: undefined };
    expect(errorOf(await applyCounts(input, files))).toContain('which way is north');
    const result = await applyCounts(input, files, { sites: sheet('site,node,EB\n1,1,11') });
    expect([11, 2, 21, 31].map((upNode) => turnsOf(result, upNode, 1))).toEqual([
      { right: 12 },
      { through: 8 },
      { left: 16 },
      { left: 4 },
    ]);
  });

  test('a U-turn that the link lacks joins the left turn, and another turn that it lacks is reported', async () => {
    const input = corridor();
    delete input.streets!.links!.find(({ upNode }) => upNode === 21)!.receivers!.right;
    const result = await applyCounts(input, [sheet('INTID,Time,NBU,NBL,NBT,NBR\n1,7:00,1,2,4,8')]);
    expect(turnsOf(result, 21, 1)).toEqual({ left: 12, through: 16 });
    expect(said(result, 'turns')).toBe('Site 1, NB right (8 in all): link (21,1) has no such movement.');
  });
});

describe('time', () => {
  const day = (date: string, site: number, from: number, counts: number[]) =>
    counts.map((EBT, at): Parameters<typeof volumeFile>[0][number] => [
      date,
      String(100 * (from + Math.floor(at / 4)) + 15 * (at % 4)),
      site,
      { EBT },
    ]);
  const flows = (result: ImportResult) =>
    scenarioOf(result).periods.map((_, at) => entryOf(result, 31, at)?.vehiclesPerHour);

  test("the peak hour is the network's, and not each site's own", async () => {
    const rows = [
      ...day('10/14/2025', 1, 16, [50, 10, 10, 10, 20, 10]),
      ...day('10/14/2025', 2, 16, [10, 10, 20, 20, 60, 10]),
    ];
    const result = await applyCounts(corridor(), [volumeFile(rows)]);
    // 20 + 30 + 30 + 80, over 4 × 80. From 16:30 it is as busy, and the earlier is taken.
    expect(said(result, 'span')).toBe(
      "The network's peak hour is 16:15 to 17:15 on 14 October 2025. At 2 sites it has 160 vehicles, PHF 0.500.",
    );
    expect(scenarioOf(result).run.startClock).toBe('16:15');
    expect(scenarioOf(result).periods.map(({ seconds }) => seconds)).toEqual([900, 900, 900, 900]);
    expect(flows(result)).toEqual([40, 40, 40, 80]);
  });

  // A Tuesday, a Wednesday and a Saturday.
  const week = [
    volumeFile([
      ...day('10/14/2025', 1, 7, [10, 10, 10, 10]),
      ...day('10/15/2025', 1, 7, [20, 20, 30, 30]),
      ...day('10/18/2025', 1, 7, [1, 1, 1, 1]),
      ...day('10/18/2025', 1, 16, [90, 90, 90, 90]),
    ]),
  ];

  test.each([
    [{}, [360, 360, 360, 360]],
    [{ span: 'am' }, [80, 80, 120, 120]],
    [{ span: '7:15-7:45 am', days: 'weekdays' }, [60, 80]],
    [{ span: '0700-0715', days: '2025-10-14,10/18/2025' }, [22]],
    [{ span: '07:00-07:15', days: '2025-10-15..2025-10-31 tue-thu' }, [80]],
  ])('%j gives %j veh/h', async (options, expected) => {
    expect(flows(await applyCounts(corridor(), week, options))).toEqual(expected);
  });

  test.each([
    [{ span: '7:10-8:00' }, 'is not a span'],
    [{ span: '7:00-9:00' }, 'No site was counted at 08:00. The counts cover 07:00 to 08:00, 16:00 to 17:00.'],
    [{ days: 'someday' }, 'names no days'],
    [{ days: 'mon' }, 'Nothing was counted on "mon"'],
  ])('%j is refused', async (options, message) => {
    expect(errorOf(await applyCounts(corridor(), week, options))).toContain(message);
  });

  test('sites that were counted on different days are put side by side', async () => {
    const rows = [...steadyHour({ 1: { EBT: 10 } }), ...steadyHour({ 2: { EBT: 15 } }, '10/21/2025')];
    const result = await applyCounts(corridor(), [volumeFile(rows)]);
    expect([turnsOf(result, 31, 1), turnsOf(result, 1, 2)]).toEqual([{ through: 40 }, { through: 60 }]);
    expect(said(result, 'days')).toContain('No day has counts at every site');
  });

  test("the case's other changes keep their time of day", async () => {
    const input: ScenarioInput = { ...corridor(), run: { startClock: '16:00', intervalSeconds: 120 } };
    const change = (pedestrians: 'light' | 'heavy') => [{ upNode: 1, downNode: 2, pedestrians }];
    input.periods.push(
      { seconds: 1800, streetOperations: change('light') },
      { seconds: 3600, streetOperations: change('heavy') },
    );
    const { periods } = scenarioOf(await applyCounts(input, [volumeFile(steadyHour({ 1: { EBT: 10 } }))]));
    expect(periods.map(({ streetOperations }) => streetOperations[0]?.pedestrians)).toEqual([
      'light',
      undefined,
      'heavy',
      undefined,
    ]);
    expect(JSON.stringify(periods[0].controls).match(/"stop"/g)).toHaveLength(4);
  });
});

describe('demand', () => {
  // Eastbound, 400 + 100 veh/h leave junction 1 and 600 + 150 reach junction 2. Westbound it is 200 and 160.
  const unbalanced = [
    volumeFile(steadyHour({ 1: { EBT: 100, NBR: 25, WBT: 40 }, 2: { EBT: 150, EBL: 37.5, WBT: 50 } })),
  ];

  test('sources and sinks keep every count, and the imbalance is reported', async () => {
    const result = await applyCounts(corridor(), unbalanced);
    expect(sourcesOf(result, 3).sort()).toEqual(['1-2 250', '2-1 -40']);
    expect(turnsOf(result, 1, 2)).toEqual({ left: 150, through: 600 });
    expect(said(result, 'imbalance')).toContain(
      '500 veh/h leave node 1 for node 2, where 750 arrive: 250 more (50.0%).',
    );
  });

  test('least squares, weighted by the counts, meets at the harmonic mean of the two sides', async () => {
    const result = await applyCounts(corridor(), unbalanced, { balance: true });
    // 2 × 500 × 750 / 1250 = 600, and each movement keeps its share of its side.
    expect([turnsOf(result, 31, 1), turnsOf(result, 21, 1), turnsOf(result, 1, 2)]).toEqual([
      { through: 480 },
      { right: 120 },
      { left: 120, through: 480 },
    ]);
    expect(sourcesOf(result)).toEqual([]);
  });

  test('a junction without a count takes up the difference between its neighbours, and is marked', async () => {
    const result = await applyCounts(corridor(3), [
      volumeFile(steadyHour({ 1: { EBT: 200, WBT: 10 }, 3: { EBT: 150, WBT: 100 } })),
    ]);
    const total = (turns: Record<string, number>) => Object.values(turns).reduce((a, b) => a + b);
    const [east, west, north, south] = [1, 3, 22, 12].map((upNode) => ({
      left: 0,
      through: 0,
      right: 0,
      ...turnsOf(result, upNode, 2),
    }));
    const sums = [
      total(east),
      total(west),
      east.through + north.right + south.left,
      west.through + north.left + south.right,
    ];
    [800, 400, 600, 40].forEach((count, at) => expect(Math.abs(sums[at] - count)).toBeLessThanOrEqual(1));
    expect(sourcesOf(result)).toEqual([]);
    expect(result.notes.filter(({ topic }) => topic === 'estimated junctions')).toMatchObject([
      { kind: 'assumed', node: 2 },
    ]);
    expect(scenarioOf(result).about.notices).toContain('Volumes are estimated, not counted, at node 2.');
  });

  test('a movement with no data is estimated, and not taken as 0', async () => {
    const result = await applyCounts(corridor(), [
      volumeFile(steadyHour({ 1: { EBT: 100 }, 2: { EBT: 70, EBR: '*' } })),
    ]);
    expect(turnsOf(result, 1, 2)).toEqual({ through: 280, right: 120 });
    expect(said(result, 'estimated movements')).toContain('(1,2) right');
  });

  test('a movement that a counted approach does not list has no traffic, and the account says so', async () => {
    const result = await applyCounts(corridor(), [sheet('INTID,Time,EBL,EBT\n1,7:00,1,2')]);
    expect(turnsOf(result, 31, 1)).toEqual({ left: 4, through: 8 });
    expect(said(result, 'unlisted turns')).toContain('EB: the count lists no right movement');
  });

  test('an off-ramp takes what is counted at its end, and the freeway keeps its volume', async () => {
    const input = corridor(1);
    const links = input.streets!.links!.filter(({ upNode }) => upNode !== 8021);
    Object.assign(
      links.find(({ upNode }) => upNode === 21)!,
      { upNode: 7001 },
    );
    input.streets = { links };
    input.freeways = {
      links: [
        { upNode: 8100, downNode: 100, throughNode: 101 },
        { upNode: 100, downNode: 101, length: 3000, throughNode: 102, offRamp: { node: 7001 } },
        { upNode: 101, downNode: 102, length: 3000, throughNode: 8102 },
        { upNode: 101, downNode: 7001, length: 500, kind: 'ramp', throughLanes: 1 },
      ],
    };
    input.periods = [{ seconds: 900, entries: [{ upNode: 8100, downNode: 100, vehiclesPerHour: 3000 }] }];
    const result = await applyCounts(input, [sheet('INTID,Time,NBL,NBR\n1,7:00,100,50')]);
    expect(entryOf(result, 100)?.vehiclesPerHour).toBe(3000);
    expect(scenarioOf(result).periods[0].exits).toMatchObject([{ downNode: 101, percent: 20 }]);
  });

  test("a source of the case's own gives way to a count, even when counts are balanced", async () => {
    const input = corridor();
    input.periods[0].sources = [{ upNode: 31, downNode: 1, flow: [{ atSeconds: 0, value: 500 }] }];
    const result = await applyCounts(input, [volumeFile(steadyHour({ 1: { EBT: 10, NBT: 300 } }))], { balance: true });
    expect(turnsOf(result, 31, 1)).toEqual({ through: 40 });
  });

  test('a driveway keeps its flow, and the source makes up only the rest', async () => {
    const input = corridor();
    input.periods[0].sources = [{ upNode: 1, downNode: 2, side: 'right', flow: [{ atSeconds: 0, value: 50 }] }];
    expect(sourcesOf(await applyCounts(input, unbalanced)).sort()).toEqual(['1-2 200', '1-2 50', '2-1 -40']);
  });

  test("an entry has its approach's share of trucks", async () => {
    const counts = sheet(
      'site,time,approach,turn,class,count\n1,7:00,EB,T,car,45\n1,7:00,EB,T,bus,5\n1,7:00,NB,T,car,48\n1,7:00,NB,T,truck,2',
    );
    const result = await applyCounts(corridor(), [counts]);
    expect([31, 21, 32].map((node) => entryOf(result, node)?.truckPercent)).toEqual([10, 4, 7]);
  });

  test('counts replace the notice of assumed demand and their own, keep the others, and leave the input alone', async () => {
    const input = { ...corridor(), about: { notices: ['Demand is assumed.', 'Signal timing is assumed.'] } };
    const before = JSON.stringify(input);
    const first = await applyCounts(input, [volumeFile(steadyHour({ 1: { EBT: 1 } }, '10/13/2025'))]);
    expect(scenarioOf(await applyCounts(first.input!, unbalanced)).about.notices).toEqual([
      'Street demand is from turning counts at 2 sites, 17:00 to 18:00 on 14 October 2025.',
      'Signal timing is assumed.',
    ]);
    expect(JSON.stringify(input)).toBe(before);
  });
});

test('a network that has no traffic yet takes counts from among the files', async () => {
  const files = [sheet(JSON.stringify(corridor()), 'new.json'), volumeFile(steadyHour({ 1: { EBT: 10 } }))];
  const result = await importFiles(files, { driving: 'hcm' });
  expect(turnsOf(result, 31, 1)).toEqual({ through: 40 });
  expect(scenarioOf(result).run.driving).toBe('hcm');
});

describe('as field data', () => {
  const files = [
    volumeFile([...steadyHour({ 1: { EBT: 10, EBL: '*' } }), ...steadyHour({ 1: { EBT: 20 } }, '10/15/2025')]),
  ];
  const caseAt = async (span: string) => scenarioOf(await applyCounts(corridor(), files, { span }));

  test("each movement has a row for each quarter of the case's time and each day with data", async () => {
    const { rows } = await countsAsFieldData(await caseAt('17:30-17:45'), files);
    expect(
      rows
        .filter(({ upNode }) => upNode === 31)
        .map((row) => [row.movement, row.day, row.startSeconds, row.endSeconds, row.volume]),
    ).toEqual([
      ['left', '2025-10-15', 0, 900, 0],
      ['through', '2025-10-14', 0, 900, 10],
      ['through', '2025-10-15', 0, 900, 20],
      ['right', '2025-10-14', 0, 900, 0],
      ['right', '2025-10-15', 0, 900, 0],
    ]);
  });

  test('a case whose clock was never set is warned that it meets the counts of midnight', async () => {
    const night = [volumeFile([['10/14/2025', '0000', 1, { EBT: 1 }]])];
    const scenario = scenarioOf(await applyCounts(corridor(), night));
    expect(said(await countsAsFieldData(scenario, night), 'start time')).toContain('from midnight');
  });

  test('days can be chosen, and a case at another time is told so', async () => {
    const scenario = await caseAt('17:00-17:15');
    expect(
      (await countsAsFieldData(scenario, files, { days: 'tue' })).rows.filter(({ volume }) => volume > 0),
    ).toMatchObject([{ volume: 10 }]);
    const night = { ...scenario, run: { ...scenario.run, startClock: '00:00' } };
    expect(said(await countsAsFieldData(night, files), 'unreadable')).toContain('starts at 00:00');
  });
});
