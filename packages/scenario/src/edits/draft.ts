import { completeScenario } from '../defaults/complete.js';
import { violationsOf } from '../json/validate.js';
import { copyOf } from '../lists.js';
import type { ScenarioInput } from '../model/input.js';
import type { Scenario } from '../model/scenario.js';
import type { EditStep } from './edit.js';

/** An object or a list. */
export type Holder = Record<string | number, unknown>;

export const isHolder = (value: unknown): value is Holder => typeof value === 'object' && value !== null;
export const isObject = (value: unknown): value is Holder => isHolder(value) && !Array.isArray(value);

/** Why an edit cannot be made. */
export class EditFault extends Error {}

/** The lists to which the defaults add items, where others are given whole or not at all. */
const ADDED_TO: readonly EditStep[] = ['controls', 'turns', 'vehicleTypes', 'dischargeDistributions'];

const LATER_PERIOD = ' A period lists only what changes at its start. To change more, use "add" or "setControl".';

function stepsText(path: readonly EditStep[]): string {
  const steps = path.map((step) => (typeof step === 'string' ? `.${step}` : `[${JSON.stringify(step)}]`));
  return steps.join('').replace(/^\./, '') || 'The scenario';
}

/** The member or the place that a step names. Undefined if it does not suit the holder, or picks no item. */
function keyIn(holder: Holder, step: EditStep): string | number | undefined {
  if (!Array.isArray(holder)) return typeof step === 'string' && !(step in Object.prototype) ? step : undefined;
  if (typeof step !== 'object') return typeof step === 'number' && step in holder ? step : undefined;
  const wanted = Object.entries(step);
  const places = holder.flatMap((item, place) =>
    isHolder(item) && wanted.every(([name, value]) => (item[name] ?? 0) === value) ? place : [],
  );
  if (places.length > 1)
    throw new EditFault(
      `${JSON.stringify(step)} fits ${places.length} items. Give members that pick one, such as a link's two nodes.`,
    );
  return places[0];
}

function valueAt(root: unknown, path: readonly EditStep[]): unknown {
  return path.reduce((holder, step) => {
    const key = isHolder(holder) ? keyIn(holder, step) : undefined;
    return key === undefined ? undefined : (holder as Holder)[key];
  }, root);
}

/** A scenario that is changed in place. A path may lead through what it leaves to the defaults. */
export class Draft {
  /** Each object and list on the way to a change, with a shallow copy from before. */
  readonly before = new Map<object, Holder>();

  constructor(readonly input: ScenarioInput) {}

  /** Whether it has the shape of a scenario, whatever its values. */
  get isSound(): boolean {
    return violationsOf(this.input).every(({ onlyRange }) => onlyRange);
  }

  /** A copy with the defaults filled in. Its lists of links and of periods' items start with the draft's, in their order. */
  completed(): Scenario {
    const fault = violationsOf(this.input).find(({ onlyRange }) => !onlyRange);
    if (!fault) return completeScenario(copyOf(this.input));
    throw new EditFault(`It cannot be made while ${stepsText(fault.path)} ${fault.complaint}.`);
  }

  get(path: readonly EditStep[]): unknown {
    return valueAt(this.input, path);
  }

  set(path: readonly EditStep[], value: unknown): void {
    const [holder, key] = this.reach(path);
    holder[key] = copyOf(value);
  }

  add(path: readonly EditStep[], value: unknown): void {
    const list = this.open(path, true);
    (list as unknown as unknown[]).push(copyOf(value));
  }

  remove(path: readonly EditStep[]): void {
    const [holder, key] = this.reach(path);
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else if (key in holder) delete holder[key];
    else if (this.defaultAt(path) === undefined) throw new EditFault(`There is no ${stepsText(path)} to remove.`);
  }

  /** The holder of what a path names, and its key there. */
  private reach(path: readonly EditStep[]): [Holder, string | number] {
    const [way, step] = [path.slice(0, -1), path[path.length - 1]];
    const holder = this.open(way, typeof step !== 'string');
    const key = keyIn(holder, step) ?? this.addDefault(holder, path);
    const hint = path[0] === 'periods' && Number(path[1]) > 0 && path.length === 4 ? LATER_PERIOD : '';
    if (key === undefined) throw new EditFault(`There is no ${stepsText(path)}.${hint}`);
    return [holder, key];
  }

  /** The list or the object at a path, ready to be changed. */
  private open(path: readonly EditStep[], isList: boolean): Holder {
    let value: unknown = this.input;
    if (path.length > 0) {
      const [holder, key] = this.reach(path);
      // A number of lanes stands for a list of them.
      if (isList && !isHolder(holder[key]))
        holder[key] = (ADDED_TO.includes(key) ? undefined : this.defaultAt(path)) ?? holder[key] ?? [];
      value = holder[key] ??= {};
    }
    if (!isHolder(value) || Array.isArray(value) !== isList)
      throw new EditFault(`${stepsText(path)} is not ${isList ? 'a list' : 'an object'}.`);
    if (!this.before.has(value)) this.before.set(value, Object.assign(isList ? [] : {}, value));
    return value;
  }

  /** Writes out an item that the defaults would add, and gives its place. */
  private addDefault(list: Holder, path: readonly EditStep[]): number | undefined {
    const step = path[path.length - 1];
    const item = Array.isArray(list) && typeof step === 'object' ? this.defaultAt(path) : undefined;
    if (!Array.isArray(list) || !isHolder(item)) return undefined;
    // A type that names a fleet takes it from the others.
    return list.push(path.at(-2) === 'vehicleTypes' ? { id: item['id'] } : item) - 1;
  }

  private defaultAt(path: readonly EditStep[]): unknown {
    return this.isSound ? valueAt(completeScenario(copyOf(this.input)), path) : undefined;
  }
}
