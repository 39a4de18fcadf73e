import type { GroovyClass } from '../groovy/index.ts';

/** The codes under which a message for a field's error is looked for, as Spring's `DefaultMessageCodesResolver`. */
export function fieldCodes(
  code: string,
  objectName: string,
  field: string,
  type: GroovyClass | null,
): string[] {
  const paths = withoutIndexes(field);
  const lastNames = field.includes('.') ? withoutIndexes(field.slice(field.lastIndexOf('.') + 1)) : [];
  const endings = [...paths.map((path) => `${objectName}.${path}`), ...paths, ...lastNames];
  if (type) endings.push(type.name);
  return [...new Set([...endings.map((ending) => `${code}.${ending}`), code])];
}

/** `a[0].b[1]`, then `a[0].b`, then `a.b`. */
function withoutIndexes(path: string): string[] {
  const shorter = path.replace(/^(.*)\[[^\]]*\]/s, '$1');
  return shorter === path ? [path] : [path, ...withoutIndexes(shorter)];
}
