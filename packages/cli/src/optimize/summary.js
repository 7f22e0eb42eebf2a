import { conversionOf } from '@corsim/outproc';
import { number, paragraphs, plural, table } from '../terminal/text.js';
const MOST_SIGNALS = 30;
const withMargin = ({ mean, margin }, decimals) =>
  `${mean > 0 ? '+' : ''}${number(mean, decimals)} ± ${number(margin, decimals)}`;
function verdictLine({ verdict, network: [{ label }], gainPercent, checkRuns, maxDelay }) {
  const [mean, margin] = [Math.abs(gainPercent.mean), gainPercent.margin].map((each) => `${number(each, 1)}%`);
  const change = `${gainPercent.mean < 0 ? 'rose' : 'fell'} by ${mean} ± ${margin}`;
  const measured = `${label.toLowerCase()} ${change} on ${plural(checkRuns.length, 'fresh set')} of seeds (95% confidence)`;
  if (verdict === 'improved') return `With the new plan, ${measured}.`;
  const advice = gainPercent.mean > 0 ? ' That could be chance, and a larger --budget would tell.' : '';
  if (verdict === 'noGain')
    return `No gain was found that is significant, so the plan is kept. With the best other plan, ${measured}.${advice}`;
  return `The plan is kept. With the best other plan, ${measured}, but a movement went over the limit of ${maxDelay} s. See --max-delay.`;
}
function measureLines({ network, routes, verdict }, units) {
  if (verdict !== 'improved') return [];
  const shown = network.filter(({ name, label }) => name === 'objective' || label !== network[0].label);
  const rows = shown.map(({ label, unit: own, before, start, after, change }) => {
    const { unit, convert } = conversionOf(own, units);
    const decimals = ['stops', 'veh'].includes(unit) ? 0 : 1;
    const values = [before, start, after].map(({ mean }) => number(convert(mean), decimals));
    const difference = { mean: convert(change.mean), margin: convert(change.margin) };
    return [unit === 'stops' ? label : `${label}, ${unit}`, ...values, withMargin(difference, decimals)];
  });
  const routeRows = routes.map(({ name, nodes, delay }) => [
    `${name.startsWith('Nodes ') ? 'Route' : name}, ${nodes[0]} to ${nodes.at(-1)}, delay, s`,
    ...[number(delay.before.mean, 1), '', number(delay.after.mean, 1), withMargin(delay.change, 1)],
  ]);
  return table([['', 'before', 'analytic', 'after', 'change'], ...rows, ...routeRows]);
}
const cycleOf = ({ cycle, isHalfCycle }) => (cycle === undefined ? 'free' : `${cycle}${isHalfCycle ? ' (half)' : ''}`);
/** Ring by ring, in their order. */
function splitsOf({ phases }) {
  const rings = [...new Set(phases.map(({ ring }) => ring))].sort();
  const ofRing = (ring) => phases.filter((each) => each.ring === ring).map(({ phase, split }) => `${phase}:${split}`);
  return rings.map((ring) => ofRing(ring).join(' ')).join(' / ');
}
function planLines({ firstPeriod, signals }, isOnly) {
  const shown = signals.slice(0, MOST_SIGNALS);
  const [heading, ...rows] = table([
    [isOnly ? 'Node' : `From period ${firstPeriod + 1}`, 'cycle was', 'is', 'offset was', 'is'],
    ...shown.map(({ node, before, after }) => [
      ...[String(node), cycleOf(before), cycleOf(after)],
      ...[before, after].map(({ offset }) => String(offset ?? '-')),
    ]),
  ]);
  return [
    `${heading}  phase:split, in order`,
    ...rows.map((row, at) => `${row}  ${splitsOf(shown[at].after)}`),
    ...(signals.length > shown.length ? [`and ${plural(signals.length - shown.length, 'more signal')}.`] : []),
  ];
}
export function optimizationLines(result, units) {
  const plans = result.verdict === 'improved' ? result.plans : [];
  return paragraphs(
    [verdictLine(result), ...result.warnings],
    measureLines(result, units),
    ...plans.map((plan) => planLines(plan, plans.length === 1)),
  );
}
