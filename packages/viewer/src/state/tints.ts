import { computed } from '@preact/signals';
import { SCALE, scaleStep } from '../map/palette.js';
import { chosenSpan, measure, openCase, shownSpan } from './state.js';

/** A round number that few values exceed, so that one odd link does not flatten the rest. */
function topOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const high = (sorted[Math.floor(0.98 * sorted.length)] || sorted.at(-1) || 1) / SCALE.length;
  const unit = 10 ** Math.floor(Math.log10(Math.abs(high)));
  return SCALE.length * unit * [1, 1.5, 2, 3, 4, 5, 6, 8, 10].find((step) => step * unit >= high)!;
}

/** The colour of each link for the chosen measure, and the legend. Red is slow, or much of anything else. */
export const tints = computed(() => {
  const [name, span, open] = [measure.value, shownSpan.value, openCase.value];
  if (!name || !span || !open) return undefined;
  const values = open.scene.network.roads.map((road) => {
    const all = span.valuesOf(road, chosenSpan.value === 'all');
    // A link that carried nothing has no speed, which is not the same as a speed of 0.
    return name.startsWith('Speed') && all['TravelTimeTotal'] === 0 ? NaN : (all[name] ?? NaN);
  });
  const top = topOf(values.filter(Number.isFinite));
  const scale = /Speed|Ratio/.test(name) ? SCALE : SCALE.toReversed();
  return {
    top,
    scale,
    colours: values.map((value) => (Number.isFinite(value) ? scale[scaleStep(value / top)] : undefined)),
  };
});
