import { drawAssertion, type Judge, type SourceFile, type Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import { declareInteraction, interactionIn } from './interactions.ts';
import {
  block,
  classLiteral,
  isCallOf,
  literal,
  mapChildren,
  mapTree,
  runtimeCall,
  statement,
  type TreeNode,
} from './tree.ts';

/** A condition as it stands in the source. An implicit one was written without `assert`. */
export interface Condition {
  readonly file: SourceFile;
  readonly expression: Syntax.Expression;
  readonly isImplicit: boolean;
}

const CONDITION_BLOCKS = ['with', 'verifyAll'];

/** Rewrites what Spock treats alike in all methods: assertions, interactions, mocks and `with`. */
export class CodeRewriter {
  private hasImplicitTarget: boolean = false;

  constructor(
    private readonly file: SourceFile,
    private readonly judgeOf: (condition: Condition) => Judge,
  ) {}

  rewrite<T>(tree: T): T {
    return mapTree(tree, (node) => this.replace(node));
  }

  /** For the top level of `then`, `expect` and `with`, where an expression is a condition. */
  conditions(statements: readonly Syntax.Statement[]): Syntax.Statement[] {
    return statements.map((node) => {
      if (node.kind !== 'expression' || !isCondition(node.expression)) return this.rewrite(node);
      return this.assertion({ kind: 'assert', condition: node.expression, message: null, at: node.at }, true);
    });
  }

  /** `Mock()` and `thrown()` take their type, and a mock its name, from what they are assigned to. */
  initializer(
    value: Syntax.Expression,
    name: string | null,
    type: Syntax.TypeReference | null,
  ): Syntax.Expression {
    const { at } = value;
    if (isCallOf(value, 'thrown') && value.args.length === 0 && type)
      return { ...value, args: [classLiteral(type)] };
    if (!isCallOf(value, 'Mock', 'Stub')) return this.rewrite(value);
    const args = value.args.map((argument) => this.onTarget(() => this.rewrite(argument)));
    const inferred = type ? classLiteral(type) : literal(null, at);
    return runtimeCall('mock', [literal(value.name, at), literal(name, at), inferred, ...args], at);
  }

  private replace(node: TreeNode): TreeNode | undefined {
    switch (node.kind) {
      case 'assert':
        return this.assertion(node, false);
      case 'expression':
        return this.interaction(node.expression);
      case 'declaration': {
        const variables = node.variables.map((variable) => ({
          ...variable,
          initializer:
            variable.initializer && this.initializer(variable.initializer, variable.name, variable.type),
        }));
        return { ...node, variables, destructured: this.rewrite(node.destructured) };
      }
      case 'assignment':
        return node.target.kind === 'name'
          ? { ...node, value: this.initializer(node.value, node.target.name, null) }
          : undefined;
      case 'call':
        return this.specialCall(node);
      default:
        return undefined;
    }
  }

  private specialCall(node: Syntax.CallExpression): TreeNode | undefined {
    const name = node.target === null && typeof node.name === 'string' ? node.name : '';
    if (name === 'Mock' || name === 'Stub') return this.initializer(node, null, null);
    const body = node.args.at(-1);
    if (!CONDITION_BLOCKS.includes(name) || body?.kind !== 'closure') return undefined;
    const args = [
      ...this.rewrite(node.args.slice(0, -1)),
      this.onTarget(() => this.closureOfConditions(body)),
    ];
    return runtimeCall(name, args, node.at);
  }

  private assertion(node: Syntax.AssertStatement, isImplicit: boolean): Syntax.Statement {
    const rewritten = mapChildren(node, (part) => this.replace(part));
    return {
      ...rewritten,
      judge: this.judgeOf({ file: this.file, expression: rewritten.condition, isImplicit }),
    };
  }

  private interaction(node: Syntax.Expression): Syntax.Statement | undefined {
    const parts = interactionIn(node);
    if (!parts) return undefined;
    const declared = declareInteraction(
      { ...parts, responses: this.rewrite(parts.responses) },
      {
        text: drawAssertion(this.file.text, node.at, []),
        hasImplicitTarget: this.hasImplicitTarget,
        asConstraint: (closure) => this.closureOfConditions(closure),
      },
    );
    return statement(declared);
  }

  private closureOfConditions(closure: Syntax.ClosureExpression): Syntax.Expression {
    return { ...closure, body: block(this.conditions(closure.body.statements), closure.body.at) };
  }

  private onTarget<T>(rewrite: () => T): T {
    const before = this.hasImplicitTarget;
    this.hasImplicitTarget = true;
    const result = rewrite();
    this.hasImplicitTarget = before;
    return result;
  }
}

export const EXCEPTION_CONDITIONS = ['thrown', 'notThrown', 'noExceptionThrown'];

function isCondition(node: Syntax.Expression): boolean {
  if (node.kind === 'assignment')
    throw Halt.compile(
      "Expected a condition, but found an assignment. Did you intend to write '==' ?",
      node.at,
    );
  return !interactionIn(node) && !isCallOf(node, 'interaction', ...CONDITION_BLOCKS, ...EXCEPTION_CONDITIONS);
}
