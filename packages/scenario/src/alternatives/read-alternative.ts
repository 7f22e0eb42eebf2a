import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose } from '../diagnostics/reporter.js';
import { type EditResult, makeEdits } from '../edits/apply-edits.js';
import { Draft } from '../edits/draft.js';
import { plainText } from '../encoding.js';
import { checkDrivingOption, type CheckOptions, checkScenario, readScenarioJson } from '../json/read-json.js';
import { copyOf } from '../lists.js';
import type { ScenarioInput } from '../model/input.js';
import type { CheckResult } from '../result.js';
import { type ParsedAlternative, parseAlternative } from './alternative.js';
import { blame } from './blame.js';
import { isAlternative } from './is-alternative.js';
import { checkLasting } from './lasting-edits.js';

export interface CaseSource {
  /** As messages are to name it. */
  name: string;
  content: string | Uint8Array;
  /** The same for every name of one file. Its name, if absent. */
  id?: string;
}

export interface BaseCase extends CheckResult {
  /** The scenario without its defaults, if it was imported. */
  input?: ScenarioInput;
}

export interface AlternativeOptions extends CheckOptions {
  /** Finds the file that `from` names as its base. If there is none, it throws an error that says why. */
  open(base: string, from: CaseSource): CaseSource | Promise<CaseSource>;
  /** Reads the base that is no alternative. Without it, that must be scenario JSON. */
  read?(base: CaseSource): BaseCase | Promise<BaseCase>;
}

export interface AlternativeResult extends EditResult {
  /** The files that it rests on, the nearest first, as far as they could be opened. */
  bases: CaseSource[];
}

interface Layer extends ParsedAlternative {
  source: CaseSource;
  /** For its messages. The alternative that was asked for has none. */
  file: Pick<Diagnostic, 'file'>;
}

const inFile = (diagnostics: readonly Diagnostic[], file: Layer['file']): Diagnostic[] =>
  diagnostics.map((diagnostic) => ({ ...diagnostic, ...file }));

/** Adds to `bases` as it goes. The layers are in the order in which their edits are made. */
async function followBases(
  first: CaseSource,
  bases: CaseSource[],
  options: AlternativeOptions,
): Promise<{ layers: Layer[] } | Diagnostic[]> {
  const layers: Layer[] = [];
  for (let source = first; isAlternative(source.content); bases.push(source)) {
    const file = layers.length === 0 ? {} : { file: source.name };
    const parsed = parseAlternative(source.content);
    if (Array.isArray(parsed)) return inFile(parsed, file);
    layers.unshift({ ...parsed, source, file });
    const refuse = (message: string): Diagnostic[] =>
      inFile([diagnose('badAlternative', parsed.placeOf('base'), message)], file);
    try {
      source = await options.open(parsed.base.replaceAll('\\', '/'), source);
    } catch (error) {
      return refuse(`Its base is missing. ${error instanceof Error ? error.message : String(error)}`);
    }
    const { name, id = name } = source;
    if (layers.some((layer) => (layer.source.id ?? layer.source.name) === id))
      return refuse(
        `The bases go round in a circle: ${[first, ...bases, source].map((each) => each.name).join(' → ')}.`,
      );
  }
  return layers.length > 0 ? { layers } : [diagnose('badAlternative', {}, 'This is no alternative: it has no "base".')];
}

/** JSON is edited as it was written, so that what it leaves to the defaults follows the edits. */
function inputOf({ content }: CaseSource, { input, scenario }: BaseCase): ScenarioInput {
  try {
    return input ?? (JSON.parse(plainText(content)) as ScenarioInput);
  } catch {
    return scenario!;
  }
}

/**
 * Reads an alternative with its bases, makes the edits and checks the result. Each message points to the edit or to the
 * line of the base that is at fault. Bad input gives diagnostics, never an exception.
 */
export async function readAlternative(source: CaseSource, options: AlternativeOptions): Promise<AlternativeResult> {
  const { driving, read = ({ content }): BaseCase => readScenarioJson(content) } = options;
  checkDrivingOption(driving);
  const bases: CaseSource[] = [];
  const chain = await followBases(source, bases, options);
  if (Array.isArray(chain)) return { diagnostics: chain, bases };
  const root = bases.at(-1)!;
  const base = await read(root);
  const own = inFile(base.diagnostics, { file: root.name });
  if (!base.scenario) return { diagnostics: own, bases };

  const original = inputOf(root, base);
  const steps = chain.layers.flatMap((layer) => layer.edits.map((edit, place) => ({ layer, edit, place })));
  const atEdit = ({ line, columns, ...diagnostic }: Diagnostic, step: number): Diagnostic => {
    const { layer, place } = steps[step];
    return { ...diagnostic, ...layer.placeOf('edits', place), ...layer.file };
  };
  const made = (count: number): EditResult => {
    const draft = new Draft(copyOf(original));
    for (const [step, { edit }] of steps.slice(0, count).entries()) {
      const [fault] = makeEdits(draft, [edit], checkLasting);
      if (fault) return { diagnostics: [atEdit(fault, step)] };
    }
    return { ...checkScenario(draft.input, { driving }), input: draft.input };
  };

  const result = made(steps.length);
  if (!result.input) return { ...result, bases };
  const { ofBase, ofEdits } = blame(own, result.diagnostics, steps.length, (count) => made(count).diagnostics);
  const diagnostics = [...ofBase, ...ofEdits.sort(([, a], [, b]) => a - b).map((each) => atEdit(...each))];
  // A base may pass with its own way of driving, and fail with the one that is asked for.
  if (!result.scenario && !diagnostics.some(({ severity }) => severity === 'error'))
    diagnostics.push(
      ...inFile(
        result.diagnostics.filter(({ severity }) => severity === 'error'),
        { file: root.name },
      ),
    );
  return { ...result, diagnostics, bases };
}
