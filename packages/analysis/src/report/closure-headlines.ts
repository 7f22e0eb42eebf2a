// What the summary says of the places where traffic has to stop: booths, scales and gates.
import { formatNumber, formatQuantity, type Units } from '@corsim/pages';
import { type Headline, listing, onLink } from '../headline.js';
import { linkText, plural, timesText } from '../wording.js';
import type { Findings } from './findings.js';
import type { BoothService, WeighStationFinding } from './plaza-findings.js';

/** A time outside the peak is named if its wait is longer by both this factor and these seconds. */
const WORSE = { factor: 1.25, seconds: 10 };

function waitText({ wait, isCutOff, spillbackPercent }: BoothService, when: string): string {
  const spillback = Math.round(spillbackPercent?.mean ?? 0);
  const queue = spillback > 0 ? `, and the queue reaches the road for ${spillback}% of the time` : '';
  return `${isCutOff ? 'at least ' : ''}${formatNumber(wait.mean)} s ${when}${queue}`;
}

function waitHeadlines(site: WeighStationFinding, where: string, clock: number): Headline[] {
  const { peak, worst } = site;
  if (!worst) return [];
  const atWorst = waitText(worst, `from ${timesText(clock, worst.from, worst.to)}`);
  const lead = `: the wait at the ${where} is`;
  if (Number.isNaN(peak.wait.mean)) return [onLink(site, `${lead} ${atWorst}. Nobody is served in the peak.`)];
  const isWorse = worst.wait.mean > Math.max(WORSE.factor * peak.wait.mean, peak.wait.mean + WORSE.seconds);
  return [onLink(site, `${lead} ${waitText(peak, 'in the peak')}.${isWorse ? ` At its worst it is ${atWorst}.` : ''}`)];
}

export function plazaHeadlines({ tollPlazas = [], weighStations = [], clock }: Findings): Headline[] {
  return [
    ...tollPlazas.flatMap((site) => waitHeadlines(site, 'booths', clock)),
    ...weighStations.flatMap((site) => waitHeadlines(site, 'scales', clock)),
  ];
}

/** The longest queue first. */
export function crossingHeadlines({ crossings = [] }: Findings, units?: Units): Headline[] {
  const items = crossings
    .filter(({ queued }) => Math.round(queued.mean) > 0)
    .sort((a, b) => b.longestQueue.mean - a.longestQueue.mean)
    .map(({ id, name, kind, link, queued, delay, longestQueue }) => {
      const place = `${kind === 'railway' ? 'Crossing' : 'Drawbridge'} ${id}${name ? ` (${name})` : ''}`;
      const held = `${plural(Math.round(queued.mean), 'vehicle')} for ${formatNumber(delay.mean)} s each`;
      const queue = formatQuantity({ value: longestQueue.mean, unit: 'ft' }, units);
      return {
        text: `${place} on link ${linkText(link)} holds ${held}, with a queue of up to ${queue}`,
        labels: [{ text: place, link }],
      };
    });
  return items.length > 0 ? [listing('Closures of the road, over the whole run', items)] : [];
}
