import { Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../../../ui/widgets.js';
import { period, units } from '../../state.js';
import type { Held } from '../changes/carrying.js';
import { apply } from '../controls/apply.js';
import { Members } from '../controls/field.js';
import { Fold, openLast } from '../controls/fold.js';
import { findingsWithin } from '../spots/findings.js';
import { membersOf } from '../spots/spot.js';
import { factsOf } from '../spots/summary.js';
import { featuresOf, type Site } from './features.js';
import { addOffer, heldOf, listOf, offersAt, removeHeld } from './on-link.js';

/** Which period a value comes from, and how far a change to it reaches. */
export function PeriodNote({ held: { spot, givenIn }, text }: { held: Held; text?: string }): JSX.Element | null {
  const [place, count] = [period.value, spot.within.scenario.periods.length];
  if (count === 1 || givenIn.length === 0) return null;
  const earlier = givenIn.findLast((each) => each < place);
  const last = givenIn.find((each) => each > place) ?? count;
  const reach =
    last === place + 1 ? `period ${last}` : `periods ${place + 1} ${last === place + 2 ? 'and' : 'to'} ${last}`;
  // A flow or an exit share is typed for its own period.
  const isTraffic = ['entries', 'exits'].includes(String(spot.parent!.name));
  const change = isTraffic ? `A new flow or share is for period ${place + 1} alone` : `A change here is for ${reach}`;
  if (text || !givenIn.includes(place))
    return <p class="form-aside">{text ?? `As in period ${earlier! + 1}. ${change}.`}</p>;
  return (
    <p class="form-aside">
      Given for {spot.parent!.name === 'entries' && last < count ? `period ${place + 1}` : reach}.{' '}
      {earlier !== undefined && (
        <button
          type="button"
          onClick={() =>
            apply({ label: 'Take a change out of a period', edits: [{ kind: 'remove', path: spot.path }] })
          }
        >
          Take it out of this period
        </button>
      )}
    </p>
  );
}

function Feature({ held }: { held: Held }): JSX.Element {
  const { spot } = held;
  const { id, name } = membersOf(spot);
  const title = typeof name === 'string' && name ? name : `${spot.schema.title}${id === undefined ? '' : ` ${id}`}`;
  return (
    <Fold
      kind="item"
      name={spot.at}
      title={title}
      facts={factsOf(spot, units.value)}
      findings={findingsWithin(spot)}
      actions={<IconButton icon={Trash2} label={`Remove ${title}`} onClick={() => apply(removeHeld(held))} />}
    >
      {() => (
        <>
          <PeriodNote held={held} />
          <Members spots={[spot]} omit={['link', 'node']} />
        </>
      )}
    </Fold>
  );
}

/** What lies on a link, and a button for each thing that could. */
export function Features({ site }: { site: Site }): JSX.Element | null {
  const held = featuresOf(site.link).flatMap((feature) => heldOf(feature, site));
  const offers = offersAt(site);
  if (held.length + offers.length === 0) return null;
  return (
    <section class="form-section" aria-label="On this link">
      <h3>On this link</h3>
      {held.map((each) => (
        <Feature key={each.spot.at} held={each} />
      ))}
      <div class="form-buttons">
        {offers.map(([feature, offer]) => (
          <button
            key={offer.title}
            type="button"
            class="form-add"
            aria-label={`Add: ${offer.title}`}
            onClick={() => apply(addOffer(site, feature, offer)) && openLast(listOf(feature, site))}
          >
            <Plus /> {offer.title}
          </button>
        ))}
      </div>
    </section>
  );
}
