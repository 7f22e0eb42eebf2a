import { counted, groupBy } from '@corsim/scenario/internal';
import { readScenario } from '@corsim/trf';
import { fileText } from '@corsim/trf/internal';
import { Account, Unreadable, type ImportResult, type SourceFile } from '../account.js';
import { rootOf } from '../xml.js';
import { translateCalibration } from './calibration.js';
import { translateControl } from './controls.js';
import { translateDrawing } from './drawing.js';
import { readElements, type Element } from './element.js';
import { translateEntry } from './entries.js';
import { translateFreeway } from './freeways.js';
import { isExit, readNetwork } from './network.js';
import { periodSeconds, translateRunControl } from './run-control.js';
import { translateStreet } from './streets.js';
import { Translation } from './translation.js';

const KNOWN_VERSION = '64';
const MOST_UNREAD = 200;

export const isTno = (head: string | Uint8Array): boolean => rootOf(head) === 'TrafficNetwork';

function translateNetwork(translation: Translation): void {
  const { nodes, links } = translation.network;
  for (const link of links.values()) {
    const { element, model, ref, down, end } = link;
    if (down.kind !== 'street') end.expect({ 'Control/Type': 2, 'Control/Sign': 2 });
    // CORSIM has no record for an exit link.
    element.isUnderstood = isExit(link);
    if (isExit(link)) continue;
    const name = element.text('Name');
    if (name !== '') translation.add(model, 10, { ...ref, name });
    (model === 'streets' ? translateStreet : translateFreeway)(translation, link);
  }
  let signals = 0;
  for (const node of nodes) {
    if (node.kind === 'edge') translateEntry(translation, node);
    if (node.kind === 'street' && translateControl(translation, node)) signals++;
    if (node.kind !== 'freeway') continue;
    // Every freeway node has these, with a ramp or without.
    node.element.ignore('RightRamp', 'WarningSignDistance', 'HOVWarningSignDistance');
    if (node.leaving.length < 2) node.element.ignore('TurnVariations');
    node.element.expect({ MeterID: 0 });
  }
  if (signals > 0)
    translation.notices.push(
      `The timing of ${counted(signals, 'signal')} is assumed: it is not read from a TRAFED file.`,
    );
}

/** One warning for each kind of element, at the first of them. */
function warnOfUnread(translation: Translation, root: Element): void {
  const kinds = [...groupBy([...root.unread()], ({ path }) => path).values()];
  for (const [first, ...more] of kinds.slice(0, MOST_UNREAD)) {
    const others = more.length > 0 ? ` So ${more.length > 1 ? 'are' : 'is'} ${more.length} more of its kind.` : '';
    const value = first.content.trim().slice(0, 40);
    const message = `${first.place.where}, which holds "${value}", is not understood and is left out.${others}`;
    translation.warn('leftOut', 'not understood', message, first);
  }
  if (kinds.length > MOST_UNREAD) {
    const message = `${counted(kinds.length - MOST_UNREAD, 'more kind')} of element is not understood, and is left out.`;
    translation.warn('leftOut', 'not understood', message, root);
  }
}

/** The model is turned into the records that TSIS would write, and those are read like any others. */
function translate(file: SourceFile, account: Account): Omit<ImportResult, 'notes'> {
  const root = readElements(file);
  const translation = new Translation(account, readNetwork(root), periodSeconds(root));
  const { network, runControl, periods, notices } = translation;
  const version = root.text('Version').slice(0, 20);
  const sizes = [
    counted(network.nodes.length, 'node'),
    counted(network.links.size, 'link'),
    counted(periods.length, 'period'),
  ];
  account.add('read', 'model', `A TRAFED model of ${sizes[0]}, ${sizes[1]} with its exits, and ${sizes[2]}.`);
  if (version !== KNOWN_VERSION) {
    const message = `The file is of version "${version}", and is read as one of version ${KNOWN_VERSION}.`;
    account.add('assumed', 'version', message, root.child('Version').place);
  }

  translateNetwork(translation);
  translateCalibration(translation, root);
  translateRunControl(translation, root);
  const omit = root.choice('RunControl/PPSuppressionCode', ['nothing', 'listing', 'tables', 'both']) ?? 'nothing';
  const text = fileText(runControl, periods, omit, translateDrawing(translation, root));
  warnOfUnread(translation, root);

  const own = translation.diagnostics;
  if (own.some(({ severity }) => severity === 'error')) return { diagnostics: own };
  const { scenario, diagnostics: found } = readScenario(text);
  // Lines and columns would be those of a file that the user does not have.
  const diagnostics = [...own, ...found.map(({ line, columns, ...diagnostic }) => diagnostic)];
  if (!scenario) return { diagnostics };
  if (notices.length > 0) scenario.about.notices = notices;
  return { input: scenario, scenario, diagnostics };
}

export async function importTno(file: SourceFile): Promise<ImportResult> {
  const account = new Account();
  let result: Omit<ImportResult, 'notes'> = { diagnostics: [] };
  try {
    result = translate(file, account);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    account.add('error', 'unreadable', error.message, error.place);
  }
  return { format: 'tno', ...result, notes: account.notes.map((note) => ({ file: file.name, ...note })) };
}
