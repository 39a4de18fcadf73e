import type { Judge } from '../../model/assertion.ts';
import type { Modified, Node, ParameterNode, TypeReference } from './declarations.ts';
import type { Expression } from './expressions.ts';

export interface Block extends Node {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface ExpressionStatement extends Node {
  readonly kind: 'expression';
  readonly expression: Expression;
}

export interface VariableNode extends Node {
  readonly name: string;
  readonly type: TypeReference | null;
  readonly initializer: Expression | null;
}

export interface Declaration extends Node, Modified {
  readonly kind: 'declaration';
  readonly variables: readonly VariableNode[];
  /** The right side of `def (a, b) = …`. */
  readonly destructured: Expression | null;
}

export interface IfStatement extends Node {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse: Statement | null;
}

export interface WhileStatement extends Node {
  readonly kind: 'while' | 'doWhile';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface ForStatement extends Node {
  readonly kind: 'for';
  readonly initializers: readonly Statement[];
  readonly condition: Expression | null;
  readonly updates: readonly Expression[];
  readonly body: Statement;
}

export interface ForInStatement extends Node {
  readonly kind: 'forIn';
  readonly variable: ParameterNode;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface SwitchCase extends Node {
  /** Empty for `default`. */
  readonly tests: readonly Expression[];
  readonly statements: readonly Statement[];
  /** Written with `->`, so that it does not fall through. */
  readonly isArrow: boolean;
}

export interface SwitchStatement extends Node {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface CatchClause extends Node {
  /** Empty when no type is written, which catches Exception. */
  readonly types: readonly TypeReference[];
  readonly name: string;
  readonly body: Block;
}

export interface TryStatement extends Node {
  readonly kind: 'try';
  readonly resources: readonly Statement[];
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finalizer: Block | null;
}

export interface ReturnStatement extends Node {
  readonly kind: 'return' | 'yield';
  readonly value: Expression | null;
}

export interface ThrowStatement extends Node {
  readonly kind: 'throw';
  readonly value: Expression;
}

export interface JumpStatement extends Node {
  readonly kind: 'break' | 'continue';
  readonly label: string | null;
}

export interface AssertStatement extends Node {
  readonly kind: 'assert';
  readonly condition: Expression;
  readonly message: Expression | null;
  /** Never set by the parser, only by a rewrite of the tree. */
  readonly judge?: Judge;
}

export interface LabeledStatement extends Node {
  readonly kind: 'labeled';
  readonly label: string;
  readonly body: Statement;
}

export interface SynchronizedStatement extends Node {
  readonly kind: 'synchronized';
  readonly monitor: Expression;
  readonly body: Block;
}

export type Statement =
  | Block
  | ExpressionStatement
  | Declaration
  | IfStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | SwitchStatement
  | TryStatement
  | ReturnStatement
  | ThrowStatement
  | JumpStatement
  | AssertStatement
  | LabeledStatement
  | SynchronizedStatement;
