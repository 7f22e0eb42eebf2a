import { generateMembers, generateNodeMembers, generateSchema, generateValidator, packagePath } from './schema.js';

/** What each generated file should hold, by absolute path. They are committed, so that a fresh clone needs no build. */
export function generatedFiles(): Record<string, string> {
  const schema = generateSchema();
  const text = `${JSON.stringify(schema, null, 2)}\n`;
  const alternative = generateSchema('Alternative', 'src/alternatives/alternative.ts', 'CORSIM alternative');
  return {
    [packagePath('generated/alternative.schema.json')]: `${JSON.stringify(alternative, null, 2)}\n`,
    [packagePath('generated/scenario.schema.json')]: text,
    // Users' files name this copy as their "$schema".
    [packagePath('../trf/generated/scenario.schema.json')]: text,
    [packagePath('src/generated/validator.js')]: generateValidator(schema),
    [packagePath('src/generated/node-members.ts')]: generateNodeMembers(schema),
    [packagePath('src/generated/members.ts')]: generateMembers(schema),
  };
}
