import type { Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';

export type BlockKind = 'given' | 'when' | 'then' | 'expect' | 'cleanup' | 'where';

export interface FeatureBlock {
  readonly kind: BlockKind;
  readonly statements: Syntax.Statement[];
  readonly at: SourcePosition;
}

const END = 'end-of-method';
const LABELS = ['setup', 'given', 'when', 'then', 'expect', 'cleanup', 'where', 'and'];

/** What may come after each block. */
const SUCCESSORS: Readonly<Record<BlockKind | 'start', readonly string[]>> = {
  start: ['setup', 'given', 'expect', 'when', 'cleanup', 'where', END],
  given: ['and', 'expect', 'when', 'cleanup', 'where', END],
  when: ['and', 'then'],
  then: ['and', 'expect', 'when', 'then', 'cleanup', 'where', END],
  expect: ['and', 'when', 'cleanup', 'where', END],
  cleanup: ['and', 'where', END],
  where: ['and', END],
};

export function isFeature({ body }: Syntax.MethodNode): boolean {
  return body?.statements.some(({ kind }) => kind === 'labeled') ?? false;
}

/** Code before the first label is a `given` block. A label's description is dropped. */
export function blocksOf({ body, at, endAt }: Syntax.MethodNode): FeatureBlock[] {
  let current: FeatureBlock = { kind: 'given', statements: [], at };
  let state: BlockKind | 'start' = 'start';
  const blocks = [current];
  for (const written of body?.statements ?? []) {
    let statement = written;
    for (; statement.kind === 'labeled'; statement = statement.body) {
      checkOrder(state, statement.label, statement.at);
      if (statement.label === 'and') continue;
      state = statement.label === 'setup' ? 'given' : (statement.label as BlockKind);
      blocks.push((current = { kind: state, statements: [], at: statement.at }));
    }
    if (statement === written || !isDescription(statement)) current.statements.push(statement);
  }
  checkOrder(state, END, endAt);
  return blocks;
}

function isDescription(statement: Syntax.Statement): boolean {
  const expression = statement.kind === 'expression' ? statement.expression : null;
  return expression?.kind === 'literal' && typeof expression.value === 'string';
}

function checkOrder(state: BlockKind | 'start', label: string, at: SourcePosition): void {
  if (label !== END && !LABELS.includes(label)) throw Halt.compile(`Unrecognized block label: ${label}`, at);
  const allowed = SUCCESSORS[state];
  if (allowed.includes(label)) return;
  throw Halt.compile(`'${label}' is not allowed here; instead, use one of: [${allowed.join(', ')}]`, at);
}
