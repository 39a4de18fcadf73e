import type { Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import type { FeatureBlock } from './blocks.ts';
import { type CodeRewriter, EXCEPTION_CONDITIONS } from './code.ts';
import { interactionIn } from './interactions.ts';
import {
  assign,
  block,
  declare,
  findInTree,
  isCallOf,
  list,
  mapTree,
  runtimeCall,
  statement,
  typeNamed,
  variable,
  type TreeNode,
} from './tree.ts';

const CAUGHT = '$caught';

/** Turns the blocks of a feature, but for `where`, into plain statements. */
export function featureBody(
  blocks: readonly FeatureBlock[],
  code: CodeRewriter,
  endAt: SourcePosition,
): Syntax.Statement[] {
  const statements = blocks.flatMap(({ kind, statements: written }, index) => {
    if (kind === 'given') return code.rewrite(written);
    if (kind === 'expect') return code.conditions(written);
    if (kind !== 'when') return [];
    const end = blocks.findIndex((later, place) => place > index && later.kind !== 'then');
    return stimulusAndResponse(blocks.slice(index, end < 0 ? undefined : end), code);
  });
  statements.push(step('leaveScope', endAt));

  const cleanup = blocks.find(({ kind }) => kind === 'cleanup');
  if (!cleanup) return statements;
  return guarded(statements, [], block(code.rewrite(cleanup.statements), cleanup.at), endAt);
}

/** The interactions and the `old` values of the `then` blocks are set up before the `when` block runs. */
function stimulusAndResponse(
  [when, ...thens]: readonly FeatureBlock[],
  code: CodeRewriter,
): Syntax.Statement[] {
  if (!when) return [];
  const oldValues: Syntax.Statement[] = [];
  const keepOld = (node: TreeNode): TreeNode | undefined => {
    if (!isCallOf(node, 'old') || !node.args[0]) return undefined;
    const name = `$old${node.at.line}_${node.at.column}`;
    oldValues.push(declare(name, node.args[0], node.at));
    return variable(name, node.at);
  };
  const checks = mapTree(
    thens.flatMap(({ statements }) => statements.filter((node) => !declaresInteractions(node))),
    keepOld,
  );
  const interactions = thens.flatMap(({ statements, at }) => [
    step('addBarrier', at),
    ...code.conditions(statements.filter(declaresInteractions)),
  ]);
  const expectation = exceptionCondition(checks);
  const stimulus = code.rewrite(when.statements);
  return [
    ...oldValues,
    step('enterScope', when.at),
    ...interactions,
    ...(expectation ? catching(stimulus, expectation.at) : stimulus),
    step('leaveScope', thens[0]?.at ?? when.at),
    ...code.conditions(checks),
  ];
}

function step(name: string, at: SourcePosition): Syntax.Statement {
  return statement(runtimeCall(name, [], at));
}

function declaresInteractions(node: Syntax.Statement): boolean {
  const isInteraction = (part: TreeNode): boolean =>
    part.kind === 'expression' &&
    (interactionIn(part.expression) !== null || isCallOf(part.expression, 'interaction'));
  return findInTree(node, isInteraction) !== undefined;
}

function exceptionCondition(statements: readonly Syntax.Statement[]): TreeNode | undefined {
  const [first, second] = statements.flatMap(
    (node) => findInTree(node, (part) => isCallOf(part, ...EXCEPTION_CONDITIONS)) ?? [],
  );
  if (second) throw Halt.compile("Only one exception condition is allowed per 'then' block", second.at);
  return first;
}

function catching(statements: readonly Syntax.Statement[], at: SourcePosition): Syntax.Statement[] {
  const body = block([statement(runtimeCall('caught', [variable(CAUGHT, at)], at))], at);
  const clause = { types: [typeNamed('java.lang.Throwable', at)], name: CAUGHT, body, at };
  return guarded(statements, [clause], null, at);
}

/** Puts statements in a `try`. Their variables are declared before it, so that later blocks see them. */
function guarded(
  statements: readonly Syntax.Statement[],
  catches: readonly Syntax.CatchClause[],
  finalizer: Syntax.Block | null,
  at: SourcePosition,
): Syntax.Statement[] {
  const declarations = statements
    .filter((node) => node.kind === 'declaration')
    .map((node) => ({
      ...node,
      variables: node.variables.map((declared) => ({ ...declared, initializer: null })),
      destructured: null,
    }));
  const body = block(
    statements.flatMap((node) => (node.kind === 'declaration' ? assignmentsOf(node) : node)),
    at,
  );
  return [...declarations, { kind: 'try', resources: [], body, catches, finalizer, at }];
}

function assignmentsOf({ variables, destructured, at }: Syntax.Declaration): Syntax.Statement[] {
  if (destructured)
    return [
      assign(
        list(
          variables.map(({ name }) => variable(name, at)),
          at,
        ),
        destructured,
        at,
      ),
    ];
  return variables.flatMap(({ name, initializer, at: place }) =>
    initializer ? assign(variable(name, place), initializer, place) : [],
  );
}
