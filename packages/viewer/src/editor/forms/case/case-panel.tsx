import { sum } from '@corsim/scenario/internal';
import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatFromTo, plural } from '../../../results/format.js';
import { startClock } from '../../../state/state.js';
import { TextInput } from '../../fields/text-input.js';
import { period, working } from '../../state.js';
import { setValue } from '../changes/spot-changes.js';
import { attempt } from '../controls/apply.js';
import { Field } from '../controls/field.js';
import { Fold } from '../controls/fold.js';
import { Row } from '../controls/row.js';
import { findingsWithin } from '../spots/findings.js';
import { findSettings } from '../spots/search.js';
import { rootOf, type Spot, spotAt } from '../spots/spot.js';
import { Growth, Periods } from './period-fields.js';
import { FIRST, type Section, sectionsOf } from './sections.js';
import '../forms.css';

const SECTIONS = sectionsOf();
const OPEN = ['transit.routes', 'run.warmUp'];
const MOST_FOUND = 12;

/** A period's list says so in its title, if there are several. */
function spotOf(member: string): Spot {
  const within = working.value!;
  const [first, ...rest] = member.split('.');
  const spot = spotAt(rootOf(within), first === 'periods' ? [first, period.value, ...rest] : [first, ...rest])!;
  if (first !== 'periods' || within.scenario.periods.length === 1) return spot;
  return { ...spot, schema: { ...spot.schema, title: `${spot.schema.title} (period ${period.value + 1})` } };
}

/** The first line of the title. Any others are under About. */
function Title(): JSX.Element {
  const spot = spotOf('about.title');
  const [first = '', ...others] = working.value!.scenario.about.title;
  const onCommit = (text: string): string | undefined =>
    attempt(setValue([spot], text.trim() || others.length > 0 ? [text.trim(), ...others] : undefined));
  return (
    <Row spots={[spot]} hasNoDefault>
      {(labelling) => (
        <TextInput {...labelling} class="text" value={first} placeholder="For the reports" onCommit={onCommit} />
      )}
    </Row>
  );
}

function Start(): JSX.Element {
  return (
    <section class="form-start" aria-label="How to start">
      <h2>Start a network</h2>
      <ol>
        <li>
          Choose the Street or the Freeway tool at the left, and click a road’s points on the map. Streets that cross
          form a junction.
        </li>
        <li>Click a junction to type its volumes, and give it signs or a signal.</li>
        <li>Click a road to set its name, lanes and speed.</li>
        <li>Press Run to see the levels of service.</li>
      </ol>
    </section>
  );
}

function SectionFold({ section: { title, holds, members } }: { section: Section }): JSX.Element {
  const { scenario } = working.value!;
  const spots = members.map(spotOf);
  const [clock, seconds] = [startClock(scenario), sum(scenario.periods.map((each) => each.seconds))];
  const facts =
    title === 'Periods'
      ? `${plural(scenario.periods.length, 'period')}, ${formatFromTo(clock, clock + seconds)}`
      : holds;
  return (
    <Fold kind="section" name={title} title={title} facts={facts} findings={spots.flatMap(findingsWithin)}>
      {() => (
        <>
          {title === 'Periods' && <Periods />}
          {title === 'Demand' && <Growth />}
          {period.value > 0 && members.some((member) => member.startsWith('periods.')) && (
            <p class="form-aside">The lists of period {period.value + 1} have only what changes at its start.</p>
          )}
          {spots.map((spot) => (
            <Field key={spot.at} spots={[spot]} startsOpen={OPEN.includes(spot.at)} />
          ))}
        </>
      )}
    </Fold>
  );
}

function Found({ query }: { query: string }): JSX.Element {
  const matches = findSettings(query).filter(({ names }) => String(names) !== 'periods,seconds');
  const has = (words: string): boolean =>
    query
      .toLowerCase()
      .split(/\s+/)
      .every((word) => ` ${words}`.includes(` ${word}`));
  const [hasPeriods, hasGrowth] = [has('periods length duration split'), has('demand growth future years')];
  return (
    <>
      {hasPeriods && <Periods />}
      {hasGrowth && <Growth />}
      {matches.slice(0, MOST_FOUND).map(({ names, place, inside }) => (
        <div key={String(names)} class="form-found">
          <small>{place}</small>
          <Field spots={[spotOf(names.join('.'))]} />
          {inside.length > 0 && (
            <p class="form-aside">
              Has: {inside.slice(0, 5).join(', ')}.
              {names.at(-1) === 'links' && ' Click a link on the map to set its own.'}
            </p>
          )}
        </div>
      ))}
      <p class="muted" role="status">
        {matches.length === 0 && !hasPeriods && !hasGrowth && 'No setting has those words.'}
        {matches.length > MOST_FOUND && `${matches.length - MOST_FOUND} more. Add a word to narrow them.`}
      </p>
    </>
  );
}

export function CasePanel(): JSX.Element {
  const { streets, freeways } = working.value!.scenario;
  const [query, setQuery] = useState('');
  return (
    <div class="form">
      {streets.links.length + freeways.links.length === 0 && <Start />}
      <label class="form-search">
        <Search />
        <input
          type="search"
          aria-label="Find a setting"
          placeholder="Find a setting"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      </label>
      {query.trim() ? (
        <Found query={query.trim()} />
      ) : (
        <>
          <Title />
          {FIRST.map((member) => (
            <Field key={member} spots={[spotOf(member)]} />
          ))}
          <div class="form-sections">
            {SECTIONS.map((section) => (
              <SectionFold key={section.title} section={section} />
            ))}
          </div>
        </>
      )}
    </div>
  );
}
