import {
  childElements,
  localName,
  SourceProvider,
  textOf,
  xmlSource,
  type XmlElement,
} from '../../binding/index.ts';
import {
  defineClass,
  GroovyMap,
  listOf,
  mapOf,
  typed,
  types,
  type GroovyClass,
  type NativeFunction,
  type Task,
} from '../../groovy/index.ts';

/** A `GPathResult`: elements, or the values of an attribute. `request.XML.owner` steps down by name. */
export class XmlNodes extends SourceProvider {
  readonly type: GroovyClass = GPATH_RESULT;

  constructor(readonly nodes: readonly (XmlElement | string)[]) {
    super();
  }

  get elements(): XmlElement[] {
    return this.nodes.filter((node) => typeof node !== 'string');
  }

  get text(): string {
    return this.nodes.map((node) => (typeof node === 'string' ? node : textOf(node))).join('');
  }

  step(name: string): XmlNodes {
    const { elements } = this;
    if (name.startsWith('@'))
      return new XmlNodes(elements.flatMap(({ attributes }) => attributes[name.slice(1)] ?? []));
    return new XmlNodes(
      elements.flatMap(childElements).filter((child) => name === '*' || localName(child) === name),
    );
  }

  *bindingSource(): Task<GroovyMap> {
    const [element] = this.elements;
    return element ? xmlSource(element) : new GroovyMap();
  }
}

const CONVERSIONS = ['toInteger', 'toLong', 'toDouble', 'toBigDecimal', 'toBoolean'];

function throughText(method: string): [string, NativeFunction<XmlNodes>] {
  return [`${method}()`, ({ text }, _, groovy) => (text === '' ? null : groovy.invoke(text, method))];
}

export const GPATH_RESULT: GroovyClass = defineClass<XmlNodes>({
  name: 'groovy.xml.slurpersupport.GPathResult',
  implements: [types.Iterable],
  methods: {
    ...Object.fromEntries(CONVERSIONS.map(throughText)),
    ...typed<XmlNodes>()({
      'text|toString()': ({ text }) => text,
      'name()': ({ elements: [first] }) => (first ? localName(first) : ''),
      'size()': ({ nodes }) => nodes.length,
      'asBoolean()': ({ nodes }) => nodes.length > 0,
      'children()': (self) => self.step('*'),
      'attributes()': ({ elements: [first] }) => mapOf(Object.entries(first?.attributes ?? {})),
      'getAt(int)': ({ nodes }, [index]) => new XmlNodes(nodes.slice(index).slice(0, 1)),
      'getAt(String)': (self, [name]) => self.step(name),
      'iterator()': ({ nodes }, _, groovy) =>
        groovy.invoke(listOf(nodes.map((node) => new XmlNodes([node]))), 'iterator'),
      *'equals(Object)'({ text }, [other], groovy) {
        return other !== null && text === (yield* groovy.text(other));
      },
    }),
  },
  propertyMissing: (self, name) => self.step(name),
  unsupported: ['depthFirst', 'breadthFirst', 'childNodes', 'declareNamespace', 'replaceNode', 'appendNode'],
});
