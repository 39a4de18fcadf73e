import type { Fault } from '../../trace/fault.ts';
import { count, LIMITS } from '../model/limits.ts';
import type { CompilationUnit, SourceFile } from './ast.ts';
import { compilationUnit } from './grammar/unit.ts';
import { Parser, type NewerSyntax } from './parser.ts';

export interface ParseResult {
  /** Lacks the statements that have errors. */
  readonly tree: CompilationUnit;
  readonly errors: readonly Fault[];
  readonly newerSyntax: readonly NewerSyntax[];
}

export function parse(file: SourceFile): ParseResult {
  if (file.text.length > LIMITS.sourceLength) {
    const message = `This file is longer than ${count(LIMITS.sourceLength)} characters.`;
    const { tree } = parse({ path: file.path, text: '' });
    return {
      tree,
      errors: [{ kind: 'limit', message, at: { file: file.path, line: 1, column: 1 } }],
      newerSyntax: [],
    };
  }
  const parser = new Parser(file);
  return { tree: compilationUnit(parser), errors: parser.errors, newerSyntax: parser.newerSyntax };
}

const CACHED_FILES = 500;
const cache = new Map<string, ParseResult>();

/** Remembers the last text of each path, since an edit changes one file and runs all of them again. */
export function parseCached(file: SourceFile): ParseResult {
  const known = cache.get(file.path);
  if (known?.tree.file.text === file.text && known.tree.file.locate === file.locate) return known;
  if (cache.size >= CACHED_FILES) cache.clear();
  const result = parse({ ...file });
  cache.set(file.path, result);
  return result;
}
