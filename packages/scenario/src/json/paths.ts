/** Member names and list indices, from the root of a scenario. */
export type Path = readonly (string | number)[];

/** Such as `streets.links[2].length`. */
export function pathText(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : /^[\w$]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}

/** Searches of a tree's list that take as long as making an index of it. */
const MOST_SEARCHES = 1000;

/** Where each object and list of a tree is. Few of them are ever asked for, so they are only listed until many have been. */
export class Ancestry {
  private readonly items: object[] = [];
  /** For each item: the place in `items` of what holds it, or -1, and the step from there. */
  private readonly parents: number[] = [];
  private readonly steps: (string | number)[] = [];
  private readonly places = new Map<object, number>();
  private indexed = 0;
  private searches = 0;

  /** An object that is already known keeps its place. */
  add(root: object): this {
    this.visit(root, -1, '');
    return this;
  }

  private visit(item: unknown, parent: number, step: string | number): void {
    if (typeof item !== 'object' || item === null) return;
    const place = this.items.push(item) - 1;
    this.parents.push(parent);
    this.steps.push(step);
    if (Array.isArray(item)) for (let index = 0; index < item.length; index++) this.visit(item[index], place, index);
    else for (const name in item) this.visit((item as Record<string, unknown>)[name], place, name);
  }

  /** The places of the item and of each thing that holds it, outwards. None, if it is not in the tree. */
  private wayUp(item: object): number[] {
    const { items, places, parents } = this;
    const isIndexed = ++this.searches > MOST_SEARCHES;
    for (; isIndexed && this.indexed < items.length; this.indexed++)
      if (!places.has(items[this.indexed])) places.set(items[this.indexed], this.indexed);
    const way: number[] = [];
    for (let at = isIndexed ? (places.get(item) ?? -1) : items.indexOf(item); at >= 0; at = parents[at]) way.push(at);
    return way;
  }

  /** The item itself, then each thing that holds it, outwards. */
  lineage(item: object): object[] {
    return [
      item,
      ...this.wayUp(item)
        .slice(1)
        .map((place) => this.items[place]),
    ];
  }

  pathOf(item: object): Path {
    return this.wayUp(item)
      .slice(0, -1)
      .reverse()
      .map((place) => this.steps[place]);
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
