import { isLinkRef, type LinkKey, linkKey } from '../network/links.js';
import type { LinkRef } from '../model/common.js';
import type { Diagnostic } from './diagnostic.js';
import { MESSAGES, type MessageName } from './messages.js';

/** Where a finding is, and the link or node that it is about. */
export type Place = Pick<Diagnostic, 'line' | 'columns' | 'path' | 'recordType' | 'link' | 'node'>;

export function diagnose(name: MessageName, place: Place, message: string, remedy?: string): Diagnostic {
  const { severity, code, remedy: usualRemedy } = MESSAGES[name];
  const given: Record<string, unknown> = { severity, code, message, remedy: remedy ?? usualRemedy, ...place };
  const diagnostic: Record<string, unknown> = {};
  for (const key in given) if (given[key] !== undefined) diagnostic[key] = given[key];
  return diagnostic as unknown as Diagnostic;
}

/** The link or node that a record's values or a scenario item are about. */
export function subjectOf(value: object): Pick<Place, 'link' | 'node'> | undefined {
  if (isLinkRef(value) && typeof value.upNode === 'number' && typeof value.downNode === 'number')
    return { link: { upNode: value.upNode, downNode: value.downNode } };
  return 'node' in value && typeof value.node === 'number' ? { node: value.node } : undefined;
}

/**
 * Collects findings in stages. Once a stage has found an error in a link or node, later stages say no more about it,
 * so that one mistake gives one message while mistakes elsewhere are still found.
 */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly faultyLinks = new Set<LinkKey>();
  private readonly faultyNodes = new Set<number>();
  private readonly faultyLines = new Set<number | undefined>();
  private readonly lostNodes = new Set<number>();
  private readonly missingLinks = new Set<LinkKey>();
  private readonly missingEnds = new Set<number>();
  private readonly said = new Set<string>();
  private settled = 0;
  /** Some records could not be read, so what seems to be missing may be there. */
  private inputLost = false;

  add(name: MessageName, place: Place, message: string, remedy?: string): void {
    if (this.inputLost && ['missingRecord', 'badTotal', 'unknownReference'].includes(name)) return;
    if (place.recordType !== undefined && this.faultyLines.has(place.line)) return;
    if (place.link && !this.isSound(place.link)) return;
    if (place.node !== undefined && !this.isSoundNode(place.node)) return;
    // A record that holds over several periods is checked in each of them.
    const identity = `${place.line} ${place.path} ${place.columns} ${message}`;
    if (this.said.has(identity)) return;
    this.said.add(identity);
    this.diagnostics.push(diagnose(name, place, message, remedy));
  }

  /** True only the first time for each link, and never if an unreadable record may have defined it. */
  isNewlyMissing(link: LinkRef): boolean {
    if (!this.isSound(link) || this.missingLinks.has(linkKey(link))) return false;
    this.missingLinks.add(linkKey(link));
    this.missingEnds.add(link.upNode).add(link.downNode);
    return true;
  }

  /** Whether a link of this node has been reported as missing, or may have been lost. */
  isMissingAt(node: number): boolean {
    return this.missingEnds.has(node) || this.lostNodes.has(node);
  }

  /** A record that may concern these nodes could not be read. */
  lose(nodes: readonly number[]): void {
    this.inputLost = true;
    for (const node of nodes) this.lostNodes.add(node);
  }

  isSound(link: LinkRef): boolean {
    return !(
      this.faultyLinks.has(linkKey(link)) ||
      this.lostNodes.has(link.upNode) ||
      this.lostNodes.has(link.downNode)
    );
  }

  isSoundNode(node: number): boolean {
    return !this.faultyNodes.has(node) && !this.lostNodes.has(node);
  }

  /** Whether the stages so far have left nothing for later ones to pass over. */
  get isWhole(): boolean {
    return !this.inputLost && this.faultyLinks.size + this.faultyNodes.size === 0;
  }

  get errorCount(): number {
    return this.diagnostics.filter(({ severity }) => severity === 'error').length;
  }

  endStage(): void {
    for (const { severity, link, node, line } of this.diagnostics.slice(this.settled)) {
      if (severity !== 'error') continue;
      this.faultyLines.add(line);
      if (link) this.faultyLinks.add(linkKey(link));
      if (node !== undefined) this.faultyNodes.add(node);
    }
    this.settled = this.diagnostics.length;
  }
}
