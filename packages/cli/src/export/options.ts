export const FORMATS = ['csv', 'parquet'] as const;
export const TABLES = ['vehicles', 'signals', 'meters', 'incidents', 'links'] as const;

export interface ExportOptions {
  format?: (typeof FORMATS)[number];
  table?: (typeof TABLES)[number];
  output?: string;
  partial?: boolean;
}
