import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** Writes the declarations of a file, and of those that its declarations import. Each is read by itself, which is quick. */
export function buildTypes(entry: string, outDir: string): void {
  const files = new Set([entry]);
  for (const file of files) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(file, 'utf8'), {
      fileName: file,
    });
    const [problem] = diagnostics;
    if (problem) throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);

    for (const { fileName } of ts.preProcessFile(outputText).importedFiles)
      files.add(join(dirname(file), fileName));
    const target = join(outDir, file.replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText.replace(/(from '[^']+)\.ts'/g, "$1.js'"));
  }
}
