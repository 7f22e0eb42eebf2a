import { nameFromStreets } from '@corsim/geometry/internal';
import type { TurnName } from '@corsim/scenario';
import { independentDifference, pairedDifference, type Difference } from '../comparison/difference.js';
import type { PeakAndWhole } from '../report/intersection-findings.js';
import { peakFrom, peakOfDemand } from '../report/peak.js';
import { turnsOf, type Approach, type Intersection } from '../site/intersections.js';
import { placeOf, type Site } from '../site/site.js';
import { AnalysisError, type Surveyed, type Times } from '../surveyed.js';
import { CaseReader, SPAN_NAMES, type Measured } from './case-reader.js';
import type { Impact, ImpactApproach, ImpactIntersection, Operation, Operations } from './findings.js';
import { boundsOf, rankOf, TURN_LABELS } from './labels.js';
import { approachLayout, intersectionLayout } from './layouts.js';
import { firstOf, headingOf, matchApproaches, matchIntersections, studySite, type ByCase } from './matching.js';
import { stopLinesOf, type StopLine } from './stop-lines.js';
import { completeThresholds, crossedBy, type Thresholds } from './thresholds.js';

export interface ImpactOptions {
  /** The place of the no-build case, where the base's is 0. By default it is the second of three or more, and else the base. */
  noBuild?: number;
  /** The time of day at which the peak starts, in seconds after midnight. By default it is that of the base's highest demand. */
  peakClock?: number;
  /** By default: level D, 10 s, a v/c of 1 and 100% of storage. */
  thresholds?: Partial<Thresholds>;
  /** The intersections to study; by default, all that have a signal or a sign in any case. */
  nodes?: number[];
}

export const usualNoBuild = (cases: number): number => (cases > 2 ? 1 : 0);

function chosen(all: ByCase<Intersection>[], nodes?: number[]): ByCase<Intersection>[] {
  return (
    (nodes && [
      ...new Set(
        nodes.map((node) => {
          const row = all.find((each) => each.some((own) => own?.node === node));
          if (!row)
            throw new AnalysisError(
              `Node ${node} has no signal or sign in any case, so it cannot be studied as an intersection.`,
            );
          return row;
        }),
      ),
    ]) ??
    all
  );
}

/** What an impact study needs of the runs, which is settled before them, and what it makes of them after. */
export class ImpactStudy {
  readonly peak: Times;
  private readonly noBuild: number;
  private readonly thresholds: Thresholds;
  private readonly matched: ByCase<Intersection>[];
  private readonly sites: Site[];
  private readonly lines: StopLine[][];

  constructor(
    sites: Site[],
    { noBuild = usualNoBuild(sites.length), peakClock, thresholds, nodes }: ImpactOptions,
    private readonly isIndependent: boolean,
  ) {
    if (!sites[noBuild]) throw new RangeError(`noBuild must be from 0 to ${sites.length - 1}, not ${noBuild}.`);
    this.noBuild = noBuild;
    this.thresholds = completeThresholds(thresholds);
    this.peak = peakClock === undefined ? peakOfDemand(sites[0]) : peakFrom(peakClock, sites[0]);
    this.matched = chosen(matchIntersections(sites), nodes);
    this.sites = sites.map((site, place) =>
      studySite(
        site,
        this.matched.map((row) => row[place]),
      ),
    );
    const times = { peak: this.peak, whole: { from: 0, to: sites[0].seconds } };
    this.lines = this.sites.map((site) =>
      stopLinesOf(
        site,
        SPAN_NAMES.map((name) => times[name]),
      ),
    );
  }

  planOf(place: number): Pick<Surveyed['plan'], 'queues' | 'stopLines'> {
    return {
      queues: this.sites[place].laneGroups.map(({ approach, name, storage, ...queue }) => queue),
      stopLines: this.lines[place].map(({ approach, movements, ...line }) => line),
    };
  }

  findings(surveyed: Surveyed[]): Impact {
    const { noBuild, peak, thresholds } = this;
    const readers = surveyed.map(
      (each, place) => new CaseReader({ ...each, site: this.sites[place] }, this.lines[place], peak),
    );
    return { noBuild, peak, thresholds, intersections: this.matched.map((row) => this.intersectionOf(row, readers)) };
  }

  private increaseOf(from: Measured, to: Measured): Difference {
    if (this.isIndependent) return independentDifference([...from.delays.values()], [...to.delays.values()]);
    return pairedDifference(
      [...from.delays.values()],
      [...from.delays.keys()].map((run) => to.delays.get(run) ?? NaN),
    );
  }

  private judged(cases: ByCase<PeakAndWhole<Measured>>): Operations {
    return cases.map((own, place) => {
      if (!own) return null;
      const [peak, whole] = SPAN_NAMES.map((name): Operation => {
        const { delays, ...measured } = own[name];
        const before = place > this.noBuild ? cases[this.noBuild]?.[name] : undefined;
        const operation = { ...measured, ...(before && { delayIncrease: this.increaseOf(before, own[name]) }) };
        return { ...operation, crosses: crossedBy(operation, this.thresholds) };
      });
      return { peak, whole };
    });
  }

  private intersectionOf(row: ByCase<Intersection>, readers: CaseReader[]): ImpactIntersection {
    const operationsOf = (owners: ByCase<Intersection | Approach>, turn?: TurnName): Operations =>
      this.judged(readers.map((reader, place) => reader.of(owners[place], turn)));
    const matched = matchApproaches(row);
    const places = matched.map((own) => {
      const { road } = firstOf(own);
      return { ...placeOf(this.sites[own.findIndex(Boolean)], road), heading: headingOf(road) };
    });
    const bounds = boundsOf(places);
    const approaches = matched.map((own, at): ImpactApproach => {
      const turns = new Set(own.flatMap((approach) => (approach ? turnsOf(approach.road) : [])));
      return {
        bound: bounds[at],
        street: places[at].name,
        layouts: own.map((approach) => (approach ? approachLayout(approach) : null)),
        cases: operationsOf(own),
        movements: (Object.keys(TURN_LABELS) as TurnName[])
          .filter((turn) => turns.has(turn))
          .map((movement) => ({ movement, cases: operationsOf(own, movement) })),
      };
    });
    return {
      node: firstOf(row).node,
      name: row.find((own) => own?.name)?.name ?? nameFromStreets(places),
      hasNorth: places.every(({ bound }) => bound),
      layouts: row.map((own) => (own ? intersectionLayout(own) : null)),
      cases: operationsOf(row),
      approaches: approaches.sort((a, b) => rankOf(a.bound) - rankOf(b.bound)),
    };
  }
}
