import { capitalised, counted, linkName, listed } from '../../diagnostics/wording.js';
import { sum } from '../../lists.js';
import type { LinkRef } from '../../model/common.js';
import type { ServiceTime, TollOperation, TollPlaza } from '../../model/tolls.js';
import { ByLink, linkKey } from '../../network/links.js';
import { tollPlazaLayout, weighStationLayout } from '../../network/plaza-layout.js';
import { boothsOf, paymentsNamed, paymentsUsed, tollPlans } from '../../network/tolls.js';
import type { Checker } from '../checker.js';
import { checkSite, linkUnder, type Sited } from './sites.js';

const MOST_BOOTHS = 40;

function checkService(checker: Checker, service: ServiceTime): void {
  const { deviation, distribution = 'lognormal' } = service;
  if (deviation === undefined || distribution === 'lognormal') return;
  const message = `A service time that is ${distribution} has no deviation of its own.`;
  checker.report('noEffect', service, 'deviation', message, 'Take "deviation" out, or make the time "lognormal".');
}

/** What the plaza or one of its periods gives. */
function checkSettings(checker: Checker, settings: TollOperation, booths: number, name: string): void {
  for (const member of ['shares', 'truckShares'] as const) {
    const shares = settings[member];
    if (shares && sum(Object.values(shares)) === 0)
      checker.report('badTotal', settings, member, `Nobody pays at ${name}.`, 'Give a payment a share above 0.');
  }
  const unknown = settings.closedBooths?.find((booth) => booth > booths);
  if (unknown === undefined) return;
  const message = `${capitalised(name)} has no booth ${unknown}.`;
  checker.report(
    'unknownReference',
    settings,
    'closedBooths',
    message,
    `Its booths count from 1 on the right to ${booths}.`,
  );
}

/** In every period, each payer has somewhere to pay. */
function checkPayers(checker: Checker, plaza: TollPlaza, name: string): void {
  const { periods } = checker.scenario;
  const booths = boothsOf(plaza);
  const plans = tollPlans(plaza, periods);
  const changes = periods.map(({ tollPlazas }) => tollPlazas?.find((each) => linkKey(each) === linkKey(plaza)));
  for (const settings of [plaza, ...changes]) if (settings) checkSettings(checker, settings, booths.length, name);
  const named = paymentsNamed(plaza);
  if (named.length > 1 && !plaza.shares && !changes[0]?.shares) {
    const message = `${capitalised(name)} takes ${listed(named)}, and does not say how many drivers use each.`;
    const example = named.map((payment) => `"${payment}": ${Math.round(100 / named.length)}`).join(', ');
    return checker.report('missingValue', plaza, undefined, message, `Give it "shares", such as { ${example} }.`);
  }
  plans.forEach((plan, period) => {
    const change = changes[period];
    if (period > 0 && !change) return;
    for (const payment of paymentsUsed([plan])) {
      const taking = booths.flatMap((takes, place) => (takes.includes(payment) ? [place + 1] : []));
      if (payment === 'tag' && plaza.openRoadLanes) continue;
      if (taking.some((booth) => !plan.closedBooths.includes(booth))) continue;
      const message = `In period ${period + 1}, no open booth of ${name} takes "${payment}", by which some drivers pay.`;
      const remedy =
        taking.length > 0 ? `Leave booth ${listed(taking, 'or')} open` : `Add "${payment}" to what a booth "takes"`;
      const item = change && (period > 0 || taking.length > 0) ? change : plaza;
      const member = item === plaza ? 'booths' : change?.closedBooths && 'closedBooths';
      checker.report('noBooth', item, member, message, `${remedy}, or give "${payment}" no share.`);
    }
  });
}

function checkTollPlaza(checker: Checker, plaza: TollPlaza, { layout, name }: Sited): void {
  const { openRoadLanes = 0, service = {} } = plaza;
  if (layout.booths.length > MOST_BOOTHS) {
    const message = `${capitalised(name)} has ${layout.booths.length} booths.`;
    checker.report('outOfRange', plaza, 'booths', message, `Give it ${MOST_BOOTHS} at most.`);
  }
  if (openRoadLanes > layout.lanes) {
    const message = `${capitalised(name)} has ${counted(openRoadLanes, 'open-road lane')}, on a road of ${counted(layout.lanes, 'lane')}.`;
    checker.report(
      'inconsistent',
      plaza,
      'openRoadLanes',
      message,
      `They are the road's own, so give ${layout.lanes} at most.`,
    );
  }
  const used: string[] = paymentsUsed(tollPlans(plaza, checker.scenario.periods));
  for (const [payment, each] of Object.entries(service)) {
    checkService(checker, each);
    if (used.includes(payment)) continue;
    const message = `${capitalised(name)} has a service time for "${payment}", by which nobody pays.`;
    checker.report('noEffect', service, payment, message, `Give "${payment}" a share, or take its service time out.`);
  }
  checkPayers(checker, plaza, name);
}

function checkChanges(checker: Checker, list: 'tollPlazas' | 'weighStations', what: string): void {
  const sites: readonly LinkRef[] = checker.scenario[list] ?? [];
  const known = ByLink.of(sites);
  checker.uniqueByLink(sites, `the ${what} on link`);
  for (const period of checker.scenario.periods) {
    const changes = period[list] ?? [];
    checker.uniqueByLink(changes, `the change to the ${what} on link`);
    for (const change of changes) {
      if (known.has(change)) continue;
      const remedy = `Correct the node numbers, or add it to the scenario's own "${list}".`;
      checker.report('unknownReference', change, 'upNode', `Link ${linkName(change)} has no ${what}.`, remedy);
    }
  }
}

/** Toll plazas and weigh stations. */
export function checkPlazas(checker: Checker): void {
  const { tollPlazas = [], weighStations = [] } = checker.scenario;
  checkChanges(checker, 'tollPlazas', 'toll plaza');
  checkChanges(checker, 'weighStations', 'weigh station');
  const plazas: Sited[] = [];
  for (const site of tollPlazas) {
    const link = linkUnder(checker, site, 'a toll plaza');
    if (!link) continue;
    const sited = { site, link, layout: tollPlazaLayout(site, link), name: `the toll plaza on link ${linkName(link)}` };
    checkSite(checker, sited, [], false);
    checkTollPlaza(checker, site, sited);
    plazas.push(sited);
  }
  for (const site of weighStations) {
    const link = linkUnder(checker, site, 'a weigh station');
    if (!link) continue;
    const name = `the weigh station on link ${linkName(link)}`;
    checkSite(checker, { site, link, layout: weighStationLayout(site, link), name }, plazas, true);
    if (site.service) checkService(checker, site.service);
  }
}
