import type { Section, Table } from '@corsim/pages';
import { capital, estimateCell, placeText } from '../wording.js';
import type { AccessFindings, DrivewayFinding, MedianFinding } from './access-findings.js';

function drivewayTable(driveways: readonly DrivewayFinding[]): Table {
  return {
    title: 'Waiting, by driveway',
    sheet: 'Driveways',
    note: 'Over the whole run. The wait is the time queued to come out or to turn in, any in the median included. It leaves out slowing and speeding up, so it is less than a control delay.',
    columns: [
      { heading: 'Link', isKey: true },
      { heading: 'Side' },
      { heading: 'Position', unit: 'ft' },
      { heading: 'Out', unit: 'veh/h' },
      { heading: 'In', unit: 'veh/h' },
      { heading: 'Wait', unit: 's/veh', digits: 1 },
      { heading: 'Lane blocked', unit: '% of time', digits: 1 },
      { heading: 'Left waiting', unit: 'vehicles' },
    ],
    rows: driveways.map(({ link, side, position, outflow, inflow, wait, blockedPercent, leftWaiting }) => [
      placeText(link),
      capital(side),
      position,
      outflow.mean,
      inflow.mean,
      estimateCell(wait),
      estimateCell(blockedPercent),
      leftWaiting.mean,
    ]),
  };
}

function medianTable(medians: readonly MedianFinding[]): Table {
  return {
    title: 'Left turns in two stages, by median',
    sheet: 'Medians',
    note: 'Over the whole run. A two-way left-turn lane overflows while a driver who has no room in it stands in a through lane.',
    columns: [
      { heading: 'Between nodes', isKey: true },
      { heading: 'Kind' },
      { heading: 'Turns', unit: 'vehicles' },
      { heading: 'Wait in it', unit: 's/veh', digits: 1 },
      { heading: 'Overflow', unit: 'min', digits: 1 },
    ],
    rows: medians.map(({ kind, nodes, turns, wait, overflowMinutes }) => [
      `${nodes[0]} and ${nodes[nodes.length - 1]}`,
      kind === 'raised' ? 'Raised median' : 'Two-way left-turn lane',
      turns.mean,
      estimateCell(wait),
      kind === 'raised' ? undefined : estimateCell(overflowMinutes),
    ]),
  };
}

/** None for a case without driveways or medians. */
export function accessSections({ driveways, medians }: AccessFindings): Section[] {
  const blocks = [...(driveways ? [drivewayTable(driveways)] : []), ...(medians ? [medianTable(medians)] : [])];
  return blocks.length > 0 ? [{ title: 'Driveways and medians', blocks }] : [];
}
