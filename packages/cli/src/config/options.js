export const PARTS = ['measures', 'format', 'all'];
