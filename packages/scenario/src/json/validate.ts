import { counted, listed } from '../diagnostics/wording.js';
import { membersByPlace } from '../generated/members.js';
import { loadValidator, type SchemaError, type Validator } from '../generated/validator.js';
import { LIMITS } from '../limits.js';
import type { Path } from './paths.js';

/** A way in which a value does not fit the schema. */
interface Violation {
  path: Path;
  /** Goes after the name of the value. */
  complaint: string;
  remedy?: string;
  /** The scenario has the right shape, so that the other checks can still be made. */
  onlyRange: boolean;
}

const TYPES: Record<string, string> = {
  integer: 'a whole number',
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};
const BOUNDS: Record<string, string> = { minimum: 'at least', maximum: 'at most', exclusiveMinimum: 'more than' };

/** Numbers that name, count or add up to something. A wrong one would mislead the checks of the network. */
const STRUCTURAL =
  /(lanes?|node|\bid|station|route|origin|destination|counterpart|\.percent|\.\d+)$|^(fleetPercents|receivers)\./i;

const ONLY_ACTUATED =
  'Only an actuated signal has it. Give a fixed-time plan as an actuated signal with its splits and "recall": "max" on every phase.';

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** Levenshtein's. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== b[j])));
    row = next;
  }
  return row[b.length];
}

const MOST_HOMES = 3;

/** Where the schema has a member of that name, unless it has it in too many places for that to help. */
function homesText(name: string): string {
  const homes = Object.entries(membersByPlace()).flatMap(([place, members]) =>
    members.split(' ').includes(name) ? [place] : [],
  );
  if (homes.length === 0 || homes.length > MOST_HOMES) return '';
  return `It belongs ${listed(
    homes.map((place) => (place === '' ? 'at the top level' : `in ${place}`)),
    'or',
  )}. `;
}

function suggestion(name: string, members: readonly string[]): string {
  const distances = members.map((member) => editDistance(name.slice(0, 60).toLowerCase(), member.toLowerCase()));
  const least = Math.min(...distances);
  const nearest = members[distances.indexOf(least)];
  return least <= Math.max(2, nearest.length / 4)
    ? `Did you mean "${nearest}"?`
    : `${homesText(name)}The members here are ${listed(members)}.`;
}

function describe({ instancePath, keyword, params, data, members = [] }: SchemaError): Violation {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  const violation = (complaint: string, remedy?: string): Violation => ({ path, complaint, remedy, onlyRange: false });
  const mustBe = (wanted: string): Violation => violation(`is ${shown(data)}, but must be ${wanted}`);
  switch (keyword) {
    case 'additionalProperties': {
      const name = String(params['additionalProperty']);
      const isMisplaced = ['priority', 'preemptions'].includes(name) && path.at(-2) === 'controls';
      const remedy = isMisplaced ? ONLY_ACTUATED : suggestion(name, members);
      return { ...violation('is not a member of this object', remedy), path: [...path, name] };
    }
    case 'required':
      return violation(`has no "${params['missingProperty']}"`, 'Add it: it has no default.');
    case 'type': {
      const wanted = mustBe(
        listed(
          [params['type']].flat().map((type) => TYPES[String(type)]),
          'or',
        ),
      );
      const quoted = typeof data === 'string' && /^(-?\d+(\.\d+)?|true|false)$/.test(data);
      return {
        ...wanted,
        remedy:
          data === null
            ? 'Leave the member out to get its default.'
            : quoted
              ? 'Remove the quotation marks.'
              : undefined,
      };
    }
    case 'enum':
    case 'const':
      return mustBe(listed(((params['allowedValues'] as unknown[]) ?? [params['allowedValue']]).map(shown), 'or'));
    case 'pattern':
      return mustBe('a time of day as HH:MM');
    case 'minItems':
    case 'maxItems':
      return violation(
        `has ${counted((data as unknown[]).length, 'item')}, but must have at ${keyword === 'minItems' ? 'least' : 'most'} ${params['limit']}`,
      );
    default:
      return {
        ...mustBe(`${BOUNDS[keyword]} ${params['limit']}`),
        onlyRange: !STRUCTURAL.test(path.slice(-2).join('.')),
      };
  }
}

let validator: Validator | undefined;

const TOO_MANY: Violation = {
  path: [],
  complaint: 'has too many faults to list. These are some of them',
  onlyRange: false,
};

/** How a value departs from the scenario schema, with one finding for each place. */
export function violationsOf(value: unknown): Violation[] {
  validator ??= loadValidator(LIMITS.messages);
  try {
    return validator(value) ? [] : distinct(validator.errors ?? []);
  } catch (thrown) {
    if (!Array.isArray(thrown)) throw thrown;
    return [TOO_MANY, ...distinct(thrown.slice(0, 20))];
  }
}

function distinct(errors: readonly SchemaError[]): Violation[] {
  const violations = errors.filter(({ keyword }) => keyword !== 'if').map(describe);
  // A misspelt member is not also missing.
  const suggested = new Set(
    violations.map(({ path, remedy }) => `${path.slice(0, -1)} ${/^Did you mean (".*")/.exec(remedy ?? '')?.[1]}`),
  );
  const seen = new Set<string>();
  return violations.filter(({ path, complaint }) => {
    const missing = /^has no (".*")$/.exec(complaint)?.[1];
    const place = `${path} ${missing}`;
    if (seen.has(place) || (missing && suggested.has(place))) return false;
    seen.add(place);
    return true;
  });
}
