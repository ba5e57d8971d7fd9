const assert = require('node:assert');
const fs = require('node:fs');
const test = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

async function loadGrammar() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const grammars = { 'source.tui': require('./tui.tmLanguage.json'), 'source.css': { scopeName: 'source.css', patterns: [] } };
  const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async (scope) => grammars[scope] });
  return registry.loadGrammar('source.tui');
}

test('each part of a template gets its scope', async () => {
  const line = '<box v-if="N > 1" id="a"><Row @press="Add(`}`) // Add one" />{{ f("}}") }} after</box><style>.a {}</style>';
  const { tokens, ruleStack } = (await loadGrammar()).tokenizeLine(line, textmate.INITIAL);
  const scopeOf = (text) => tokens.find((token) => token.endIndex > line.indexOf(text)).scopes.at(-1);
  const wanted = {
    box: 'entity.name.tag.tui',
    'v-if': 'keyword.control.directive.tui',
    '> 1': 'keyword.operator.tui',
    id: 'entity.other.attribute-name.tui',
    Row: 'support.class.component.tui',
    'Add(': 'entity.name.function.tui',
    '// Add': 'comment.line.tui',
    '"}}"': 'string.quoted.double.tui',
    after: 'source.tui',
    '.a': 'meta.embedded.block.css',
  };
  for (const [text, scope] of Object.entries(wanted)) {
    assert.strictEqual(scopeOf(text), scope, text);
  }
  assert.strictEqual(ruleStack.depth, 1);
});
