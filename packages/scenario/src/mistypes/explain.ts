import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MESSAGES } from '../diagnostics/messages.js';
import { diagnose } from '../diagnostics/reporter.js';
import type { Nodes } from '../network/nodes.js';
import { byLine, type CheckResult } from '../result.js';
import { type Correction, likelyCorrections } from './corrections.js';
import type { Mention } from './mention.js';

/** A copy of the input, which can be checked again after its slots have been written to. */
interface Trials {
  mentions: Mention[];
  nodes: Nodes;
  check(): CheckResult;
}

/** With more errors than this, something other than typing has gone wrong. */
const MAX_ERRORS = 40;

/** Each trial checks the whole input again, so a large one gets few. */
const trialsFor = ({ length }: readonly Mention[]): number => Math.min(24, Math.floor(60_000 / length));

const errorsOf = ({ diagnostics }: CheckResult): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

const identityOf = ({ line, path, code, message }: Diagnostic): string => `${line} ${path} ${code} ${message}`;

/** An error about the form of the file or of one field is no sign of a wrong node. */
const concernsNetwork = ({ code }: Diagnostic): boolean =>
  code < MESSAGES.notAScenario.code ||
  code === MESSAGES.missingRecord.code ||
  (code >= MESSAGES.duplicate.code && code < MESSAGES.cannotWrite.code);

/** The errors that a correction removes, provided that it brings none. */
function curedBy(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const [known, left] = [before, after].map((errors) => new Set(errors.map(identityOf)));
  return [...left].every((error) => known.has(error)) ? before.filter((error) => !left.has(identityOf(error))) : [];
}

function describe({ slot, node }: Correction, [symptom]: readonly Diagnostic[]): Diagnostic {
  const where = symptom.line === undefined ? symptom.path : `line ${symptom.line}`;
  return diagnose(
    'mistypedNode',
    slot.place(),
    `Node ${slot.node} does not fit the rest of the input, but node ${node} would.`,
    `Correct it. If ${slot.node} is meant, start with ${where}: ${symptom.message}`,
  );
}

/**
 * One wrong node number breaks every record that depends on it, and the errors seldom point at the number itself. This
 * tries the likeliest corrections, and where one removes errors and brings none, reports it in their place.
 */
export function explainMistypes(result: CheckResult, prepare: () => Trials): CheckResult {
  let errors = errorsOf(result);
  const isMalformed = errors.some(({ code }) => code === MESSAGES.schema.code || code === MESSAGES.tooLarge.code);
  if (isMalformed || errors.length > MAX_ERRORS || !errors.some(concernsNetwork)) return result;

  const { mentions, nodes, check } = prepare();
  const mistypes: Diagnostic[] = [];
  let { diagnostics } = result;
  let trials = trialsFor(mentions);

  function tryCorrection(correction: Correction): boolean {
    const { slot, node, mention } = correction;
    // A lone error that is already in the right place says more than a guess would.
    if ((errors.length === 1 && mention.holds(errors[0])) || trials-- <= 0) return false;
    // A node whose link has no length is most likely a boundary that has not been declared as one.
    if (errors.some(({ code, link }) => code === MESSAGES.missingValue.code && link?.upNode === node)) return false;
    const typed = slot.node;
    slot.node = node;
    const outcome = check();
    slot.node = typed;
    const cured = curedBy(errors, errorsOf(outcome));
    if (cured.length === 0 || (cured.length === 1 && mention.holds(cured[0]))) return false;
    mistypes.push(describe(correction, cured));
    slot.node = node;
    [diagnostics, errors] = [outcome.diagnostics, errorsOf(outcome)];
    return true;
  }

  while (trials > 0 && errors.length > 0 && likelyCorrections(mentions, errors, nodes).some(tryCorrection));
  return mistypes.length === 0 ? result : { diagnostics: [...diagnostics, ...mistypes].sort(byLine) };
}
