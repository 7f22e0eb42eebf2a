import { join } from 'node:path';
import ts from 'typescript';

/** What strict TypeScript says of these files of a user's project, and of the declarations that they use. */
export function typeErrors(project: string, files: string[]): string {
  const program = ts.createProgram(files, {
    strict: true,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    typeRoots: [join(project, 'node_modules/@types')],
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => project, getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
