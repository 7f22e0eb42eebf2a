// What else must change with a member, so that the case goes on meaning what the user would expect.
import { type Driving, type Edit, type FreewayDetector, type FreewayLink, withDriving } from '@corsim/scenario';
import { linkRef, listed, span } from '@corsim/scenario/internal';
import { cloned, differencesAt, Draft, isEqual } from '@corsim/scenario/internal/formats';
import { lanesAt } from '@corsim/scenario/internal/forms';
import type { Working } from '../../state.js';
import { drop } from '../../working/drop.js';
import { FIXED_RATE_REMARK, fixRateIfBlind, type MeterInput } from '../../working/meters.js';
import { type Outcome, outcomeOf } from '../../working/outcome.js';
import { isStreet, roadsOf } from '../spots/roads.js';
import { itemsOf, lineageOf, type Members, membersOf, rootOf, type Spot, spotAt, trailOf } from '../spots/spot.js';
import { identityOf } from './carrying.js';
import { isSameSite, NAMED, redirect, redirectMeters } from './references.js';
import { rewritten } from './rewrite.js';

const NONE: Outcome = outcomeOf([]);
const FIRST_DWELL_SECONDS = 20;
const FIRST_HEADWAY_SECONDS = 600;
/** From the merge to the detectors that a meter is given. */
const METER_DETECTOR_FEET = 300;

/** A file with its defaults written out would otherwise keep those of the old way. */
function ofDriving(within: Working, driving: Driving): Outcome {
  const [input, scenario] = [new Draft(within.input), new Draft(within.scenario)];
  const edits = differencesAt([], within.scenario, withDriving(within.scenario, driving)).filter(
    (edit) => 'path' in edit && edit.path[1] !== 'driving' && isEqual(input.get(edit.path), scenario.get(edit.path)),
  );
  const remarks = edits.length > 0 ? ['Values that were the old way’s defaults now have the new way’s.'] : [];
  return { edits, remarks };
}

/** A type that names a fleet takes it from those that do not, so the others' shares are written down first. */
function ofFleetShare(spot: Spot): Outcome {
  const [, , type, list] = lineageOf(spot);
  const others = itemsOf(list).filter((each) => each.name !== type.name);
  const shares = others.map((other) => spotAt(other, ['fleetPercents', spot.name])!);
  const unwritten = shares.filter(({ given, completed }) => given === undefined && completed !== 0);
  return outcomeOf(unwritten.map(({ path, completed }) => ({ kind: 'set', path, value: completed })));
}

/** A meter that answers traffic is given detectors across the mainline: after the merge for ALINEA, and else before it. */
function ofStrategy(meter: Spot, kind: unknown): Outcome {
  const { scenario } = meter.within;
  const roads = roadsOf(scenario);
  const { node, detectors } = membersOf(meter) as { node: number; detectors?: unknown[] };
  if (kind === 'clockTime' || kind === 'external' || detectors?.length) return NONE;
  const seen = new Set<unknown>();
  let link = roads.outOf(node).at(0);
  while (link && !isStreet(link) && link.kind === 'ramp' && seen.size < seen.add(link).size) link = roads.ahead(link);
  if (!link || isStreet(link) || link.kind === 'ramp') return NONE;
  const before = roads.behind(link).find((each) => !isStreet(each) && each.kind === 'mainline' && each.length > 0);
  const mainline = (kind !== 'alinea' && (before as FreewayLink | undefined)) || link;
  const feet = Math.min(METER_DETECTOR_FEET, Math.round(mainline.length / 2));
  const position = mainline === link ? feet : mainline.length - feet;
  const lanes = span(1, lanesAt({ ...mainline, auxiliaryLanes: [] }, position).length);
  const sites = lanes.map((lane) => ({ ...linkRef(mainline), lane, position }));
  const fresh = sites.filter((site) => !scenario.freeways.detectors.some((each) => isSameSite(each, site)));
  return {
    edits: [
      ...fresh.map((value): Edit => ({ kind: 'add', path: ['freeways', 'detectors'], value })),
      { kind: 'set', path: [...meter.path, 'detectors'], value: sites },
    ],
    remarks: [`The meter reads detectors in each mainline lane, ${mainline === link ? 'after' : 'before'} the merge.`],
  };
}

/** Changes the references to an item of one of the `NAMED` lists. A phase is named only within its own signal. */
function ofNamed(item: Spot, fresh?: unknown): Outcome {
  const [referent, key] = NAMED[trailOf(item)]!;
  const old = membersOf(item)[key];
  const isShared = itemsOf(item.parent!).filter((each) => membersOf(each)[key] === old).length > 1;
  const scope = referent === 'phase' ? item.parent!.parent! : rootOf(item.within);
  if (isShared || scope.given === undefined) return NONE;
  const copy = cloned(scope.given);
  const places = redirect(copy, referent, old, fresh, scope.schema).filter(Boolean);
  const remarks =
    places.length > 0 && fresh === undefined
      ? [`It was also taken out of ${listed(places.map((each) => each.toLowerCase()))}.`]
      : [];
  return { edits: differencesAt(scope.path, scope.given, copy), remarks };
}

function ofDetector(item: Spot, moved?: Members): Outcome {
  const site = membersOf(item) as unknown as FreewayDetector;
  const { input, scenario } = item.within;
  if (scenario.freeways.detectors.filter((each) => isSameSite(each, site)).length > 1) return NONE;
  let remarks: string[] = [];
  const edits = rewritten(input, (copy) => (remarks = redirectMeters(copy, site, moved)));
  return { edits, remarks };
}

function ofMeterDetector({ parent: list }: Spot): Outcome {
  const meter = { ...membersOf(list!.parent!), detectors: [] } as unknown as MeterInput;
  if (itemsOf(list!).length > 1 || !fixRateIfBlind(meter)) return NONE;
  return outcomeOf(
    [{ kind: 'set', path: [...list!.parent!.path, 'strategy'], value: meter.strategy }],
    FIXED_RATE_REMARK,
  );
}

/** A driveway is known by its place, so it moves in every period. */
function ofDriveway(item: Spot, moved: Members): Outcome {
  const identity = identityOf('sources', membersOf(item));
  const edits = item.within.input.periods.flatMap(({ sources = [] }, period) =>
    sources.flatMap((source, place) => {
      const path = ['periods', period, 'sources', place];
      if (identityOf('sources', source) !== identity || String(path) === String(item.path)) return [];
      return differencesAt(path, source, { ...source, ...moved });
    }),
  );
  return outcomeOf(edits);
}

/** Of giving an object's members new values. They are to be made after it. */
export function consequencesOfSetting(holder: Spot, members: Members): Outcome {
  const trail = trailOf(holder);
  const [[name, value]] = Object.entries(members);
  if (trail === 'run' && name === 'driving') return ofDriving(holder.within, (value ?? 'corsim') as Driving);
  if (trail.endsWith('vehicleTypes.fleetPercents') && value !== undefined) return ofFleetShare(spotAt(holder, [name])!);
  if (trail === 'periods.meters' && name === 'strategy') return ofStrategy(holder, (value as Members)['kind']);
  if (trail === 'periods.sources' && ['side', 'position'].includes(name)) return ofDriveway(holder, members);
  if (trail === 'freeways.detectors' && ['upNode', 'lane', 'position'].includes(name))
    return ofDetector(holder, members);
  return NAMED[trail]?.[1] === name ? ofNamed(holder, value) : NONE;
}

/** They are to be made before it. */
export function consequencesOfRemoving(item: Spot): Outcome {
  const trail = trailOf(item);
  if (trail === 'freeways.detectors') return ofDetector(item);
  if (trail === 'periods.meters.detectors') return ofMeterDetector(item);
  if (trail !== 'tollPlazas' && trail !== 'weighStations') return NAMED[trail] ? ofNamed(item) : NONE;
  const identity = identityOf(trail, membersOf(item));
  const edits = rewritten(item.within.input, ({ periods }) => {
    for (const period of periods) drop<object>(period[trail], (each) => identityOf(trail, each) === identity);
  });
  return outcomeOf(edits);
}

/** A station cannot do without a dwell time, nor a route without a headway. */
export function consequencesOfAdding(list: Spot, { id }: Members): Edit[] {
  const add = (name: string, value: object): Edit[] => [{ kind: 'add', path: ['periods', 0, name], value }];
  const trail = trailOf(list);
  if (trail === 'transit.stations') return add('busDwells', { station: id, meanSeconds: FIRST_DWELL_SECONDS });
  return trail === 'transit.routes' ? add('busHeadways', { route: id, seconds: FIRST_HEADWAY_SECONDS }) : [];
}
