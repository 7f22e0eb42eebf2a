import type { Diagnostic } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import { RotateCcw } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { IconButton } from '../../../ui/widgets.js';
import { units } from '../../state.js';
import { setValue } from '../changes/spot-changes.js';
import { defaultOf } from '../spots/defaults.js';
import { findingsWithin } from '../spots/findings.js';
import { isRequired, membersOf, nounOf, type Spot, valueOf } from '../spots/spot.js';
import { textAt } from '../spots/summary.js';
import { apply } from './apply.js';
import { useHelp } from './help.js';
import { Notes } from './notes.js';

/** What ties a control to its label and its help. */
export interface Labelling {
  id?: string;
  describedBy?: string;
  label: string;
}

export interface RowProps {
  /** The same member of each of the things that are changed together. */
  spots: readonly Spot[];
  label?: string;
  /** The control goes under the label. */
  isWide?: boolean;
  /** For a member whose default is of no use, such as a length of 0. */
  hasNoDefault?: boolean;
  /** Beside the label. */
  hint?: string;
  findings?: readonly Diagnostic[];
  children(labelling: Labelling): ComponentChildren;
}

/** Of several, only the first one's default is worked out. */
function areAtDefault(spots: readonly Spot[]): boolean {
  const given = spots.filter((spot) => spot.given !== undefined);
  const fallback = given.length > 0 && defaultOf(given[0]);
  return !isRequired(spots[0]) && given.every((spot) => isEqual(valueOf(spot), fallback));
}

/** A meter's headway as the flow that it lets through. */
function meteredFlowOf(spots: readonly Spot[]): string | undefined {
  const [{ name, parent }] = spots;
  if (spots.length > 1 || name !== 'headway' || !parent) return undefined;
  const { kind, headway, vehiclesPerGreen = 1 } = membersOf(parent);
  if (kind !== 'clockTime' || !headway) return undefined;
  return `${Math.round((3600 * Number(vehiclesPerGreen)) / Number(headway)).toLocaleString('en-US')} veh/h a lane`;
}

/** A control with its label, its help, its messages and the way back to its default. */
export function Row({ spots, isWide, hasNoDefault, findings, children, ...rest }: RowProps): JSX.Element {
  const [first] = spots;
  const { label = (first.union ?? first.schema).title, hint = meteredFlowOf(spots) } = rest;
  const [id, help] = [useId(), useHelp(first)];
  const isDefault = !hasNoDefault && areAtDefault(spots);
  const canReset = !hasNoDefault && !isDefault && !isRequired(first);
  const fallback = canReset ? defaultOf(first) : undefined;
  const text = fallback === undefined ? '' : textAt(first, fallback, units.value);
  function reset(): void {
    apply(setValue(spots, undefined));
    document.getElementById(id)?.focus();
  }
  return (
    <div class={`form-row${isWide ? ' wide' : ''}${isDefault ? ' at-default' : ''}`} {...help.attributes}>
      <label for={id}>
        {label}
        {hint && <small>{hint}</small>}
      </label>
      <div class="form-control">{children({ id, describedBy: help.id, label })}</div>
      {canReset && (
        <IconButton
          icon={RotateCcw}
          class="form-reset"
          label={
            fallback === undefined ? `Clear ${nounOf(first)}` : `Reset ${nounOf(first)} to ${text || 'its default'}`
          }
          onClick={reset}
        />
      )}
      <Notes findings={findings ?? spots.flatMap(findingsWithin)} />
      {help.tip}
    </div>
  );
}
