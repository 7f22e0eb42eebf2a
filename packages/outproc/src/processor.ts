import type { OutputProcessor } from '@corsim/txd';
import type { Format } from './configuration/configuration.js';
import { writeDelimited } from './formats/delimited.js';
import { writeXml } from './formats/xml.js';

/** The built-in output processor. The endings of its files all start with `.stats`. */
export function createOutputProcessor(format: Format): OutputProcessor {
  return {
    async process(results, context): Promise<void> {
      for (const kind of format.files) {
        if (kind === 'xlsx') await (await import('./formats/xlsx.js')).writeXlsx(results, format, context.write);
        else if (kind === 'xml') writeXml(results, format, context);
        else writeDelimited(results, format, kind, context.write);
      }
    },
  };
}
