// How sheets are read, which field data shares with turning counts. It is no part of the public API.
export { Unreadable } from './account.js';
export { type Cell, columnLetters, type Sheet } from './sheets/cells.js';
export * from './sheets/clock.js';
export { readSheets } from './sheets/read-sheets.js';
