import { GroovyList, GroovyMap, GroovySet, type Groovy, type Value } from '../../../groovy/index.ts';
import { isSameValue } from '../state.ts';

export type Content = GroovyList | GroovySet | GroovyMap;

/** One row of a collection. Only lists and maps store the index. */
export interface Member {
  readonly index: Value;
  readonly element: Value;
}

export function isContent(value: Value): value is Content {
  return value instanceof GroovyList || value instanceof GroovySet || value instanceof GroovyMap;
}

export function membersOf(content: Content): Member[] {
  if (content instanceof GroovyMap)
    return content.entries().map(({ key, value }) => ({ index: key, element: value }));
  return content.items.map((element, position) => ({
    index: content instanceof GroovyList ? position : null,
    element,
  }));
}

export function isSameMembers(left: readonly Member[], right: readonly Member[], groovy: Groovy): boolean {
  return (
    left.length === right.length &&
    left.every(({ index, element }, position) => {
      const other = right[position];
      return (
        other !== undefined &&
        isSameValue(index, other.index, groovy) &&
        isSameValue(element, other.element, groovy)
      );
    })
  );
}
