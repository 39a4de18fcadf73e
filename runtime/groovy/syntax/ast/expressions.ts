import type { SourcePosition } from '../../../trace/position.ts';
import type { AnnotationNode, Member, Node, ParameterNode, TypeReference } from './declarations.ts';
import type { Block, SwitchCase } from './statements.ts';

export interface Literal extends Node {
  readonly kind: 'literal';
  readonly value: null | boolean | string;
}

export type NumberType = 'Integer' | 'Long' | 'BigInteger' | 'BigDecimal' | 'Double' | 'Float';

export interface NumberLiteral extends Node {
  readonly kind: 'number';
  readonly type: NumberType;
  /** In base ten, without suffix or underscores. */
  readonly digits: string;
}

export interface GStringExpression extends Node {
  readonly kind: 'gstring';
  /** One more than there are values. */
  readonly strings: readonly string[];
  readonly values: readonly Expression[];
}

/** A variable, property or class; also `this` and `super`. */
export interface NameExpression extends Node {
  readonly kind: 'name';
  readonly name: string;
}

/** A type that no name can spell, such as `int` or `String[]`. */
export interface TypeExpression extends Node {
  readonly kind: 'type';
  readonly type: TypeReference;
}

export interface ListExpression extends Node {
  readonly kind: 'list';
  readonly items: readonly Expression[];
}

export interface MapEntryNode {
  /** `null` for `*: other`. */
  readonly key: Expression | null;
  readonly value: Expression;
}

/** A map literal, or the named arguments of a call, which come first among its arguments. */
export interface MapExpression extends Node {
  readonly kind: 'map';
  readonly entries: readonly MapEntryNode[];
}

export interface SpreadExpression extends Node {
  readonly kind: 'spread';
  readonly operand: Expression;
}

export interface RangeExpression extends Node {
  readonly kind: 'range';
  readonly start: Expression;
  readonly end: Expression;
  readonly excludesStart: boolean;
  readonly excludesEnd: boolean;
}

/** `.`, `?.` or `*.` */
export type Navigation = 'plain' | 'safe' | 'spread';

export interface PropertyExpression extends Node {
  readonly kind: 'property';
  readonly target: Expression;
  readonly name: string | Expression;
  readonly nameAt: SourcePosition;
  readonly navigation: Navigation;
  /** Written with `.@`. */
  readonly isField: boolean;
}

export interface CallExpression extends Node {
  readonly kind: 'call';
  /** `null` when no receiver is written. */
  readonly target: Expression | null;
  readonly name: string | Expression;
  readonly nameAt: SourcePosition;
  readonly navigation: Navigation;
  readonly args: readonly Expression[];
}

export interface IndexExpression extends Node {
  readonly kind: 'index';
  readonly target: Expression;
  /** Several indices make a list. */
  readonly index: Expression;
  readonly isSafe: boolean;
  readonly operatorAt: SourcePosition;
}

/** `.&` or `::` */
export interface MethodPointerExpression extends Node {
  readonly kind: 'methodPointer';
  readonly target: Expression;
  readonly name: string | Expression;
}

export interface NewExpression extends Node {
  readonly kind: 'new';
  readonly type: TypeReference;
  readonly args: readonly Expression[];
  /** The enclosing object in `outer.new Inner()`. */
  readonly outer?: Expression;
  /** The members of an anonymous class. */
  readonly body: readonly Member[] | null;
}

export interface NewArrayExpression extends Node {
  readonly kind: 'newArray';
  /** With all its dimensions. */
  readonly type: TypeReference;
  readonly sizes: readonly Expression[];
  readonly initializer: ListExpression | null;
}

export interface UnaryExpression extends Node {
  readonly kind: 'unary';
  readonly operator: '!' | '-' | '+' | '~';
  readonly operand: Expression;
}

export interface IncrementExpression extends Node {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly target: Expression;
}

export interface BinaryExpression extends Node {
  readonly kind: 'binary';
  readonly operator: string;
  readonly operatorAt: SourcePosition;
  readonly left: Expression;
  readonly right: Expression;
}

export interface InstanceOfExpression extends Node {
  readonly kind: 'instanceof';
  readonly operand: Expression;
  readonly type: TypeReference;
  readonly isNegated: boolean;
  readonly operatorAt: SourcePosition;
}

export interface CastExpression extends Node {
  readonly kind: 'cast';
  readonly operand: Expression;
  readonly type: TypeReference;
  /** Written with `as`. */
  readonly isCoercion: boolean;
}

export interface ConditionalExpression extends Node {
  readonly kind: 'conditional';
  readonly condition: Expression;
  /** `null` for `?:`. */
  readonly whenTrue: Expression | null;
  readonly whenFalse: Expression;
}

export interface AssignmentExpression extends Node {
  readonly kind: 'assignment';
  /** `=`, `+=`, `?=` and so on. */
  readonly operator: string;
  /** A list for `(a, b) = …`. */
  readonly target: Expression;
  readonly value: Expression;
}

export interface ClosureExpression extends Node {
  readonly kind: 'closure';
  /** `null` when there is no arrow, and so an implicit `it`. */
  readonly parameters: readonly ParameterNode[] | null;
  readonly body: Block;
  readonly endAt: SourcePosition;
}

export interface SwitchExpression extends Node {
  readonly kind: 'switchExpression';
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export type Expression =
  | Literal
  | NumberLiteral
  | GStringExpression
  | NameExpression
  | TypeExpression
  | ListExpression
  | MapExpression
  | SpreadExpression
  | RangeExpression
  | PropertyExpression
  | CallExpression
  | IndexExpression
  | MethodPointerExpression
  | NewExpression
  | NewArrayExpression
  | UnaryExpression
  | IncrementExpression
  | BinaryExpression
  | InstanceOfExpression
  | CastExpression
  | ConditionalExpression
  | AssignmentExpression
  | ClosureExpression
  | SwitchExpression
  | AnnotationNode;
