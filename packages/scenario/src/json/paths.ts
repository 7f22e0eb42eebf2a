/** Member names and list indices, from the root of a scenario. */
export type Path = readonly (string | number)[];

/** Such as `streets.links[2].length`. */
export function pathText(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : /^[\w$]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}

/** Where each object and list of a tree is. */
export class Ancestry {
  private readonly parents = new Map<object, { parent: object; step: string | number }>();

  /** An object that is already known keeps its place. */
  add(root: object): this {
    const visit = (child: unknown, step: string | number): void => {
      if (typeof child !== 'object' || child === null) return;
      if (!this.parents.has(child)) this.parents.set(child, { parent: root, step });
      this.add(child);
    };
    if (Array.isArray(root)) root.forEach(visit);
    else for (const name in root) visit((root as Record<string, unknown>)[name], name);
    return this;
  }

  /** The item itself, then each thing that holds it, outwards. */
  lineage(item: object): object[] {
    const parent = this.parents.get(item)?.parent;
    return parent ? [item, ...this.lineage(parent)] : [item];
  }

  pathOf(item: object): Path {
    const place = this.parents.get(item);
    return place ? [...this.pathOf(place.parent), place.step] : [];
  }
}

/** The objects and lists along a path, innermost first. */
export function follow(root: unknown, path: Path): object[] {
  const holders: object[] = [];
  let value = root;
  for (let depth = 0; typeof value === 'object' && value !== null; depth++) {
    holders.unshift(value);
    value = depth < path.length ? (value as Record<string, unknown>)[path[depth]] : undefined;
  }
  return holders;
}

/** The last member of a path with its indices, to start a sentence. */
export function nameOf(path: Path): string {
  if (path.length === 0) return 'The scenario';
  const member = path.findLastIndex((step) => typeof step === 'string');
  return `"${pathText(path.slice(Math.max(0, member)))}"`;
}
