// What may lie on a link, and values with which each works there.
import { buildNetwork, planOf } from '@corsim/geometry';
import { lengthOfLine, pointAlong } from '@corsim/geometry/internal';
import type { Edit, EditStep, FreewayLink, LinkRef, Median, StreetLink } from '@corsim/scenario';
import { isSameLink, linkRef, linksAlong, reverseOf, span } from '@corsim/scenario/internal';
import { SIGN_DISTANCE } from '@corsim/scenario/internal/formats';
import { lanesAt, timesOf } from '@corsim/scenario/internal/forms';
import { MOST_THROUGH_LANES } from '../../drawing/operations/freeway.js';
import { splitRoad } from '../../drawing/operations/split.js';
import { sketched } from '../../drawing/sketch/sketched.js';
import { canHoldMeter } from '../spots/choices.js';
import { isStreet, type Link, roadsOf } from '../spots/roads.js';
import { isLink, type Members, type Spot } from '../spots/spot.js';

export interface Site<L extends Link = Link> {
  root: Spot;
  link: L;
  /** The link's own path. */
  path: readonly EditStep[];
  period: number;
}

/** One way to add something: its first members, and whatever else has to change. */
export interface Candidate {
  members: Members;
  also?: Edit[];
  /** What is left of the link, if it is divided. */
  link?: LinkRef;
}

export interface Offer<L extends Link = Link> {
  title: string;
  /** Whether to offer it. If absent, whenever there is a candidate. */
  suits?(site: Site<L>): boolean;
  /** The best first. The first that draws no message is taken. */
  candidates(site: Site<L>): Candidate[];
}

/** A list whose items lie on links. */
export interface Feature<L extends Link = Link> {
  /** From the root; from the link if it starts with `link`; from a period if it starts with `period`. */
  list: readonly string[];
  /** A link has one at most. */
  isSingle?: boolean;
  liesOn?(item: Members, site: Site<L>): boolean;
  offers: Offer<L>[];
}

/** Of a link's length: the middle, and then other places. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];
const EVENT_SECONDS = 600;
const AUXILIARY_FEET = 600;
/** Less than this seldom holds even a short weigh station. */
const WEIGH_STATION_FEET = 1500;
const DRIVEWAY_FLOW = 50;
/** Of a ramp that lies before a new meter. The rest is for speeding up. */
const METER_SHARE = 0.6;

const placesOn = ({ length }: Link): number[] => SHARES.map((share) => Math.round(length * share));

const offer = <L extends Link>(title: string, members: (site: Site<L>) => Members[]): Offer<L> => ({
  title,
  candidates: (site) => members(site).map((each) => ({ members: each })),
});

const timesIn = ({ root, period }: Site): { start: number; end: number } =>
  timesOf(root.within.scenario.periods)[period];

/** It starts a little way into the period that is shown, and ends within it. */
function eventTimes(site: Site): Members {
  const { start, end } = timesIn(site);
  const third = Math.ceil((end - start) / 180) * 60;
  return {
    startSeconds: start + Math.min(third, EVENT_SECONDS, end - start - 1),
    durationSeconds: Math.min(third, EVENT_SECONDS),
  };
}

export const liesOn = (feature: Feature, item: Members, site: Site): boolean =>
  feature.liesOn?.(item, site) ?? (feature.list[0] === 'link' || (isLink(item) && isSameLink(item, site.link)));

const SHARED: Feature[] = [
  {
    list: ['tollPlazas'],
    isSingle: true,
    offers: [
      offer('Toll plaza', ({ link }) => {
        const booths = 2 * (isStreet(link) ? link.lanes.length : link.throughLanes);
        const short = { booths, storageLength: 80, taperLength: 100 };
        return [{ booths }, short, ...placesOn(link).map((position) => ({ ...short, position }))];
      }),
    ],
  },
  {
    list: ['weighStations'],
    isSingle: true,
    offers: [
      offer('Weigh station', ({ link }) =>
        link.length < WEIGH_STATION_FEET ? [] : [{}, { storageLength: 200, taperLength: 100, mergeLength: 200 }],
      ),
    ],
  },
  {
    list: ['streets', 'crossings'],
    liesOn: (item, { link }) =>
      [item, ...((item['alsoCloses'] ?? []) as Members[])].some(
        (place) =>
          isLink(place) && (isSameLink(place, link) || (!item['oneWay'] && isSameLink(place, reverseOf(link)))),
      ),
    offers: [
      offer('Railway crossing', ({ link }) => placesOn(link).map((position) => ({ position }))),
      offer('Drawbridge', ({ link }) =>
        placesOn(link).map((position) => ({ kind: 'drawbridge', position, closures: [{ headway: 1800 }] })),
      ),
    ],
  },
];

const driveway = (title: string, value: number): Offer<StreetLink> =>
  offer(title, (site) => {
    const flow = [{ atSeconds: timesIn(site).start, value }];
    return placesOn(site.link).map((position) => ({ side: 'right', position, flow }));
  });

const median = (title: string, kind: Median['kind']): Offer<StreetLink> =>
  offer(title, ({ root, link }) =>
    roadsOf(root.within.scenario).get(reverseOf(link)) ? [{ kind, nodes: [link.upNode, link.downNode] }] : [],
  );

const STREET: Feature<StreetLink>[] = [
  {
    list: ['period', 'sources'],
    offers: [driveway('Driveway onto the street', DRIVEWAY_FLOW), driveway('Driveway off the street', -DRIVEWAY_FLOW)],
  },
  {
    list: ['period', 'parking'],
    isSingle: true,
    offers: [
      offer('Curb parking', ({ link: { length, rightPocket } }) => {
        const setback = Math.max(rightPocket?.length ?? 0, Math.min(50, Math.floor(length / 4)));
        const right = { setback, length: Math.min(1000, Math.ceil(0.8 * (length - setback))) };
        return right.length > 0 ? [{ right, maneuversPerHour: 20, meanManeuverSeconds: 18 }] : [];
      }),
    ],
  },
  {
    list: ['streets', 'medians'],
    isSingle: true,
    liesOn: (item, { link }) => linksAlong(item as unknown as Median).some((each) => isSameLink(each, link)),
    offers: [median('Raised median', 'raised'), median('Two-way left-turn lane', 'twoWayLeftTurnLane')],
  },
  {
    list: ['transit', 'stations'],
    offers: [
      offer('Bus station', ({ link }) =>
        [Math.min(100, Math.round(link.length / 2)), ...placesOn(link), link.rightPocket?.length ?? 0].map(
          (setback) => ({ setback }),
        ),
      ),
    ],
  },
  {
    list: ['streets', 'detectors'],
    offers: [offer('Detector', ({ link }) => placesOn(link).map((setback) => ({ setback })))],
  },
  {
    list: ['streets', 'longEvents'],
    offers: [
      offer('Lane closure', (site) =>
        placesOn(site.link).map((position) => ({ lane: 1, position, ...eventTimes(site) })),
      ),
    ],
  },
  { list: ['streets', 'shortEvents'], isSingle: true, offers: [offer('Brief blockages', () => [{}])] },
];

/** An outer lane on the right, or else on the left, that the link does not yet have. */
const auxiliary = (title: string, kind: 'acceleration' | 'deceleration'): Offer<FreewayLink> => ({
  title,
  candidates({ link, path }): Candidate[] {
    const length = Math.min(AUXILIARY_FEET, Math.floor(link.length / 2));
    const taken = link.auxiliaryLanes
      .filter((other) => other.kind === kind || other.kind === 'full')
      .map(({ lane }) => lane);
    const exit = kind === 'deceleration' && link.offRamp;
    if (link.kind === 'ramp' || (exit && taken.length > 0)) return [];
    return [span(9, 11), span(6, 8)]
      .flatMap((lanes) => lanes.find((lane) => !taken.includes(lane)) ?? [])
      .map((lane) => ({
        members: { lane, kind, length },
        also: exit ? [{ kind: 'set', path: [...path, 'offRamp', 'feederLane'], value: lane }] : [],
      }));
  },
});

/** Between an on-ramp and an off-ramp, it takes the place of their acceleration and deceleration lanes. */
const WEAVING_LANE: Offer<FreewayLink> = {
  title: 'Weaving lane',
  candidates({ link: { offRamp, auxiliaryLanes, length }, path }): Candidate[] {
    const isJoined = auxiliaryLanes.some(({ lane, kind }) => lane === 9 && kind === 'acceleration');
    const value = auxiliaryLanes.filter(({ lane }) => lane !== 9);
    if (!offRamp || !isJoined) return [];
    const also: Edit[] = [
      { kind: 'set', path: [...path, 'auxiliaryLanes'], value },
      { kind: 'set', path: [...path, 'offRamp', 'feederLane'], value: Math.max(9, offRamp.feederLane) },
    ];
    return [{ members: { lane: 9, kind: 'full', length }, also }];
  },
};

/** If the next link cannot take one lane more or fewer, the change is undone before the end. */
const addOrDrop = (title: string, kind: 'add' | 'drop'): Offer<FreewayLink> => ({
  title,
  suits: ({ link }) => (kind === 'add' ? link.throughLanes < MOST_THROUGH_LANES : link.throughLanes > 1),
  candidates: ({ link, path }) =>
    [false, true].flatMap((isUndone) =>
      placesOn(link)
        .slice(0, 3)
        .map((position) => {
          const lane = lanesAt({ ...link, auxiliaryLanes: [] }, position).length + (kind === 'add' ? 1 : 0);
          const at = (feet: number): Members => ({
            lane,
            position: feet,
            signDistance: Math.min(SIGN_DISTANCE.laneDrop, feet),
          });
          const value = { kind: kind === 'add' ? 'drop' : 'add', ...at(Math.round(0.9 * link.length)) };
          return {
            members: { kind, ...at(position) },
            also: isUndone ? [{ kind: 'add', path: [...path, 'addsAndDrops'], value }] : [],
          };
        }),
    ),
});

/** Whether a link is a ramp that leads onto a mainline. */
function isOnRamp({ root, link }: Site<FreewayLink>): boolean {
  const roads = roadsOf(root.within.scenario);
  const chain = new Set([link]);
  for (const each of chain) if (each.kind === 'ramp') chain.add((roads.ahead(each) as FreewayLink | undefined) ?? each);
  return link.kind === 'ramp' && [...chain].some(({ kind }) => kind === 'mainline');
}

/** A meter stands at a node of its ramp, so a ramp of one link is given one. */
function meterSites({ root: { within }, link }: Site<FreewayLink>): Candidate[] {
  const nodes = [link.downNode, link.upNode].filter((node) => canHoldMeter(within.scenario, node));
  if (nodes.length > 0) return nodes.map((node) => ({ members: { node } }));
  const outcome = sketched({ ...within, places: buildNetwork(planOf(within.scenario)).nodes }, (sketch) => {
    const line = sketch.lineOf(sketch.link(link)!);
    return splitRoad(sketch, link, pointAlong(line, METER_SHARE * lengthOfLine(line)));
  });
  if ('refusal' in outcome) return [];
  return [
    { members: { node: outcome.made }, also: outcome.edits, link: { upNode: link.upNode, downNode: outcome.made } },
  ];
}

const FREEWAY: Feature<FreewayLink>[] = [
  {
    list: ['link', 'auxiliaryLanes'],
    offers: [
      auxiliary('Acceleration lane', 'acceleration'),
      auxiliary('Deceleration lane', 'deceleration'),
      WEAVING_LANE,
    ],
  },
  { list: ['link', 'addsAndDrops'], offers: [addOrDrop('Lane add', 'add'), addOrDrop('Lane drop', 'drop')] },
  {
    list: ['period', 'meters'],
    isSingle: true,
    liesOn: ({ node }, { link }) => node === link.downNode || node === link.upNode,
    offers: [{ title: 'Ramp meter', suits: isOnRamp, candidates: meterSites }],
  },
  {
    list: ['freeways', 'incidents'],
    offers: [
      offer('Incident', (site) =>
        placesOn(site.link).map((position) => ({
          blockedLanes: [1],
          position,
          length: Math.min(100, Math.ceil(site.link.length / 10)),
          ...eventTimes(site),
        })),
      ),
    ],
  },
  {
    list: ['freeways', 'detectors'],
    offers: [
      offer('Detector', ({ root, link }) => {
        const taken = root.within.scenario.freeways.detectors.filter((each) => isSameLink(each, link));
        const sites = placesOn(link).flatMap((position) => lanesAt(link, position).map((lane) => ({ lane, position })));
        return sites
          .filter((site) => !taken.some(({ lane, position }) => lane === site.lane && position === site.position))
          .slice(0, SHARES.length);
      }),
    ],
  },
  {
    list: ['period', 'hovLanes'],
    isSingle: true,
    offers: [
      {
        title: 'HOV lane',
        candidates({ link, period }): Candidate[] {
          // The first period has to declare it, so until now it is open to all.
          const also: Edit[] =
            period > 0
              ? [{ kind: 'add', path: ['periods', 0, 'hovLanes'], value: { ...linkRef(link), openTo: 'all' } }]
              : [];
          return link.throughLanes > 1 ? [{ members: {}, also }] : [];
        },
      },
    ],
  },
];

export const featuresOf = (link: Link): Feature[] => [...((isStreet(link) ? STREET : FREEWAY) as Feature[]), ...SHARED];
