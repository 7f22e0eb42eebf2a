import { signal } from '@preact/signals';
import type { LinkRef } from '@corsim/scenario';
import { linkKey, linkRef, reverseOf } from '@corsim/scenario/internal';
import { entryRates, meanOf, timesOf } from '@corsim/scenario/internal/forms';
import { ArrowLeftRight, MoveHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { plural } from '../../../results/format.js';
import { Check } from '../../../ui/widgets.js';
import { chainOf } from '../../drawing/sketch/roads.js';
import { layout } from '../../drawing/tools/state.js';
import { approachName, spanName, streetName } from '../../fields/names.js';
import { formatLength, formatQuantity } from '../../fields/quantity.js';
import { period, picked, units, working } from '../../state.js';
import { type Held, heldOn } from '../changes/carrying.js';
import type { Change } from '../changes/rewrite.js';
import { Field, Members } from '../controls/field.js';
import { Fold } from '../controls/fold.js';
import { Leaf } from '../controls/leaf.js';
import { Notes } from '../controls/notes.js';
import { Row } from '../controls/row.js';
import { findingsWithin } from '../spots/findings.js';
import { isStreet, type Link, roadsOf } from '../spots/roads.js';
import { memberOf, membersOf, type Spot, spotAt } from '../spots/spot.js';
import type { Site } from './features.js';
import { changeLanes, changeLength } from './link-changes.js';
import { Features, PeriodNote } from './on-link-fields.js';
import { siteOf } from './on-link.js';
import '../forms.css';

const TOP = ['name', 'lanes', 'throughLanes', 'freeFlowMph', 'length'];
/** They are among what lies on the link. */
const LISTED = ['auxiliaryLanes', 'addsAndDrops'];

/** They name the links and lanes around one link, and so cannot be the same on several. */
const OWN = [
  'lanes',
  'receivers',
  'diagonalSide',
  'opposingNode',
  'alignment',
  'throughNode',
  'receivingLane',
  'offRamp',
];

const changesBothWays = signal(false);

const spotOf = ({ root, path }: Site): Spot => spotAt(root, path)!;

/** The number of lanes, whether a street gives a number or a list. */
function countOf(site: Site): Spot {
  const { link } = site;
  if (!isStreet(link)) return memberOf(spotOf(site), 'throughLanes');
  const lanes = memberOf(spotOf(site), 'lanes');
  const description = 'The lanes that run the whole length. Turn pockets and arrows are in the junction’s panel.';
  return { ...lanes, union: undefined, schema: { ...lanes.union!.anyOf![0], description }, given: link.lanes.length };
}

function Basics({ sites }: { sites: readonly Site[] }): JSX.Element {
  const { within } = sites[0].root;
  const member = (name: string, among = sites): Spot[] => among.map((site) => memberOf(spotOf(site), name));
  const driven = sites.filter(({ link }) => !roadsOf(within.scenario).nodes.isEntry(link));
  const counts = sites.map(countOf).toSorted((a, b) => a.schema.maximum! - b.schema.maximum!);
  const changeTo = (count: unknown): Change =>
    changeLanes(
      within,
      sites.map(({ link }) => link),
      Number(count),
    );
  const lengthTo = (feet: unknown): Change =>
    changeLength(
      within,
      driven.map(({ link }) => link),
      Number(feet),
    );
  const plain = (name: string, among: readonly Site[], own?: typeof changeTo): JSX.Element => (
    <Row spots={member(name, among)} hasNoDefault>
      {(labelling) => <Leaf {...labelling} spots={member(name, among)} changeTo={own} />}
    </Row>
  );
  return (
    <>
      {plain('name', sites)}
      <Row spots={counts} label="Lanes" hasNoDefault>
        {(labelling) => <Leaf {...labelling} spots={counts} changeTo={changeTo} />}
      </Row>
      {driven.length > 0 && plain('freeFlowMph', driven)}
      {driven.length > 0 && plain('length', driven, lengthTo)}
    </>
  );
}

/** What an entry's flow is in a period that does not give it, if that is not what it last was. */
function rampNote({ root, period: place }: Site, { spot, givenIn }: Held): string | undefined {
  const { periods } = root.within.scenario;
  const next = givenIn.find((each) => each > place);
  if (next === undefined || givenIn.includes(place)) return undefined;
  const mean = meanOf(entryRates(periods, membersOf(spot) as unknown as LinkRef)[place], timesOf(periods)[place]);
  return `This period gives no flow, so it ramps to that of period ${next + 1}, at a mean of ${formatQuantity(Math.round(mean), 'veh/h', 'us')}.`;
}

/** The flows that enter by these links, and the shares that leave by their off-ramps. */
function Traffic({ sites }: { sites: readonly Site[] }): JSX.Element {
  const [{ root, period: place }] = sites;
  const roads = roadsOf(root.within.scenario);
  const entries = [...new Set(sites.flatMap(({ link }) => roads.entryOf(link) ?? []))].map((link) =>
    heldOn(root, place, 'entries', link),
  );
  const leftAt = (link: Link): Link[] =>
    [link, ...roads.into(link.upNode)].filter(
      (each) => !isStreet(each) && each.offRamp && (each === link || each.offRamp.node === link.downNode),
    );
  const exits = [...new Set(sites.flatMap(({ link }) => leftAt(link)))].map((link) =>
    heldOn(root, place, 'exits', link),
  );
  const fields = (held: Held[], names: string[], title: string): JSX.Element | false => {
    const spots = held.map(({ spot }) => spot);
    const hasProfile = spots.some((spot) => membersOf(spot)['profile']);
    return (
      held.length > 0 && (
        <>
          {names.slice(Number(hasProfile)).map((name) => (
            <Row key={name} spots={spots.map((spot) => memberOf(spot, name))} hasNoDefault>
              {(labelling) => <Leaf {...labelling} spots={spots.map((spot) => memberOf(spot, name))} />}
            </Row>
          ))}
          {hasProfile && <Field spots={spots.map((spot) => memberOf(spot, 'profile'))} startsOpen />}
          {held.length === 1 && (
            <PeriodNote held={held[0]} text={held === entries ? rampNote(sites[0], held[0]) : undefined} />
          )}
          <Fold name={title} title={title}>
            {() => <Members spots={spots} omit={['link', ...names, ...(hasProfile ? ['profile'] : [])]} />}
          </Fold>
        </>
      )
    );
  };
  return (
    <>
      {fields(entries, ['vehiclesPerHour', 'truckPercent'], 'More of the entering traffic')}
      {fields(exits, ['percent'], 'More of the exiting traffic')}
    </>
  );
}

function Heading({ links, sites }: { links: readonly LinkRef[]; sites: readonly Site[] }): JSX.Element {
  const { scenario } = working.value!;
  const [link] = links;
  const streets = [...new Set(links.map((each) => streetName(scenario, each) ?? ''))];
  const feet = sites.reduce((total, site) => total + site.link.length, 0);
  return (
    <div>
      <h2>
        {links.length === 1
          ? approachName(scenario, link)
          : `${plural(links.length, 'link')}${streets.length === 1 && streets[0] ? ` of ${streets[0]}` : ''}`}
      </h2>
      <p class="muted">
        {links.length === 1
          ? spanName(scenario, link).replace(/^./, (letter) => letter.toUpperCase())
          : `${formatLength(feet, units.value)} in all. A change is made to each.`}
      </p>
    </div>
  );
}

export function LinksPanel({ links }: { links: LinkRef[] }): JSX.Element {
  const within = working.value!;
  const roads = roadsOf(within.scenario);
  const sitesOf = (refs: readonly LinkRef[]): Site[] =>
    [...new Map(refs.map((ref) => [linkKey(ref), ref])).values()].flatMap(
      (ref) => siteOf(within, ref, period.value) ?? [],
    );
  const sites = sitesOf(links);
  const both = sitesOf([...links, ...links.map(reverseOf)]);
  const back = links.length === 1 && both.find(({ link }) => link.upNode === links[0].downNode)?.link;
  const road = sites.length === 1 ? chainOf(layout.value, layout.value.link(links[0])!) : [];
  const isOneModel = new Set(sites.map(({ link }) => isStreet(link))).size === 1;
  const spots = sites.map(spotOf);
  const entry = sites.length === 1 ? roads.entryOf(sites[0].link) : undefined;
  const unplaced = within.diagnostics.filter(
    ({ link, path = '' }) =>
      sites.length === 1 &&
      link &&
      [sites[0].link, entry ?? sites[0].link].some((each) => linkKey(each) === linkKey(link)) &&
      /^$|\.(turns|streetOperations)\b|links\[\d+\](\.upNode)?$/.test(path),
  );
  return (
    <div class="form" key={links.map(linkKey).join()}>
      <Heading links={links} sites={sites} />
      <div class="form-buttons">
        {back && (
          <button type="button" onClick={() => (picked.value = { links: [linkRef(back)] })}>
            <ArrowLeftRight /> Other direction
          </button>
        )}
        {road.length > 1 && (
          <button
            type="button"
            title={`Pick its ${road.length} links in this direction, to change them together`}
            onClick={() => (picked.value = { links: road.map(linkRef) })}
          >
            <MoveHorizontal /> Whole {isStreet(sites[0].link) ? 'street' : 'road'}
          </button>
        )}
      </div>
      <Notes findings={unplaced} />
      {sites.length === 0 && <p>Traffic leaves the network here. There is nothing to set.</p>}
      {sites.length > 0 && (
        <>
          <Basics sites={changesBothWays.value ? both : sites} />
          {both.length > sites.length && (
            <Check
              label="Change these in both directions"
              isOn={changesBothWays.value}
              onChange={(isOn) => (changesBothWays.value = isOn)}
            />
          )}
          <Traffic sites={sites} />
        </>
      )}
      {sites.length === 1 && <Features site={sites[0]} />}
      {isOneModel && (
        <Fold
          kind="section"
          name="More of a link"
          title="More"
          facts={
            isStreet(sites[0].link)
              ? 'Grade, discharge, turns on red, pockets, lane use'
              : 'Grade, curve, capacity, truck lanes, off-ramp'
          }
          findings={spots
            .flatMap(findingsWithin)
            .filter(
              (each) =>
                !unplaced.includes(each) && ![...TOP, ...LISTED].some((name) => each.path?.includes(`].${name}`)),
            )}
        >
          {() => (
            <Members
              spots={spots}
              omit={[...TOP.filter((name) => name !== 'lanes'), ...LISTED, ...(sites.length > 1 ? OWN : [])]}
            />
          )}
        </Fold>
      )}
    </div>
  );
}
