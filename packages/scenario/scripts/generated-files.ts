import { generateFormSchema } from './form-schema.js';
import {
  generateMembers,
  generateNodeMembers,
  generateValidator,
  packagePath,
  publishedSchema,
  schemasOf,
} from './schema.js';

/** What each generated file should hold, by absolute path. They are committed, so that a fresh clone needs no build. */
export function generatedFiles(): Record<string, string> {
  const schemaOf = schemasOf('src/model/input.ts');
  const input = schemaOf('ScenarioInput');
  const schema = publishedSchema(input, 'CORSIM scenario');
  const text = `${JSON.stringify(schema, null, 2)}\n`;
  const alternative = publishedSchema(
    schemasOf('src/alternatives/alternative.ts')('Alternative'),
    'CORSIM alternative',
  );
  return {
    [packagePath('generated/alternative.schema.json')]: `${JSON.stringify(alternative, null, 2)}\n`,
    [packagePath('generated/scenario.schema.json')]: text,
    // Users' files name this copy as their "$schema".
    [packagePath('../trf/generated/scenario.schema.json')]: text,
    [packagePath('src/generated/validator.js')]: generateValidator(schema),
    [packagePath('src/generated/node-members.ts')]: generateNodeMembers(schema),
    [packagePath('src/generated/members.ts')]: generateMembers(schema),
    [packagePath('src/generated/form-schema.ts')]: generateFormSchema(input, schemaOf('Scenario')),
  };
}
