import type { TnoLink, TnoNode } from './network.js';
import { opposerOf } from './streets.js';
import type { Translation } from './translation.js';

/** Codes of record 36. */
const [AMBER, GREEN, RED] = ['0', '1', '2'];
const [YIELD, NO_SIGN, STOP] = ['0', '1', '5'];

/** The samples have only 2, for no sign. */
const SIGNS = [STOP, YIELD, NO_SIGN];
const UNSIGNALISED = 2;

const STAND_IN = { greenSeconds: 30, amberSeconds: 4 };

/** Each approach has its green in turn, together with the one that opposes it. */
function standInSignal(translation: Translation, { id, arriving }: TnoNode): void {
  const stages: TnoLink[][] = [];
  for (const link of arriving) {
    const opposer = opposerOf(translation, link);
    const shared = stages.find((stage) => stage.length === 1 && stage[0] === opposer);
    if (shared) shared.push(link);
    else stages.push([link]);
  }
  const approaches = arriving.map(({ up }) => up.id);
  const display = (stage: TnoLink[], code: string): string =>
    arriving.map((link) => (stage.includes(link) ? code : RED)).join('');
  if (stages.length === 1) {
    translation.add('streets', 35, { node: id, approaches });
    translation.add('streets', 36, { node: id, displays: [display(arriving, NO_SIGN)] });
    return;
  }
  const seconds = stages.flatMap(() => [STAND_IN.greenSeconds, STAND_IN.amberSeconds]);
  translation.add('streets', 35, { node: id, approaches, seconds });
  translation.add('streets', 36, {
    node: id,
    displays: stages.flatMap((stage) => [display(stage, GREEN), display(stage, AMBER)]),
  });
}

/** @returns Whether the node has a signal. */
export function translateControl(translation: Translation, node: TnoNode): boolean {
  const { id, element, arriving } = node;
  const hasController = element.flag('ControllerID');
  if (arriving.length === 0) return false;
  const types = arriving.map(({ end }) => end.number('Control/Type') ?? UNSIGNALISED);
  if (hasController || types.some((type) => type !== UNSIGNALISED)) {
    const message =
      `Node ${id} has a signal, whose timing is not read, since no sample shows how TRAFED stores it. ` +
      `Each street has ${STAND_IN.greenSeconds} s of green in its place. For the real timing, have TSIS write a .trf file.`;
    translation.warn('assumed', 'signal', message, element, id);
    for (const { end } of arriving) end.ignore('Control/Sign');
    standInSignal(translation, node);
    return true;
  }

  const signs = arriving.map(({ end }) => end.choice('Control/Sign', SIGNS) ?? NO_SIGN);
  const signed = arriving.flatMap(({ up }, place) =>
    signs[place] === NO_SIGN ? [] : `a ${signs[place] === STOP ? 'stop' : 'yield'} sign from node ${up.id}`,
  );
  if (signed.length > 0) {
    const message = `Node ${id} is read as having ${signed.join(' and ')}. No sample has a sign, so check which kind it is.`;
    translation.warn('assumed', 'sign', message, element, id);
  }
  translation.add('streets', 35, { node: id, approaches: arriving.map(({ up }) => up.id) });
  translation.add('streets', 36, { node: id, displays: [signs.join('')] });
  return false;
}
