import { jsonValueOf } from '@corsim/scenario/internal';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { measureFaults } from '../sampling/select.js';
import { ConfigurationError, type ConfigurationFile } from './configuration.js';
import { configurationSchema } from './schema.js';

const MAX_CHARACTERS = 10_000_000;

/** Tells a .cfg of this format, even a faulty one, from one that TSIS wrote, whose format is not published. */
export function isConfigurationText(text: string): boolean {
  return /^\s*(\{|$)|["']version["']\s*:/.test(text);
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new ConfigurationError('It is empty. The least that it can hold is {"version": 1}.');
  if (text.length > MAX_CHARACTERS) throw new ConfigurationError('It is larger than 10 MB, which is the limit.');
  return jsonValueOf(text, (faults) => new ConfigurationError(faults));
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
  const value = parse(text.replace(/^\uFEFF/, ''));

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
