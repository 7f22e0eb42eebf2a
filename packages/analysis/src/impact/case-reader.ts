import type { TurnName } from '@corsim/scenario';
import { estimate, sumOf } from '../estimate.js';
import { approachDelay, movementDelay, perVehicle, type Delay } from '../measures.js';
import { intersectionFindings, queueFindings, tightestQueue } from '../report/intersection-findings.js';
import type { PeakAndWhole, Service } from '../report/intersection-findings.js';
import { turnsOf, type Approach, type Intersection } from '../site/intersections.js';
import { servesMovement } from '../site/lane-groups.js';
import type { Span } from '../span.js';
import { spansOf, type Surveyed, type Times } from '../surveyed.js';
import type { Operation } from './findings.js';
import { loadReader, type Load } from './loads.js';
import type { StopLine } from './stop-lines.js';

/** An operation before it is held against another case, for which it has each run's delay by the run's number. */
export type Measured = Omit<Operation, 'crosses' | 'delayIncrease'> & { delays: Map<number, number> };

/** In the order of the stop lines' windows. */
export const SPAN_NAMES = ['peak', 'whole'] as const;

/** What one case's runs show of its intersections. The volumes, delays, levels and queues are the study report's own. */
export class CaseReader {
  private readonly measured = new Map<Intersection | Approach, Map<TurnName | 'all', PeakAndWhole<Measured>>>();

  constructor(surveyed: Surveyed, lines: StopLine[], peak: Times) {
    const { site, runs } = surveyed;
    const spans = { peak: spansOf(surveyed, peak), whole: spansOf(surveyed) };
    const findings = intersectionFindings(site, spans);
    for (const [window, name] of SPAN_NAMES.entries()) {
      const loadsOf = loadReader(surveyed, lines, spans[name], window);
      const queues = queueFindings(surveyed, name === 'peak' ? peak : undefined);
      const measure = (
        { volume, delay, level }: Service,
        loads: Load[],
        groups: number[],
        delayIn: (span: Span) => Delay,
      ): Measured => {
        const ratios = loads.map((load) => load.volumeOverCapacity).filter((each) => each >= 0);
        const queue = tightestQueue(groups.map((group) => queues[group]));
        return {
          volume,
          delay,
          level,
          demand: estimate(runs.map((_, run) => sumOf(loads, ({ demands }) => demands[run]))),
          volumeOverCapacity: ratios.length > 0 ? Math.max(...ratios) : NaN,
          queue: queue && {
            percentile95: queue.percentile95,
            storage: queue.storage,
            isFull: queue.isFull,
            isCutOff: queue.isPercentileCutOff,
          },
          delays: new Map(runs.map(({ run }, place) => [run, perVehicle(delayIn(spans[name][place]))])),
        };
      };

      for (const [place, intersection] of site.intersections.entries()) {
        const parts = intersection.approaches.map((approach, at) => {
          const [found, loads] = [findings[place].approaches[at], loadsOf(approach)];
          const groups = [...site.laneGroups.keys()].filter((group) => site.laneGroups[group].approach === approach);
          for (const turn of turnsOf(approach.road)) {
            const load = loads.get(turn)!;
            // The report leaves out a movement that no vehicle made.
            const service = found.movements.find(({ movement }) => movement === turn)?.[name];
            const own = groups.filter((group) => servesMovement(site.laneGroups[group], turn));
            const delayIn = (span: Span): Delay => movementDelay(span, approach, turn);
            const measured = service
              ? measure(service, [load], own, delayIn)
              : measure({ volume: estimate(runs.map(() => 0)), delay: estimate([]) }, [], [], delayIn);
            this.keep(approach, turn, name, { ...measured, capacity: load.capacity });
          }
          const used = found.movements.map(({ movement }) => loads.get(movement)!);
          this.keep(
            approach,
            'all',
            name,
            measure(found[name], used, groups, (span) => approachDelay(span, [approach])),
          );
          return { used, groups };
        });
        const [used, groups] = [parts.flatMap((part) => part.used), parts.flatMap((part) => part.groups)];
        const delayIn = (span: Span): Delay => approachDelay(span, intersection.approaches);
        this.keep(intersection, 'all', name, measure(findings[place][name], used, groups, delayIn));
      }
    }
  }

  of(owner: Intersection | Approach | undefined, turn: TurnName | 'all' = 'all'): PeakAndWhole<Measured> | undefined {
    return owner && this.measured.get(owner)?.get(turn);
  }

  private keep(
    owner: Intersection | Approach,
    turn: TurnName | 'all',
    name: keyof PeakAndWhole<Measured>,
    value: Measured,
  ): void {
    const own = this.measured.get(owner) ?? new Map<TurnName | 'all', PeakAndWhole<Measured>>();
    this.measured.set(owner, own.set(turn, { peak: value, whole: value, ...own.get(turn), [name]: value }));
  }
}
