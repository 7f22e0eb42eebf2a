import type { Pocket, StreetLane, StreetLink, StreetOperation } from '@corsim/scenario';
import {
  type Approach,
  ByLink,
  CORSIM_NODES,
  counted,
  linkName,
  linkRef,
  listed,
  MOVEMENTS,
  movementsOf,
  pick,
  resolveLanes,
  span,
} from '@corsim/scenario/internal';
import { layoutOf, type TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

const MIN_DISCHARGE_HEADWAY = 1.4;
const MAX_STREET_MPH = 65;

function readLanes(builder: Builder, record: TrfRecord<11>, link: Approach, count: number): StreetLane[] {
  const { channel } = record.values;
  for (let index = count; index < channel.length; index++) {
    if (channel[index] === '' || channel[index] === '0') continue;
    const message = `Lane ${index + 1} of link ${linkName(record.values)} has code ${channel[index]}, but the link has ${counted(count, 'full lane')}.`;
    if (record.values.lanes > 0) builder.report('channelWithoutLane', record, ['channel', index], message);
  }
  const codes = span(0, count - 1).map((index) => channel[index] || '0');
  // CORSIM refuses three such lanes, but in the same real file it says nothing of two.
  if (codes.join('') === '00' && !link.rightPocket && movementsOf(link).join() === 'right') {
    const message = `Link ${linkName(record.values)} only turns right, so its unmarked lane 2 turns right too.`;
    builder.report('adjusted', record, ['channel', 1], message, 'Code both lanes 4 (right turn only).');
    codes.fill('4');
  }
  return resolveLanes(link, codes).map((lane, index) => builder.from(record, lane, 'channel', index));
}

function readPocket(builder: Builder, record: TrfRecord<11>, side: 'left' | 'right'): Pocket | undefined {
  const field = side === 'left' ? 'leftPocket' : 'rightPocket';
  const length = record.values[field];
  const lanes = side === 'left' ? record.values.leftPocketLanes : record.values.rightPocketLanes;
  if (length === 0 && lanes === 0) return undefined;
  const pocket = `The ${side} pocket of link ${linkName(record.values)}`;
  if (lanes > 0 && CORSIM_NODES.isEntry(record.values))
    builder.report('noEffect', record, field, `${pocket} is ignored: an entry link has no length.`);
  else if (lanes > 0 && length > 0) return { lanes, length };
  else if (lanes > 0)
    builder.report('missingValue', record, field, `${pocket} has lanes but no length.`, 'Give both, or neither.');
  else
    builder.report('noEffect', record, `${field}Lanes`, `${pocket} has a length but no lanes, so there is no pocket.`);
  return undefined;
}

function applyLimits(builder: Builder, record: TrfRecord<11>, link: StreetLink): void {
  if (link.dischargeHeadway < MIN_DISCHARGE_HEADWAY) {
    builder.report(
      'adjusted',
      record,
      'dischargeHeadway',
      `The discharge headway of ${link.dischargeHeadway} s is raised to CORSIM's limit of ${MIN_DISCHARGE_HEADWAY} s.`,
    );
    link.dischargeHeadway = MIN_DISCHARGE_HEADWAY;
  }
  if (link.freeFlowMph > MAX_STREET_MPH) {
    builder.report(
      'adjusted',
      record,
      'freeFlowMph',
      `The free-flow speed of ${link.freeFlowMph} mph is lowered to CORSIM's limit of ${MAX_STREET_MPH} mph.`,
    );
    link.freeFlowMph = MAX_STREET_MPH;
  }
}

function readLink(builder: Builder, record: TrfRecord<11>): StreetLink {
  const { values } = record;
  const link: StreetLink = {
    upNode: values.upNode,
    downNode: values.downNode,
    length: values.length,
    gradePercent: values.gradePercent,
    freeFlowMph: CORSIM_NODES.isEntry(values) ? 0 : values.freeFlowMph,
    startupLostTime: values.startupLostTime,
    dischargeHeadway: values.dischargeHeadway,
    dischargeDistribution: values.dischargeDistribution,
    rightTurnOnRed: values.rightTurnOnRed,
    pedestrians: values.pedestrians,
    lanes: [],
    receivers: {},
    alignment: { lane: values.alignment, receivingLane: values.receivingLane },
    connections: [],
  };
  for (const side of ['left', 'right'] as const) {
    const pocket = readPocket(builder, record, side);
    if (pocket) link[`${side}Pocket`] = pocket;
  }
  for (const movement of MOVEMENTS) {
    if (values[movement] !== 0) link.receivers[movement] = Math.abs(values[movement]);
  }
  if (values.diagonal !== 0) link.diagonalSide = values.diagonal < 0 ? 'left' : 'right';
  if (values.opposingNode !== 0) link.opposingNode = values.opposingNode;
  if (CORSIM_NODES.isInterface(link.downNode) && Object.keys(link.receivers).length > 0) {
    builder.report(
      'noEffect',
      record,
      'through',
      `Link ${linkName(link)} ends at an interface node, so its receivers are ignored.`,
    );
    link.receivers = {};
    delete link.diagonalSide;
  }
  link.lanes = readLanes(builder, record, link, Math.max(1, values.lanes));
  applyLimits(builder, record, link);
  builder.from(record, link.receivers);
  return builder.from(record, link);
}

function addConnection(builder: Builder, record: TrfRecord<14>, link: StreetLink): void {
  const { lane, toNode, receiverUpNode, toLanes } = record.values;
  if (receiverUpNode !== link.downNode) {
    builder.report(
      'inconsistent',
      record,
      'receiverUpNode',
      `The receiver starts at node ${receiverUpNode}, but link ${linkName(link)} ends at node ${link.downNode}.`,
      `Use ${link.downNode}.`,
    );
    return;
  }
  const fed = used(toLanes).map((index) => index + 1);
  const earlier = link.connections.find((connection) => connection.lane === lane && connection.toNode === toNode);
  if (fed.length === 0)
    builder.report('noEffect', record, 'toLanes', 'No lane is marked as fed, so the usual alignment holds.');
  else if (earlier) earlier.toLanes = [...new Set([...earlier.toLanes, ...fed])].sort((a, b) => a - b);
  else link.connections.push(builder.from(record, { lane, toNode, toLanes: fed }));
}

export function buildStreetLinks(builder: Builder, records: PeriodRecords): StreetLink[] {
  const links = records.of(11).map((record) => readLink(builder, record));
  const index = ByLink.of(links);
  for (const record of records.of(14)) {
    const link = builder.linkOf(record, index, 'record 11');
    if (link) addConnection(builder, record, link);
  }
  for (const record of builder.latestByLink(records.of(80))) {
    const link = builder.linkOf(record, index, 'record 11');
    if (!link) continue;
    link.geometry = pick(record.values, 'laneWidths', 'stopLineSetback', 'sightDistance');
    if (record.values.bearing > 0) link.geometry.bearing = record.values.bearing % 360;
  }
  return links;
}

const CHANGEABLE = ['channel', 'dischargeDistribution', 'rightTurnOnRed', 'pedestrians'];

/** Editors repeat the whole record 11 in a later period, but only some of it takes effect. */
export function buildOperations(
  builder: Builder,
  records: PeriodRecords,
  first: PeriodRecords,
  links: ByLink<StreetLink>,
): StreetOperation[] {
  if (records.of(11).length === 0) return [];
  const originals = new ByLink<Record<string, unknown>>();
  for (const { values } of first.of(11)) originals.set(values, values);
  const { fields } = layoutOf(11);
  return builder.latestByLink(records.of(11)).flatMap((record) => {
    const link = builder.linkOf(record, links, 'record 11 in the first period');
    if (!link) return [];
    const changed = Object.entries(record.values)
      .filter(
        ([name, value]) =>
          !CHANGEABLE.includes(name) && value !== fields[name].fallback && value !== originals.get(link)?.[name],
      )
      .map(([name]) => name);
    if (changed.length > 0) {
      const message = `A later period cannot change the ${listed(
        changed.map((name) => fields[name].label),
        'or',
      )} of link ${linkName(link)}, so the first period's holds.`;
      builder.report('noEffect', record, changed[0], message);
    }
    const lanes = readLanes(builder, record, link, link.lanes.length);
    return builder.from(record, {
      ...linkRef(link),
      lanes,
      ...pick(record.values, 'dischargeDistribution', 'rightTurnOnRed', 'pedestrians'),
    });
  });
}
