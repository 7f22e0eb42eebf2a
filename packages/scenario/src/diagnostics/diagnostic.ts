import type { LinkRef } from '../model/common.js';

/** One finding about an input. An error prevents a run; a warning does not. */
export interface Diagnostic {
  severity: 'warning' | 'error';
  /** CORSIM's number below 9000, and this package's own from 9000 up. */
  code: number;
  message: string;
  remedy?: string;
  /** Set if it is in another file than the one that was asked for, such as an alternative's base. */
  file?: string;
  /** From 1. */
  line?: number;
  /** First and last, from 1. */
  columns?: [number, number];
  /** The place in scenario JSON, such as `streets.links[2].length`. */
  path?: string;
  recordType?: number;
  link?: LinkRef;
  node?: number;
}

/** `file:line:column  severity code  message`, with the remedy on a second line. */
export function formatDiagnostic(diagnostic: Diagnostic, fileName: string): string {
  const { severity, code, message, remedy, line, columns, path, file = fileName } = diagnostic;
  const position = line === undefined ? '' : `:${line}${columns ? `:${columns[0]}` : ''}`;
  const head = `${file}${position}${path ? ` ${path}` : ''}  ${severity} ${code}  ${message}`;
  return remedy ? `${head}\n  ${remedy}` : head;
}
