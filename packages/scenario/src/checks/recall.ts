import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ScenarioInput } from '../model/input.js';
import { touchedNodes } from './touched.js';

/** What one check of one junction found, and the nodes whose links, controls and places it read. */
interface Finding {
  nodes: readonly number[];
  diagnostics: Diagnostic[];
}

/** The checks of each junction of a scenario that had no errors. On a city they are half of all the checking. */
export interface Findings {
  input: ScenarioInput;
  byName: Map<string, Finding>;
}

/** Repeats what was found in an earlier version of a scenario, at the junctions that an edit has not reached. */
export class Recall {
  readonly findings: Findings;
  private readonly touched: ReadonlySet<number> | undefined;

  constructor(
    input: ScenarioInput,
    private readonly earlier?: Findings,
  ) {
    this.findings = { input, byName: new Map() };
    this.touched = earlier && touchedNodes(earlier.input, input);
  }

  check(reporter: Reporter, name: string, nodesOf: () => number[], check: () => void): void {
    const { diagnostics } = reporter;
    const known = reporter.isWhole && this.touched ? this.earlier!.byName.get(name) : undefined;
    if (known && !known.nodes.some((node) => this.touched!.has(node))) {
      diagnostics.push(...known.diagnostics);
      this.findings.byName.set(name, known);
      return;
    }
    const first = diagnostics.length;
    check();
    this.findings.byName.set(name, { nodes: nodesOf(), diagnostics: diagnostics.slice(first) });
  }
}
