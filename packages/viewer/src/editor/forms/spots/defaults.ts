import type { ScenarioInput } from '@corsim/scenario';
import { copyOf, isSameLink } from '@corsim/scenario/internal';
import { completeScenario, isObject } from '@corsim/scenario/internal/formats';
import { isLink, isRequired, lineageOf, type Members, type Spot, trailOf } from './spot.js';

/** They hold large lists, and nothing in one of their members depends on another. */
const HOLDERS = ['', 'streets', 'freeways', 'transit', 'drawing', 'periods'];

/** The least of the input that decides a member's default, without the member. Each list has only the item that leads to it. */
function slimInput(spot: Spot): ScenarioInput {
  const lineage = lineageOf(spot);
  const slim = lineage.slice(1).reduce<unknown>((inner, holder, depth) => {
    if (holder.schema.type === 'array') return [inner];
    return { ...(!HOLDERS.includes(trailOf(holder)) && (holder.given as Members)), [lineage[depth].name]: inner };
  }, undefined) as Partial<ScenarioInput>;
  const { input } = spot.within;
  const link = lineage.map(({ given }) => given).find(isLink);
  const own = <Link>(links: Link[] = []): Link[] =>
    links.filter((each) => link && isLink(each) && isSameLink(each, link));
  return {
    run: { driving: input.run?.driving },
    nodes: input.nodes?.filter(({ id }) => id === link?.upNode),
    periods: [{ seconds: 1 }],
    ...(link && { streets: { links: own(input.streets?.links) }, freeways: { links: own(input.freeways?.links) } }),
    ...slim,
    ...(link && slim.streets && { streets: { links: own(input.streets?.links), ...slim.streets } }),
    ...(slim.run && spot.name !== 'driving' && { run: { driving: input.run?.driving, ...slim.run } }),
  };
}

/** What a member would be if it were left out. It is found by leaving it out, so that no default is stated twice. */
export function defaultOf(spot: Spot): unknown {
  if (isRequired(spot)) return undefined;
  if (spot.given === undefined) return spot.completed ?? spot.schema.default;
  // What a street's change leaves out is as the period before had it, which is no default.
  if (trailOf(spot).startsWith('periods.streetOperations.')) return undefined;
  let value: unknown = completeScenario(copyOf(slimInput(spot)));
  for (const { name, given } of lineageOf(spot).reverse().slice(1)) {
    const id = isObject(given) ? given['id'] : undefined;
    if (Array.isArray(value)) value = value.find((item: Members) => id === undefined || item['id'] === id);
    else value = isObject(value) ? value[name] : undefined;
  }
  return value ?? spot.schema.default;
}
