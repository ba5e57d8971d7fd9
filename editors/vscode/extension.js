const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const [command, ...args] = vscode.workspace.getConfiguration('blocktui').get('command');
  // Go files are sent so that diagnostics follow code that is not yet saved.
  const documentSelector = [{ language: 'tui' }, { language: 'css', scheme: 'file' }, { language: 'go', scheme: 'file' }];
  client = new LanguageClient('blocktui', 'blocktui', { command, args }, { documentSelector });
  // These are for templates alone, so that the server does not take the place of those for Go and CSS.
  for (const method of ['textDocument/formatting', 'textDocument/semanticTokens']) {
    const feature = client.getFeature(method);
    const initialize = feature.initialize.bind(feature);
    feature.initialize = (capabilities) => initialize(capabilities, [{ language: 'tui' }]);
  }
  return client.start();
};

exports.deactivate = () => client?.stop();
