// Loads all that a plain run needs, as one script, with the bytecode that V8 made of it: during the build or, on another
// Node, in its first run.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/start.script');
// V8 does not check that bytecode is from its own platform, and may crash on that of another.
const bytecodeFile = join(__dirname, `../dist/start-${process.version}-${process.platform}-${process.arch}.bytecode`);
const url = pathToFileURL(filename).href;

const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
// The script is ASCII, which is quickest to read as Latin-1.
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });

// A script cannot import by itself.
const importModule = (/** @type {string} */ name) => import(name.startsWith('.') ? new URL(name, url).href : name);

const loaded = { exports: /** @type {typeof import('../src/main.js')} */ ({}) };
script.runInThisContext()(loaded, require, importModule, url);
if (!cachedData || script.cachedDataRejected) loaded.exports.askForBytecode(script, bytecodeFile);

module.exports = { exported: loaded.exports, script, bytecodeFile };
