import { computed, signal } from '@preact/signals';
import { numberOf, readingsOf } from '../results/readings.js';
import { colourOn, hasFixedScale, isSum, scaleOf, type Scale } from '../results/scales.js';
import type { OpenCase } from './case.js';
import { chosenSpan, measure, openCase, player, shownSpan, spans } from './state.js';

/** The intervals that a scale is fitted to, at most. */
const SAMPLED_SPANS = 12;

/** A scale that was fitted is kept through playback and reloads, so that a colour goes on meaning the same. */
const kept = new Map<string, Scale>();
const fits = signal(0);

/** Fits the scales anew, to the results that there now are. */
export function refitScales(): void {
  kept.clear();
  fits.value++;
}

function valuesToFit(name: string, { scene }: OpenCase, isCumulative: boolean): number[] {
  const all = spans.value;
  const last = all[all.length - 1];
  const every = Math.ceil(all.length / SAMPLED_SPANS);
  const sampled = isCumulative ? [last] : all.filter((span, i) => i % every === 0 || span === shownSpan.value);
  // A sum over the whole run has yet to grow.
  const growth = isCumulative ? Math.max(1, (player.value?.duration ?? 0) / last.endSeconds) : 1;
  return sampled.flatMap((span) =>
    scene.network.roads.map((road) => growth * (numberOf(readingsOf(span, road, isCumulative)(name)) ?? 0)),
  );
}

function keptScale(name: string, open: OpenCase, isCumulative: boolean): Scale {
  if (hasFixedScale(name)) return scaleOf(name, []);
  const key = [fits.value, open.id, name, isCumulative && isSum(name)].join();
  if (kept.has(key)) return kept.get(key)!;
  const values = valuesToFit(name, open, isCumulative && isSum(name));
  const scale = scaleOf(name, values);
  if (values.some((value) => value > 0)) kept.set(key, scale);
  return scale;
}

/** The colour of each link for the chosen measure, and its scale. */
export const tints = computed(() => {
  const [name, span, open, isCumulative] = [measure.value, shownSpan.value, openCase.value, chosenSpan.value === 'all'];
  if (!name || !span || !open) return undefined;
  const scale = keptScale(name, open, isCumulative);
  const readings = open.scene.network.roads.map((road) => readingsOf(span, road, isCumulative)(name));
  return { scale, hasStanding: readings.includes('standing'), colours: readings.map((each) => colourOn(scale, each)) };
});
