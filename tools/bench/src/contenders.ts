// The copies of the command that are timed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, ROOT } from '../../workspace/src/prepare.js';
import { execute } from './measure.js';

export interface Contender {
  name: string;
  /** Node and the command's script. */
  command: [node: string, script: string];
}

/** Packs the command as publishing would, installs it with npm, and gives its script. */
function install(parent: string): string {
  const folder = join(parent, 'installed');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  const filters = ['--filter', '@corsim/cli', '--filter', '@corsim/viewer'];
  const { stdout } = execute(
    'npx',
    ['pnpm', ...filters, 'pack', '--json', '--pack-destination', folder],
    ROOT,
    process.env,
  );
  const tarballs = (JSON.parse(stdout) as { filename: string }[]).map(({ filename }) => filename);
  execute('npm', ['install', '--no-audit', '--no-fund', ...tarballs], folder, process.env);
  return join(folder, 'node_modules/@corsim/cli/bin/corsim.js');
}

/** The first is this checkout's on this Node. */
export function contendersOf(
  { installed, node, against }: { installed?: boolean; node?: string; against?: string },
  folder: string,
): Contender[] {
  const scripts = { corsim: installed ? install(folder) : COMMAND, ...(against && { other: against }) };
  return [process.execPath, ...(node ? [node] : [])].flatMap((program, place) => {
    const suffix = place > 0 ? `, ${execute(program, ['--version'], folder).stdout.trim()}` : '';
    return Object.entries(scripts).map(([name, script]): Contender => ({
      name: name + suffix,
      command: [program, script],
    }));
  });
}
