import { capitalised, linkName } from '../../diagnostics/wording.js';
import type { LinkRef } from '../../model/common.js';
import type { FreewayLink } from '../../model/freeways.js';
import type { StreetLink } from '../../model/streets.js';
import type { PlazaSite } from '../../model/tolls.js';
import { gatesOf } from '../../network/crossings.js';
import { linkKey } from '../../network/links.js';
import { PLAZA_FEET, type PlazaLayout } from '../../network/plaza-layout.js';
import type { Checker } from '../checker.js';

/** A toll plaza or a weigh station that is on a sound link. */
export interface Sited {
  site: PlazaSite;
  link: StreetLink | FreewayLink;
  layout: PlazaLayout;
  /** Such as "the toll plaza on link (1,2)". */
  name: string;
}

/** Something that lies on a link, from one position to another. */
type Extent = [what: string, from: number, to?: number];

export function linkUnder(checker: Checker, site: PlazaSite, what: string): StreetLink | FreewayLink | undefined {
  const link = checker.streets.get(site) ?? checker.freeways.get(site);
  if (!link && checker.reporter.isNewlyMissing(site))
    checker.report('unknownLink', site, 'upNode', `There is no link ${linkName(site)} for ${what}.`);
  return checker.host(site, link, what);
}

function fitsLink(checker: Checker, { site, link, layout, name }: Sited): boolean {
  const { start, line, end } = layout;
  const { before, after } = PLAZA_FEET;
  if (start >= before && end <= link.length - after) return true;
  const [upstream, downstream] = [line - start + before, end - line + after];
  const spare = link.length - upstream - downstream;
  const lengths = layout.isBeside
    ? '"storageLength", "taperLength" or "mergeLength"'
    : '"storageLength" or "taperLength"';
  checker.report(
    'doesNotFit',
    site,
    'position',
    `${capitalised(name)} needs ${upstream} ft of the link before its position and ${downstream} ft after, and the link is ${link.length} ft long.`,
    spare >= 0
      ? `Give it a "position" from ${upstream} to ${link.length - downstream}.`
      : `Lengthen the link to ${upstream + downstream} ft, or give a shorter ${lengths}.`,
  );
  return false;
}

const on = <Item extends LinkRef>(link: LinkRef, items: readonly Item[]): Item[] =>
  items.filter((item) => linkKey(item) === linkKey(link));

function onStreet({ scenario }: Checker, link: StreetLink): Extent[] {
  const { length, leftPocket, rightPocket } = link;
  const sources = scenario.periods.flatMap((period) => period.sources);
  return [
    ...[leftPocket, rightPocket].flatMap((pocket): Extent[] =>
      pocket ? [['a turn pocket', length - pocket.length, length]] : [],
    ),
    ...on(link, scenario.transit.stations).map(({ id, setback }): Extent => [`bus station ${id}`, length - setback]),
    ...on(link, sources).map(({ position = length / 2 }): Extent => ['a source or sink', position]),
    ...on({ upNode: link.downNode, downNode: link.upNode }, sources)
      .filter(({ side }) => side === 'left')
      .map(({ position = length / 2 }): Extent => ['a driveway of the link back', length - position]),
    ...on(link, scenario.streets.longEvents).map(({ position = length / 2, length: own = 0 }): Extent => [
      'a long event',
      position,
      position + own,
    ]),
  ];
}

function onFreeway({ scenario }: Checker, link: FreewayLink): Extent[] {
  return [
    ...link.addsAndDrops.map(({ kind, position }): Extent => [`a lane ${kind}`, position]),
    ...link.auxiliaryLanes.flatMap(({ kind, length }): Extent[] => {
      if (kind === 'full') return [];
      return kind === 'acceleration'
        ? [['an acceleration lane', 0, length]]
        : [['a deceleration lane', link.length - length, link.length]];
    }),
    ...on(link, scenario.freeways.incidents).map(({ position, length }): Extent => [
      'an incident',
      position,
      position + length,
    ]),
  ];
}

/** A gate needs room before it, in which those who come out of a plaza can stop. */
function railwaysOn({ scenario }: Checker, link: StreetLink | FreewayLink): Extent[] {
  const gates = (scenario.streets.crossings ?? []).flatMap((crossing) => gatesOf(scenario, crossing));
  const isOnLink = (nodes: number[]): boolean =>
    nodes.some((node, at) => node === link.upNode && nodes[at + 1] === link.downNode);
  return [
    ...gates
      .filter((gate) => gate.link === link)
      .map(({ line, clear }): Extent => ['the approach to a gate', line - PLAZA_FEET.after, clear]),
    ...scenario.transit.routes
      .filter(({ rail, nodes }) => rail && isOnLink(nodes))
      .map(({ id }): Extent => [`the track of route ${id}`, 0, link.length]),
  ];
}

function detectorsOn({ scenario }: Checker, link: StreetLink | FreewayLink): Extent[] {
  const ofSignals = scenario.periods
    .flatMap(({ controls }) => controls)
    .flatMap((control) => (control.kind === 'actuated' ? control.phases.flatMap(({ detectors }) => detectors) : []));
  return [
    ...on(link, [...scenario.streets.detectors, ...ofSignals]).map(({ setback }): Extent => [
      'a detector',
      link.length - setback,
    ]),
    ...on(link, scenario.freeways.detectors).map(({ position }): Extent => ['a detector', position]),
  ];
}

/** What would keep a driver from the lane that its way of paying, or a call to be weighed, sends it to. */
function laneRuleOn({ scenario }: Checker, { link, layout }: Sited, isWeighing: boolean): string | undefined {
  if (layout.openLanes === 0 || 'receivers' in link) return undefined;
  const hov = scenario.periods.flatMap(({ hovLanes }) => on(link, hovLanes));
  if (link.barriers.length > 0) return 'a barrier between lanes';
  if (hov.some(({ side }) => !isWeighing || side === 'right')) return 'HOV lanes';
  const isKept = link.trucks && (link.trucks.rule === 'restricted' || link.trucks.exclusive);
  return isKept && (!isWeighing || link.trucks?.side === 'left') ? 'lanes that trucks must keep to' : undefined;
}

/** It lies on its link, with nothing else in the stretch that it covers. `others` are those that have been checked. */
export function checkSite(checker: Checker, sited: Sited, others: readonly Sited[], isWeighing: boolean): void {
  if (!fitsLink(checker, sited)) return;
  const { site, link, layout, name } = sited;
  const [first, last] = [layout.start - PLAZA_FEET.throat, layout.end];
  const isWithin = ([, from, to = from]: Extent): boolean => to >= first && from <= last;
  const covers = ([what, from, to = from]: Extent): string =>
    `${capitalised(name)} covers ${first} to ${last} ft of the link, and there is ${what} ${to > from ? `from ${from} to ${to}` : `at ${from}`} ft.`;
  const neighbours = others
    .filter((other) => other.link === link)
    .map(({ layout: { start, end } }): Extent => ['a toll plaza', start - PLAZA_FEET.throat, end]);
  const obstacle = [
    ...('receivers' in link ? onStreet(checker, link) : onFreeway(checker, link)),
    ...railwaysOn(checker, link),
    ...neighbours,
  ].find(isWithin);
  if (obstacle) checker.report('plazaOverlap', site, 'position', covers(obstacle));
  const detector = detectorsOn(checker, link).find(isWithin);
  if (detector) checker.report('detectorInPlaza', site, 'position', covers(detector));
  const rule = laneRuleOn(checker, sited, isWeighing);
  if (rule) {
    const message = `Drivers have to change lane for ${name}, and the link has ${rule}.`;
    checker.report('inconsistent', site, 'upNode', message, 'End that on an earlier link.');
  }
  if (site.mergeLength !== undefined && !layout.isBeside) {
    const message = `${capitalised(name)} has lanes of its own to leave by, and so no acceleration lane.`;
    checker.report('noEffect', site, 'mergeLength', message, 'Take "mergeLength" out.');
  }
}
