import type { Phases } from '../phases.js';
import { builtKernel } from './built.js';
import type { KernelImage } from './image.js';
import { hasWebAssembly, link } from './link.js';

type Calls = Omit<Phases, 'world' | 'streets' | 'freeways' | 'frameRows'>;

/** A page's policy against WebAssembly, a lack of its vector instructions, or too little address space. */
const REFUSALS = ['CompileError', 'EvalError', 'RangeError'];

let built: KernelImage | undefined;

/** Keeps the compiled phases joined to a run. */
export class Kernel {
  private calls: Calls;
  /** One of the vehicles' columns, as it was when they were joined. */
  private column: Int32Array | undefined;

  constructor(private readonly source: Phases) {
    this.calls = source;
  }

  /**
   * The compiled phases or, where there are none or they cannot run, their source, which gives the same results. All
   * tables must have been made by the first time. Ask again for each phase, since the vehicles' columns may have grown.
   */
  get phases(): Calls {
    if (this.source.world.vehicles.id !== this.column) {
      this.calls = this.compiled() ?? this.source;
      this.column = this.source.world.vehicles.id;
    }
    return this.calls;
  }

  private compiled(): Calls | undefined {
    const image = hasWebAssembly() ? (built ??= builtKernel()) : undefined;
    if (!image) return undefined;
    const { vehicles } = this.source.world;
    const { extent, id } = vehicles;
    const columns = new Set(Object.values(vehicles).filter((field) => field.length === id.length));
    try {
      return link(image, this.source, (table) => (columns.has(table) ? extent : table.length)) as object as Calls;
    } catch (error) {
      if (!REFUSALS.includes((error as Error).name)) throw error;
      return undefined;
    }
  }
}
