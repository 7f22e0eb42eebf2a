import { spawnSync } from 'node:child_process';

/** Something that the user has to put right, such as a missing program. */
export class BenchError extends Error {}

export interface Usage {
  /** User and system time of all threads, from the start of the process to its end. */
  cpuSeconds: number;
  wallSeconds: number;
  peakMegabytes: number;
}

export const isInstalled = (program: string): boolean => spawnSync(program, ['--version']).status === 0;

export function execute(program: string, args: string[], cwd: string): { stdout: string; stderr: string } {
  const result = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status === 0) return result;
  throw new BenchError(`This failed: ${program} ${args.join(' ')}\n${result.error?.message ?? result.stderr}`);
}

/** Runs a whole process under GNU time, since Node cannot read a child's resource usage. */
export function measure(command: string[], cwd: string): Usage & { stdout: string } {
  const time = ['time', 'gtime'].find(isInstalled);
  if (!time) {
    throw new BenchError('The benchmark needs GNU time: `apt-get install time` or `brew install gnu-time`.');
  }
  const { stdout, stderr } = execute(time, ['--format', '\n%U %S %e %M', ...command], cwd);
  const [user, system, wallSeconds, kilobytes] = stderr.trim().split(/\s+/).slice(-4).map(Number);
  return { cpuSeconds: user + system, wallSeconds, peakMegabytes: (kilobytes * 1024) / 1e6, stdout };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
