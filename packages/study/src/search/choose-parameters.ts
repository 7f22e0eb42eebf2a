import type { Scenario } from '@corsim/scenario';
import { controlsByNode } from '@corsim/scenario/internal';
import { isControlled } from '../approaches/controls.js';
import { groupBy, mean, sum } from '../lists.js';
import { isStreet, linkName, type Road, type Roads } from '../validation/roads.js';
import { freeFlowSeconds, secondsAlong, seriesOf, type Observation } from '../validation/survey.js';
import { parameterOf, type Parameter } from './parameters.js';
import type { Setting, Target } from './settings.js';

/** A freeway link is congested below this share of its free-flow speed. */
const CONGESTED = 0.7;

const MOST_BOTTLENECKS = 3;
const MOST_LOCAL_SITES = 3;

/** A series is misfitted if its mean residual, and the root of their number times that, are above these. */
const LEAST_BIAS = 1;
const LEAST_EVIDENCE = 3;

const isTimed = ({ measure }: Observation): boolean => measure === 'speed' || measure === 'travelTime';

const isMainline = (road: Road): boolean => !isStreet(road) && road.kind === 'mainline';

/** Picks what to fit in FHWA's order: first what holds across the network, and then what is peculiar to a link. */
export class ParameterChooser {
  private readonly observed: Set<Road>;
  /** Those with a speed or a travel time. */
  private readonly timed: Set<Road>;
  private readonly controlled = new Set<number>();

  constructor(
    { periods }: Scenario,
    private readonly roads: Roads,
    private readonly settings: readonly Setting[],
    private readonly observations: readonly Observation[],
  ) {
    const roadsOf = (some: readonly Observation[]): Set<Road> =>
      new Set(some.flatMap(({ site }) => site.legs.map(({ road }) => road)));
    this.observed = roadsOf(observations);
    this.timed = roadsOf(observations.filter(isTimed));
    for (const { node } of periods.flatMap(({ controls }) => controlsByNode(controls.filter(isControlled))))
      this.controlled.add(node);
  }

  /** Those that bear on the data: the observed links are on the same streets or freeway, or have the same speed. */
  global(): Parameter[] {
    const streets = this.connected(isStreet);
    const freeways = this.connected((road) => !isStreet(road));
    const hasQueues = [...streets].some(({ downNode }) => this.controlled.has(downNode));
    const speedClass = (road: Road): string =>
      `${isStreet(road) ? 'street' : road.kind} links coded ${road.freeFlowMph} mph`;
    const speeds = groupBy(this.roads.all, speedClass).filter((links) => links.some((road) => this.timed.has(road)));
    const entries = [...this.reach([...this.observed], (road) => this.roads.before(road))].filter((road) =>
      this.roads.nodes.isEntry(road),
    );
    // A saturation flow leaves out the vehicles that lose time in starting.
    const showsLostTime = this.observations.some(({ measure }) => measure !== 'saturationFlow');
    return [
      ...(hasQueues ? this.over(streets, 'all streets', 'dischargeHeadway') : []),
      ...(hasQueues && showsLostTime ? this.over(streets, 'all streets', 'startupLostTime') : []),
      ...speeds.flatMap((links) => this.over(new Set(links), speedClass(links[0]), 'streetMph', 'freewayMph')),
      ...this.over(freeways, 'all freeways', 'sensitivityPercent', 'exitSign', 'mergeSign', 'dropSign', 'incidentSign'),
      ...this.bottlenecks().flatMap((link) => this.on(this.withNext(link), 'sensitivityPercent')),
      ...entries.flatMap((entry) => this.on([entry], 'entryVolume')),
    ];
  }

  /** For the few links and movements at which the model is furthest off, all the time. */
  local(residuals: readonly number[]): Parameter[] {
    const misfits = seriesOf(this.observations.map((each, at) => ({ ...each, residual: residuals[at] })))
      .map((series) => {
        const bias = Math.abs(mean(series.map(({ residual }) => residual)));
        return { site: series[0].site, bias, evidence: bias * Math.sqrt(series.length) };
      })
      .filter(({ bias, evidence }) => bias > LEAST_BIAS && evidence > LEAST_EVIDENCE)
      .sort((a, b) => b.evidence - a.evidence);
    const ofSites = groupBy(misfits, ({ site }) => site.legs.map(({ road }) => linkName(road)).join()).map(
      ([{ site }]) => {
        const links = site.legs.map(({ road }) => road);
        const approaches = links.filter((link) => isStreet(link) && this.controlled.has(link.downNode));
        const freeway = site.kind === 'route' ? links : links.flatMap((link) => this.withNext(link));
        return [
          ...this.on(approaches, 'dischargeHeadway'),
          ...this.on(
            links.filter((link) => this.timed.has(link)),
            'streetMph',
            'freewayMph',
          ),
          ...this.on(freeway.filter(isMainline), 'sensitivityPercent', 'exitSign', 'dropSign'),
        ];
      },
    );
    return ofSites
      .filter((parameters) => parameters.length > 0)
      .slice(0, MOST_LOCAL_SITES)
      .flat();
  }

  /** The congested mainline links after which traffic is next seen to run freely, the worst first. */
  private bottlenecks(): Road[] {
    const slowSeconds = new Map<Road | undefined, number>();
    for (const series of seriesOf(this.observations)) {
      const [{ site, measure }] = series;
      if (!isTimed(series[0]) || site.kind !== 'link') continue;
      const slow = series.filter((each) => freeFlowSeconds(site) < CONGESTED * secondsAlong(site, measure, each.mean));
      slowSeconds.set(site.legs[0].road, sum(slow.map((each) => each.endSeconds - each.startSeconds)));
    }
    const onward = (road: Road): Road[] => this.roads.after(road).filter(isMainline);
    const isHead = (link: Road): boolean => {
      const next = [...this.reach(onward(link), onward)].find((road) => slowSeconds.has(road));
      return (slowSeconds.get(next) ?? 0) < (slowSeconds.get(link) ?? 0) / 2;
    };
    return this.roads.all
      .filter((link) => isMainline(link) && slowSeconds.get(link) && isHead(link))
      .sort((a, b) => (slowSeconds.get(b) ?? 0) - (slowSeconds.get(a) ?? 0))
      .slice(0, MOST_BOTTLENECKS);
  }

  /** The queue stands before the place that holds it up, which may be on the next link. */
  private withNext(link: Road): Road[] {
    return [link, ...this.roads.after(link).filter(isMainline)];
  }

  private reach(starts: readonly Road[], step: (road: Road) => Road[]): Set<Road> {
    const reached = new Set(starts);
    for (const road of reached) for (const next of step(road)) reached.add(next);
    return reached;
  }

  private connected(isOfModel: (road: Road) => boolean): Set<Road> {
    const { roads } = this;
    const neighbours = (road: Road): Road[] => [...roads.before(road), ...roads.after(road)].filter(isOfModel);
    return this.reach([...this.observed].filter(isOfModel), neighbours);
  }

  private over(links: Set<Road | undefined>, scope: string, ...fields: Target['field'][]): Parameter[] {
    return fields
      .map((field) =>
        this.settings.filter(({ target, link }) => target.field === field && links.has(this.roads.find(link))),
      )
      .filter((settings) => settings.length > 0)
      .map((settings) => parameterOf(settings, scope));
  }

  private on(links: readonly Road[], ...fields: Target['field'][]): Parameter[] {
    return this.over(
      new Set(links),
      `${links.length > 1 ? 'links' : 'link'} ${links.map(linkName).join(', ')}`,
      ...fields,
    );
  }
}
