/** What a number or a name stands for. A path is a list of the nodes along it. */
export type Referent =
  | 'node'
  | 'approach'
  | 'onward'
  | 'leg'
  | 'origin'
  | 'destination'
  | 'rampNode'
  | 'routeNode'
  | 'routePath'
  | 'streetPath'
  | 'lane'
  | 'phase'
  | 'station'
  | 'route'
  | 'crossing'
  | 'interchange'
  | 'detectorStation'
  | 'fleet'
  | 'streetType'
  | 'freewayType';

/** The links that an `upNode` and a `downNode` may name. A `road` is a street or a freeway link. */
export type LinkSort = 'street' | 'freeway' | 'road' | 'entry' | 'offRamp' | 'tollPlaza' | 'weighStation';

/** A member's JSON Schema with its references followed, and with what a form needs beyond that. */
export interface MemberSchema {
  type: 'object' | 'array' | 'union' | 'number' | 'integer' | 'string' | 'boolean';
  title: string;
  /** Absent on a list's items, and on the members of a table such as one by movement. What holds them describes them. */
  description?: string;
  unit?: string;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  /** The least and the most that draw no warning. */
  usual?: [number, number];
  /** Only a time of day has one. */
  pattern?: string;
  const?: string | number;
  /** Each value, and what it is called. */
  options?: [string | number, string][];
  /** What holds when the member is absent, if completing a scenario does not write that in. */
  default?: string | number;
  /** A value to start from. */
  example?: unknown;
  refersTo?: Referent;
  links?: LinkSort;
  items?: MemberSchema;
  minItems?: number;
  maxItems?: number;
  /** Whether the order of a list's items means something. */
  ordered?: boolean;
  /** Of the places in a list of fixed length. */
  labels?: string[];
  /** In the order of the model's own types. */
  properties?: Record<string, MemberSchema>;
  required?: string[];
  /** They differ in their `kind`, or else in their type. */
  anyOf?: MemberSchema[];
}
