import type { EditStep } from '@corsim/scenario';
import type { JSX } from 'preact';
import { working } from '../state.js';
import { Field, Members } from './controls/field.js';
import { memberOf, rootOf, spotAt, valueOf } from './spots/spot.js';
import './forms.css';

interface FormProps {
  /** As in an edit, such as `['periods', 0, 'controls', { node: 2 }]`. */
  path: readonly EditStep[];
  /** Of an object: just these members, in this order. */
  only?: readonly string[];
  /** Of an object: the members that are shown elsewhere. `link` is its two nodes. */
  omit?: readonly string[];
}

/** The form of whatever lies at a path of the working case. It is empty if nothing does. */
export function Form({ path, only, omit }: FormProps): JSX.Element | null {
  const spot = working.value && spotAt(rootOf(working.value), path);
  if (!spot) return null;
  const { properties } = spot.schema;
  return (
    <div class="form">
      {!properties || valueOf(spot) === undefined ? (
        <Field spots={[spot]} startsOpen />
      ) : only ? (
        only.filter((name) => name in properties).map((name) => <Field key={name} spots={[memberOf(spot, name)]} />)
      ) : (
        <Members spots={[spot]} omit={omit} />
      )}
    </div>
  );
}
