export const PARTS = ['measures', 'format', 'all'] as const;

export type DefaultsPart = (typeof PARTS)[number];

export interface ConfigOptions {
  copy?: string;
  use?: string;
  force?: boolean;
  saveDefaults?: DefaultsPart;
  loadDefaults?: DefaultsPart;
  schema?: string;
}
