export const FORMATS = ['csv', 'parquet'];
export const TABLES = ['vehicles', 'signals', 'meters', 'incidents', 'links'];
