import { isMap, isNode, isScalar, LineCounter, parseAllDocuments, type Document } from 'yaml';
import { GroovyDouble, listOf, mapOf, remembering, type SourceFile, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import type { Setting } from './settings.ts';

// Spring reads YAML 1.1, in which `yes` and `off` are booleans.
const parseYaml = remembering((text) => {
  const lineCounter = new LineCounter();
  return {
    lineCounter,
    documents: parseAllDocuments(text, { lineCounter, version: '1.1', prettyErrors: false }),
  };
});

/** The settings of `application.yml`, from all its documents in order. */
export function readYamlSettings(file: SourceFile): Setting[] {
  const { lineCounter, documents } = parseYaml(file.text);
  const settings: Setting[] = [];

  function positionOf(offset: number): SourcePosition {
    const { line, col } = lineCounter.linePos(offset);
    return { file: file.path, line, column: col };
  }

  function flatten(node: unknown, path: readonly string[], at: SourcePosition, document: Document): void {
    if (isMap(node)) {
      for (const { key, value } of node.items) {
        const keyAt = isNode(key) ? positionOf(key.range?.[0] ?? 0) : at;
        if (!isScalar(key) || key.source === '<<') throw Halt.unsupported('this kind of YAML key', keyAt);
        flatten(value, [...path, key.source ?? String(key.value)], keyAt, document);
      }
    } else if (path.length > 0) {
      settings.push({
        key: path.join('.'),
        value: isNode(node) ? valueOf(plain(node, document, at)) : null,
        at,
      });
    } else if (!isScalar(node) || node.value !== null) {
      throw Halt.compile('Expected settings of the form `key: value`.', at);
    }
  }

  for (const document of documents) {
    const [error] = document.errors;
    if (error) throw Halt.compile(`${error.message}.`, positionOf(error.pos[0]));
    if (document.contents) flatten(document.contents, [], positionOf(document.contents.range[0]), document);
  }
  return settings;
}

function plain(node: { toJS(document: Document): unknown }, document: Document, at: SourcePosition): unknown {
  try {
    return node.toJS(document);
  } catch (error) {
    // An alias that has no anchor, or that expands without end.
    throw error instanceof ReferenceError ? Halt.compile(`${error.message}.`, at) : error;
  }
}

function valueOf(data: unknown): Value {
  if (data === null || typeof data === 'string' || typeof data === 'boolean') return data;
  if (typeof data === 'number') {
    if (!Number.isInteger(data)) return new GroovyDouble(data);
    return data === (data | 0) ? data : BigInt(data);
  }
  if (data instanceof Date) return data.toISOString().replace('T00:00:00.000Z', '');
  if (Array.isArray(data)) return listOf(data.map(valueOf));
  return mapOf(Object.entries(data ?? {}).map(([key, value]) => [key, valueOf(value)]));
}
