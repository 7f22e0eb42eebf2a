// The checks speak of a file: of members, records and the numbers of nodes. The editor's user has seen none of those.
import type { LinkRef, Scenario } from '@corsim/scenario';
import { capitalised } from '@corsim/scenario/internal';
import { FORM_SCHEMA, type MemberSchema } from '@corsim/scenario/internal/forms';
import { wordsOf } from '../../results/format.js';
import { approachName, isOnMap, nodeName, spanName } from '../fields/names.js';

interface Member {
  /** The names that lead to it. */
  steps: string[];
  title: string;
}

function gather(schema: MemberSchema, steps: string[], found: Map<string, Member[]>): Map<string, Member[]> {
  for (const inner of [schema.items ?? [], schema.anyOf ?? []].flat()) gather(inner, steps, found);
  for (const [name, inner] of Object.entries(schema.properties ?? {})) {
    found.set(name, [...(found.get(name) ?? []), { steps, title: inner.title }]);
    gather(inner, [...steps, name], found);
  }
  return found;
}

let members: Map<string, Member[]> | undefined;

/** What the forms call a member. Of several that have its name, it is the one nearest to the finding's place. */
function titleOf(name: string, path: string): string | undefined {
  const place = path.split(/\W+/).filter((step) => /^\D/.test(step));
  const gap = ({ steps }: Member): number => {
    const shared = [...steps, ''].findIndex((step, depth) => step !== place[depth]);
    return steps.length - 100 * shared;
  };
  members ??= gather(FORM_SCHEMA, [], new Map());
  return members.get(name)?.toSorted((a, b) => gap(a) - gap(b))[0].title;
}

const valueWords = (json: string): string =>
  (json.match(/[\w.]+/g) ?? ['none']).map((each) => wordsOf(each).toLowerCase()).join(', ');

function withTitles(text: string, path: string): string {
  return text.replace(
    /"([a-z][A-Za-z]*)"(?:: (\[[^[\]{}]*\]|"\w+"|\d+(?:\.\d+)?))?/g,
    (_, name: string, value?: string) => {
      const title = titleOf(name, path) ?? (/[A-Z]/.test(name) ? wordsOf(name) : name);
      return value ? `“${title}”: ${valueWords(value)}` : `“${title}”`;
    },
  );
}

function withNames(text: string, scenario: Scenario): string {
  const linkWords = (link: LinkRef): string =>
    isOnMap(scenario, link)
      ? `${approachName(scenario, link)} (${spanName(scenario, link)})`
      : `link from ${nodeWords(link.upNode)} to ${nodeWords(link.downNode)}`;
  const nodeWords = (node: number): string => {
    const name = nodeName(scenario, node);
    return /\b(node|exit) \d+$/i.test(name) ? `node ${node}` : name;
  };
  return text.replace(
    /(?:\b(?:entry |street |freeway )?link )?\((\d+),(\d+)\)|\bnode (\d+)/gi,
    (said, up: string, down: string, node?: string) => {
      const words = node ? nodeWords(Number(node)) : linkWords({ upNode: Number(up), downNode: Number(down) });
      return /^[A-Z]/.test(said) ? capitalised(words) : words;
    },
  );
}

/** What could only be done by typing in a file. */
const OF_A_FILE = /[{[]|\b(records?|columns?) \d|\bits columns\b|`corsim |--[a-z]/i;

/** A message and its remedy, with the titles of the forms and the names of the map. `path` is its place in the JSON. */
export function plainWords(scenario: Scenario, message: string, remedy = '', path = ''): string {
  const steps = withTitles(remedy, path).split(/(?<=\.) (?=[A-Z“])/);
  const kept = steps.filter((step) => step && !OF_A_FILE.test(step));
  return withNames([withTitles(message, path), ...kept].join(' '), scenario);
}
