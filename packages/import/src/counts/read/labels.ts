import type { Cell } from '../../sheets/cells.js';
import { dateIn } from './dates.js';
import { ALL_VEHICLES, classNamed, wordsOf, type VehicleClass } from './words.js';

/** What the lines above a table say of it. */
export interface Labels {
  id?: string;
  name?: string;
  /** Where the two streets have a line each. */
  northSouth?: string;
  eastWest?: string;
  date?: Cell;
  minutes?: number;
  class?: VehicleClass;
}

export const SITE_ID =
  /^(int ?id|id|(site|intersection|int|location|junction|node|signal|station) ?(id|code|no|number|num)|node)$/;
export const SITE_NAME = /^((site|intersection|location|junction)( ?name)?|(study|count) (name|location)|name)$/;
export const DATE = /^((count|start|study|survey) ?)?(date|day)( of count| counted)?$/;

const LABELS: [RegExp, Exclude<keyof Labels, 'minutes'>][] = [
  [SITE_ID, 'id'],
  [SITE_NAME, 'name'],
  [/^(n s|north south|major|main)( street| road)?( name)?$/, 'northSouth'],
  [/^(e w|east west|minor|cross|side)( street| road)?( name)?$/, 'eastWest'],
  [DATE, 'date'],
  [/^start time$/, 'date'],
  [/^(groups? printed|(vehicle )?class(ification)?|vehicle type)$/, 'class'],
];

/** A title names a class only if it has no other words, since `Truck Route 9` is a street. */
const CLASS_WORDS =
  /^((all|and|only|on|road|in|the|motor|vehicles?|veh|class(es)?|counts?|volumes?|totals?|grand|combined|traffic|single|unit|goods|cars?|lights?|autos?|passenger|motorcycles?|heavy|heavies|trucks?|bus|buses|hvs?|articulated|mediums?|duals|ttst|peds?|pedestrians?|bikes?|bicycles?|crosswalks?|unshifted|work|vans?|taxis?|lgv|hgv|ogv ?\d?)( |$))+$/;

export function classTitled(title: Cell = ''): VehicleClass | undefined {
  const words = wordsOf(title);
  return CLASS_WORDS.test(words) ? classNamed(words) : undefined;
}

/** A counting board's groups have any names. A page that lists several is their total. */
function groupNamed(text: string): VehicleClass {
  const named = classNamed(wordsOf(text)) ?? { kind: 'light', name: wordsOf(text) };
  return named.kind === 'light' && text.includes(' - ') ? ALL_VEHICLES : named;
}

/** Reads a label and its value, which share a cell or have one each. A line may have several. */
export function labelsIn(row: readonly Cell[]): Labels {
  const labels: Labels = {};
  const cells = row.filter((cell) => cell !== '').map(String);
  for (const [at, cell] of cells.entries()) {
    const [, before = cell, after] = /^(groups printed|[^:=]{1,30}(?=[:=]))[-:= ]+(.+)$/i.exec(cell) ?? [];
    const key = LABELS.find(([pattern]) => pattern.test(wordsOf(before)))?.[1];
    const value = after ?? cells.at(at + 1)?.replace(/^: ?/, '');
    if (!key || !value || value.endsWith(':')) continue;
    if (key === 'class') labels.class = groupNamed(value);
    else if (key !== 'date' || dateIn(value)) labels[key] ??= value;
  }
  const minutes = /\b(\d{1,2}) min(ute)?s? (counts?|intervals?|bins?)\b/.exec(wordsOf(cells[0]))?.[1];
  if (Number(minutes) > 0) labels.minutes = Number(minutes);
  if (cells.length > 1) return labels;
  // A line with one cell is a title.
  const [title = ''] = cells;
  const titled = classTitled(title);
  if (titled && !/total/i.test(title)) labels.class = titled;
  else if (Object.keys(labels).length > 0) return labels;
  else if (title.length < 40 && /[-/. ]/.test(title) && dateIn(title)?.rest === '') labels.date = title;
  return labels;
}
