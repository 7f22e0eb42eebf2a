// What the command needs of the formats. It is no part of the public API.
export { checkNodes } from './format.js';
