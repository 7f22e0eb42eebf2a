import type { MessageName } from '../diagnostics/messages.js';
import { type Place, type Reporter, subjectOf } from '../diagnostics/reporter.js';
import { capitalised, linkName } from '../diagnostics/wording.js';
import { Ancestry } from '../json/paths.js';
import { sum } from '../lists.js';
import { ByLink, linkKey } from '../network/links.js';
import type { LinkRef, NodeKind } from '../model/common.js';
import type { FreewayLink } from '../model/freeways.js';
import type { Scenario } from '../model/scenario.js';
import type { StreetLink } from '../model/streets.js';
import { CORSIM_RANGES, Nodes } from '../network/nodes.js';
import type { Recall } from './recall.js';

/** A member by name, or one element of it. Record fields are named after the scenario members that they fill. */
export type Member = string | [name: string, index: number];

/** Where the scenario came from. */
export interface Origin {
  format: 'trf' | 'json';
  /** Undefined if the item has no place of its own, in which case what holds it is tried. */
  locate(item: object, member?: Member): Place | undefined;
}

/** Sums of decimal fractions are not exact. */
const TOTAL_TOLERANCE = 1e-6;

/** What the checks share. They see only the scenario, so a .trf file and JSON get the same ones. */
export class Checker {
  readonly nodes: Nodes;
  readonly streets: ByLink<StreetLink>;
  readonly freeways: ByLink<FreewayLink>;
  /** Set for a scenario that is checked again after each edit. */
  recall?: Recall;
  private ancestry?: Ancestry;
  private starts?: number[];

  constructor(
    readonly scenario: Scenario,
    readonly reporter: Reporter,
    private readonly origin: Origin,
  ) {
    this.nodes = new Nodes(scenario);
    this.streets = ByLink.of(scenario.streets.links);
    this.freeways = ByLink.of(scenario.freeways.links);
  }

  /**
   * Seconds from the start of the run to that of a period. One past the last period gives the run's length. It is not
   * to be asked before the periods have been brought to whole intervals.
   */
  startOf(period: number): number {
    let time = 0;
    this.starts ??= [0, ...this.scenario.periods.map(({ seconds }) => (time += seconds))];
    return this.starts[period];
  }

  get format(): Origin['format'] {
    return this.origin.format;
  }

  /** A remedy or a member's name, in the words of the input's format. */
  wording(forTrf: string, forJson: string): string {
    return this.format === 'trf' ? forTrf : forJson;
  }

  /** How a node gets a kind, to follow "a node that is". */
  kindWording(kind: NodeKind): string {
    const { first, last } = CORSIM_RANGES[kind];
    const numbered = kind === 'internal' ? `numbered below ${last + 1}` : `numbered ${first}-${last}`;
    return this.wording(numbered, `${numbered} or listed in "nodes" with "kind": "${kind}"`);
  }

  /** False for an item that is there only by default. */
  hasPlace(item: object): boolean {
    return this.origin.locate(item) !== undefined;
  }

  /** Makes a check that reads only what is at some nodes, or repeats what it found if they are as they were. */
  locally(name: string, nodesOf: () => number[], check: () => void): void {
    if (this.recall) this.recall.check(this.reporter, name, nodesOf, check);
    else check();
  }

  report(name: MessageName, item: object, member: Member | undefined, message: string, remedy?: string): void {
    this.reporter.add(name, this.placeOf(item, member), message, remedy);
  }

  /** For a finding that concerns one link or node, and is mended at an item that belongs to another. */
  reportAbout(
    subject: object,
    name: MessageName,
    item: object,
    member: Member,
    message: string,
    remedy?: string,
  ): void {
    this.reporter.add(name, { ...this.placeOf(item, member), ...subjectOf(subject) }, message, remedy);
  }

  private placeOf(item: object, member: Member | undefined): Place {
    let place = this.origin.locate(item, member);
    let subject = subjectOf(item) ?? (place && subjectOf({ ...place.link, node: place.node }));
    if (!place || (!subject && this.origin.format === 'json')) {
      const lineage = (this.ancestry ??= new Ancestry().add(this.scenario)).lineage(item);
      const steps = this.ancestry.pathOf(item).toReversed();
      for (let up = 1; !place && up < lineage.length; up++) {
        place = this.origin.locate(lineage[up], String(steps[up - 1]));
      }
      subject ??= lineage.map(subjectOf).find(Boolean);
    }
    return { ...place, ...subject };
  }

  /** The street link that `item` names. If there is none, that is reported, once for each link. */
  street(item: object, link: LinkRef, member: Member = 'upNode'): StreetLink | undefined {
    return this.streets.get(link) ?? this.reportMissing(item, link, member, 'street');
  }

  freeway(item: object, link: LinkRef, member: Member = 'upNode'): FreewayLink | undefined {
    return this.freeways.get(link) ?? this.reportMissing(item, link, member, 'freeway');
  }

  private reportMissing(item: object, link: LinkRef, member: Member, model: string): undefined {
    if (this.reporter.isNewlyMissing(link)) {
      const other = this.streets.has(link)
        ? ' It is a street link.'
        : this.freeways.has(link)
          ? ' It is a freeway link.'
          : '';
      this.report('unknownLink', item, member, `There is no ${model} link ${linkName(link)}.${other}`);
    }
    return undefined;
  }

  /** The link on which `item` lies, if it exists, is free of errors and has a length. */
  host<Link extends LinkRef>(item: LinkRef, link: Link | undefined, what: string): Link | undefined {
    if (!link || !this.reporter.isSound(link)) return undefined;
    if (!this.nodes.isEntry(link)) return link;
    const remedy = 'An entry link has no length. Use the link that follows it.';
    this.report('wrongPlace', item, 'upNode', `Entry link ${linkName(link)} cannot have ${what}.`, remedy);
    return undefined;
  }

  /** `describe` names an item, and items with the same name are duplicates. */
  unique<Item extends object>(items: readonly Item[], describe: (item: Item) => string): void {
    const seen = new Set<string>();
    for (const item of items) {
      const name = describe(item);
      if (seen.has(name)) this.report('duplicate', item, undefined, `${capitalised(name)} is given twice.`);
      seen.add(name);
    }
  }

  uniqueByLink(items: readonly LinkRef[], what: string): void {
    if (new Set(items.map(linkKey)).size < items.length) this.unique(items, (item) => `${what} ${linkName(item)}`);
  }

  total(item: object, member: Member | undefined, values: readonly number[], wanted: number, what: string): void {
    const total = sum(values);
    if (Math.abs(total - wanted) <= TOTAL_TOLERANCE) return;
    this.report(
      'badTotal',
      item,
      member,
      `${what} add up to ${Number(total.toFixed(6))}.`,
      `Make them add up to ${wanted}.`,
    );
  }

  /** Times count from the start of the run. They must rise, and should lie in their own period. */
  times(points: readonly { atSeconds: number }[], period: number, what: string): void {
    const [start, end] = [this.startOf(period), this.startOf(period + 1)];
    const time = (seconds: number): string => (seconds % 60 === 0 ? `minute ${seconds / 60}` : `second ${seconds}`);
    const remedy = 'Times count from the start of the first period.';
    const late = points.findIndex(({ atSeconds }, index) => index > 0 && atSeconds <= points[index - 1].atSeconds);
    const outside = points.find(({ atSeconds }) => atSeconds < start || atSeconds > end);
    if (late >= 0) {
      const message = `The times of ${what} do not rise: ${time(points[late].atSeconds)} follows ${time(points[late - 1].atSeconds)}.`;
      this.report('badOrder', points[late], 'atSeconds', message, remedy);
    } else if (outside) {
      const message = `A time of ${what}, ${time(outside.atSeconds)}, is outside period ${period + 1}, which runs from ${time(start)} to ${time(end)}.`;
      this.report('doubtful', outside, 'atSeconds', message, remedy);
    }
  }

  /** Whether a stretch that ends `reach` feet from one end of a link lies on it. */
  fits(item: object, member: Member, reach: number, link: StreetLink | FreewayLink, what: string): boolean {
    if (reach <= link.length) return true;
    const message = `${capitalised(what)} reaches ${Number(reach.toFixed(1))} ft along link ${linkName(link)}, which is ${link.length} ft long.`;
    this.report('doesNotFit', item, member, message, 'Move or shorten it, or lengthen the link.');
    return false;
  }

  /** Reports the first of `lanes` that is not among those that the link has. */
  hasLanes(
    item: object,
    member: Member,
    lanes: readonly number[],
    existing: readonly number[],
    link: LinkRef,
    where = '',
  ): boolean {
    const missing = lanes.find((lane) => !existing.includes(lane));
    if (missing === undefined) return true;
    const choices = [...new Set(existing)].sort((a, b) => a - b).join(', ');
    this.report(
      'unknownReference',
      item,
      member,
      `Link ${linkName(link)} has no lane ${missing}${where}.`,
      `Use one of its lanes: ${choices}.`,
    );
    return false;
  }
}
