import { CommanderError } from 'commander';
import type { Command } from 'commander';
import { causeOf, CommandError, ExitCode, reasonOf } from './errors.js';
import { failed } from './outcome.js';
import type { Outcome } from './outcome.js';
import { createProgram } from './program.js';
import { printLines } from './terminal/text.js';

export { askForBytecode } from './run/bytecode.js';

function explain(error: unknown): Outcome {
  if (error instanceof CommandError) return failed(error.message, error.exitCode);
  if (process.env['CORSIM_DEBUG']) console.error(error);
  return failed(
    `Internal error: ${reasonOf(error)}\n` +
      'This is a fault in corsim. Please report it with the input file; CORSIM_DEBUG=1 shows where it arose.',
    ExitCode.badInput,
  );
}

function finish({ exitCode, lines, data }: Outcome, json = false): void {
  process.exitCode = exitCode;
  if (data.message !== undefined) printLines(process.stderr, [data.message]);
  if (json) process.stdout.write(`${JSON.stringify(data, undefined, 2)}\n`);
  else printLines(process.stdout, lines);
}

/** With `--json`, what the user's own code prints goes to stderr, so that stdout holds the result alone. */
async function perform(command: () => Promise<Outcome>, json: boolean): Promise<void> {
  const { write } = process.stdout;
  if (json)
    process.stdout.write = (...args): boolean => Reflect.apply(process.stderr.write, process.stderr, args) || true;
  const outcome = await command().catch(explain);
  process.stdout.write = write;
  finish(outcome, json);
}

function watchProcess(): void {
  // A reader that has seen enough, as `head` does, is no reason to stop a run or to lose its files.
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE')
      finish(failed(`Cannot write to standard output: ${causeOf(error)}.`, ExitCode.badInput));
  });

  // These two can only come of a user's own code, such as an extension.
  process.once('beforeExit', () => {
    if (process.exitCode !== undefined) return;
    finish(
      failed('Stopped: an extension or processor is waiting for something that can never happen.', ExitCode.badInput),
    );
  });
  process.on('uncaughtException', (error) => {
    if (process.env['CORSIM_DEBUG']) console.error(error);
    finish(
      failed(
        `Stopped by an error that nothing caught: ${reasonOf(error)}\nCORSIM_DEBUG=1 shows where it arose.`,
        ExitCode.badInput,
      ),
    );
    process.exit();
  });
}

/** For what starts the command: given the name of every option, it says what is wrong with the call, if anything. */
export type CheckStart = (options: string[]) => string | undefined;

function optionsOf(program: Command): string[] {
  const options = [program, ...program.commands].flatMap((command) => command.options);
  return [...new Set(options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()))];
}

/** Carries out the command line. */
export async function main(check?: CheckStart): Promise<void> {
  watchProcess();
  try {
    const program = createProgram(perform);
    const fault = check?.(optionsOf(program));
    if (fault) throw new CommandError(fault, ExitCode.wrongCall);
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? ExitCode.ok : ExitCode.wrongCall;
    else finish(explain(error));
  }
}
