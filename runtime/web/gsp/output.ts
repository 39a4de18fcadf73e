import {
  defineClass,
  GroovyCollection,
  GroovyMap,
  GString,
  isInstance,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { HttpResponse } from '../http/http-response.ts';
import type { Web } from '../web.ts';
import {
  CHANNELS,
  CODECS,
  needsEncoding,
  NO_CODECS,
  RAW,
  type Channel,
  type Codec,
  type Codecs,
} from './codecs.ts';
import type { CapturedPage } from './layouts.ts';
import type { PageScope } from './page-scope.ts';
import { Writer } from './writer.ts';

interface Chunk {
  readonly text: string;
  readonly encodedBy: Codec | null;
}

interface Frame {
  readonly chunks: Chunk[];
  readonly codecs: Codecs;
}

const CHAR_BUFFER = defineClass({ name: 'org.grails.buffer.StreamCharBuffer', extends: types.GStringImpl });

/** Text that remembers which of its parts are already encoded, for as long as its request lasts. */
class CharBuffer extends GString {
  readonly text: string;

  constructor(
    readonly chunks: readonly Chunk[],
    readonly madeBy: Output,
  ) {
    const text = chunks.map((chunk) => chunk.text).join('');
    super([text], []);
    this.text = text;
  }

  override get type(): GroovyClass {
    return CHAR_BUFFER;
  }
}

/** Where the pages and tags of one request write, with the codecs that are in force. Nothing is encoded twice. */
export class Output {
  /** The variables of the page that is running. */
  scope: PageScope | null = null;
  /** What the running page gives to its layout, and what the running layout was given. */
  capturing: CapturedPage | null = null;
  decorated: CapturedPage | null = null;
  private frame: Frame = { chunks: [], codecs: NO_CODECS };
  private readonly encodedTexts: Map<string, Codec> = new Map();
  private readonly groovy: Groovy;

  constructor({ groovy }: Web) {
    this.groovy = groovy;
  }

  codecOf(channel: Channel): Codec | null {
    return this.frame.codecs[channel];
  }

  *write(value: Value, channel: Channel, frame: Frame = this.frame): Task<void> {
    for (const chunk of yield* this.chunksOf(value)) {
      this.groovy.spend(1 + (chunk.text.length >> 3));
      frame.chunks.push(encodeChunk(chunk, frame.codecs[channel]));
    }
  }

  writer(channel: Channel): Writer {
    const { frame } = this;
    return new Writer((value) => this.write(value, channel, frame));
  }

  *writeTo(response: HttpResponse, value: Value): Task<void> {
    for (const { text } of yield* this.chunksOf(value)) {
      this.groovy.spend(1 + (text.length >> 3));
      response.write(text);
    }
  }

  /** Runs the work, and keeps what it writes apart. */
  *capture<T>(work: Task<T>, codecs: Partial<Codecs> = {}): Task<{ buffer: CharBuffer; result: T }> {
    const chunks: Chunk[] = [];
    const result = yield* this.within(chunks, codecs, work);
    return { buffer: new CharBuffer(chunks, this), result };
  }

  withCodecs<T>(codecs: Partial<Codecs>, work: Task<T>): Task<T> {
    return this.within(this.frame.chunks, codecs, work);
  }

  /** As `encodeAsHTML()` and its siblings do it. */
  *encode(value: Value, codec: Codec | null): Task<Value> {
    if (value === null || codec === null) return value;
    if (codec === RAW && !isInstance(value, types.CharSequence)) return value;
    const chunks = (yield* this.chunksOf(value)).map((chunk) => encodeChunk(chunk, codec));
    const buffer = new CharBuffer(chunks, this);
    if (value instanceof CharBuffer) return buffer;
    // Strings have no identity here, so one is known by its text. That would let an equal, unsafe text pass as raw.
    if (chunks.some(({ encodedBy }) => encodedBy === RAW))
      return /^[\w .,:;!?()-]*$/.test(buffer.text) ? buffer.text : buffer;
    this.encodedTexts.set(buffer.text, codec);
    return buffer.text;
  }

  /** Reads `'html'`, which is for all but static text, or a map such as `[taglib: 'none']`. */
  *codecsFrom(setting: Value): Task<Partial<Codecs>> {
    if (setting === null) return {};
    const named = setting instanceof GroovyMap ? setting.entries() : [{ key: 'all', value: setting }];
    const codecs: Partial<Record<Channel, Codec | null>> = {};
    for (const { key, value } of named) {
      const name = String(key)
        .toLowerCase()
        .replace(/codec$/, '')
        .replace(/^out$/, 'scriptlet')
        .replace(/^static$/, 'staticparts');
      const channels = CHANNELS.filter((channel) =>
        name === 'all' ? channel !== 'staticparts' : channel === name,
      );
      for (const channel of channels) codecs[channel] = this.codecNamed(yield* this.groovy.text(value));
    }
    return codecs;
  }

  codecNamed(name: string): Codec | null {
    const codec = CODECS.get(name.toLowerCase());
    if (codec === undefined) throw this.groovy.unsupported(`the codec \`${name}\``);
    return codec;
  }

  private *within<T>(chunks: Chunk[], codecs: Partial<Codecs>, work: Task<T>): Task<T> {
    const before = this.frame;
    this.frame = { chunks, codecs: { ...before.codecs, ...codecs } };
    try {
      return yield* work;
    } finally {
      this.frame = before;
    }
  }

  private *chunksOf(value: Value): Task<readonly Chunk[]> {
    if (value === null) return [];
    if (value instanceof CharBuffer && value.madeBy === this) return value.chunks;
    if (typeof value === 'string') return [{ text: value, encodedBy: this.encodedTexts.get(value) ?? null }];
    if (!(value instanceof GString)) return [{ text: yield* javaText(value, this.groovy), encodedBy: null }];
    const chunks: Chunk[] = [];
    for (const [index, text] of value.strings.entries()) {
      chunks.push({ text, encodedBy: null });
      const part = value.values[index];
      if (part === undefined) continue;
      for (const chunk of yield* this.chunksOf(
        part instanceof GString ? part : yield* this.groovy.text(part),
      ))
        chunks.push(chunk);
    }
    return chunks;
  }
}

function encodeChunk(chunk: Chunk, codec: Codec | null): Chunk {
  return codec && needsEncoding(codec, chunk.encodedBy)
    ? { text: codec.encode(chunk.text), encodedBy: codec }
    : chunk;
}

/** A page prints with Java's `toString`, by which a map is `{a=1}` and not `[a:1]`. */
function* javaText(value: Value, groovy: Groovy, depth: number = 0): Task<string> {
  const isPlain =
    (value instanceof GroovyMap || value instanceof GroovyCollection) &&
    /^java\.util\./.test(value.type.name);
  if (!isPlain || depth > 20) return yield* groovy.text(value);
  const parts: string[] = [];
  if (value instanceof GroovyCollection) {
    for (const item of value.items) parts.push(yield* javaText(item, groovy, depth + 1));
    return `[${parts.join(', ')}]`;
  }
  for (const entry of value.entries()) {
    parts.push(
      `${yield* javaText(entry.key, groovy, depth + 1)}=${yield* javaText(entry.value, groovy, depth + 1)}`,
    );
  }
  return `{${parts.join(', ')}}`;
}
