import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { defineException, types, type Groovy } from '../groovy/index.ts';

export { XmlElement };

export const SAX_PARSE_EXCEPTION = defineException('org.xml.sax.SAXParseException', types.Exception);

export function parseXmlDocument(text: string, groovy: Groovy): XmlElement {
  try {
    const { root } = parseXml(text);
    if (root) return root;
  } catch (error) {
    if (error instanceof RangeError) throw groovy.unsupported('XML that is nested this deeply');
    if (!(error instanceof XmlError)) throw error;
    throw groovy.error(SAX_PARSE_EXCEPTION, error.message.split('\n')[0] ?? null);
  }
  throw groovy.error(SAX_PARSE_EXCEPTION, 'Premature end of file.');
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

/** Without its namespace prefix. */
export function localName(element: XmlElement): string {
  return element.name.replace(/^.*:/, '');
}

/** As `XmlSlurper` gives it: white space between elements is dropped. */
export function textOf(element: XmlElement): string {
  const texts = element.children.map((child) => {
    if (child instanceof XmlElement) return textOf(child);
    return 'text' in child && child.text.trim() !== '' ? child.text : '';
  });
  return texts.join('');
}
