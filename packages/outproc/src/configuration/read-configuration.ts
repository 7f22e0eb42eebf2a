import type { ErrorObject, ValidateFunction } from 'ajv';
import { measureFaults } from '../sampling/select.js';
import { ConfigurationError, type ConfigurationFile } from './configuration.js';
import { configurationSchema } from './schema.js';

const MAX_CHARACTERS = 10_000_000;

/** Tells a .cfg of this format, even a faulty one, from one that TSIS wrote, whose format is not published. */
export function isConfigurationText(text: string): boolean {
  return /^\s*(\{|$)|["']version["']\s*:/.test(text);
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split(/\r\n?|\n/).length;
}

/** `JSON.parse` would keep the last of two members of one name, and say nothing. */
function refuseRepeatedNames(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)?.has(name)) {
      throw new ConfigurationError(`Line ${lineAt(text, index)}: ${name} is given twice. Keep one.`);
    } else if (colon) open.at(-1)?.add(name);
  }
}

/** A text, a number, a word of JSON or a bracket; or else, captured, what cannot start a value. */
const VALUE =
  /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false|null|([,:]\s*(?=[,:\]}])|\[\s*(?=[,:}])|[^\s,:[\]{}])/g;

/** Where the text stops being JSON. `JSON.parse` does not say if it was looking for a value, or if the text ends. */
function faultPosition(text: string, { message }: SyntaxError): number {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position !== undefined) return Number(position);
  for (const { 1: stray, index } of text.matchAll(VALUE)) if (stray) return index;
  return text.trimEnd().length;
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new ConfigurationError('It is empty. The least that it can hold is {"version": 1}.');
  if (text.length > MAX_CHARACTERS) throw new ConfigurationError('It is larger than 10 MB, which is the limit.');
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = faultPosition(text, error as SyntaxError);
    const line = lineAt(text, position);
    if (position >= text.trimEnd().length) {
      throw new ConfigurationError(`Line ${line} ends before the JSON does. The file may have been cut off.`);
    }
    const cause = (error as SyntaxError).message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new ConfigurationError(
      `Line ${line} is not JSON: ${cause}. JSON has no comments or trailing commas, and a path needs / or \\\\.`,
    );
  }
}

function describe({ instancePath, keyword, params, message, data, parentSchema }: ErrorObject): string {
  const path =
    instancePath
      .slice(1)
      .replace(/\/(\d+)/g, '[$1]')
      .replaceAll('/', '.') || 'The configuration';
  const is = `${path} is ${JSON.stringify(data).slice(0, 60)}, but`;
  switch (keyword) {
    case 'additionalProperties': {
      const members = Object.keys(parentSchema?.['properties']).join(', ');
      return `${path} cannot have "${params['additionalProperty']}". Its members are ${members}.`;
    }
    case 'required':
      return `${path} needs "${params['missingProperty']}".`;
    case 'enum':
      return `${is} must be one of ${params['allowedValues'].join(', ')}.`;
    case 'const':
      return `${is} this release reads only version 1.`;
    case 'type':
      return `${is} must be ${params['type'] === 'array' ? 'a list in square brackets' : `of type ${params['type']}`}.`;
    default:
      return `${is} ${message}.`;
  }
}

async function compile(): Promise<ValidateFunction<ConfigurationFile>> {
  const { Ajv } = await import('ajv');
  return new Ajv({ allErrors: true, verbose: true, validateSchema: false }).compile<ConfigurationFile>(
    configurationSchema(),
  );
}

let validator: ReturnType<typeof compile> | undefined;

/**
 * Reads the text of a .cfg file.
 *
 * @throws ConfigurationError with every fault.
 */
export async function readConfiguration(text: string): Promise<ConfigurationFile> {
  const json = text.replace(/^\uFEFF/, '');
  const value = parse(json);
  refuseRepeatedNames(json);

  const validate: ValidateFunction<ConfigurationFile> = await (validator ??= compile());
  if (!validate(value)) throw new ConfigurationError((validate.errors ?? []).map(describe).join('\n'));

  const faults = measureFaults(value);
  const { $schema, version, use, ...settings } = value;
  if (use !== undefined && Object.keys(settings).length > 0) {
    faults.push(`"use" takes every setting from ${use}, so ${Object.keys(settings).join(', ')} cannot be given here.`);
  }
  if (faults.length > 0) throw new ConfigurationError(faults.join('\n'));
  return value;
}
