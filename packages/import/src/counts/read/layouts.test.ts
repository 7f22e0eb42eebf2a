import writeExcel from 'write-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { Account, Unreadable, type SourceFile } from '../../account.js';
import { clockOf } from '../choose-time.js';
import type { CountOptions } from '../options.js';
import { dayOfQuarter, NO_DATE } from '../site.js';
import { said, sheet } from '../testing/corridor.js';
import { isoDate } from './dates.js';
import { isCounts, readSites } from './read-counts.js';

/** Each count as `site|date time|movement=vehicles`, with `/heavy` if it has classes. */
async function read(source: string | SourceFile, options: CountOptions = {}) {
  const account = new Account();
  const sites = await readSites([typeof source === 'string' ? sheet(source) : source], options, account);
  const counts = sites.flatMap(({ label, movements }) =>
    movements.flatMap(({ direction, turn, quarters }) =>
      [...quarters].map(([quarter, { vehicles, heavy }]) => {
        const day = dayOfQuarter(quarter) === NO_DATE ? '' : `${isoDate(dayOfQuarter(quarter))} `;
        return `${label}|${day}${clockOf(quarter)}|${direction} ${turn}=${vehicles}${heavy === undefined ? '' : `/${heavy}`}`;
      }),
    ),
  );
  return { counts, sites, notes: account.notes, values: counts.map((count) => count.split('|')[2]) };
}

async function workbook(sheets: Record<string, string>): Promise<SourceFile> {
  const cellOf = (text: string) => {
    if (/^\d+$/.test(text)) return Number(text);
    if (/^\d{4}-\d\d-\d\d \d\d:\d\d$/.test(text)) return { value: new Date(`${text}Z`), format: 'yyyy-mm-dd hh:mm' };
    return text === '' ? null : text;
  };
  const tabs = Object.entries(sheets).map(([name, text]) => ({
    sheet: name,
    data: text.split(/\n */).map((line) => line.split(',').map(cellOf)),
  }));
  return { name: 'book.xlsx', content: new Uint8Array(await (await writeExcel(tabs).toBlob()).arrayBuffer()) };
}

const VOLUMES = `Turning Movement Count,
  15 Minute Counts,
  DATE,TIME,INTID,NBL,NBT,NEL2
  10/14/2025,="0015",7,3,*,1,
  10/14/2025,="0000",7,2,*,0,
  10/14/2025,="0030",7,*,*,*,`;

describe('layouts', () => {
  test("Synchro's volume file takes * as no data, in rows of any order", async () => {
    expect((await read(VOLUMES)).counts.sort()).toEqual([
      'Site 7|2025-10-14 00:00|NB left=2',
      'Site 7|2025-10-14 00:00|NE hardLeft=0',
      'Site 7|2025-10-14 00:15|NB left=3',
      'Site 7|2025-10-14 00:15|NE hardLeft=1',
    ]);
  });

  test("an hour's count is spread over its quarters, and five-minute counts are added up", async () => {
    const hourly = await read('60 Minute Counts\nDATE,TIME,INTID,NBL,NBT\n1/20/2025,700,1,40,*\n1/20/2025,1700,1,80,*');
    expect(hourly.values).toEqual([10, 10, 10, 10, 20, 20, 20, 20].map((count) => `NB left=${count}`));
    const short = await read('Time,NBL,NBT\n7:00,1,*\n7:05,2,*\n7:10,4,*\n7:15,8,*');
    expect(short.counts).toEqual(['counts|07:00|NB left=7']);
    expect(said(short, 'part intervals')).toContain('1 quarter hour');
  });

  test("a detector's report is read by its words, without its summary or its unassigned traffic", async () => {
    const { counts, notes } = await read(`Intersection,,0007) Main St & I-9 NB
      Date,,10/14/2025

      ,,Right,,Through,,Left,,Total
      Northbound,,5,,,,3,,8

      ,Northbound,,,,Westbound,,Unassigned,
      ,R,,L,,T,U,R,T
      00:00,5,,,,9,,70,80
      00:15,,,3,,,1,70,80
      Total,5,,3,,9,1,140,160`);
    expect(counts.filter((count) => !count.endsWith('=0'))).toEqual([
      '0007) Main St & I-9 NB|2025-10-14 00:00|NB right=5',
      '0007) Main St & I-9 NB|2025-10-14 00:15|NB left=3',
      '0007) Main St & I-9 NB|2025-10-14 00:00|WB through=9',
      '0007) Main St & I-9 NB|2025-10-14 00:15|WB uTurn=1',
    ]);
    expect(counts).toHaveLength(8);
    expect(notes.map(({ topic }) => topic)).toEqual(['no approach']);
  });

  test('a workbook with a sheet for each class adds them up, but not its total or its people', async () => {
    const tab = (...counts: number[]) => `Leg,I-9 NB Ramp,,,,Main St
      Direction,Southbound,,,,Westbound
      Start Time,Right,Bear left,Peds CW,Peds CCW,Thru,U-Turn
      2025-10-14 16:00,${counts[0]},${counts[1]},9,9,${counts[2]},0`;
    const classes = { 'Lights and Motorcycles': tab(10, 20, 30), Heavy: tab(1, 2, 3), Pedestrians: tab(7, 7, 7) };
    for (const more of [{}, { Totals: tab(11, 22, 33) }] as Record<string, string>[]) {
      const { counts } = await read(await workbook({ Summary: 'Study Name,Main St at I-9', ...classes, ...more }));
      expect(counts).toEqual(
        ['SB right=11/1', 'SB leftDiagonal=22/2', 'WB through=33/3', 'WB uTurn=0/0'].map(
          (count) => `Main St at I-9|2025-10-14 16:00|${count}`,
        ),
      );
    }
  });

  test("a planning agency's workbook has its site and date on a sheet of their own", async () => {
    const tab = (count: number) => `,Oak Ave,,,Main St
      ,Northbound,,,Eastbound
      Time,U Turns,Left Turns,Peds in Croswalk,Straight Through,Right Turns
      7:00 AM,0,${count},4,0,0`;
    const Information = 'Intersection Name:,Oak Ave & Main St,,Date:,10/14/2025';
    const { counts } = await read(
      await workbook({ Information, 'Light Vehicles': tab(8), 'Heavy Vehicles': tab(2), 'Total Vehicles': tab(10) }),
    );
    expect(counts).toContain('Oak Ave & Main St|2025-10-14 07:00|NB left=10/2');
    expect(counts).toHaveLength(4);
  });

  test('a workbook may have a sheet for each site', async () => {
    const { counts } = await read(
      await workbook({ 'Main & Oak': 'Time,NBL,NBT\n7:00,1,*', 'Main & Elm': 'Time,NBL,NBT\n7:00,2,*' }),
    );
    expect(counts).toEqual(['Main & Oak|07:00|NB left=1', 'Main & Elm|07:00|NB left=2']);
  });

  test('a long table has a row for each class, leg and turn, and none for a count of 0', async () => {
    const { values } = await read(`intersection_id,datetime_bin,classification,leg,movement,volume
      4,2025-10-14T07:00:00-04:00,Light,N,Left,6
      4,2025-10-14T07:00:00-04:00,SingleUnitTruck,N,Left,1
      4,2025-10-14T07:00:00-04:00,Bicycle,N,Left,9
      4,2025-10-14T07:00:00-04:00,Pedestrian,N,cw,9
      4,2025-10-14T07:15:00-04:00,Light,W,Thru,5`);
    expect(values).toEqual(['SB left=7/1', 'SB left=0/0', 'EB through=0/0', 'EB through=5/0']);
  });

  test('a long table may give the legs by which traffic came and went', async () => {
    const { values } = await read(
      'site,time,entry,exit,count\n1,7:00,North,East,3\n1,7:00,North,West,4\n1,7:00,East,East,5',
    );
    expect(values).toEqual(['SB left=3', 'SB right=4', 'WB uTurn=5']);
  });

  test('our own long table, and one with a row for each approach', async () => {
    const own = await read(
      'site,date,start,end,approach,turn,class,count\nA,2025-10-14,07:00,07:15,NB,left,truck,2\nA,2025-10-14,07:00,07:15,NB,left,car,8',
    );
    expect(own.counts).toEqual(['A|2025-10-14 07:00|NB left=10/2']);
    expect((await read('Time,Approach,Left,Thru\n7:00,EB,1,2\n7:00,From East,3,4')).values).toEqual([
      'EB left=1',
      'EB through=2',
      'WB left=3',
      'WB through=4',
    ]);
  });

  test("open data's north approach is southbound", async () => {
    const { counts } =
      await read(`_id,count_id,count_date,location_name,start_time,end_time,n_appr_cars_l,n_appr_truck_l,n_appr_bus_l,e_appr_cars_t,n_appr_peds,n_appr_bike
      1,88,2025-10-14,Main St / Oak Ave,2025-10-14T07:30:00,2025-10-14T07:45:00,10,2,1,30,50,60`);
    expect(counts).toEqual([
      'Main St / Oak Ave|2025-10-14 07:30|SB left=13/3',
      'Main St / Oak Ave|2025-10-14 07:30|WB through=30/0',
    ]);
  });

  test("a count firm's hourly totals and peak summary are not counted again", async () => {
    const head = `,OAK AVE,,,,MAIN ST
      ,From North,,,,From East
      Start Time,Right,Thru,Peds,App. Total,Left,RTOR,Right,Int. Total`;
    const { values, sites } = await read(`File Name : oak
      Site Code : 00000012
      Start Date : 10/14/2025
      Groups Printed- Cars - Trucks
      ${head}
      04:30 PM,1,0,9,10,0,2,3,15
      04:45 PM,2,0,9,11,0,0,0,11
      Total,3,0,18,21,0,2,3,26
      *** BREAK ***
      Grand Total,3,0,18,21,0,2,3,26
      Apprch %,14.3,0,85.7,,0,40,60,
      ${head}
      Peak Hour Analysis From 04:30 PM to 04:45 PM - Peak 1 of 1
      04:30 PM,1,0,9,10,0,2,3,15
      PHF,.750,.000,1,.9,0,.5,.5,.8`);
    expect(values.filter((value) => !value.endsWith('=0'))).toEqual(['SB right=1', 'SB right=2', 'WB right=5']);
    expect(sites).toMatchObject([
      {
        id: '12',
        streets: new Map([
          ['SB', 'oak ave'],
          ['WB', 'main st'],
        ]),
      },
    ]);
  });

  test("an hour's row among its quarters is a total", async () => {
    const rows = ['7:00-7:15,1', '7:15-7:30,2', '7:00-8:00,10', '7:30-7:45,3', '7:45-8:00,4'];
    const { values } = await read(`Period,NBL,NBT\n${rows.join(',*\n')},*`);
    expect(values).toEqual([1, 2, 3, 4].map((count) => `NB left=${count}`));
  });

  test("a counting board's page of several groups is their total", async () => {
    const page = (groups: string, count: number) => `Groups Printed- ${groups}\nTime,NBL,NBT\n7:00,${count},*\n`;
    expect((await read(page('Unshifted - Bank 1', 9) + page('Unshifted', 7) + page('Bank 1', 2))).values).toEqual([
      'NB left=9/0',
    ]);
  });

  test('a class with an unknown name is not taken for the total', async () => {
    const tab = (count: number) => `Site,A\nTime,NBL,NBT\n7:00,${count},*`;
    expect((await read(await workbook({ Cars: tab(20), Tractors: tab(1) }))).values).toEqual(['NB left=21']);
  });

  test('lanes are added up, and a quiet five minutes need have no rows', async () => {
    const rows = ['7:10,1', '7:15,1', '7:15,2', '7:20,1', '7:30,1'].map((row) => `${row},NB,L,2`);
    expect((await read(`time,lane,approach,turn,count\n${rows.join('\n')}`)).counts).toEqual([
      'counts|07:15|NB left=6',
    ]);
  });

  test('an approach may be written over the middle of its turns', async () => {
    const { values } = await read(',,NB,,,SB,\nTime,L,T,R,L,T,R\n7:00,1,2,3,4,5,6');
    expect(values).toEqual(['NB left=1', 'NB through=2', 'NB right=3', 'SB left=4', 'SB through=5', 'SB right=6']);
  });
});

describe('times and dates', () => {
  const timesOf = async (text: string, options?: CountOptions) =>
    (await read(text, options)).counts.map((count) => count.split('|')[1]);

  test('a twelve-hour clock without am or pm goes on into the afternoon', async () => {
    const rows = ['8:30', '8:45', '12:45', '1:00', '4:00', '4:15'].map((time) => `${time},1,*`);
    expect(await timesOf(`Time,NBL,NBT\n${rows.join('\n')}`)).toEqual([
      '08:30',
      '08:45',
      '12:45',
      '13:00',
      '16:00',
      '16:15',
    ]);
  });

  test('a count that runs past midnight goes on into the next day', async () => {
    expect(await timesOf('Date: 10/14/2025\nTime,NBL,NBT\n23:45,1,*\n00:00,1,*')).toEqual([
      '2025-10-14 23:45',
      '2025-10-15 00:00',
    ]);
  });

  test('a time that ends its interval is moved to the start', async () => {
    expect(await timesOf('Time ending,NBL,NBT\n7:15,1,*\n7:30,1,*')).toEqual(['07:00', '07:15']);
  });

  test('the month comes first, unless a date or the user says otherwise, and a doubt is noted', async () => {
    const text = 'Date;Time;NBL;NBT\n03/04/2025;7:00;1;*';
    expect(said(await read(text), 'dates')).toBe('03/04/2025 is read as 4 March 2025.');
    expect(await timesOf(text, { dayFirst: true })).toEqual(['2025-04-03 07:00']);
    expect(await timesOf(`${text}\n03/04/2025;7:15;*;*\n13/04/2025;7:00;1;*`)).toEqual([
      '2025-04-03 07:00',
      '2025-04-13 07:00',
    ]);
  });

  test('the hour that comes twice when the clocks go back is counted once', async () => {
    const result = await read('Date,Time,NBL,NBT\n11/2/2025,0100,5,*\n11/2/2025,0115,1,*\n11/2/2025,0100,7,*');
    expect(result.values).toEqual(['NB left=5', 'NB left=1']);
    expect(result.notes).toContainEqual(expect.objectContaining({ kind: 'repaired', line: 4 }));
  });
});

describe('bad input', () => {
  test.each([
    ['Time,NBL,NBT\n7:00,1,many', '"many" is not a count', 2, 'column C'],
    ['Time,NBL,NBT\n7:00,-1,2', '"-1" is not a count', 2, 'column B'],
    ['Time,NBL,NBT\n7:00,1,2\n7:75,1,2', '"7:75" is not a time', 3, 'column A'],
    ['Date,Time,NBL,NBT\n2/30/2025,7:00,1,2', '"2/30/2025" is not a date', 2, 'column A'],
    ['Time,NBL,NBT\n7:00,1,2\n9:00,1,2', 'seem to be of 120 minutes', 2, 'column A'],
    ['time,approach,turn,count\n7:00,up,left,1', '"up" is not an approach', 2, 'column B'],
    ['time,approach,turn,count\n7:00,NB,loop,1', '"loop" is not a turn', 2, 'column C'],
    ['a,b\n1,2', 'No turning counts were found', undefined, undefined],
    [`Time,NBL,NBT${','.repeat(2000)}`, 'over 2,000 columns', undefined, undefined],
  ])('fault %# is refused with its place', async (text, message, line, where) => {
    const error = await read(text).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(Unreadable);
    const { place, message: given } = error as Unreadable;
    expect(given).toContain(message);
    expect([place.file, place.line, place.where]).toEqual(['counts.csv', line, where]);
  });

  test('an old workbook is told how to be saved', async () => {
    const content = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0);
    expect(isCounts(content)).toBe(true);
    await expect(read({ name: 'old.xls', content })).rejects.toThrow('Save it as .xlsx or CSV');
  });

  test("counts are told from Synchro's model, which has the same headings, and from other text", async () => {
    expect([sheet(VOLUMES).content, (await workbook({ a: 'b' })).content].map(isCounts)).toEqual([true, true]);
    expect(['[Lanes]\nRECORDNAME,INTID,NBL,NBT', 'a,b\n1,2', ''].map(isCounts)).toEqual([false, false, false]);
  });
});
