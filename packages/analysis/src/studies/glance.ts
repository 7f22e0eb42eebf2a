// What a map shows of a report. It picks the report's own figures, and works out none.
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { groupBy, linkKey } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Findings } from '../report/findings.js';
import type { SegmentFinding } from '../report/freeway-findings.js';
import {
  tightestQueue,
  worstApproach,
  type IntersectionFinding,
  type PeakAndWhole,
  type QueueFinding,
  type Service,
} from '../report/intersection-findings.js';
import { isEverShort, isUsedEntry } from '../report/link-findings.js';
import { CONTROLS } from '../report/street-sections.js';
import { isGradedWhole } from '../site/intersections.js';
import { servesMovement } from '../site/lane-groups.js';
import { siteOf } from '../site/site.js';
import type { StandstillFinding } from '../troubles/trouble-findings.js';
import { failureText, timesText } from '../wording.js';

export interface ServiceAndQueue extends PeakAndWhole<Service> {
  /** Of its lanes, the one that takes most of its storage. It is over the whole run. */
  queue?: QueueFinding;
}

export interface ApproachGlance extends LinkRef, PeakAndWhole<Service> {
  movements: ({ movement: TurnName } & ServiceAndQueue)[];
}

/** An intersection's own service or, if the manual gives it no level, that of its worst approach. */
export type Grade = Service & { approach?: LinkRef };

export interface JunctionGlance extends PeakAndWhole<Grade> {
  node: number;
  /** In words. */
  control: string;
  approaches: ApproachGlance[];
}

export interface Glance {
  /** Those that finished. */
  runs: number;
  /** Such as `07:45 to 08:00`. */
  times: PeakAndWhole<string>;
  junctions: JunctionGlance[];
  segments: SegmentFinding[];
  /** These four are over the whole run. */
  demand: Estimate;
  delayPerVehicle: Estimate;
  leftWaiting: Estimate;
  standstills: StandstillFinding[];
  /** The entries that cannot admit their demand. */
  shortEntries: LinkRef[];
  /** Set if some runs failed. */
  failures?: string;
}

const refOf = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode, downNode });

function gradeOf(intersection: IntersectionFinding, span: keyof PeakAndWhole<unknown>): Grade {
  const worst = isGradedWhole(intersection.control) ? undefined : worstApproach(intersection, span);
  return worst ? { ...worst[span], approach: refOf(worst) } : intersection[span];
}

/** @param scenario As it was given to `assess`. */
export function glanceAt(findings: Findings, scenario: Scenario): Glance {
  const { clock, seconds, peak, network, queues, standstills } = findings;
  const { laneGroups } = siteOf(scenario);
  const groups = groupBy([...laneGroups.keys()], (group) => linkKey(queues[group]));

  function approachOf(approach: IntersectionFinding['approaches'][number]): ApproachGlance {
    const own = groups.get(linkKey(approach)) ?? [];
    const queueOf = (movement: TurnName): QueueFinding | undefined =>
      tightestQueue(own.filter((group) => servesMovement(laneGroups[group], movement)).map((group) => queues[group]));
    const movements = approach.movements.map(({ movement, peak, whole }) => ({
      movement,
      peak,
      whole,
      queue: queueOf(movement),
    }));
    return { ...refOf(approach), peak: approach.peak, whole: approach.whole, movements };
  }
  const { demand, delayPerVehicle, leftWaiting } = network.whole;
  return {
    runs: findings.runs.length,
    times: { peak: timesText(clock, peak.from, peak.to), whole: timesText(clock, 0, seconds) },
    junctions: findings.intersections.map((each) => ({
      node: each.node,
      control: CONTROLS[each.control],
      peak: gradeOf(each, 'peak'),
      whole: gradeOf(each, 'whole'),
      approaches: each.approaches.map(approachOf),
    })),
    segments: findings.freeways.flatMap(({ segments }) => segments),
    ...{ demand, delayPerVehicle, leftWaiting, standstills },
    shortEntries: findings.links.filter(isUsedEntry).filter(isEverShort).map(refOf),
    failures: failureText('the case', findings.failures),
  };
}
