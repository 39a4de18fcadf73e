import type { GroovyClass } from '../groovy/index.ts';
import { BINDING_CLASSES } from './binding-classes.ts';
import { EDITOR_CLASSES } from './property-editors.ts';
import { SAX_PARSE_EXCEPTION } from './xml-element.ts';

export { BindTrail } from './bind-trail.ts';
export { addBindingApi } from './binding-api.ts';
export { DATA_BINDER, MULTIPART_FILE, ORDERED, SourceView } from './binding-classes.ts';
export { parseJsonBody, parseXmlBody, SourceProvider, xmlSource } from './binding-source.ts';
export { dateOrNull, parseInFormat } from './converters/dates.ts';
export { DataBinder } from './data-binder.ts';
export { PRIMITIVE_TYPES } from './primitive-types.ts';
export type { BindingProfile } from './profile.ts';
export { EDITOR_REGISTRAR, TypeConverter } from './property-editors.ts';
export { childElements, localName, parseXmlDocument, textOf, type XmlElement } from './xml-element.ts';

/** The classes of this room that an application can import. */
export const bindingClasses: readonly GroovyClass[] = [
  ...BINDING_CLASSES,
  ...EDITOR_CLASSES,
  SAX_PARSE_EXCEPTION,
];
