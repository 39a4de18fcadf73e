import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { parseOnly, runScript } from '../../runtime/app/index.ts';
import { decodeText, describeGuess } from '../project/decode-text.ts';
import { EXIT, printable, reportFaults, UsageError, type ExitCode, type Terminal } from './terminal.ts';

/** Each file runs on its own, also after another has failed. A failure outweighs something unsupported. */
export async function scriptCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: { 'parse-only': { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new UsageError('`script` takes at least one file.');
  const missing = positionals.find((path) => !fs.statSync(path, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new UsageError(`There is no file ${missing}.`);

  const codes = positionals.map((path) => {
    const { text, guess } = decodeText(fs.readFileSync(path));
    if (guess) terminal.error(printable(`${path} ${describeGuess(guess)}\n`));
    const file = { path, text };
    const { faults, exception } = values['parse-only'] ? parseOnly(file) : runScript(file, terminal.out);
    if (exception === null) return reportFaults(faults, terminal);
    terminal.error(printable(`${exception}\n`));
    return EXIT.failed;
  });
  return [EXIT.failed, EXIT.unsupported].find((code) => codes.includes(code)) ?? EXIT.played;
}
