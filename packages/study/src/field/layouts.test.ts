import { describe, expect, test } from 'vitest';
import { readFieldData } from './read-field-data.js';

const SPAN = 'upNode,downNode,start,end';
const read = (...lines: string[]) => readFieldData(lines.join('\n'));
const rowsOf = async (...lines: string[]) => (await read(...lines)).rows;
const warningsOf = async (...lines: string[]) => (await read(...lines)).warnings.join('\n');
const volumesOf = async (...lines: string[]) => (await rowsOf(...lines)).map((row) => [row.movement, row.volume]);
const spansOf = async (...lines: string[]) =>
  (await rowsOf(...lines)).map((row) => [row.startSeconds / 60, row.endSeconds / 60, row.isClock]);

describe('a row that starts with #', () => {
  test.each(['site', 'name'])('is read if that starts its %s', async (heading) => {
    const { rows, warnings } = await read(`${heading},${SPAN},volume`, '#4 Elm St,1,2,0,900,70', '# checked by video');
    expect(rows).toMatchObject([{ upNode: 1, volume: 70 }]);
    expect(warnings[0]).toBe('Row 3: skipped as a comment.');
  });

  test('is a comment if a node or a day comes after the sign', async () => {
    expect(await rowsOf(`${SPAN},volume`, '#1,2,0,900,70', '2,3,0,900,8')).toHaveLength(1);
    expect(await rowsOf(`day,${SPAN},volume`, '#Tue,1,2,0,900,70', 'Wed,2,3,0,900,8')).toHaveLength(1);
  });

  test('is read with a warning if it may have been commented out', async () => {
    expect(await warningsOf(`name,${SPAN},volume`, '#Elm St,1,2,0,900,70')).toContain('Row 2: it starts with #');
  });

  test("is refused if it is a spreadsheet's error in place of a node", async () => {
    await expect(read(`${SPAN},volume`, '#REF!,2,0,900,70', '2,3,0,900,8')).rejects.toThrow('upNode is "#REF!"');
  });
});

describe('units that are not in the headings', () => {
  const HEADINGS = `${SPAN},volume,speed,travelTime`;
  const ROW = '1,2,0,900,400,80.4672,2';
  const CONVERTED = { volume: 100, speed: expect.closeTo(50, 9), travelTime: 120 };
  const AS_GIVEN = { volume: 400, speed: 80.4672, travelTime: 2 };

  test.each([
    ['a row under them', [HEADINGS, ',,s,s,veh/h,km/h,min', ROW]],
    ['a row in brackets', [HEADINGS, '-,-,,,(vph),[km/h],(minutes)', ROW]],
    ['a title', ['Elm St: flows in veh/h; speeds in km/h; travel times in minutes', '', HEADINGS, ROW]],
    ['several titles', ['Speed (kph)', 'Vehicles per hour', 'Travel time (min)', HEADINGS, ROW]],
    ['a footnote', [HEADINGS, ROW, 'Note: vph and km/h. Travel time in min.']],
  ])('are taken from %s', async (_, lines) => {
    expect(await rowsOf(...lines)).toMatchObject([CONVERTED]);
  });

  test('hold under headings that are repeated, until another title names others', async () => {
    expect(await rowsOf(HEADINGS, ',,,,vph,km/h,min', ROW, HEADINGS, ROW)).toMatchObject([CONVERTED, CONVERTED]);
    const rows = await rowsOf('In km/h', HEADINGS, ROW, 'In mph', HEADINGS, ROW);
    expect(rows).toMatchObject([{ speed: CONVERTED.speed }, AS_GIVEN]);
  });

  test("give way to a heading's own", async () => {
    expect(await rowsOf('In km/h', HEADINGS.replace('speed', 'speed (mph)'), ROW)).toMatchObject([AS_GIVEN]);
  });

  test.each(['Speed limit 50 km/h', 'Converted from km/h to mph', 'Speeds in m/s'])(
    'are not guessed from the title "%s", which draws a warning',
    async (title) => {
      expect(await read(title, HEADINGS, ROW)).toMatchObject({
        rows: [AS_GIVEN],
        warnings: [expect.stringMatching(/^Row 1: it mentions .*, but the speed is read in mph/)],
      });
    },
  );

  test('are not the length of an interval', async () => {
    expect(await read('15 minute counts and travel times', HEADINGS, ROW)).toMatchObject({
      rows: [AS_GIVEN],
      warnings: [],
    });
  });

  test('draw a warning if they are unknown, or contradict the heading', async () => {
    const unknown = await read(HEADINGS, ',,,,veh,m/s', ROW, HEADINGS, ROW);
    expect(unknown.rows).toMatchObject(Array(2).fill({ volume: 400, speed: undefined }));
    expect(unknown.warnings[0]).toContain('Row 2, column F: the unit "m/s" is not known');
    expect(await read(`${SPAN},speed (mph)`, ',,,,km/h', '1,2,0,900,9')).toMatchObject({
      rows: [{ speed: 9 }],
      warnings: [expect.stringContaining('not the unit of the heading')],
    });
  });
});

describe('turns', () => {
  test('U-turns are added to the left turns of their span', async () => {
    const lines = [
      `${SPAN},turn,volume`,
      '1,2,0,900,U-turn,3',
      '1,2,0,900,L,40',
      '1,2,900,1800,L,7',
      '1,2,900,1800,NBU,0',
    ];
    expect(await volumesOf(...lines)).toEqual([
      ['left', 43],
      ['left', 7],
    ]);
    expect(await warningsOf(...lines)).toBe('Row 2: the U-turns are added to the left turns.');
  });

  test('U-turns alone are not taken for the left turns', async () => {
    const lines = [`${SPAN},turn,volume`, '1,2,0,900,T,90', '1,2,0,900,U,3'];
    expect(await volumesOf(...lines)).toEqual([['through', 90]]);
    expect(await warningsOf(...lines)).toContain('Row 3: skipped, as U-turns');
  });

  test.each(['left,thru,right,U-Turn', 'L,T,R,U', 'EBL,EBT,EBR,EBU'])('may be the columns %s', async (headings) => {
    expect(await volumesOf(`${SPAN},${headings},Total`, '1,2,0,900,10,80,,2,92')).toEqual([
      [undefined, 92],
      ['left', 12],
      ['through', 80],
    ]);
  });

  test('need no total, and take their unit from a title', async () => {
    expect(await volumesOf('Flows in vph', `${SPAN},left,through`, '1,2,0,900,40,200')).toEqual([
      ['left', 10],
      ['through', 50],
    ]);
  });

  test.each([
    ['left,thru', '25,75', 'They may be shares'],
    ['left (%),thru %', '25,75', 'column F ("left (%)") is not used'],
    ['left,right', 'yes,no', 'column F ("left") is not used'],
  ])('are not read from %s that hold %s', async (headings, values, warning) => {
    const lines = [`${SPAN},volume,${headings}`, `1,2,0,900,300,${values}`];
    expect(await volumesOf(...lines)).toEqual([[undefined, 300]]);
    expect(await warningsOf(...lines)).toContain(warning);
  });
});

describe('a row for each class or lane', () => {
  test('gives the sum of the volumes, and the speed and time of all the vehicles', async () => {
    const lines = [`${SPAN},lane,volume,speed,travelTime`, '1,2,0,900,1,100,30,120', '1,2,0,900,2,300,60,60'];
    // Over a mile, 400 vehicles take 100 × 2 + 300 × 1 minutes.
    expect(await read(...lines)).toMatchObject({
      rows: [{ volume: 400, speed: expect.closeTo(48, 9), travelTime: 75 }],
      warnings: [],
    });
  });

  test("does not take a few vehicles' speed for that of all", async () => {
    const withSpeeds = (cars: string, trucks: string) =>
      read(`${SPAN},class,volume,speed`, `1,2,0,900,Cars,90,${cars}`, `1,2,0,900,Trucks,10,${trucks}`);
    const warnings = [expect.stringContaining('has vehicles but no speed')];
    expect(await withSpeeds('', '20')).toMatchObject({ rows: [{ volume: 100, speed: undefined }], warnings });
    expect(await withSpeeds('40', '')).toMatchObject({ rows: [{ volume: 100, speed: 40 }], warnings });
  });

  test('adds classes within lanes and turns, without pedestrians', async () => {
    const rows = ['1,Lights,L,10', '1,Heavy,L,1', '2,Lights,L,20', '2,Lights,T,50', '1,Pedestrians,T,9'];
    expect(await volumesOf(`${SPAN},lane,Vehicle class,turn,count`, ...rows.map((row) => `1,2,0,900,${row}`))).toEqual([
      ['left', 31],
      ['through', 50],
    ]);
  });

  test('does not add a total to its parts', async () => {
    const lines = [`${SPAN},class,volume`, '1,2,0,900,Cars,90', '1,2,0,900,Trucks,10', '1,2,0,900,Total,100'];
    expect(await read(...lines)).toMatchObject({ rows: [{ volume: 100 }], warnings: [] });
  });

  test('does not add a class that is given twice', async () => {
    expect(await rowsOf(`${SPAN},class,volume`, '1,2,0,900,Cars,90', '1,2,0,900,cars,90')).toHaveLength(2);
  });

  test('says where a lane is missing', async () => {
    const rows = ['0,900,1,50', '0,900,2,60', '900,1800,1,50', '900,1800,2,n/a', '1800,2700,1,50'];
    const lines = [`${SPAN},lane,volume`, ...rows.map((row) => `1,2,${row}`)];
    expect((await rowsOf(...lines)).map(({ volume }) => volume)).toEqual([110, 50]);
    expect(await warningsOf(...lines)).toMatch(/Row 6: this span has fewer lanes[^]*Row 4: one lane has no volume/);
  });
});

describe('times', () => {
  const one = (heading: string, ...times: string[]) => [`up,down,${heading},volume`, ...times.map((t) => `1,2,${t},5`)];
  const QUARTERS = [
    [450, 465, true],
    [465, 480, true],
  ];

  test.each([
    ['time', '7:30', '7:45'],
    ['start', '07:30', '07:45'],
    ['end', '07:45', '08:00'],
    ['Time', '="0730"', '="0745"'],
    ['time', '730', '745'],
    ['interval', '07:30-07:45', '7:45 to 8:00 am'],
    ['time', '0730–0745', '0745–0800'],
    ['start,end', '0730,0745', '0745,0800'],
    ['start (hhmm),end (hhmm)', '730,745', '745,800'],
  ])('under "%s" may be %s and %s', async (heading, ...times) => {
    expect(await spansOf(...one(heading, ...times))).toEqual(QUARTERS);
  });

  test('in one column are said to be the starts of spans, of the step of their own link', async () => {
    const lines = [...one('time', '7:00', '7:15', '16:00'), '2,3,7:00,5', '2,3,8:00,5'];
    expect((await spansOf(...lines)).map(([start, end]) => Number(end) - Number(start))).toEqual([15, 15, 15, 60, 60]);
    expect(await warningsOf(...lines)).toContain(
      'Row 2 and 2 more: the time is taken as the start of a span of 15 min.',
    );
  });

  test('in a range take their half of the day from its end', async () => {
    expect(await spansOf(...one('time', '4:45-5:00 pm', '11:45-12:00 pm'))).toEqual([
      [1005, 1020, true],
      [705, 720, true],
    ]);
  });

  test('that stand alone need a title that gives their span', async () => {
    expect(await spansOf('15 Minute Counts', ...one('time', '7:30'))).toEqual([QUARTERS[0]]);
    await expect(read(...one('time', '7:30', '16:30'))).rejects.toThrow('Row 1: the headings have no endSeconds');
  });

  test.each([
    ['start,end', '0000,0900', '0900,1800'],
    ['time', '0', '900'],
  ])('under "%s" stay seconds as %s and %s', async (heading, ...times) => {
    expect(await spansOf(...one(heading, ...times))).toEqual([
      [0, 15, false],
      [15, 30, false],
    ]);
  });

  test.each([
    [
      'in its own column',
      [
        `day,${SPAN},volume`,
        '3/3/26,1,2,7:00,7:15,5',
        ',1,2,7:15,7:30,5',
        '3/4/26,1,2,7:00,7:15,5',
        ',1,2,7:15,7:30,5',
      ],
    ],
    ['before the time', one('time', '3/3/26 7:00', '7:15', '3/4/26 7:00', '7:15')],
    [
      'on a row of its own',
      [
        `day,${SPAN},volume`,
        '3/3/26',
        ',1,2,7:00,7:15,5',
        ',1,2,7:15,7:30,5',
        '3/4/26',
        ',1,2,7:00,7:15,5',
        ',1,2,7:15,7:30,5',
      ],
    ],
  ])('a date %s holds until the next', async (_, lines) => {
    expect((await rowsOf(...lines)).map(({ day }) => day)).toEqual(['3/3/26', '3/3/26', '3/4/26', '3/4/26']);
  });
});
