import type { Scenario, StreetLink } from '@corsim/scenario';
import type { ImportNote, SourceFile } from '../../account.js';
import { importUtdf, type UtdfOptions } from '../index.js';
import { fileOf, type Model } from './model.js';

export interface Read {
  scenario: Scenario;
  notes: ImportNote[];
  link(upNode: number, downNode: number): StreetLink;
  about(topic: string): ImportNote[];
}

/** An import that has to succeed. */
export async function read(given: Model | string | SourceFile[], options?: UtdfOptions): Promise<Read> {
  const files = Array.isArray(given)
    ? given
    : [typeof given === 'string' ? { name: 'model.csv', content: given } : fileOf(given)];
  const { scenario, notes, diagnostics } = await importUtdf(files, options);
  if (!scenario) throw new Error([...notes, ...diagnostics].map(({ message }) => message).join('\n'));
  return {
    scenario,
    notes,
    link: (upNode, downNode) =>
      scenario.streets.links.find((link) => link.upNode === upNode && link.downNode === downNode)!,
    about: (topic) => notes.filter((note) => note.topic === topic),
  };
}
