import type { ImportOptions } from '@corsim/import';

export interface ImportCommandOptions extends Omit<ImportOptions, 'counts' | 'sites'> {
  output?: string;
  force?: boolean;
  renumber?: boolean;
  counts?: string[];
  sites?: string;
}
