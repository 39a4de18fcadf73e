import { GroovyCollection } from './collections.ts';
import type { GroovyClass } from './groovy-class.ts';
import { checkCollectionSize } from './limits.ts';
import type { Value } from './value.ts';

/** The ends of a range as they were written, so that `start` may be the greater. */
export interface RangeBounds {
  readonly start: Value;
  readonly end: Value;
  readonly excludesStart: boolean;
  readonly excludesEnd: boolean;
}

export interface RangeElements {
  /** The lesser end, also of a reverse range. */
  readonly from: Value;
  readonly to: Value;
  readonly isReverse: boolean;
  readonly size: number;
  readonly at: (index: number) => Value;
}

/** Works out its elements on demand, so that a range of a billion numbers costs nothing. */
export class GroovyRange extends GroovyCollection {
  override isReadOnly = true;
  private listed: Value[] | null = null;

  constructor(
    readonly type: GroovyClass,
    readonly bounds: RangeBounds,
    readonly elements: RangeElements,
  ) {
    super();
  }

  get from(): Value {
    return this.elements.from;
  }

  get to(): Value {
    return this.elements.to;
  }

  override get size(): number {
    return this.elements.size;
  }

  get items(): readonly Value[] {
    checkCollectionSize(this.size);
    return (this.listed ??= Array.from({ length: this.size }, (_, index) => this.elements.at(index)));
  }
}
