import { describe, expect, test } from 'vitest';
import { importOsm, isOsm } from './index.js';
import type { OsmOptions } from './options.js';
import { project } from './projection.js';
import { importMap } from './testing/imported.js';
import {
  crossing,
  degreesOf,
  dividedCrossing,
  framed,
  headerBlock,
  message,
  packed,
  pbfOf,
  xmlOf,
} from './testing/maps.js';

async function refusal(content: string | number[] | Uint8Array, options?: OsmOptions): Promise<string> {
  const file = { name: 'a', content: Array.isArray(content) ? Uint8Array.from(content) : content };
  const { scenario, notes } = await importOsm(file, options);
  expect(scenario).toBeUndefined();
  const { kind, where = '', line = '', message: text } = notes.at(-1)!;
  expect(kind).toBe('error');
  return `${line}|${where}|${text}`;
}

test('a map is told by its content', () => {
  expect([xmlOf(crossing()), pbfOf(crossing()), '<gpx/>', new Uint8Array(9)].map(isOsm)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([true, false])('PBF gives what XML does, with ids beyond 32 bits (compressed: %s)', async (isPacked) => {
  const map = dividedCrossing();
  map.nodes[11_187_436_498] = [1300, -30];
  map.ways[3][0].push(11_187_436_498);
  map.restrictions = [{ rule: 'no_left_turn', from: 3, via: 22, to: 7 }];
  const { scenario } = await importOsm({ name: 'a.osm', content: pbfOf(map, isPacked) });
  expect(scenario).toEqual((await importMap(map)).scenario);
  map.ways.splice(4, 1);
  const alone = await importOsm({ name: 'a', content: pbfOf({ ...map, restrictions: [] }, isPacked) });
  expect(alone.scenario!.streets.links.map(({ downNode }) => downNode)).toContain(11_187_436_498);
});

test('restrictions may come before their ways, and ways before their nodes', async () => {
  const lines = xmlOf({ ...crossing(), restrictions: [{ rule: 'no_left_turn', from: 1, via: 10, to: 4 }] }).split('\n');
  const reordered = [lines[0], ...lines.slice(1, -1).reverse(), lines.at(-1)].join('\n');
  expect((await importMap(reordered)).street(11, 10).receivers).toEqual({ through: 12, right: 13 });
});

test("an editor's deleted way is left out, and its new node is given a number", async () => {
  const text = xmlOf(crossing()).replace('<way id="4"', '<way action="delete" id="4"').replaceAll('"13"', '"-13"');
  expect((await importMap(text)).street(11, 10).receivers).toEqual({ through: 12, right: 1 });
});

test('a way ends where the file lacks its nodes', async () => {
  const map = crossing();
  map.nodes[15] = [0, 1600];
  map.ways[3][0].push(999, 15);
  const { street, notes } = await importMap(map);
  expect(street(10, 14).receivers.through).toBeGreaterThanOrEqual(8000);
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'repaired', where: 'way 4', line: 11, file: 'a.osm' }));
});

test('a box cuts the roads at its sides', async () => {
  const [[west, south], [east, north]] = [degreesOf(-600, -900), degreesOf(400, 500)];
  const { approach } = await importMap(crossing(), { box: { west, south, east, north } });
  const lengths = (['east', 'west', 'north', 'south'] as const).map((bound) => approach(10, bound).length);
  expect(lengths).toEqual([600, 400, 800, 500]);
});

test('roads below the least class, and those closed to cars, are left out', async () => {
  const { scenario } = await importMap(crossing(), { leastClass: 'tertiary' });
  expect(scenario.streets.links.flatMap(({ name }) => name ?? [])).toEqual(['Main Street', 'Main Street']);
  const map = crossing();
  map.ways[2][1] = { highway: 'residential', access: 'no', motorcar: 'yes' };
  map.ways[3][1] = { highway: 'residential', access: 'private' };
  expect((await importMap(map)).street(11, 10).receivers).toEqual({ through: 12, right: 13 });
});

test('the case records its projection, which keeps lengths true', async () => {
  const { projection, nodes } = (await importMap(crossing())).scenario.drawing;
  expect(projection).toEqual({ kind: 'tangentPlane', latitude: 40, longitude: -100 });
  expect(nodes).toContainEqual({ id: 14, x: 0, y: 800 });
  // A minute of latitude at 45° is 1,852.2 m, and one of longitude 1,314.1 m.
  const origin = { kind: 'tangentPlane', latitude: 45, longitude: 7 } as const;
  expect(project(origin, 7, 45 + 1 / 60).y * 0.3048).toBeCloseTo(1852.2, 0);
  expect(project(origin, 7 + 1 / 60, 45).x * 0.3048).toBeCloseTo(1314.1, 0);
});

describe('bad input is refused with its place', () => {
  const data = (blob: Uint8Array): number[] => [...headerBlock(), ...framed('OSMData', blob)];
  const zeros = new Uint8Array(2 ** 20);

  test.each<[string, string | number[] | Uint8Array, RegExp]>([
    ['a node off the earth', xmlOf(crossing()).replace('lat="40"', 'lat="95"'), /^2\|node 10\|Its latitude/],
    ['a node with no place', '<osm>\n<node id="1"/></osm>', /^2\|node 1\|/],
    ['a reference that is no number', '<osm><way id="1">\n<nd ref="x"/></way></osm>', /^2\|<nd>\|Its ref/],
    ['entities', '<!DOCTYPE osm [<!ENTITY a "b">]><osm/>', /entities/],
    ['other XML', '<gpx/>', /not an OpenStreetMap extract/],
    ['no roads', '<osm/>', /no road for cars/],
    ['a PBF that is cut short', pbfOf(crossing()).slice(0, -9), /block 2, at byte \d+\|.*cut short/],
    ['a feature that is not known', headerBlock('HistoricalInformation'), /block 1.*"HistoricalInformation"/],
    ['another compression', data(message((blob) => blob.writeBytesField(7, zeros.slice(0, 9)))), /Zstandard/],
    ['a block that states too great a size', data(packed(zeros, 2 ** 30)), /limit of 32 MB/],
    ['a block that inflates past its size', data(packed(zeros, 100)), /more than the size that it states/],
    ['a field that runs past its block', data(packed(Uint8Array.of(18, 200, 200, 200, 1))), /block 2.*damaged/],
  ])('%s', async (_, content, expected) => expect(await refusal(content)).toMatch(expected));

  test('blocks that together inflate too far', async () => {
    const block = framed('OSMData', packed(message((writer) => writer.writeBytesField(9, zeros))));
    const file = [...headerBlock(), ...Array.from({ length: 40 }, () => block).flat()];
    expect(await refusal(file)).toMatch(/25 times its size/);
  });

  test('a box that is upside down, or elsewhere, and a map too wide for one plane', async () => {
    const text = xmlOf(crossing());
    expect(await refusal(text, { box: { west: 1, south: 5, east: 2, north: 4 } })).toMatch(/south below north/);
    expect(await refusal(text, { box: { west: 1, south: 4, east: 2, north: 5 } })).toMatch(/within the box/);
    expect(await refusal(text.replace('lat="40"', 'lat="46"'))).toMatch(/300 miles/);
  });
});
