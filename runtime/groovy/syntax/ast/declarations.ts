import type { SourcePosition } from '../../../trace/position.ts';
import type { Expression } from './expressions.ts';
import type { Block, Statement } from './statements.ts';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** For generated text, such as a compiled template: where an offset in it came from. */
  readonly locate?: (offset: number) => { readonly line: number; readonly column: number };
}

export interface Node {
  readonly at: SourcePosition;
}

export type Modifier =
  | 'public'
  | 'protected'
  | 'private'
  | 'static'
  | 'final'
  | 'abstract'
  | 'transient'
  | 'volatile'
  | 'synchronized'
  | 'native'
  | 'strictfp'
  | 'default'
  | 'sealed'
  | 'non-sealed';

export interface TypeReference extends Node {
  /** As written, with any package. A wildcard is its upper bound. */
  readonly name: string;
  readonly typeArguments: readonly TypeReference[];
  readonly dimensions: number;
}

export interface TypeParameter {
  readonly name: string;
  readonly bound: TypeReference | null;
}

export interface AnnotationNode extends Node {
  readonly kind: 'annotation';
  readonly type: TypeReference;
  readonly members: ReadonlyMap<string, Expression>;
}

export interface Modified {
  readonly modifiers: ReadonlySet<Modifier>;
  readonly annotations: readonly AnnotationNode[];
}

export interface ParameterNode extends Node, Modified {
  readonly name: string;
  /** `null` for `def`, and where no type is written. Varargs have an array type. */
  readonly type: TypeReference | null;
  readonly defaultValue: Expression | null;
}

export interface FieldNode extends Node, Modified {
  readonly kind: 'field';
  readonly name: string;
  readonly type: TypeReference | null;
  readonly initializer: Expression | null;
}

export interface MethodNode extends Node, Modified {
  readonly kind: 'method' | 'constructor';
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly returnType: TypeReference | null;
  readonly parameters: readonly ParameterNode[];
  readonly exceptions: readonly TypeReference[];
  readonly body: Block | null;
  /** The value after `default`, in an annotation's member. */
  readonly defaultValue: Expression | null;
  readonly endAt: SourcePosition;
}

export interface InitializerNode extends Node {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface EnumConstantNode extends Node {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly body: readonly Member[] | null;
}

export interface ClassNode extends Node, Modified {
  readonly kind: 'class';
  readonly form: 'class' | 'interface' | 'trait' | 'enum' | 'annotation' | 'record';
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: TypeReference | null;
  readonly interfaces: readonly TypeReference[];
  /** The header of a record. */
  readonly components: readonly ParameterNode[];
  readonly constants: readonly EnumConstantNode[];
  readonly members: readonly Member[];
}

export type Member = FieldNode | MethodNode | InitializerNode | ClassNode;

export interface ImportNode extends Node {
  /** Without the `.*` of a star import. */
  readonly name: string;
  readonly alias: string | null;
  readonly isStatic: boolean;
  readonly isStar: boolean;
}

export interface CompilationUnit {
  readonly file: SourceFile;
  readonly packageName: string;
  readonly imports: readonly ImportNode[];
  readonly classes: readonly ClassNode[];
  /** The methods and statements outside any class, which make a script. */
  readonly methods: readonly MethodNode[];
  readonly statements: readonly Statement[];
}
