import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { createGenerator } from 'ts-json-schema-generator';

type Node = Record<string, unknown>;

const GENERATED = '// Written by `npm run regenerate` from the scenario types. Do not edit.';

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

/** The JSON Schema of `ScenarioInput`, from the TypeScript types and their tags. */
export function generateSchema(): Node {
  const schema = createGenerator({
    path: packagePath('src/model/input.ts'),
    tsconfig: packagePath('tsconfig.json'),
    type: 'ScenarioInput',
    topRef: false,
    skipTypeCheck: true,
  }).createSchema('ScenarioInput');
  const definitions = schema.definitions as Record<string, Node>;
  const resolve = (node: Node): Node =>
    typeof node['$ref'] === 'string' ? resolve(definitions[node['$ref'].replace('#/definitions/', '')]) : node;
  const rewrite = (_: string, node: Node): unknown => {
    if (!Array.isArray(node?.['anyOf'])) return node;
    const { anyOf, ...rest } = node;
    return { ...rest, ...chooseAlternative(anyOf as Node[], resolve) };
  };
  return JSON.parse(JSON.stringify({ $schema: schema.$schema, title: 'CORSIM scenario', ...schema }, rewrite)) as Node;
}

/** A module that lists the members which hold the numbers of nodes. A list has no step of its own. */
export function generateNodeMembers(schema: Node): string {
  const definitions = schema['definitions'] as Record<string, Node>;
  function pathsIn(node: Node, path: string[]): string[] {
    const name = typeof node['$ref'] === 'string' && decodeURIComponent(node['$ref'].replace('#/definitions/', ''));
    if (name) return name === 'NodeNumber' ? [path.join('.')] : pathsIn(definitions[name], path);
    const alternatives = ((node['allOf'] ?? []) as { then: Node }[]).map(({ then }) => then);
    const members = Object.entries((node['properties'] ?? {}) as Record<string, Node>);
    return [
      ...[...alternatives, ...(node['items'] ? [node['items'] as Node] : [])].flatMap((each) => pathsIn(each, path)),
      ...members.flatMap(([member, each]) => pathsIn(each, [...path, member])),
    ];
  }
  return `${GENERATED}\nexport const NODE_MEMBERS: string[] = ${JSON.stringify([...new Set(pathsIn(schema, []))], null, 2)};\n`;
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
  const bare = JSON.parse(
    JSON.stringify(schema, (name, value: unknown) => (name === 'description' ? undefined : value)),
  ) as Node;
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
