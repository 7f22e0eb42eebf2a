// The package has no types of its own. This is the part of it that xml.ts uses.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(
      event: 'closeTag' | 'text' | 'cdata' | 'comment' | 'question' | 'attention',
      handler: (text: string) => void,
    ): this;
    on(event: 'error' | 'warn', handler: (error: Error) => void): this;
    write(text: string): this;
    end(): void;
  }
}
