// Runs xterm.js with no window. Each line of input is a request in JSON, and each line of output an event.
const { Terminal } = require('@xterm/headless');

const [cols, rows] = process.argv.slice(2).map(Number);
const terminal = new Terminal({ cols, rows, allowProposedApi: true });
const send = event => console.log(JSON.stringify(event));
terminal.onData(reply => send({ reply }));

function text() {
  const buffer = terminal.buffer.active;
  return Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y).translateToString(true) + '\n').join('');
}

require('readline').createInterface({ input: process.stdin }).on('line', line => {
  const request = JSON.parse(line);
  if (request.output) {
    terminal.write(Buffer.from(request.output, 'base64'));
    return;
  }
  terminal.write('\0', () => { // after the output that came before
    if (request.cols) terminal.resize(request.cols, request.rows);
    send({ text: text() });
  });
});
