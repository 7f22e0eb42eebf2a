import type { MapLabel } from '@corsim/pages';
import type { Place } from './site/site.js';
import { capital, placeText, some } from './wording.js';

/** A sentence of a summary, or one item of its list, with the places that it names. */
export interface Headline {
  text: string;
  labels: MapLabel[];
}

const MOST_NAMED = 4;

export const placeLabel = (place: Place): MapLabel => ({ text: placeText(place), link: place });

export const onLink = (place: Place, more = ''): Headline => ({
  text: placeText(place) + more,
  labels: [placeLabel(place)],
});

/** A sentence, and then the first few of its items. */
export function listing(lead: string, items: Headline[]): Headline {
  const texts = items.map(({ text }) => text);
  return {
    text: items.length === 0 ? `${lead}.` : `${lead}. ${capital(some(texts, MOST_NAMED))}.`,
    labels: items.slice(0, MOST_NAMED).flatMap(({ labels }) => labels),
  };
}
