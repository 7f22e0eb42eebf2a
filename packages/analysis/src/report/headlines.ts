import { formatNumber, formatQuantity, type Units } from '@corsim/pages';
import { turnWords } from '@corsim/scenario/internal';
import { listing, onLink, type Headline } from '../headline.js';
import { isPoorLevel, type Level } from '../levels.js';
import { missedHeadlines, standstillHeadlines } from '../troubles/trouble-wording.js';
import { nodeText, timesText } from '../wording.js';
import { crossingHeadlines, plazaHeadlines } from './closure-headlines.js';
import { eventHeadlines } from './event-headlines.js';
import type { Findings } from './findings.js';
import type { SegmentFinding } from './freeway-findings.js';
import { segmentText } from './freeway-section.js';
import { isEverShort, isUsedEntry } from './link-findings.js';

const isPoor = ({ peak: { level } }: { peak: { level?: Level } }): boolean => isPoorLevel(level);

const plain = (text: string): Headline => ({ text, labels: [] });

function onSegment(segment: SegmentFinding, state: string | undefined): Headline {
  const [text, part] = [segmentText(segment), segment.parts[segment.parts.length >> 1]];
  return { text: `${text} is at ${state}`, labels: [{ text, link: part, at: (part.from + part.to) / 2 }] };
}

function count(what: string, poor: Headline[], all: unknown[]): Headline[] {
  return all.length === 0 ? [] : [listing(`${what}: ${poor.length || 'none'} of ${all.length}`, poor)];
}

/** The peak is that of the demand, and an incident or a standing queue may make another time worse. */
function offPeak(
  what: string,
  places: [name: string, levels: { peak: { level?: Level }; whole: { level?: Level } }][],
): Headline[] {
  const worse = places.filter(([, each]) => !isPoor(each) && isPoor({ peak: each.whole }));
  if (worse.length === 0) return [];
  const items = worse.map(([name, { whole }]) => plain(`${name} is at ${whole.level}`));
  return [listing(`${what} at E or F over the whole run, though not in the peak: ${worse.length}`, items)];
}

/** The densest first. Nothing if the peak is the worst time of them all. */
function worstSegments({ clock, peak }: Findings, segments: SegmentFinding[], units?: Units): Headline[] {
  const poor = segments
    .flatMap((segment) => (segment.worst && isPoorLevel(segment.worst.level) ? [{ segment, ...segment.worst }] : []))
    .sort((a, b) => b.density.mean - a.density.mean);
  if (poor.every(({ from }) => from === peak.from)) return [];
  const items = poor.map(({ segment, level, from, to, speed }) => {
    const speedText = formatQuantity({ value: speed.mean, unit: 'mph' }, units);
    return onSegment(segment, `${level} from ${timesText(clock, from, to)}, at ${speedText}`);
  });
  return count('Freeway segments at E or F in their worst 15 minutes', items, segments);
}

/** All but that of the standstills. */
export function usualHeadlines(findings: Findings, units?: Units): Headline[] {
  const { clock, peak, intersections, queues, freeways, links, network, hcmEdition } = findings;
  const graded = intersections.filter((each) => each.peak.level);
  const movements = intersections
    .flatMap(({ approaches }) =>
      approaches.flatMap((approach) => approach.movements.map((each) => ({ ...each, approach }))),
    )
    .filter((each) => each.peak.level)
    .sort((a, b) => b.peak.delay.mean - a.peak.delay.mean);
  const segments = freeways
    .flatMap((freeway) => freeway.segments)
    .filter((each) => each.peak.level)
    .sort((a, b) => b.peak.density.mean - a.peak.density.mean);
  const entries = links.filter(isUsedEntry);
  const why = findings.isDemandFlat ? ', the last 15 minutes of a demand that does not vary' : '';
  const waiting = network.whole.leftWaiting.mean;
  return [
    plain(
      `The peak is ${timesText(clock, peak.from, peak.to)}${why}. Levels of service are those of HCM ${hcmEdition}.`,
    ),
    ...eventHeadlines(findings),
    ...count(
      'Intersections at E or F in the peak',
      graded.filter(isPoor).map(({ node, name, peak: { level } }) => ({
        text: `Node ${nodeText({ node, name })} is at ${level}`,
        labels: [{ text: `Node ${node}`, node }],
      })),
      graded,
    ),
    ...count(
      'Movements at E or F in the peak',
      movements
        .filter(isPoor)
        .map((each) => onLink(each.approach, ` ${turnWords(each.movement)}, ${formatNumber(each.peak.delay.mean)} s`)),
      movements,
    ),
    ...count(
      'Freeway segments at E or F in the peak',
      segments.filter(isPoor).map((each) => onSegment(each, each.peak.level)),
      segments,
    ),
    ...worstSegments(findings, segments, units),
    ...offPeak(
      'Intersections',
      graded.map((each) => [`Node ${nodeText(each)}`, each]),
    ),
    ...offPeak(
      'Freeway segments',
      segments.map((each) => [segmentText(each), each]),
    ),
    ...count(
      '95th-percentile queues over their storage',
      queues.filter(({ isFull }) => isFull).map((each) => onLink(each, ` ${each.lanes}`)),
      queues,
    ),
    ...count(
      'Entries that cannot admit their demand',
      entries.filter(isEverShort).map((each) => onLink(each)),
      entries,
    ),
    ...(waiting >= 10 ? [plain(`${formatNumber(waiting)} vehicles are still waiting to enter at the end.`)] : []),
    ...plazaHeadlines(findings),
    ...crossingHeadlines(findings, units),
    ...missedHeadlines(findings),
  ];
}

/** What a reader should know first, in a sentence each. */
export function headlines(findings: Findings, units?: Units): string[] {
  return [...usualHeadlines(findings, units), ...standstillHeadlines(findings)].map(({ text }) => text);
}
