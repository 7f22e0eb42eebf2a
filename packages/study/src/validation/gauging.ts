import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { controlsByNode, nodesAfter } from '@corsim/scenario/internal';
import { cycleOf, isControlled, USUAL_CYCLE_SECONDS } from '../approaches/controls.js';
import { laneGroupsOn, lanesServing } from '../approaches/lane-groups.js';
import { isInVehicles } from '../field/field-data.js';
import { mean, percentile, sum } from '../lists.js';
import type { Gauge } from '../runs/gauges/gauge.js';
import { isStreet, Roads, type Road } from './roads.js';
import type { Observation } from './survey.js';

const onwardTurns = ({ receivers }: StreetLink): TurnName[] =>
  (Object.keys(receivers) as TurnName[]).filter((turn) => turn !== 'uTurn');

/** From the nearest: the links that lead only to a street, through median openings and nodes that merely join two links. */
export function upstreamOf(street: StreetLink, roads: Roads, controlled: ReadonlySet<number>): StreetLink[] {
  const chain: StreetLink[] = [];
  for (let last = street; !controlled.has(last.upNode); last = chain[chain.length - 1]) {
    const { downNode } = last;
    const [road, ...others] = roads.before(last).filter((each) => !isStreet(each) || each.receivers.uTurn !== downNode);
    if (!road || others.length > 0 || !isStreet(road) || onwardTurns(road).length > 1) break;
    // A ring with no junction leads back to the street itself.
    if (road === street) break;
    chain.push(road);
  }
  return chain;
}

/** From the nearest: the freeway links that lead only to a street, as an off-ramp does from its gore. */
function rampBefore(road: Road, roads: Roads): Road[] {
  const [link, ...others] = roads.before(road);
  if (!link || others.length > 0 || isStreet(link) || nodesAfter(link).length > 1) return [];
  return [link, ...rampBefore(link, roads)];
}

/** The gauge for each observation of a queue, a saturation flow or a delay. Their sites are streets. */
export function gaugesFor(scenario: Scenario, observations: readonly Observation[]): Gauge[] {
  const roads = new Roads(scenario);
  const controls = scenario.periods.flatMap((period) => controlsByNode(period.controls.filter(isControlled)));
  const controlled = new Set(controls.map(({ node }) => node));
  const rowOf = (road: Road): number => roads.all.indexOf(road);
  return observations.map(({ site, measure, startSeconds, endSeconds }): Gauge => {
    const [{ road, movement }] = site.legs;
    const street = roads.find(road) as StreetLink;
    const where = { link: rowOf(street), from: Math.floor(startSeconds), to: Math.ceil(endSeconds) };
    const upstream = upstreamOf(street, roads, controlled);
    if (measure === 'delay') {
      const turns = movement ? [movement] : (Object.keys(street.receivers) as TurnName[]);
      const movements: TurnName[] = turns.length > 0 ? turns : ['through'];
      return {
        ...where,
        kind: 'delay',
        movements,
        upstream: upstream.map(rowOf),
        onward: upstream.map((link) => onwardTurns(link)[0]),
      };
    }
    const all = laneGroupsOn(street);
    const lanes = movement ? lanesServing(street, movement) : all.flatMap((group) => group.lanes);
    if (measure === 'saturationFlow') return { ...where, kind: 'discharge', lanes };
    const cycles = controls.filter(({ node }) => node === street.downNode).map(({ control }) => cycleOf(control));
    const cycleSeconds = Math.max(0, ...cycles) || USUAL_CYCLE_SECONDS;
    const behind = [...upstream, ...rampBefore(upstream.at(-1) ?? street, roads)];
    const links = [street, ...behind.filter((link) => !roads.nodes.isEntry(link))].map(rowOf);
    const groups = all
      .filter((group) => group.lanes.some((lane) => lanes.includes(lane)))
      .map((group) => ({ links, lanes: group.lanes, pocket: group.pocket, cycleSeconds }));
    return { ...where, kind: 'queue', groups, cycleSeconds };
  });
}

/** The model's value, from its gauge's reading in each run. NaN for a delay or a saturation flow that no run had. */
export function readGauge({ measure }: Observation, runs: readonly Float64Array[]): number {
  if (measure === 'delay')
    return mean(runs.flatMap(([seconds, vehicles]) => (vehicles > 0 ? [seconds / vehicles] : [])));
  if (measure === 'saturationFlow')
    return (3600 * sum(runs.map(([, count]) => count))) / sum(runs.map(([seconds]) => seconds));
  const cycles = runs.map(([spacing, ...feet]) => feet.map((each) => (isInVehicles(measure) ? each / spacing : each)));
  if (measure.startsWith('queue95')) return percentile(cycles.flat(), 0.95);
  // The longest of all runs would grow with their number, and the field's is that of one day.
  return mean(cycles.map((own) => (measure.startsWith('queueMax') ? Math.max(...own) : mean(own))));
}
