import { signal } from '@preact/signals';
import { completeConfiguration, isConfigurationText, planSampling, readConfiguration } from '@corsim/outproc';
import type { Configuration, ConfigurationFile } from '@corsim/outproc';
import { readSeedFile } from '@corsim/study';
import type { Scenario } from '@corsim/scenario';
import { plainText } from '@corsim/trf';
import { reasonOf } from '../run/protocol.js';
import { companion, stemOf } from '../state/companions.js';
import { bytesOf } from '../state/recorded.js';
import type { CaseFile, OpenCase } from '../state/case.js';
import type { Listing, StudyOutcome } from './tasks/multiple-runs.js';
import { perform } from './workers/perform.js';
import { Work } from './workers/work.js';

/** Results, and what they were made from. */
export interface MadeOutcome extends StudyOutcome {
  scenario: Scenario;
  settings: string;
}

const textOf = async (file: CaseFile): Promise<string> => plainText(await bytesOf(await file.read()));

/** The multiple runs of one case. Its settings, runs and results outlast the dialog, and each save of the case. */
export class Study extends Work<MadeOutcome> {
  readonly configuration = signal<Configuration>(completeConfiguration());
  readonly runs = signal(10);
  readonly seedFile = signal<{ name: string; text: string } | undefined>(undefined);
  private ownText: string | undefined;
  private readonly listings = new WeakMap<Scenario, Promise<Listing>>();

  /** Takes up the .cfg that came with the case, and its seed file, unless it is as it was when it was last read. */
  async follow({ files, name }: OpenCase): Promise<void> {
    const own = companion(files, name, '.cfg');
    const text = own && (await textOf(own));
    if (!own || text === this.ownText) return;
    this.ownText = text;
    await this.readSettings(own);
    const wanted = this.configuration.value.seeds?.file?.toLowerCase();
    const seeds = files.find((file) => file.name.toLowerCase() === wanted);
    if (seeds) await this.readSeeds(seeds);
  }

  /** All that the user can set, as text to compare. */
  get settings(): string {
    const sorted = (_: string, value: unknown): unknown =>
      Array.isArray(value) ? value : value instanceof Object ? Object.entries(value).sort() : value;
    return JSON.stringify([this.runs.value, this.configuration.value, this.seedFile.value?.text], sorted);
  }

  /** Puts any fault where the dialog shows it. */
  async attempt(work: () => Promise<void>): Promise<void> {
    this.error.value = undefined;
    await work().catch((fault: unknown) => (this.error.value = reasonOf(fault)));
  }

  /** The objects of the case, which take a while to list in a large one. */
  listingOf(scenario: Scenario): Promise<Listing> {
    const listing = this.listings.get(scenario) ?? perform('list', scenario);
    this.listings.set(scenario, listing);
    return listing;
  }

  /** A .cfg or an .rns. */
  async take(file: CaseFile): Promise<void> {
    await (/\.rns$/i.test(file.name) ? this.readSeeds(file) : this.readSettings(file));
  }

  /** The text of a .cfg, which has passed the checks that the command makes of one for this case. */
  async text(scenario: Scenario): Promise<string> {
    const text = `${JSON.stringify(this.configuration.value, undefined, 2)}\n`;
    const configuration = completeConfiguration(await readConfiguration(text));
    planSampling((await this.listingOf(scenario)).description, configuration);
    return text;
  }

  async run(scenario: Scenario, fileName: string): Promise<void> {
    const [{ processor, seeds }, seedFile] = [this.configuration.value, this.seedFile.value];
    if (processor) throw new Error('This .cfg names a processor. Run it with the corsim command.');
    if (seeds?.file && !seedFile)
      throw new Error(`This .cfg takes its seeds from ${seeds.file}. Choose it as the seed file.`);
    const { settings } = this;
    const configuration: ConfigurationFile = await readConfiguration(JSON.stringify(this.configuration.value));
    const request = {
      scenario,
      caseName: stemOf(fileName),
      runs: this.runs.value,
      configuration,
      seedText: seedFile?.text,
    };
    await this.start(async (watch) => ({ ...(await perform('study', request, watch)), scenario, settings }));
  }

  private async readSettings(file: CaseFile): Promise<void> {
    const text = await textOf(file);
    const refuse = (reason: unknown): never => {
      throw new Error(`${file.name} is not used. ${reasonOf(reason)}`);
    };
    if (!isConfigurationText(text)) refuse('It is probably from TSIS, whose format is not published.');
    const given = await readConfiguration(text).catch(refuse);
    if (given.use !== undefined) refuse(`It takes its settings from ${given.use}: open that one.`);
    this.configuration.value = completeConfiguration(given);
    // The seeds of the settings before these must not go on being used unseen.
    if (given.seeds?.file?.toLowerCase() !== this.seedFile.value?.name.toLowerCase()) this.seedFile.value = undefined;
  }

  private async readSeeds(file: CaseFile): Promise<void> {
    const text = await textOf(file);
    try {
      readSeedFile(text);
    } catch (fault) {
      throw new Error(`${file.name} is not used. ${reasonOf(fault)}`, { cause: fault });
    }
    const configuration = this.configuration.value;
    this.seedFile.value = { name: file.name, text };
    this.configuration.value = { ...configuration, seeds: { ...configuration.seeds, file: file.name } };
  }
}
