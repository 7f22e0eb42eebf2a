// Small maps of our own invention, laid out in feet about a point at 40° north.
import { zlibSync } from 'fflate';
import { PbfWriter } from 'pbf';

type Tags = Record<string, string | number>;

export interface TestMap {
  /** By id: feet east and north. */
  nodes: Record<number, [x: number, y: number, tags?: Tags]>;
  /** Their ids count from 1. */
  ways: [nodes: number[], tags: Tags][];
  restrictions?: { rule: string; from: number; via: number | number[]; to: number }[];
}

/** The feet in a degree of latitude and of longitude there, from the usual tables. */
export const ORIGIN = { latitude: 40, longitude: -100, feetNorth: 364_287, feetEast: 280_164 };

export const degreesOf = (x: number, y: number): [longitude: number, latitude: number] => [
  Number((ORIGIN.longitude + x / ORIGIN.feetEast).toFixed(7)),
  Number((ORIGIN.latitude + y / ORIGIN.feetNorth).toFixed(7)),
];

const membersOf = ({ from, via, to }: NonNullable<TestMap['restrictions']>[number]): [string, number, string][] => [
  ['way', from, 'from'],
  ...[via].flat().map((ref): [string, number, string] => [Array.isArray(via) ? 'way' : 'node', ref, 'via']),
  ['way', to, 'to'],
];

/** One element to a line. */
export function xmlOf({ nodes, ways, restrictions = [] }: TestMap): string {
  const tagged = (tags: Tags = {}): string =>
    Object.entries(tags)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join('');
  return [
    '<osm version="0.6">',
    ...Object.entries(nodes).map(([id, [x, y, tags]]) => {
      const [lon, lat] = degreesOf(x, y);
      return `<node id="${id}" lat="${lat}" lon="${lon}">${tagged(tags)}</node>`;
    }),
    ...ways.map(
      ([ids, tags], i) => `<way id="${i + 1}">${ids.map((id) => `<nd ref="${id}"/>`).join('')}${tagged(tags)}</way>`,
    ),
    ...restrictions.map((each, i) => {
      const members = membersOf(each).map(
        ([type, ref, role]) => `<member type="${type}" ref="${ref}" role="${role}"/>`,
      );
      return `<relation id="${i + 1}">${members.join('')}${tagged({ type: 'restriction', restriction: each.rule })}</relation>`;
    }),
    '</osm>',
  ].join('\n');
}

export function message(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

export function framed(type: string, blob: Uint8Array): number[] {
  const header = message((writer) => {
    writer.writeStringField(1, type);
    writer.writeVarintField(3, blob.length);
  });
  return [0, 0, 0, header.length, ...header, ...blob];
}

export const packed = (bytes: Uint8Array, size = bytes.length): Uint8Array =>
  message((writer) => {
    writer.writeVarintField(2, size);
    writer.writeBytesField(3, zlibSync(bytes));
  });

export const headerBlock = (feature = 'DenseNodes'): number[] =>
  framed('OSMHeader', packed(message((writer) => writer.writeStringField(4, feature))));

export function pbfOf({ nodes, ways, restrictions = [] }: TestMap, isPacked = true): Uint8Array {
  const strings = [''];
  const index = (text: string | number): number =>
    strings.includes(`${text}`) ? strings.indexOf(`${text}`) : strings.push(`${text}`) - 1;
  const deltas = (values: number[]): number[] => values.map((value, i) => value - (values[i - 1] ?? 0));
  const element = (id: number, tags: Tags, write: (writer: PbfWriter) => void): Uint8Array =>
    message((writer) => {
      writer.writeVarintField(1, id);
      writer.writePackedVarint(2, Object.keys(tags).map(index));
      writer.writePackedVarint(3, Object.values(tags).map(index));
      write(writer);
    });
  const dense = message((writer) => {
    const all = Object.values(nodes);
    writer.writePackedSVarint(1, deltas(Object.keys(nodes).map(Number)));
    for (const axis of [0, 1])
      writer.writePackedSVarint(9 - axis, deltas(all.map(([x, y]) => Math.round(1e7 * degreesOf(x, y)[axis]))));
    writer.writePackedVarint(
      10,
      all.flatMap(([, , tags = {}]) => [...Object.entries(tags).flat().map(index), 0]),
    );
  });
  const group = message((writer) => {
    writer.writeBytesField(2, dense);
    for (const [i, [ids, tags]] of ways.entries())
      writer.writeBytesField(
        3,
        element(i + 1, tags, (way) => way.writePackedSVarint(8, deltas(ids))),
      );
    for (const [i, each] of restrictions.entries()) {
      const members = membersOf(each);
      const relation = element(i + 1, { type: 'restriction', restriction: each.rule }, (own) => {
        own.writePackedVarint(
          8,
          members.map(([, , role]) => index(role)),
        );
        own.writePackedSVarint(9, deltas(members.map(([, ref]) => ref)));
        own.writePackedVarint(
          10,
          members.map(([type]) => Number(type === 'way')),
        );
      });
      writer.writeBytesField(4, relation);
    }
  });
  const block = message((writer) => {
    writer.writeBytesField(
      1,
      message((table) => strings.forEach((text) => table.writeStringField(1, text))),
    );
    writer.writeBytesField(2, group);
  });
  const blob = isPacked ? packed(block) : message((writer) => writer.writeBytesField(1, block));
  return Uint8Array.from([...headerBlock(), ...framed('OSMData', blob)]);
}

/** Main Street runs from node 11 in the west to 12, and Elm Street from 13 in the south to 14. They cross at node 10. */
export function crossing(at: Tags = {}): TestMap {
  const [main, elm] = [
    { highway: 'primary', name: 'Main Street', lanes: 4, maxspeed: '40 mph' },
    { highway: 'residential', name: 'Elm Street', maxspeed: 40 },
  ];
  return {
    nodes: { 10: [0, 0, at], 11: [-1000, 0], 12: [1000, 0], 13: [0, -800], 14: [0, 800] },
    ways: [
      [[11, 10], main],
      [[10, 12], main],
      [[13, 10], elm],
      [[10, 14], elm],
    ],
  };
}

/** Two divided roads cross at four signals. Eastbound has two left-turn lanes for 300 ft, and a slip lane to the south. */
export function dividedCrossing(): TestMap {
  const signal = { highway: 'traffic_signals' };
  const [avenue, road] = ['Grand Avenue', 'Mill Road'].map((name) => ({
    highway: 'primary',
    oneway: 'yes',
    lanes: 2,
    name,
  }));
  return {
    nodes: {
      ...{ 21: [-30, -30, signal], 22: [30, -30, signal], 23: [30, 30, signal], 24: [-30, 30, signal] },
      ...{ 31: [-1200, -30], 32: [1200, -30], 33: [1200, 30], 34: [-1200, 30], 35: [-300, -30], 36: [-150, -30] },
      ...{ 41: [30, -1200], 42: [30, 1200], 43: [-30, 1200], 44: [-30, -1200], 45: [-30, -150] },
      ...{ 51: [-95, -45], 52: [-45, -95] },
    },
    ways: [
      [[31, 35], avenue],
      [[35, 36, 21], { ...avenue, lanes: 4, 'turn:lanes': 'left|left||' }],
      [[21, 22], avenue],
      [[22, 32], avenue],
      [[33, 23, 24, 34], avenue],
      [[41, 22], road],
      [[22, 23, 42], road],
      [[43, 24, 21, 45, 44], road],
      [[36, 51, 52, 45], { highway: 'primary_link', oneway: 'yes' }],
    ],
  };
}

/** An eastbound freeway of three lanes, whose ramps meet a street at node 70. It has a fourth lane for 900 ft after the merge. */
export function halfDiamond(): TestMap {
  const freeway = { highway: 'motorway', ref: 'I 99', lanes: 3, maxspeed: '70 mph' };
  return {
    nodes: {
      ...{ 61: [-4000, 0], 62: [-1200, 0], 63: [1200, 0], 64: [2100, 0], 65: [4000, 0] },
      ...{ 70: [0, -250, { highway: 'traffic_signals' }], 71: [0, -1200], 72: [0, 900] },
    },
    ways: [
      [[61, 62, 63], freeway],
      [[63, 64], { ...freeway, lanes: 4 }],
      [[64, 65], freeway],
      [[62, 70], { highway: 'motorway_link' }],
      [[70, 63], { highway: 'motorway_link' }],
      [[71, 70, 72], { highway: 'secondary', name: 'Farm Road', bridge: 'yes' }],
    ],
  };
}

/** Four streets meet a ring of 12 nodes, from 100 in the east, whose middle line is 110 ft across. */
export function roundabout(): TestMap {
  const ring = Array.from({ length: 12 }, (_, i) => 100 + i);
  const at = (step: number, feet: number): [number, number] => [
    feet * Math.cos((step * Math.PI) / 6),
    feet * Math.sin((step * Math.PI) / 6),
  ];
  return {
    nodes: Object.fromEntries([
      ...ring.map((id, i) => [id, at(i, 55)]),
      ...[0, 1, 2, 3].map((leg) => [200 + leg, at(3 * leg, 800)]),
    ]),
    ways: [
      [[...ring, 100], { highway: 'tertiary', junction: 'roundabout' }],
      ...[0, 1, 2, 3].map((leg): TestMap['ways'][number] => [[200 + leg, 100 + 3 * leg], { highway: 'tertiary' }]),
    ],
  };
}
