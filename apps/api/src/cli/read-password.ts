import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';

async function promptTwice(): Promise<string> {
  // What is typed is echoed to nowhere.
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();

  async function ask(label: string): Promise<string> {
    process.stderr.write(label);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new Error('No password was given.');
    return line.value;
  }

  try {
    const password = await ask('Password: ');
    if ((await ask('Again: ')) !== password) throw new Error('The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}

/** From a prompt on a terminal, else the first line of standard input. Never an argument, which others can see. */
export async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) return promptTwice();
  return (await text(process.stdin)).split(/\r?\n/, 1)[0] ?? '';
}
