import { Unreadable, type SourceFile, type SourcePlace } from '../account.js';
import { readXml } from '../xml.js';

/** A TRAFED file is held whole. A model of 500 links takes 1 MB and 40,000 elements. */
export const TNO_LIMITS = { bytes: 2 ** 28, elements: 5_000_000, linksAtNode: 32 } as const;

/** Elements that belong together: the children of one, or a run of them. Whatever is asked for counts as understood. */
export class Members {
  constructor(readonly children: Element[] = []) {}

  /** `path` is a name, or several with slashes between. */
  all(path: string): Element[] {
    const [name, ...rest] = path.split('/');
    const found = this.children.filter((child) => child.name === name);
    return rest.length === 0 ? found : found.flatMap((child) => child.all(rest.join('/')));
  }

  /** An element that is absent reads as one that is empty. */
  child(path: string): Element {
    return this.all(path)[0] ?? new Element(path);
  }

  text(path: string): string {
    return this.child(path).read();
  }

  number(path: string): number | undefined {
    return this.child(path).readNumber();
  }

  numbers(path: string): number[] {
    return this.all(path).map((each) => each.readNumber() ?? 0);
  }

  flag(path: string): boolean {
    return (this.number(path) ?? 0) !== 0;
  }

  /** The meaning of a code. One that is not listed stays not understood. */
  choice<const Value>(path: string, meanings: Readonly<Record<number, Value>>): Value | undefined {
    const element = this.child(path);
    const meaning = meanings[element.readNumber() ?? NaN];
    element.isUnderstood = meaning !== undefined;
    return meaning;
  }

  /** Elements that are known to have no bearing on a run. */
  ignore(...paths: string[]): void {
    for (const path of paths) for (const element of this.all(path)) element.isUnderstood = true;
  }

  /** Elements that are understood only with the value that they have in a new model. */
  expect(usual: Readonly<Record<string, number>>): void {
    for (const [path, value] of Object.entries(usual))
      for (const element of this.all(path)) element.isUnderstood = Number(element.content) === value;
  }

  /** TRAFED lists items one after another with nothing round each. Each run starts at an element named `first`. */
  runs(path: string, first: string): Members[] {
    const runs: Members[] = [];
    for (const element of this.all(path).flatMap(({ children }) => children)) {
      if (element.name === first) runs.push(new Members());
      runs.at(-1)?.children.push(element);
    }
    return runs;
  }
}

export class Element extends Members {
  content = '';
  /** Covers all that it holds. */
  isUnderstood = false;
  /** Such as `link (1, 2)`. */
  subject?: string;

  constructor(
    readonly name: string,
    readonly parent?: Element,
    readonly line?: number,
  ) {
    super();
  }

  read(): string {
    this.isUnderstood ||= this.children.length === 0;
    return this.content.trim();
  }

  readNumber(): number | undefined {
    const text = this.read();
    if (text === '') return undefined;
    // An editor in some countries writes a decimal comma.
    const value = Number(text.replace(',', '.'));
    if (Math.abs(value) < 1e12) return value;
    throw new Unreadable(`<${this.name}> should be a number, and is "${text.slice(0, 40)}".`, this.place);
  }

  /** From the object that it belongs to, such as `SurfaceLink/LeftTurnPocket/Length`. */
  get path(): string {
    const { parent, name } = this;
    return parent?.parent && parent.name !== 'ObjectManager' ? `${parent.path}/${name}` : name;
  }

  private get owner(): string | undefined {
    return this.subject ?? this.parent?.owner;
  }

  get place(): SourcePlace {
    return { line: this.line, where: [`<${this.path}>`, this.owner].filter(Boolean).join(' of ') };
  }

  /** The elements within it that have content, and that nothing has read. */
  *unread(): Generator<Element> {
    if (this.isUnderstood) return;
    if (this.content.trim() !== '') yield this;
    for (const child of this.children) yield* child.unread();
  }
}

export function readElements(file: SourceFile): Element {
  let root: Element | undefined;
  let current: Element | undefined;
  let count = 0;
  const open = (name: string, line: number): Element => {
    if (++count > TNO_LIMITS.elements)
      throw new Unreadable(`The file has more than the limit of ${TNO_LIMITS.elements} elements.`, { line });
    const element = new Element(name, current, line);
    current?.children.push(element);
    return element;
  };
  readXml(
    file,
    {
      open(name, attributes, line): void {
        if (root && !current) throw new Unreadable(`<${name}> stands after the end of the model.`, { line });
        current = open(name, line);
        root ??= current;
        for (const [key, value = ''] of Object.entries(attributes)) open(`@${key}`, line).content = value;
      },
      text: (text) => current && (current.content += text),
      close: () => (current = current?.parent),
    },
    { bytes: TNO_LIMITS.bytes },
  );
  if (root?.name !== 'TrafficNetwork') throw new Unreadable('This is not a TRAFED file: it has no <TrafficNetwork>.');
  return root;
}
