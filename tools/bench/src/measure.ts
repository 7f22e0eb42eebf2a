import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

/** Something that the user has to put right, such as a missing program. */
export class BenchError extends Error {}

export interface Usage {
  /** User and system time of all threads, from the start of the process to its end. */
  cpuSeconds: number;
  wallSeconds: number;
  peakMegabytes: number;
}

/** Node would read these certificates as it starts, which takes longer than the rest of its start, and no run uses them. */
const TIMED_ENV: NodeJS.ProcessEnv = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const isInstalled = (program: string): boolean => spawnSync(program, ['--version']).status === 0;

export function execute(
  program: string,
  args: string[],
  cwd: string,
  env = TIMED_ENV,
): { stdout: string; stderr: string } {
  const result = spawnSync(program, args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status === 0) return result;
  throw new BenchError(`This failed: ${program} ${args.join(' ')}\n${result.error?.message ?? result.stderr}`);
}

/** Node cannot read a child's resource usage, so GNU time does. */
function timed(command: string[]): [program: string, args: string[]] {
  const time = ['time', 'gtime'].find(isInstalled);
  if (!time) {
    throw new BenchError('The benchmark needs GNU time: `apt-get install time` or `brew install gnu-time`.');
  }
  return [time, ['--format', '\n%U %S %e %M', ...command]];
}

function usageIn(stderr: string): Usage {
  const [user, system, wallSeconds, kilobytes] = stderr.trim().split(/\s+/).slice(-4).map(Number);
  return { cpuSeconds: user + system, wallSeconds, peakMegabytes: (kilobytes * 1024) / 1e6 };
}

/** Runs a whole process. */
export function measure(command: string[], cwd: string): Usage & { stdout: string } {
  const { stdout, stderr } = execute(...timed(command), cwd);
  return { ...usageIn(stderr), stdout };
}

/** Says whether the process was still there. */
function signal(pid: number, name: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return false;
    throw error;
  }
}

/**
 * The same, but after each `turnSeconds` the process is suspended while `otherTurn` runs. So both meet the same load
 * from the machine's other users, and neither from each other. The wall time includes the other's turns.
 */
export async function measureInTurns(
  command: string[],
  cwd: string,
  turnSeconds: number,
  otherTurn: () => void,
): Promise<Usage> {
  // The shell gives its process id, and then becomes the command.
  const child = spawn(...timed(['sh', '-c', 'echo $$; exec "$@" >/dev/null', 'sh', ...command]), { cwd });
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  const pid = Number(await once(child.stdout, 'data'));
  const isOver = (): Promise<unknown> => Promise.race([ended, setTimeout(1000 * turnSeconds, false, { ref: false })]);
  while (!(await isOver()) && signal(pid, 'SIGSTOP')) {
    try {
      otherTurn();
    } catch (error) {
      signal(pid, 'SIGKILL');
      throw error;
    }
    signal(pid, 'SIGCONT');
  }
  const [stderr, [status]] = await ended;
  if (status !== 0) throw new BenchError(`This failed: ${command.join(' ')}\n${stderr}`);
  return usageIn(stderr);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
