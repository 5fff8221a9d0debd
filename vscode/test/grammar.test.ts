import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { Registry } from 'vscode-textmate';

const registry = new Registry({
  onigLib: loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm')).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async () => JSON.parse(readFileSync('syntaxes/gcore.json', 'utf8')),
});

/** The stretches of a line whose scope starts so. */
async function scoped(line: string, scope: string) {
  const grammar = await registry.loadGrammar('source.gcore');
  return grammar
    ?.tokenizeLine(line, null)
    .tokens.filter((token) => token.scopes.at(-1)?.startsWith(scope))
    .map((token) => line.slice(token.startIndex, token.endIndex));
}

test('every reserved word of the Xtext grammar is coloured, in any case', async () => {
  const xtext = readFileSync('../org.gcore.dsl/src/main/java/org/gcore/dsl/GCore.xtext', 'utf8');
  const words = /^ReservedWord:[^;]*/m.exec(xtext)?.[0].match(/(?<=')[A-Z]+/g) ?? [];
  assert.ok(words.length > 30);
  for (const word of words.map((each) => each.toLowerCase())) {
    assert.deepEqual(await scoped(word, /true|false|null/.test(word) ? 'constant' : 'keyword'), [word]);
  }
});

test('a keyword is none as a key, a label, a name or a part of one', async () => {
  const line = "load graph g from 'x'; SELECT n.order, date, cost(p), éin MATCH (n:in|on {end = DATE '1'}) // AS";
  assert.deepEqual(await scoped(line, 'keyword.control'), ['load graph', 'from', 'SELECT', 'MATCH', 'DATE']);
  assert.deepEqual(await scoped(line, 'entity.name.type'), [':in|on']);
  assert.deepEqual(await scoped(line, 'comment'), ['// AS']);
});

test('paths are no comments, and ranges no decimals', async () => {
  const line = "(a)-/p<:k*{1..30}>/->(b) WHERE x2 = .5e3 AND 'it\\'s // so'";
  assert.deepEqual(await scoped(line, 'comment'), []);
  assert.deepEqual(await scoped(line, 'constant.numeric'), ['1', '30', '.5e3']);
});
