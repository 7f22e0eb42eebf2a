/** One of ajv's errors, as `scripts/schema.ts` shapes it. */
export interface SchemaError {
  /** A JSON Pointer. */
  instancePath: string;
  keyword: string;
  params: Record<string, unknown>;
  data: unknown;
  /** The members that the object may have, if it has one that it may not. */
  members?: string[];
}

export interface Validator {
  (value: unknown): boolean;
  errors: SchemaError[] | null;
}

/** The validator throws its list of errors, if that grows past `maxErrors`. */
export function loadValidator(maxErrors: number): Validator;
