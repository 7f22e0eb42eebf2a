import { withEditor } from '../editor/load.js';
import { working } from '../editor/state.js';
import { reasonOf, type Message } from '../run/protocol.js';
import { backgroundName, findPicture, showBackground } from './background.js';
import { areNamesakes, canReplay, kindOfFile, ofKind, withReplacements } from './companions.js';
import { localFile } from './local-file.js';
import { complain, openInput } from './open.js';
import { readRecorded } from './recorded.js';
import { ofRun, startRun } from './restart.js';
import type { CaseFile, OpenCase } from './case.js';
import { openCase, showsExamples, tell } from './state.js';

const MOST_NAMED = 4;
const COMPANIONS = ['steps', 'intervals', 'settings', 'picture'] as const;

const pathOf = ({ folder, name }: CaseFile): string => (folder ? `${folder}/${name}` : name);
const error = (text: string): Message => ({ severity: 'error', text });

function namesOf(files: CaseFile[]): string {
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  return files.slice(0, MOST_NAMED).map(pathOf).join(', ') + more;
}

/** A folder is expected to hold other things, so only files that were picked one by one are remarked on. */
function passedOver(files: CaseFile[]): Message[] {
  const picked = files.filter(({ folder }) => !folder);
  return picked.length > 0 ? [{ severity: 'warning', text: `The viewer has no use for ${namesOf(picked)}.` }] : [];
}

/** Every .trf, and the JSON that has a member which a scenario or an alternative needs. */
async function casesAmong(files: CaseFile[]): Promise<CaseFile[]> {
  const cases = ofKind(files, 'trf');
  for (const file of ofKind(files, 'json'))
    if (/"(periods|base)"\s*:/.test(await (await file.read()).text())) cases.push(file);
  return cases;
}

async function addRecording(files: CaseFile[], open: OpenCase): Promise<Message[]> {
  const { name, scenario, scene } = open;
  if (!scenario) return [error(`${namesOf(files)} cannot be replayed, since ${name} has errors.`)];
  const subject = { name, scenario, network: scene.network };
  const given = await readRecorded(files, subject);
  const errors = given.messages.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return errors;
  // A .tid that is dropped goes with the .ts0 that the case has, and the other way round.
  const all = withReplacements(open.files, files);
  const held = await readRecorded(
    all.filter((file) => !files.includes(file)),
    subject,
  );
  if (openCase.value?.scene !== scene) return [];
  openCase.value = { ...open, files: all };
  startRun({ parts: [...given.parts, ...held.parts], spans: [...given.spans, ...held.spans], messages: [] });
  return ofRun([...given.messages, ...held.messages]);
}

async function addSettings(file: CaseFile, open: OpenCase): Promise<Message> {
  const study = (await import('../study/current-study.js')).currentStudy();
  try {
    // The case's own settings come first, or they would later take the place of these.
    await study.attempt(() => study.follow(open));
    await study.take(file);
    return { severity: 'information', text: `Multiple runs will use ${file.name}.` };
  } catch (fault) {
    return error(reasonOf(fault));
  }
}

/** None of these ends the run on show, but for a recording that fits the case. */
async function addCompanions(files: CaseFile[], open: OpenCase): Promise<Message[]> {
  const said: Message[] = [];
  const pictures = ofKind(files, 'picture');
  const picture = findPicture(pictures, backgroundName(open.scenario)) ?? pictures[0];
  if (picture) said.push(await showBackground(picture, open, () => openCase.value?.id === open.id));
  for (const file of ofKind(files, 'settings')) said.push(await addSettings(file, open));
  if (canReplay(files)) said.push(...(await addRecording(ofKind(files, 'steps', 'intervals'), open)));
  return [...said, ...passedOver(pictures.filter((each) => each !== picture))];
}

interface Foreign {
  networks: CaseFile[];
  counts: CaseFile[];
  /** Whether they are all Synchro's, and so can be the periods of one case. */
  canJoin: boolean;
}

/** The files that can be imported. */
async function foreignAmong(files: CaseFile[]): Promise<Foreign> {
  if (files.length === 0) return { networks: [], counts: [], canJoin: false };
  const formats = await Promise.all(files.map((await import('./imports.js')).formatOfFile));
  return {
    networks: files.filter((_, place) => formats[place] && formats[place] !== 'counts'),
    counts: files.filter((_, place) => formats[place] === 'counts'),
    canJoin: formats.every((format) => format !== 'tno' && format !== 'osm'),
  };
}

const asSources = (files: CaseFile[]): CaseFile[] => files.map((file) => ({ ...file, isSource: true }));

/** They take the place of any counts that it had. */
async function addCounts(counts: CaseFile[], { files: [input, ...others], isServed }: OpenCase): Promise<void> {
  const earlier = (await foreignAmong(others.filter(({ isSource }) => isSource))).counts;
  const kept = others.filter((file) => !earlier.includes(file));
  return openInput(input, [...kept, ...asSources(counts)], { isServed, isReplay: false });
}

function offerChoice(cases: CaseFile[], companions: CaseFile[], canJoin: boolean): void {
  const belongsTo = (input: CaseFile, file: CaseFile): boolean =>
    file.isSource ||
    file.isBase ||
    (file.folder === input.folder && (areNamesakes(file.name, input.name) || kindOfFile(file) === 'picture'));
  const open = (input: CaseFile): unknown =>
    openInput(
      input,
      companions.filter((file) => belongsTo(input, file)),
    ).catch(complain);
  const [first, ...later] = cases;
  const join = (): unknown => openInput(first, [...asSources(later), ...companions]).catch(complain);
  const choices = cases.map((input): [string, () => unknown] => [pathOf(input), (): unknown => open(input)]);
  tell(
    [
      {
        severity: 'information',
        text: `These are ${cases.length} cases, and the viewer shows one at a time. Choose one.`,
      },
    ],
    canJoin ? [...choices, ['All, as periods', join]] : choices,
  );
}

/** The files that alternatives among the cases rest on. */
async function basesAmong(files: CaseFile[], cases: CaseFile[]): Promise<CaseFile[]> {
  const json = ofKind(cases, 'json');
  return json.length > 0 && files.length > 1 ? (await import('./alternatives.js')).basesAmong(files, json) : [];
}

/** Opens the case among some files, or adds them to the one that is open. Whatever happens, it says so. */
export async function receive(files: CaseFile[], folders: string[] = []): Promise<void> {
  const all = await casesAmong(files);
  const bases = await basesAmong(files, all);
  // A base that was picked came for the sake of its alternative, while a folder's is a case to choose.
  const wanted = all.filter((file) => file.folder || !bases.includes(file));
  const own = wanted.length > 0 ? wanted : all;
  // A folder that has a case may also have what it was made from.
  const { networks, counts, canJoin } = await foreignAmong(
    ofKind(files, 'other').filter((file) => !bases.includes(file) && (!file.folder || own.length === 0)),
  );
  const cases = own.length > 0 ? own : networks;
  const companions = ofKind(files, ...COMPANIONS);
  const others = files.filter((file) => ![cases, bases, companions, counts].some((some) => some.includes(file)));
  const unknown = ofKind(others, 'json', 'other');
  const given = [...companions, ...asSources(counts), ...bases.map((file) => ({ ...file, isBase: true }))];
  if (cases.length > 1) return offerChoice(cases, given, canJoin && own.length === 0);
  if (cases.length === 1) return openInput(cases[0], given, { remarks: passedOver(unknown) });
  const open = openCase.value;
  if (counts.length > 0 && working.value) return withEditor((editor) => editor.takeCounts(counts));
  if (counts.length > 0) return open ? addCounts(counts, open) : openInput(counts[0], []);
  if (folders.length > 0) {
    return tell([
      error(`There is no .trf file or scenario JSON in ${folders.join(' or ')}. Folders inside are not searched.`),
    ]);
  }
  // A case may have any ending, and the reader can say what else a file is.
  if (unknown.length === 1 && (companions.length === 0 || !open)) return openInput(unknown[0], companions);
  if (companions.length === 0) {
    return tell([error(`The viewer has no use for ${namesOf(files)}. Give it a .trf file, or a case's .ts0 or .tid.`)]);
  }
  if (!open) return tell([error(`Open ${namesOf(companions)} together with the .trf file that it belongs to.`)]);
  showsExamples.value = false;
  return tell([...(await addCompanions(companions, open)), ...passedOver(unknown)]);
}

export function openLocalFiles(files: FileList): void {
  if (files.length > 0) receive([...files].map(localFile)).catch(complain);
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<CaseFile[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  // A browser lists a folder a hundred entries at a time.
  for (let more; (more = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader))).length > 0;)
    entries.push(...more);
  return entries
    .filter((entry): entry is FileSystemFileEntry => entry.isFile)
    .map((entry) => ({ name: entry.name, folder: folder.name, read: () => new Promise<File>(entry.file.bind(entry)) }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function openDropped({ items }: DataTransfer): Promise<void> {
  const [files, folders]: [CaseFile[], FileSystemDirectoryEntry[]] = [[], []];
  // The items can be read only while the event lasts.
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(localFile(file));
  }
  if (files.length + folders.length === 0) return;
  const inside = await Promise.all(folders.map(filesIn));
  await receive(
    [...files, ...inside.flat()],
    folders.map(({ name }) => name),
  );
}
