import type { CaseFile } from './case.js';

export const localFile = (file: File): CaseFile => ({ name: file.name, read: async () => file });
