import { LIMITS } from '../limits.js';
import type { ScenarioInput } from '../model/input.js';
import { follow, type Path } from './paths.js';
import { isRange, type Range, type Ranges, USUAL_RANGES } from './usual-ranges.js';

interface Unusual {
  path: Path;
  /** The objects and lists that hold the value, innermost first. */
  holders: object[];
  /** Goes after the name of the value. */
  complaint: string;
  remedy: string;
}

const amount = ({ unit }: Range, value: number): string => `${value}${unit && ` ${unit}`}`;

const isUsual = ({ min, max, orZero = false }: Range, value: number): boolean =>
  (value >= min && value <= max) || (orZero && value === 0);

function remedyFor(range: Range, value: number): string {
  const { scale } = range;
  if (scale === 1 || !Number.isInteger(value) || !isUsual(range, value / scale)) return 'Check the value and its unit.';
  return `JSON has whole units, and not the steps of a .trf file. For ${amount(range, value / scale)}, write ${value / scale}.`;
}

/** The numbers that are outside their usual ranges, in an input that has the shape of the schema. */
export function unusualValues(input: ScenarioInput): Unusual[] {
  const found: Unusual[] = [];
  const path: (string | number)[] = [];
  function visit(value: unknown, usual: Range | Ranges, step: string | number): void {
    path.push(step);
    if (Array.isArray(value)) value.forEach((item, index) => visit(item, usual, index));
    else if (!isRange(usual)) visitMembers(value as Record<string, unknown>, usual);
    else if (typeof value === 'number' && !isUsual(usual, value) && found.length < LIMITS.messages) {
      const complaint = `is ${amount(usual, value)}, outside the usual ${usual.min} to ${amount(usual, usual.max)}`;
      found.push({ path: [...path], holders: follow(input, path), complaint, remedy: remedyFor(usual, value) });
    }
    path.pop();
  }
  function visitMembers(holder: Record<string, unknown>, usual: Ranges): void {
    for (const name in holder) if (name in usual) visit(holder[name], usual[name], name);
  }
  visitMembers({ ...input }, USUAL_RANGES);
  return found;
}
