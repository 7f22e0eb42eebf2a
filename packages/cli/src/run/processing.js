import { dirname, parse } from 'node:path';
import { createOutputProcessor } from '@corsim/outproc';
import { CommandError, reasonOf } from '../errors.js';
import { besideCase } from '../files/names.js';
import { writeFiles } from '../files/write-files.js';
import { findModule, loadModule, unsuitable } from './modules.js';
/** It is loaded before the runs, so that a mistake in it costs none of them. */
export async function chooseProcessor(named, { processor: configured, format }, casePath, configurationPath = '.') {
  const name = named ?? configured?.module;
  if (name === undefined) {
    const endings = format.files.map((kind) => `.stats.${kind === 'text' ? 'txt' : kind}`);
    return { processor: createOutputProcessor(format), options: {}, endings };
  }
  const folders = [...(named === undefined ? [dirname(configurationPath)] : []), '.', dirname(casePath)];
  const module = findModule('output processor', name, folders);
  const exports = await loadModule('output processor', module);
  const processor = [exports['default'], exports].find((each) => typeof Object(each).process === 'function');
  if (!processor) throw unsuitable('output processor', module);
  return { name, processor: processor, options: configured?.options ?? {}, endings: ['.stats'] };
}
/** A folder or a workbook that cannot be written is found before the runs, and not after the last. */
export async function checkWritable({ endings }, casePath, settings) {
  await writeFiles(settings.inputs, (open) => {
    for (const ending of endings) open(besideCase(casePath, ending, settings.outDir)).discard();
  });
}
/** Returns the files that the processor wrote. If it fails, none of them appears. */
export async function processResults({ name, processor, options }, results, casePath, { inputs, outDir }) {
  const drafts = new Map();
  const { files } = await writeFiles(
    inputs,
    async (open) => {
      function write(ending, content) {
        if (typeof ending !== 'string' || !/^[^/\\:\0]+$/.test(ending)) {
          throw new RangeError(`write takes the ending of a file's name, such as ".md", not "${ending}".`);
        }
        if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
          throw new TypeError('write takes text or a Uint8Array.');
        }
        const draft = drafts.get(ending) ?? open(besideCase(casePath, ending, outDir));
        drafts.set(ending, draft);
        draft.write(content);
      }
      try {
        await processor.process(results, { caseName: parse(casePath).name, options, write });
      } catch (error) {
        if (name === undefined || error instanceof CommandError) throw error;
        throw new CommandError(`The output processor ${name} failed: ${reasonOf(error)}`);
      }
    },
    "The runs' own files are kept, but no statistics were written.",
  );
  return files;
}
