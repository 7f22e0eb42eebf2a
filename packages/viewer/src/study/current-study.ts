import { study } from '../state/state.js';
import { Study } from './study.js';

export const currentStudy = (): Study => (study.value ??= new Study());
