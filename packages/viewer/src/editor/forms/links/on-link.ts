// Finding, adding and removing what lies on a link.
import type { Diagnostic, LinkRef } from '@corsim/scenario';
import { linkRef } from '@corsim/scenario/internal';
import type { Working } from '../../state.js';
import { adviceOf } from '../../working/advice.js';
import { drop } from '../../working/drop.js';
import { edited } from '../../working/edited.js';
import { type Held, heldIn, identityOf } from '../changes/carrying.js';
import { type Change, rewritten } from '../changes/rewrite.js';
import { addItem, addValue, removeItem } from '../changes/spot-changes.js';
import { isStreet, roadsOf } from '../spots/roads.js';
import { itemsOf, membersOf, namesLink, nounOf, periodOf, rootOf, type Spot, spotAt, trailOf } from '../spots/spot.js';
import { nextItemOf, startOf } from '../spots/starting.js';
import { type Feature, featuresOf, liesOn, type Offer, type Site } from './features.js';

/** Undefined for an exit, which is no link. */
export function siteOf(within: Working, ref: LinkRef, period: number): Site | undefined {
  const link = roadsOf(within.scenario).get(ref);
  if (!link) return undefined;
  const model = isStreet(link) ? 'streets' : 'freeways';
  const place = (within.scenario[model].links as LinkRef[]).indexOf(link);
  return { root: rootOf(within), link, path: [model, 'links', place], period };
}

export function listOf({ list: [first, ...rest] }: Feature, { root, path, period }: Site): Spot {
  return spotAt(root, [...(first === 'link' ? path : first === 'period' ? ['periods', period] : [first]), ...rest])!;
}

export function heldOf(feature: Feature, site: Site): Held[] {
  if (feature.list[0] === 'period')
    return heldIn(site.root, site.period, feature.list[1], (item) => liesOn(feature, item, site));
  const items = itemsOf(listOf(feature, site)).filter((item) => liesOn(feature, membersOf(item), site));
  return items.map((spot) => ({ spot, givenIn: [] }));
}

/** What can still be added to a link. An entry link has no length to hold anything. */
export function offersAt(site: Site): [Feature, Offer][] {
  if (site.link.length === 0) return [];
  const open = featuresOf(site.link).filter((feature) => !feature.isSingle || heldOf(feature, site).length === 0);
  return open.flatMap((feature) =>
    feature.offers
      .filter((each) => each.suits?.(site) ?? each.candidates(site).length > 0)
      .map((each): [Feature, Offer] => [feature, each]),
  );
}

/** Tries each candidate with the checks, and takes the first that draws no new message, or else no new error. */
export function addOffer(site: Site, feature: Feature, offer: Offer): Change {
  const { within } = site.root;
  const list = listOf(feature, site);
  const item = nextItemOf(list);
  const known = new Set(within.diagnostics.map(({ message }) => message));
  let passable: Change | undefined;
  let fault: Diagnostic | undefined;
  const label = `Add ${offer.title.replace(/^.(?![A-Z])/, (letter) => letter.toLowerCase())}`;
  for (const { members, also = [], link } of offer.candidates(site)) {
    const value = startOf(item, { ...(namesLink(item.schema) && linkRef(site.link)), ...members });
    const edits = [...also, ...addValue(list, value).edits];
    const change = { label, edits, picks: link };
    const after = edited(within, edits);
    const fresh = ('faults' in after ? after.faults : after.diagnostics).filter(({ message }) => !known.has(message));
    const error = fresh.find(({ severity }) => severity === 'error');
    // No route stops at a new station, wherever it is.
    if (fresh.every(({ path, severity }) => severity === 'warning' && /stations\[\d+\](\.id)?$/.test(path ?? '')))
      return change;
    if (error) fault ??= error;
    else passable ??= change;
  }
  if (passable) return passable;
  return { refusal: `“${offer.title}” does not fit here.${fault ? ` ${adviceOf(fault, within.scenario).text}` : ''}` };
}

/** For a list in the case's panel: with values that suit the link, if it is one of the things that lie on links. */
export function addOnLink(list: Spot, link: LinkRef): Change {
  const site = siteOf(list.within, link, periodOf(list) ?? 0);
  const trail = trailOf(list).replace(/^periods/, 'period');
  const feature = site && featuresOf(site.link).find((each) => each.list.join('.') === trail);
  const isRestated = feature?.list[0] === 'period' && feature.isSingle && heldOf(feature, site!).length > 0;
  return feature && !isRestated ? addOffer(site!, feature, feature.offers[0]) : addItem(list, link);
}

/** From every period that gives it. */
export function removeHeld({ spot, givenIn }: Held): Change {
  if (givenIn.length === 0) return removeItem(spot);
  const list = String(spot.parent!.name);
  const identity = identityOf(list, membersOf(spot));
  const edits = rewritten(spot.within.input, ({ periods }) => {
    for (const period of periods as unknown as Record<string, object[]>[])
      drop(period[list], (item) => identityOf(list, item) === identity);
  });
  return {
    label: `Remove ${nounOf(spot)}`,
    edits,
    remarks: givenIn.length > 1 ? ['It was removed from every period.'] : [],
  };
}
