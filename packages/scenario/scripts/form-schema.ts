// The schema as forms need it: one tree, in which every member has its title, help and unit.
import type { MemberSchema } from '../src/json/member-schema.js';
import { isRange, type Range, type Ranges, USUAL_RANGES } from '../src/json/usual-ranges.js';
import { GENERATED, type Node } from './schema.js';

/** What a list passes to its items, and a table to its members. */
const PASSED_ON = ['unit', 'refersTo', 'links', 'ordered', 'item'];
const KEPT = ['minimum', 'exclusiveMinimum', 'maximum', 'pattern', 'const', 'default', 'minItems', 'maxItems'];

const only = (node: Node, keys: readonly string[]): Node =>
  Object.fromEntries(keys.filter((key) => node[key] !== undefined).map((key) => [key, node[key]]));

/** `freeFlow` becomes `Free flow`, and `uTurn` `U-turn`. */
function wordsOf(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^u /, 'u-');
  return words[0].toUpperCase() + words.slice(1);
}

/** The unit is shown beside the value. */
const titleOf = (name: string): string => wordsOf(name.replace(/(?<=[a-z])(Mph|Seconds|Percent)$/, ''));

const singular = (title: string): string => title.replace(/ies$/, 'y').replace(/(?<=ch)es$|(?<!s)s$/, '');

/** Follows references. What is said of a member wins over what is said of its type. */
function resolver(root: Node): (node: Node | undefined) => Node {
  const definitions = root['definitions'] as Record<string, Node>;
  return function resolve({ $ref, ...own }: Node = {}): Node {
    if (typeof $ref !== 'string') return own;
    const name = decodeURIComponent($ref.replace('#/definitions/', ''));
    return { ...resolve(definitions[name]), ...(name === 'NodeNumber' && { isNode: true }), ...own };
  };
}

/** Help names members and values as a file has them, and a form shows their titles. */
function inTitles(schema: MemberSchema, around: readonly MemberSchema[]): void {
  const scopes = [schema, ...(schema.items ? [schema.items] : []), ...around];
  const titleIn = (name: string): string | undefined =>
    scopes
      .flatMap((scope) => [scope, ...Object.values(scope.properties ?? {})])
      .map((each) => each.options?.find(([value]) => value === name)?.[1] ?? each.properties?.[name]?.title)
      .find(Boolean);
  schema.description &&= schema.description.replace(/`([^`]+)`/g, (_, name: string) =>
    /^\w+$/.test(name) ? `“${titleIn(name) ?? titleOf(name)}”` : name,
  );
  const inner = [...Object.values(schema.properties ?? {}), ...(schema.anyOf ?? []), schema.items];
  for (const each of inner) if (each) inTitles(each, [schema, ...around.slice(0, 2)]);
}

/** `input` says what may be written. The comments and the order of members are those of the `complete` scenario. */
function formSchemaOf(input: Node, complete: Node): MemberSchema {
  const [inInput, inComplete] = [resolver(input), resolver(complete)];
  const kindOf = ({ properties }: Node): unknown =>
    (properties as Record<string, Node> | undefined)?.['kind']?.['const'];

  function build(given: Node, model: Node | undefined, passed: Node, usual: Range | Ranges | undefined): MemberSchema {
    const [own, twin] = [inInput(given), inComplete(model)];
    const said = only(twin, ['title', 'description', 'labels', 'examples', 'default', ...PASSED_ON]);
    const node: Node = { ...passed, ...own, ...said };
    const [title, labels] = [node['title'] as string, (node['labels'] ?? {}) as Record<string, string>];
    const passing = only(node, PASSED_ON);
    const base = {
      type: node['anyOf'] ? 'union' : node['type'],
      ...only(node, ['title', 'description', ...KEPT]),
      ...(node['examples'] !== undefined && { example: (node['examples'] as unknown[])[0] }),
    } as MemberSchema;

    if (node['anyOf']) {
      const twins = ((twin['anyOf'] ?? [{ ...twin, examples: undefined }]) as Node[]).map(inComplete);
      const anyOf = (node['anyOf'] as Node[]).map((each) => {
        const [kind, { type }] = [kindOf(inInput(each)) as string | undefined, inInput(each)];
        const match = twins.find((other) => other['type'] === type && kindOf(other) === kind);
        return {
          ...build(each, match, { ...passing, title }, usual),
          ...(kind && { title: labels[kind] ?? wordsOf(kind) }),
        };
      });
      return { ...base, anyOf };
    }
    if (node['items']) {
      const [name, ...deeper] = String(node['item'] ?? singular(title)).split(', ');
      const forItems = { ...passing, title: name, item: deeper.join(', ') || undefined };
      const { description, ...items } = build(node['items'] as Node, twin['items'] as Node, forItems, usual);
      const isPath = /Path$/.test(String(node['refersTo']));
      return {
        ...base,
        description: base.description ?? description,
        ...only(node, isPath ? ['refersTo'] : ['ordered']),
        ...(Array.isArray(labels) && { labels }),
        items: isPath ? { ...items, refersTo: 'node' } : items,
      };
    }
    if (node['type'] === 'object') {
      const [members, twins] = [node, twin].map((each) => (each['properties'] ?? {}) as Record<string, Node>);
      const names = [...new Set([...Object.keys(twins), ...Object.keys(members)])].filter((name) => name in members);
      const isTable = names.every((name) => !members[name]['description'] && !twins[name]?.['description']);
      const ranges = usual && !isRange(usual) ? usual : {};
      const properties = names.map((name) => {
        const forMember = { ...(isTable && only(node, ['unit', 'refersTo'])), title: titleOf(name) };
        const member = build(members[name], twins[name], forMember, ranges[name]);
        return [name, isTable ? { ...member, description: undefined } : member];
      });
      return { ...base, ...only(node, ['links', 'required']), properties: Object.fromEntries(properties) };
    }
    const range = usual && isRange(usual) ? usual : undefined;
    const numbered = Object.keys(labels).map(Number);
    const values = (node['enum'] ?? (numbered.length > 0 ? numbered : undefined)) as string[] | undefined;
    const refersTo = node['refersTo'] ?? (node['isNode'] ? 'node' : undefined);
    return {
      ...base,
      unit: range?.unit || (node['unit'] as string | undefined),
      usual: range && [range.min, range.max],
      options: values?.map((value) => [value, labels[value] ?? wordsOf(value)]),
      refersTo: refersTo === 'itself' ? undefined : (refersTo as MemberSchema['refersTo']),
    };
  }

  const schema = build(input, complete, { title: 'Scenario' }, USUAL_RANGES);
  inTitles(schema, []);
  return schema;
}

/** A module with one line for each member. */
export function generateFormSchema(input: Node, complete: Node): string {
  const text = JSON.stringify(formSchemaOf(input, complete))
    .replace(/"\$?\w+":\{"type"/g, '\n$&')
    .replace(/(?<=[{,\n])"(\w+)":/g, '$1:');
  const head = "import type { MemberSchema } from '../json/member-schema.js';";
  return `${GENERATED}\n${head}\n\nexport const FORM_SCHEMA: MemberSchema = ${text};\n`;
}
