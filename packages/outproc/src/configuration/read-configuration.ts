import type { ErrorObject } from 'ajv';
import { measureFaults } from '../sampling/select.js';
import { ConfigurationError, type ConfigurationFile } from './configuration.js';
import { configurationSchema } from './schema.js';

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
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(/[{}]|("(?:[^"\\]|\\.)*")(\s*:)?/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)?.has(name)) {
      throw new ConfigurationError(`Line ${lineAt(text, index)}: ${name} is given twice. Keep one.`);
    } else if (colon) open.at(-1)?.add(name);
  }
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new ConfigurationError('It is empty. The least that it can hold is {"version": 1}.');
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const where = position === undefined ? 'It' : `Line ${lineAt(text, Number(position))}`;
    const cause = message.replace(/( in JSON)? at position.*| is not valid JSON/s, '').replace(/\s+/g, ' ');
    throw new ConfigurationError(
      `${where} is not JSON: ${cause}. JSON has no comments or trailing commas, and a path needs / or \\\\.`,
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

/**
 * Reads the text of a .cfg file.
 *
 * @throws ConfigurationError with every fault.
 */
export async function readConfiguration(text: string): Promise<ConfigurationFile> {
  const json = text.replace(/^\uFEFF/, '');
  const value = parse(json);
  refuseRepeatedNames(json);

  const { Ajv } = await import('ajv');
  const ajv = new Ajv({ allErrors: true, verbose: true, validateSchema: false });
  const validate = ajv.compile<ConfigurationFile>(configurationSchema());
  if (!validate(value)) throw new ConfigurationError((validate.errors ?? []).map(describe).join('\n'));

  const faults = measureFaults(value);
  const { $schema, version, use, ...settings } = value;
  if (use !== undefined && Object.keys(settings).length > 0) {
    faults.push(`"use" takes every setting from ${use}, so ${Object.keys(settings).join(', ')} cannot be given here.`);
  }
  if (faults.length > 0) throw new ConfigurationError(faults.join('\n'));
  return value;
}
