import { useSignal, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { matchMeasures, objectMatcher, type Configuration, type ListedObject } from '@corsim/outproc';
import { catalogue, type ClassName } from '@corsim/txd';
import { wordsOf } from '../results/format.js';
import { Checks } from '../ui/widgets.js';
import type { ObjectsByClass } from './tasks/multiple-runs.js';

interface ObjectProps {
  title: string;
  objects: ListedObject[];
  /** Absent if all are chosen. */
  patterns?: string[];
  onChange(patterns: string[]): void;
}

/** Objects are picked from a list or named by patterns, and each way shows what the other chose. */
function ObjectFields({ title, objects, patterns = [], onChange }: ObjectProps): JSX.Element {
  const [given, labels] = [new Set(patterns), new Set(objects.map(({ label }) => label))];
  const matchers = patterns.filter((pattern) => !labels.has(pattern)).map(objectMatcher);
  const isChosen = (object: ListedObject): boolean =>
    given.size === 0 || given.has(object.label) || matchers.some((matches) => matches(object));
  function pick({ selectedOptions }: HTMLSelectElement): void {
    onChange(selectedOptions.length === objects.length ? [] : [...selectedOptions].map(({ value }) => value));
  }
  return (
    <>
      <label class="field">
        Objects
        <input
          placeholder="All; or such as 1-2, 5-*"
          value={patterns.join(', ')}
          onChange={({ currentTarget }) => onChange(currentTarget.value.match(/(?=\S)(\(.*?\)|[^,])+/g) ?? [])}
        />
      </label>
      <select
        multiple
        size={Math.min(6, objects.length)}
        aria-label={`Objects: ${title}`}
        onChange={({ currentTarget }) => pick(currentTarget)}
      >
        {objects.map((object) => (
          <option key={object.label} value={object.label} selected={isChosen(object)}>
            {object.label} {object.name}
          </option>
        ))}
      </select>
    </>
  );
}

interface ClassProps {
  configuration: Signal<Configuration>;
  name: ClassName;
  objects: ListedObject[];
}

function ClassFields({ configuration, name, objects }: ClassProps): JSX.Element {
  // A large case has thousands of lanes, so a list is made only when it is asked for.
  const isOpen = useSignal(false);
  const { title, measures } = catalogue[name];
  const all = Object.keys(measures);
  const chosen = matchMeasures(name, configuration.value.measures[name] ?? []);
  function set(part: 'measures' | 'objects', patterns: string[]): void {
    const { [name]: _, ...others } = configuration.value[part];
    configuration.value = {
      ...configuration.value,
      [part]: patterns.length > 0 ? { ...others, [name]: patterns } : others,
    };
  }
  return (
    <details onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}>
      <summary>
        {title} {chosen.length > 0 && <span class="badge">{chosen.length}</span>}
      </summary>
      {isOpen.value && (
        <div class="class">
          {objects.length > 1 && (
            <ObjectFields
              title={title}
              objects={objects}
              patterns={configuration.value.objects[name]}
              onChange={(patterns) => set('objects', patterns)}
            />
          )}
          <button type="button" onClick={() => set('measures', chosen.length > 0 ? [] : all)}>
            {chosen.length > 0 ? 'Clear the measures' : 'Choose every measure'}
          </button>
          <Checks
            options={all.map((each) => [each, wordsOf(each)])}
            chosen={chosen}
            onChange={(next) => set('measures', next)}
          />
        </div>
      )}
    </details>
  );
}

/** A class of which the case has no object is not offered. */
export function MeasureFields({
  configuration,
  objects,
}: {
  configuration: Signal<Configuration>;
  objects?: ObjectsByClass;
}): JSX.Element {
  return (
    <fieldset>
      <legend>Measures and objects</legend>
      {objects?.map(
        ([name, listed]) =>
          listed.length > 0 && <ClassFields key={name} configuration={configuration} name={name} objects={listed} />,
      ) ?? <p class="muted">Listing the case’s objects…</p>}
    </fieldset>
  );
}
