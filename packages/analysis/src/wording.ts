import { callout, formatClock, formatNumber, GRADES, type Block, type StyledCell } from '@corsim/pages';
import type { Driving, LinkRef } from '@corsim/scenario';
import type { FailedReplication } from '@corsim/txd';
import type { Estimate } from './estimate.js';
import { LEVELS, type Level } from './levels.js';
import type { Place } from './site/site.js';

export const linkText = ({ upNode, downNode }: LinkRef): string => `${upNode}-${downNode}`;

const NAMES_A_DIRECTION = /\b(([NSEW]|[NS][EW])B|(north|south)?(north|south|east|west)bound)\b/i;

const wordsOf = ({ name = '', bound }: Place): string =>
  `${name} ${bound && !NAMES_A_DIRECTION.test(name) ? bound : ''}`.trim();

/** Such as `Main St EB (1-2)`. */
export function placeText(place: Place): string {
  const words = wordsOf(place);
  return words === '' ? `Link ${linkText(place)}` : `${words} (${linkText(place)})`;
}

export const drivingText = (driving: Driving = 'corsim'): string =>
  `Driving: ${driving}, fitted to ${driving === 'hcm' ? 'the Highway Capacity Manual’s capacities' : 'CORSIM’s results'}`;

export const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const plural = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** The first few, and how many more there are. */
export function some(items: string[], most = 4): string {
  return items.length > most ? `${items.slice(0, most).join('; ')}; and ${items.length - most} more` : items.join('; ');
}

export const DAY_SECONDS = 86_400;

/** Such as `23:00 to 24:00`, or `23:30 to 00:30 on day 2`. */
export function timesText(clock: number, from: number, to: number): string {
  const [start, end] = [clock + from, clock + to];
  const [first, last] = [start, end - 1].map((seconds) => Math.floor(seconds / DAY_SECONDS) + 1);
  const startText = formatClock(start) + (first > 1 && first < last ? ` on day ${first}` : '');
  return `${startText} to ${end % DAY_SECONDS === 0 ? '24:00' : formatClock(end)}${last > 1 ? ` on day ${last}` : ''}`;
}

export const estimateCell = ({ mean, margin }: Estimate): StyledCell => ({ value: mean, margin });

/** Names the unit of its row, as in `mph` or `Speed, mph`. */
export const unitCell = (unit: string, measure?: string): StyledCell => ({
  value: measure === undefined ? unit : `${measure}, ${unit}`,
  unit,
});

export const colourOf = (level: Level): string => GRADES[LEVELS.indexOf(level)];

export const levelCell = (level: Level | undefined): StyledCell => ({ value: level, colour: level && colourOf(level) });

export function failureText(name: string, failures: FailedReplication[]): string | undefined {
  if (failures.length === 0) return undefined;
  const reasons = some(
    failures.map(({ run, error }) => `run ${run}: ${error}`),
    3,
  );
  return `${plural(failures.length, 'run')} of ${name} failed. The figures are from the others. ${capital(reasons)}`;
}

export function failureCallout(name: string, failures: FailedReplication[]): Block {
  const text = failureText(name, failures);
  return text && callout(text, 'bad');
}

/** Such as `Main St EB, nodes 1 to 9`. */
export function routeText(first: Place, last: Place): string {
  const words = wordsOf({ ...first, bound: first.bound === last.bound ? first.bound : undefined });
  return `${words === '' ? 'Nodes' : `${words}, nodes`} ${first.upNode} to ${last.downNode}`;
}

/** A node's number, with its name if it has one. */
export const nodeText = ({ node, name }: { node: number; name?: string }): string =>
  name ? `${node} (${name})` : String(node);

/** The same for a node that is known only by its number. */
export const nodeTextAmong = (named: { node: number; name?: string }[], node: number): string =>
  nodeText(named.find((each) => each.node === node) ?? { node });
