import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { createGenerator } from 'ts-json-schema-generator';

export type Node = Record<string, unknown>;

export const GENERATED = '// Written by `npm run regenerate` from the scenario types. Do not edit.';

export const packagePath = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** Alternatives are chosen by `kind` or by type, so that an error names the member at fault and not every alternative. */
function chooseAlternative(alternatives: Node[], resolve: (node: Node) => Node): Node {
  const kinds = alternatives.map(
    (each) => (resolve(each)['properties'] as Record<string, Node> | undefined)?.['kind']?.['const'],
  );
  if (kinds.includes(undefined)) {
    const types = alternatives.map((each) => resolve(each)['type']);
    return { type: types, allOf: alternatives.map((then, index) => ({ if: { type: types[index] }, then })) };
  }
  return {
    type: 'object',
    required: ['kind'],
    properties: { kind: { enum: kinds } },
    allOf: alternatives.map((then, index) => ({
      if: { type: 'object', required: ['kind'], properties: { kind: { const: kinds[index] } } },
      then,
    })),
  };
}

/** Tags that only forms use. A strict validator refuses keywords that it does not know, so the published schemas lack them. */
const FORM_TAGS = ['unit', 'refersTo', 'links', 'item', 'ordered', 'labels'];

/** Gives the schema of any type that a file reaches, as the generator makes it from the TypeScript and its tags. */
export function schemasOf(file: string): (type: string) => Node {
  const generator = createGenerator({
    path: packagePath(file),
    tsconfig: packagePath('tsconfig.json'),
    topRef: false,
    skipTypeCheck: true,
    extraTags: FORM_TAGS,
  });
  return (type) => generator.createSchema(type) as Node;
}

/** A copy without some keywords. Members that have the same names stay. */
function without(schema: Node, keywords: readonly string[]): Node {
  const lists = new Set<unknown>();
  function keep(this: Node, name: string, value: unknown): unknown {
    if (lists.has(this)) return value;
    if (name === 'properties' || name === 'definitions') lists.add(value);
    return keywords.includes(name) ? undefined : value;
  }
  return JSON.parse(JSON.stringify(schema, keep)) as Node;
}

/** The JSON Schema that is published. */
export function publishedSchema(made: Node, title: string): Node {
  const schema = without(made, FORM_TAGS);
  const definitions = schema['definitions'] as Record<string, Node>;
  const resolve = (node: Node): Node =>
    typeof node['$ref'] === 'string' ? resolve(definitions[node['$ref'].replace('#/definitions/', '')]) : node;
  const rewrite = (_: string, node: Node): unknown => {
    if (!Array.isArray(node?.['anyOf'])) return node;
    const { anyOf, ...rest } = node;
    return { ...rest, ...chooseAlternative(anyOf as Node[], resolve) };
  };
  return JSON.parse(JSON.stringify({ $schema: schema['$schema'], title, ...schema }, rewrite)) as Node;
}

/** Every member of the schema, by its path, in which a list's items are a step `[]`, and again with each definition that it refers to. */
function membersOf(schema: Node): { path: string[]; definition?: string }[] {
  const definitions = schema['definitions'] as Record<string, Node>;
  function membersIn(node: Node, path: string[]): ReturnType<typeof membersOf> {
    const name = typeof node['$ref'] === 'string' && decodeURIComponent(node['$ref'].replace('#/definitions/', ''));
    if (name) return [{ path, definition: name }, ...membersIn(definitions[name], path)];
    const alternatives = ((node['allOf'] ?? []) as { then: Node }[]).map(({ then }) => then);
    const members = Object.entries((node['properties'] ?? {}) as Record<string, Node>);
    return [
      { path },
      ...alternatives.flatMap((each) => membersIn(each, path)),
      ...(node['items'] ? membersIn(node['items'] as Node, [...path, '[]']) : []),
      ...members.flatMap(([member, each]) => membersIn(each, [...path, member])),
    ];
  }
  return membersIn(schema, []);
}

/** A module that lists the members which hold the numbers of nodes. A list has no step of its own. */
export function generateNodeMembers(schema: Node): string {
  const paths = membersOf(schema)
    .filter(({ definition }) => definition === 'NodeNumber')
    .map(({ path }) => path.filter((step) => step !== '[]').join('.'));
  return `${GENERATED}\nexport const NODE_MEMBERS: string[] = ${JSON.stringify([...new Set(paths)], null, 2)};\n`;
}

/** A module that lists each object's members, so that a misplaced one can be told where it belongs. */
export function generateMembers(schema: Node): string {
  const places = new Map<string, Set<string>>();
  for (const { path } of membersOf(schema)) {
    const [place, member] = [path.slice(0, -1).join('.').replaceAll('.[]', '[]'), path.at(-1)];
    if (member !== undefined && member !== '[]')
      places.set(place, (places.get(place) ?? new Set<string>()).add(member));
  }
  const table = Object.fromEntries([...places].map(([place, members]) => [place, [...members].join(' ')]));
  return `${GENERATED}\nexport const membersByPlace = (): Record<string, string> => (${JSON.stringify(table, null, 2)});\n`;
}

/**
 * Most of ajv's code builds error objects, and every program that loads this package has to scan that code. One shared
 * function does the same in far less text.
 */
function compact(code: string): string {
  const errorBlock =
    /const (err\d+) = \{instancePath(?::(.*?))?,schemaPath:".*?",keyword:("\w+"),params:(\{.*?\}),schema:.*?,parentSchema:(.*?),data(?::(\w+))?\};\nif\(vErrors === null\)\{\nvErrors = \[\1\];\n\}\nelse \{\nvErrors.push\(\1\);\n\}\n/g;
  const shorter = code
    .replace(
      errorBlock,
      (_, __, path = 'instancePath', keyword: string, params: string, parent: string, data = 'data') => {
        const members = keyword === '"additionalProperties"' ? `,${parent}.properties` : '';
        return `vErrors = note(vErrors,${path},${keyword},${params},${data}${members});`;
      },
    )
    .replace(/,parentData:\w+,parentDataProperty:[^,]+,rootData\}/g, '}')
    .replace(/, parentData, parentDataProperty, rootData=data\}/g, '}')
    .replace(/,parentData,parentDataProperty,rootData\}/g, '}')
    .replace(/vErrors === null \? (validate\d+)\.errors : vErrors\.concat\(\1\.errors\)/g, 'join(vErrors, $1)');
  return shorter.replace(/^const (schema\d+) = .*\n/gm, (line, name: string) =>
    new RegExp(`${name}\\.`).test(shorter) ? line : '',
  );
}

/** Both throw a list that has grown too long, since nothing else stops ajv short of the last error. */
const HELPERS = `const note = (list, instancePath, keyword, params, data, members) => {
(list ??= []).push({instancePath, keyword, params, data, members: members && Object.keys(members)});
if (list.length > maxErrors) throw list;
return list;
};
const join = (list, {errors}) => {
if (list === null) return errors;
for (const error of errors) list.push(error);
if (list.length > maxErrors) throw list;
return list;
};`;

/** A module with the compiled validator. It sits in a function, so that a program that never calls it pays little. */
export function generateValidator(schema: Node): string {
  const bare = without(schema, ['description', 'title', 'examples', 'default']);
  const ajv = new Ajv({
    code: { source: true, lines: true },
    allErrors: true,
    messages: false,
    verbose: true,
    inlineRefs: false,
    allowUnionTypes: true,
    strictTypes: false,
    loopRequired: 2,
    loopEnum: 20,
  });
  const code = standalone.default(ajv, ajv.compile(bare));
  if (code.includes('require(')) throw new Error('The validator must not need ajv at run time.');
  return [
    GENERATED,
    'export function loadValidator(maxErrors) {',
    'const module = { exports: {} };',
    HELPERS,
    compact(code.replace('"use strict";', '')),
    'return module.exports;',
    '}',
    '',
  ].join('\n');
}
