// The form of any member, chosen by its schema. Objects and lists hold fields in their turn.
import type { LinkRef } from '@corsim/scenario';
import { MapPin, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatClock } from '../../../results/format.js';
import { openCase, reveal, startClock } from '../../../state/state.js';
import { IconButton } from '../../../ui/widgets.js';
import { linkName } from '../../fields/names.js';
import { units } from '../../state.js';
import { addMember, moveToLink, removeMember, setValue } from '../changes/spot-changes.js';
import { linksOfSort, movementsAround } from '../spots/choices.js';
import { defaultOf } from '../spots/defaults.js';
import { fieldKindOf, namesNode } from '../spots/field-kind.js';
import { findingsAt, findingsWithin } from '../spots/findings.js';
import {
  isLink,
  isRequired,
  itemsOf,
  kindOf,
  memberOf,
  membersOf,
  namesLink,
  nounOf,
  type Spot,
  trailOf,
  valueOf,
} from '../spots/spot.js';
import { startAs } from '../spots/starting.js';
import { factsOf, headingOf } from '../spots/summary.js';
import { apply } from './apply.js';
import { Fold, setOpen } from './fold.js';
import { Checks, Leaf, Select } from './leaf.js';
import { AddButton, ItemActions, usePages } from './list-parts.js';
import { Notes } from './notes.js';
import { Extent, Route } from './paths.js';
import { LinkPicker } from './picker.js';
import { Row } from './row.js';
import { Numbers, Rows } from './tables.js';
import { StoppingRoutes, Stops, timingOf } from './transit.js';

const ENDS = ['upNode', 'downNode'];
const MOMENTS: readonly unknown[] = ['atSeconds', 'startSeconds', 'endSeconds'];

interface FieldProps {
  /** One member, or the same member of several things. */
  spots: readonly Spot[];
  startsOpen?: boolean;
}

/** Links are added, moved and removed on the map, where all that follows from it is seen to. */
const isRoad = (spot: Spot): boolean => /^(streets|freeways)\.links$/.test(trailOf(spot));

/** Of a table by movement, those that the link has or that have a value. */
function shownNames(spot: Spot): string[] {
  const names = Object.keys(spot.schema.properties ?? {});
  const isOwn = names.includes('through') && spot.name !== 'receivers' && spot.name !== 'after';
  const movements: string[] | undefined = isOwn ? movementsAround(spot) : undefined;
  return names.filter((name) => !movements?.length || movements.includes(name) || membersOf(spot)[name]);
}

function Alternatives({ spot }: { spot: Spot }): JSX.Element {
  const { anyOf = [], title } = spot.union!;
  const isByKind = kindOf(spot.schema) !== undefined;
  const options = anyOf.map((each): [typeof each, string] => [
    each,
    isByKind ? each.title : each.items ? 'One by one' : 'All alike',
  ]);
  const label = !isByKind ? `${title} are given` : typeof spot.name === 'number' ? 'Kind' : title;
  return (
    <Row spots={[spot]} label={label} hasNoDefault findings={[]}>
      {(labelling) => (
        <Select
          {...labelling}
          value={spot.schema}
          options={options}
          onChange={(variant) => apply(setValue([spot], startAs(spot, variant)))}
        />
      )}
    </Row>
  );
}

function LinkRow({ item }: { item: Spot }): JSX.Element {
  const { scenario } = item.within;
  return (
    <Row spots={[item]} label="Link" isWide hasNoDefault findings={[]}>
      {(labelling) => (
        <LinkPicker
          {...labelling}
          text={linkName(scenario, membersOf(item) as unknown as LinkRef)}
          values={() => linksOfSort(scenario, item.schema.links)}
          onChoose={(link) => apply(moveToLink(item, link))}
        />
      )}
    </Row>
  );
}

/** The fields of an object, but for those that are shown elsewhere. Among those, `link` is its two nodes. */
export function Members({ spots, omit = [] }: { spots: readonly Spot[]; omit?: readonly string[] }): JSX.Element {
  const [first] = spots;
  const hasLink = namesLink(first.schema);
  const names = [...new Set(spots.flatMap(shownNames))].filter(
    (name) => !omit.includes(name) && !(hasLink && ENDS.includes(name)),
  );
  const unshown = [
    ...(hasLink ? ENDS : []),
    ...(first.union ? ['kind'] : []),
    ...omit.filter((name) => name === 'node'),
  ];
  return (
    <>
      <Notes findings={spots.flatMap((spot) => findingsAt(spot, unshown))} />
      {hasLink && !omit.includes('link') && !isRoad(first) && <LinkRow item={first} />}
      {first.union && !omit.includes('kind') && <Alternatives spot={first} />}
      {names.map((name) => (
        <Field key={name} spots={spots.map((spot) => memberOf(spot, name))} />
      ))}
      {timingOf(first).map((spot) => (
        <Field key={`timing ${spot.name}`} spots={[spot]} />
      ))}
      {trailOf(first) === 'transit.stations' && <StoppingRoutes station={first} />}
    </>
  );
}

/** An object that may be absent is added and removed whole. */
function Group({ spots, startsOpen }: FieldProps): JSX.Element {
  const [first] = spots;
  const noun = nounOf(first);
  if (spots.some((spot) => valueOf(spot) === undefined)) {
    return (
      <Row spots={spots} hasNoDefault>
        {({ id, describedBy }) => (
          <button
            id={id}
            type="button"
            class="form-add"
            aria-label={`Add ${noun}`}
            aria-describedby={describedBy}
            onClick={() => apply(addMember(spots)) && setOpen(first.at)}
          >
            <Plus /> {spots.some(valueOf) ? 'Add to all' : 'Add'}
          </button>
        )}
      </Row>
    );
  }
  const canRemove = !isRequired(first) && first.given !== undefined && defaultOf(first) === undefined;
  return (
    <Fold
      name={first.at}
      title={first.schema.title}
      spot={first}
      startsOpen={startsOpen ?? isRequired(first)}
      findings={spots.flatMap(findingsWithin)}
      actions={
        canRemove && <IconButton icon={Trash2} label={`Remove ${noun}`} onClick={() => apply(removeMember(spots))} />
      }
    >
      {() => <Members spots={spots} />}
    </Fold>
  );
}

function Item({ item, count }: { item: Spot; count: number }): JSX.Element {
  const members = membersOf(item);
  const heading = headingOf(item);
  const road = isLink(members) ? openCase.value?.scene.network.find(members) : undefined;
  const place = road
    ? { road }
    : typeof members['node'] === 'number' && item.path.length === 4 && { node: members['node'] };
  const actions = (
    <>
      {place && <IconButton icon={MapPin} label={`Go to ${heading}`} onClick={() => reveal(place)} />}
      {!isRoad(item) && <ItemActions item={item} count={count} name={heading} />}
    </>
  );
  return (
    <Fold
      kind="item"
      name={item.at}
      title={heading}
      facts={factsOf(item, units.value)}
      findings={findingsWithin(item)}
      actions={actions}
      startsOpen={count === 1 && isRequired(item.parent!)}
    >
      {() => (item.schema.properties ? <Members spots={[item]} /> : <Field spots={[item]} startsOpen />)}
    </Fold>
  );
}

function List({ list }: { list: Spot }): JSX.Element {
  const items = itemsOf(list);
  const { shown, bar, showNewest } = usePages(list, items);
  return (
    <>
      <Notes findings={findingsAt(list)} />
      {bar}
      {shown.map((item) => (
        <Item key={item.at} item={item} count={items.length} />
      ))}
      {isRoad(list) ? (
        <p class="form-aside">Links are drawn and deleted on the map.</p>
      ) : (
        <AddButton list={list} onAdded={showNewest} />
      )}
    </>
  );
}

function Single({ spots }: FieldProps): JSX.Element {
  const [spot] = spots;
  const moment = MOMENTS.includes(spot.name) && spots.length === 1 ? valueOf(spot) : undefined;
  const hint = typeof moment === 'number' ? formatClock(startClock(spot.within.scenario) + moment) : undefined;
  const isWide = namesNode(spot.schema);
  return <Row {...{ spots, hint, isWide }}>{(labelling) => <Leaf {...labelling} spots={spots} />}</Row>;
}

function Value({ spots, startsOpen }: FieldProps): JSX.Element | null {
  const [spot] = spots;
  const { schema } = spot;
  const kind = fieldKindOf(schema);
  const wide = (control: (label: string) => JSX.Element, hasNoDefault = false): JSX.Element => (
    <Row spots={spots} isWide hasNoDefault={hasNoDefault}>
      {({ label }) => control(label)}
    </Row>
  );
  if (kind === 'fixed') return null;
  if (kind === 'object')
    return spot.union ? <Members spots={spots} /> : <Group spots={spots} startsOpen={startsOpen} />;
  if (kind === 'checks') return wide((label) => <Checks label={label} spots={spots} />);
  if (!schema.items) return <Single spots={spots} />;
  // Lists differ too much from link to link to be changed together.
  if (spots.length > 1) return null;
  if (trailOf(spot) === 'transit.routes.stations') return wide(() => <Stops route={spot.parent!} />, true);
  if (kind === 'route') return wide(() => <Route spot={spot} />);
  if (kind === 'extent') return wide(() => <Extent spot={spot} />);
  if (kind === 'numbers') return wide((label) => <Numbers spot={spot} label={label} />);
  const count = ((spot.completed ?? spot.given) as unknown[] | undefined)?.length;
  return (
    <Fold
      name={spot.at}
      title={schema.title}
      count={count}
      spot={spot}
      startsOpen={startsOpen ?? isRequired(spot)}
      findings={findingsWithin(spot)}
    >
      {() => (kind === 'rows' ? <Rows list={spot} /> : <List list={spot} />)}
    </Fold>
  );
}

export function Field(props: FieldProps): JSX.Element {
  const [spot] = props.spots;
  return (
    <>
      {spot.union && !spot.schema.properties && props.spots.length === 1 && <Alternatives spot={spot} />}
      <Value {...props} />
    </>
  );
}
