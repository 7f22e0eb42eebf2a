import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { COMMAND } from './prepare.js';
import { scratchFolder } from './scratch-folder.js';

const POWERSHELL = process.env['CORSIM_POWERSHELL'] ?? 'pwsh';
const NO_POWERSHELL = 'They need pwsh on the PATH, or its path in CORSIM_POWERSHELL.';

/** PowerShell is to ask nothing of the network. */
const QUIET = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };

/** Says so if the tests are skipped, and throws if they must not be. */
export function hasPowerShell(): boolean {
  const args = ['-NoProfile', '-NonInteractive', '-Command', 'exit 0'];
  const isThere = spawnSync(POWERSHELL, args, { env: { ...process.env, ...QUIET } }).status === 0;
  if (!isThere && process.env['CORSIM_REQUIRE_POWERSHELL'] === '1')
    throw new Error(`The tests in PowerShell cannot run. ${NO_POWERSHELL}`);
  if (!isThere) process.stderr.write(`The tests in PowerShell are skipped. ${NO_POWERSHELL}\n`);
  return isThere;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/**
 * What to spawn in order to type a line into PowerShell as it is on Windows with Node 20. There `npm` and an installed
 * `corsim` are scripts that hand on `$args`, in which a `--` is lost and the commas of a list become spaces.
 */
export function inPowerShell(
  line: string,
  cwd: string,
): [program: string, args: string[], options: { cwd: string; env: NodeJS.ProcessEnv; encoding: 'utf8' }] {
  const folder = scratchFolder();
  const npm = process.platform === 'win32' ? 'npm.cmd' : '(Get-Command npm -CommandType Application)[0]';
  const scripts = { npm: `& ${npm} $args`, corsim: `& ${quoted(process.execPath)} ${quoted(COMMAND)} $args`, line };
  for (const [name, text] of Object.entries(scripts))
    writeFileSync(join(folder, `${name}.ps1`), `$ErrorActionPreference = 'Stop'\n${text}\nexit $LASTEXITCODE\n`);

  // Windows spells it Path.
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, ...QUIET, CORSIM_HOME: folder, [path]: folder + delimiter + process.env[path] };
  const args = ['-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', join(folder, 'line.ps1')];
  return [POWERSHELL, args, { cwd, env, encoding: 'utf8' }];
}
