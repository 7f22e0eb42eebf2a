// npm runs this, as `prepare`, in the clone that it makes to install the repository from git. It then packs `dist/`, which
// this fills with the command and all that the command needs, at the versions of the lock file.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildCommand, buildViewer, ROOT, runStep } from './prepare.js';

// pnpm runs `prepare` too, when a contributor installs. npm runs it twice.
const isPnpm = basename(process.env['npm_execpath'] ?? '').startsWith('pnpm');

if (!isPnpm && !existsSync(join(ROOT, 'dist'))) {
  buildCommand();
  buildViewer();
  // npm leaves out symbolic links when it packs, and stalls on hard ones, so the packages are copied into a flat folder.
  const copies = ['inject-workspace-packages=true', 'node-linker=hoisted', 'package-import-method=copy']
    .map((setting) => `--config.${setting}`)
    .join(' ');
  runStep('Gathering the command', `pnpm --filter @corsim/cli deploy --prod --ignore-scripts ${copies} dist`);
}
