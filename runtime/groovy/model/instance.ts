import type { GroovyClass } from './groovy-class.ts';
import { GroovyObject, type Value } from './value.ts';

/** An object of a class written in Groovy. Its field access is raw: no getter, setter or hook runs. */
export class Instance extends GroovyObject {
  readonly fields = new Map<string, Value>();
  /** The enclosing object of an inner class. */
  outer: Value = null;
  /** Set if other classes reach it through a generated subclass, whose own fields are empty. */
  proxy: { readonly passesOnProperties: boolean } | null = null;
  /** The local variables that an anonymous class uses. */
  captured: readonly Variable[] | null = null;

  constructor(readonly type: GroovyClass) {
    super();
  }

  getField(name: string): Value {
    return this.fields.get(this.keyOf(name)) ?? null;
  }

  setField(name: string, value: Value): void {
    this.fields.set(this.keyOf(name), value);
  }

  private keyOf(name: string): string {
    return this.type.findField(name)?.key ?? name;
  }
}

export class EnumConstant extends Instance {
  constructor(
    type: GroovyClass,
    readonly name: string,
    readonly ordinal: number,
  ) {
    super(type);
  }
}

/** A local variable. Closures share it with the code around them. */
export interface Variable {
  value: Value;
}
