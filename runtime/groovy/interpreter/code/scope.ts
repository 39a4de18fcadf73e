import type { SourcePosition } from '../../../trace/position.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Value } from '../../model/value.ts';
import type { TypeParameter, TypeReference } from '../../syntax/ast.ts';
import type { ClassContext } from '../classes/class-context.ts';
import type { Runtime } from '../runtime.ts';

export interface Local {
  readonly slot: number;
  readonly type: GroovyClass;
  readonly isFinal: boolean;
  /** Tells the host of a new value, if it watches variables. */
  readonly report: ((value: Value) => void) | null;
}

/** A variable of the enclosing code, by its slot there and its slot here. */
export interface Capture {
  readonly from: number;
  readonly to: number;
}

/** `class` stands between an anonymous class's methods and the code around it, and only passes variables on. */
export type ScopeKind = 'method' | 'constructor' | 'closure' | 'class';

/** What the compiler knows inside one method or closure. */
export class Scope {
  readonly captures: Capture[] = [];
  readonly runtime: Runtime;
  /** The expressions compiled since the current block began, which is what running it costs. */
  steps = 0;
  /** Which values are noted inside the condition of an `assert`. */
  recording: 'nothing' | 'shown parts' | 'all parts' = 'nothing';
  /** What a `break` or `continue` may leave: 'loop', 'switch' and labels, innermost last. */
  readonly jumpTargets: string[] = [];
  private readonly captured = new Map<string, Local>();
  private readonly blocks = [new Map<string, Local>()];
  private size = 0;
  /** The innermost block, whose end is also that of the variables declared now. */
  private extent: SourcePosition | null = null;

  constructor(
    readonly context: ClassContext,
    readonly kind: ScopeKind,
    readonly name: string,
    readonly isStatic: boolean,
    readonly parent: Scope | null = null,
    private readonly typeParameters: readonly TypeParameter[] = parent?.typeParameters ?? [],
  ) {
    this.runtime = context.runtime;
  }

  get isClosure(): boolean {
    return this.kind === 'closure';
  }

  declare(name: string, type: GroovyClass, at: SourcePosition, isFinal = false): Local {
    if (name !== 'it' && name !== '_' && this.isDeclared(name)) {
      this.error(`The current scope already contains a variable of the name ${name}`, at);
    }
    const local = { slot: this.size++, type, isFinal, report: this.reporterOf(name, at) };
    this.blocks.at(-1)?.set(name, local);
    return local;
  }

  lookUp(name: string): Local | undefined {
    const own = this.blocks.findLast((block) => block.has(name))?.get(name) ?? this.captured.get(name);
    if (own || (this.kind === 'class' && this.context.type.findField(name))) return own;
    const outer = this.parent?.lookUp(name);
    if (!outer) return undefined;
    const local = { ...outer, slot: this.size++ };
    this.captured.set(name, local);
    this.captures.push({ from: outer.slot, to: local.slot });
    return local;
  }

  hasCaptured(name: string): boolean {
    return this.captured.has(name);
  }

  /** Says where the method or closure stands, before its parameters are declared. */
  open(at: SourcePosition): void {
    this.extent = at;
  }

  /** Compiles code whose variables end with it. */
  inBlock<T>(at: SourcePosition, compile: () => T): T {
    const { extent } = this;
    this.extent = at;
    this.blocks.push(new Map());
    const result = compile();
    this.extent = extent;
    this.blocks.pop();
    return result;
  }

  resolve(reference: TypeReference | null): GroovyClass {
    return this.context.resolve(reference, this.typeParameters);
  }

  error(message: string, at: SourcePosition): void {
    this.context.names.report('compile', message, at);
  }

  private reporterOf(name: string, at: SourcePosition): Local['report'] {
    const { host } = this.runtime;
    if (!host.onVariable) return null;
    const { endLine, endColumn } = this.extent ?? at;
    const variable = { name, scope: { ...at, endLine, endColumn } };
    return (value) => host.onVariable?.(variable, value);
  }

  private isDeclared(name: string): boolean {
    return (
      this.blocks.some((block) => block.has(name)) ||
      (this.isClosure && this.parent?.isDeclared(name) === true)
    );
  }
}
