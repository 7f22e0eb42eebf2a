import { batch, signal } from '@preact/signals';
import type { Diagnostic, ScenarioInput } from '@corsim/scenario';
import { isEqual, sharing } from '@corsim/scenario/internal/formats';
import { type Message, reasonOf } from '../../run/protocol.js';
import { stemOf } from '../../state/companions.js';
import { type Answer, answer, openCase, servedCase } from '../../state/state.js';
import { enter } from '../shell/start.js';
import { working, type Working } from '../state.js';
import { adviceOf } from '../working/advice.js';
import { workingCopy, type WorkingCopy } from '../working/copy.js';
import { checked } from '../working/edited.js';
import { amended, inputOf } from '../working/history.js';
import type { Source } from '../working/source.js';
import { asAlternative, asItsFile, asJson, asTrf, type Written } from './files.js';
import { choosePlace, type Place, servedPlace } from './places.js';

export type SaveFormat = 'json' | 'trf' | 'alternative';

const SAVED_MILLISECONDS = 8000;
const MOST_REASONS = 3;

/** The file that each copy was last saved to, if the browser lets us at it again. */
export const places = new Map<string, Place>();
export const isSaving = signal(false);

function ask(
  severity: Message['severity'],
  text: string,
  choices: Answer['choices'],
  reasons: Diagnostic[] = [],
): void {
  // The remedies are the command's.
  const listed = reasons.slice(0, MOST_REASONS).map(({ remedy, ...each }) => adviceOf(each, working.value!.scenario));
  const more = reasons.length - listed.length;
  const rest: Message[] = more > 0 ? [{ severity, text: `And ${more} more.` }] : [];
  answer.value = { messages: [{ severity, text }, ...listed, ...rest], choices };
}

const AS_JSON: [string, () => unknown] = ['Save as JSON', (): unknown => saveAs('json')];

/** Says whether the file is fit to write, and if not what can be done about that. */
function isFit({ content, diagnostics }: Written, insist: () => unknown, isInsisted: boolean): boolean {
  if (!content) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const why = working.value!.canRun
      ? 'A .trf file cannot hold this case'
      : 'A .trf file cannot be written while the case has errors';
    ask('error', `It was not saved. ${why}, but JSON can.`, [AS_JSON], errors);
  } else if (diagnostics.length > 0 && !isInsisted) {
    const text = 'It is not saved yet. A .trf file would not hold all of this case exactly, but JSON would.';
    ask('warning', text, [['Save the .trf anyway', insist], AS_JSON], diagnostics);
  } else return true;
  return false;
}

/** The copy becomes what the file says, so that the page and the command run the same case. */
function noteSaved(copy: WorkingCopy, written: Written, changes: Partial<WorkingCopy>, text: string): void {
  const now = workingCopy.value;
  if (now?.id !== copy.id) return;
  const given = inputOf(copy.history);
  const input = written.input ? sharing(written.input, given) : given;
  const isAmended = input !== given && inputOf(now.history) === given;
  const next = { ...now, ...changes, saved: { input, content: written.content! } };
  if (changes.source) next.source = { ...changes.source, input };
  if (isAmended) next.history = amended(now.history, input);
  const said: Answer = { messages: [{ severity: 'information', text }] };
  batch(() => {
    const present = isAmended && (checked(input, working.value) as Working);
    if (present && isEqual(present.scenario, working.value!.scenario)) working.value = present;
    else if (present) enter(present);
    workingCopy.value = next;
    const [open, { name }, isServed] = [
      openCase.value!,
      next.source,
      next.home === servedCase.value?.home && !!next.home,
    ];
    if (open.name !== name || open.isServed !== isServed) openCase.value = { ...open, name, isServed };
    answer.value = said;
  });
  // What only confirms need not be dismissed.
  if (text === `Saved ${next.source.name}.`)
    setTimeout(() => answer.value === said && (answer.value = undefined), SAVED_MILLISECONDS);
}

async function attempt(work: (copy: WorkingCopy) => Promise<void>): Promise<void> {
  // What is being typed into a box counts.
  const focused = document.activeElement;
  if (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement) {
    focused.blur();
    focused.focus();
  }
  if (!workingCopy.value || isSaving.value) return;
  isSaving.value = true;
  try {
    await work(workingCopy.value);
  } catch (error) {
    ask('error', `It was not saved. ${reasonOf(error)}`, [AS_JSON]);
  } finally {
    isSaving.value = false;
  }
}

const sourceAt = ({ name }: Place, format: Source['format'], copy: WorkingCopy, { content }: Written): Source => ({
  name,
  format,
  content: content!,
  input: inputOf(copy.history),
});

const savedText = ({ name, read }: Place): string => (read ? `Saved ${name}.` : `Saved ${name} among your downloads.`);

/** That of `corsim edit`, if the copy is of its case and would be written in its format. */
function homeOf({ home, source }: WorkingCopy): Place | undefined {
  const { home: served, target } = servedCase.value ?? {};
  const suits = source.format !== 'import' || /\.json$/i.test(target ?? '');
  return target && home === served && suits ? servedPlace(target) : undefined;
}

/** Saves the case to its own file. */
export function save({ isInsisted = false, overwrites = false } = {}): Promise<void> {
  return attempt(async (copy) => {
    const { source, saved } = copy;
    const written = asItsFile(source, inputOf(copy.history));
    if (!isFit(written, () => save({ isInsisted: true }), isInsisted)) return;
    const [home, isImport] = [homeOf(copy), source.format === 'import'];
    const known = home ?? places.get(copy.id);
    const place = known ?? (await choosePlace(isImport ? `${stemOf(source.name)}.json` : source.name));
    if (!place) return;
    if (!(await place.write(written.content!, known && !overwrites ? saved.content : undefined))) {
      const clash = isImport
        ? `There is already a ${place.name}.`
        : `${place.name} has changed on disk since it was opened here.`;
      const overwrite = (): unknown => save({ isInsisted: true, overwrites: true });
      const elsewhere = (): unknown => saveAs(source.format === 'trf' ? 'trf' : 'json');
      return ask('warning', `It is not saved yet. ${clash}`, [
        ['Overwrite it', overwrite],
        ['Save under another name', elsewhere],
      ]);
    }
    if (place.read) places.set(copy.id, place);
    const format = written.input ? 'trf' : 'json';
    const isFirst = isImport || source.format === 'new' || place.name !== source.name;
    const changes = isFirst && {
      source: sourceAt(place, isImport || source.format === 'new' ? format : source.format, copy, written),
    };
    noteSaved(copy, written, { ...changes }, home ? `Saved ${place.name}.` : savedText(place));
  });
}

/** Why the case as it was last saved cannot be the base of an alternative. */
function baseFault({ source, saved }: WorkingCopy): string | undefined {
  if (source.format === 'new' || source.isDerived)
    return 'An alternative lists what differs from a saved case, and this one is not in a file yet. Save it first.';
  if (!(checked(saved.input) as Working).canRun)
    return `${source.name} has errors as it is saved, so it cannot be a base. Mend and save it first.`;
  return undefined;
}

function writtenAs(format: SaveFormat, { source, saved }: WorkingCopy, input: ScenarioInput): Written {
  if (format === 'alternative') return asAlternative({ name: source.name, input: saved.input }, input);
  if (format === source.format) return asItsFile(source, input);
  return format === 'trf' ? asTrf(input) : asJson(input);
}

/** Saves the case to another file, which is then the one that is open. */
export function saveAs(format: SaveFormat, isInsisted = false): Promise<void> {
  return attempt(async (copy) => {
    const fault = format === 'alternative' && baseFault(copy);
    if (fault) return ask('error', fault, [['Save', (): unknown => save()]]);
    const written = writtenAs(format, copy, inputOf(copy.history));
    if (!isFit(written, () => saveAs(format, true), isInsisted)) return;
    const { name } = copy.source;
    const ending = {
      json: copy.source.format === 'alternative' ? '.whole.json' : '.json',
      trf: '.trf',
      alternative: '-alternative.json',
    };
    const place = await choosePlace(stemOf(name) + ending[format], format === 'alternative');
    if (!place) return;
    if (format === 'alternative' && place.name.toLowerCase() === name.toLowerCase()) {
      // The browser has emptied the file that was picked.
      if (place.read) await place.write(copy.saved.content);
      return ask('error', `An alternative needs another name than its base, so ${name} is as it was last saved.`, []);
    }
    await place.write(written.content!);
    if (place.read) places.set(copy.id, place);
    else places.delete(copy.id);
    const beside =
      format === 'alternative' ? ` It holds only what differs from ${name}, so keep the two in one folder.` : '';
    const base = format === 'alternative' ? { name, ...copy.saved } : undefined;
    noteSaved(
      copy,
      written,
      { source: sourceAt(place, format, copy, written), home: undefined, base },
      savedText(place) + beside,
    );
  });
}
