import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha512 } from '@noble/hashes/sha2';
import { byteArrayOf, bytesOf, GroovyArray } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import type { Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { encodeText } from './bytes.ts';

type Hash = (bytes: Uint8Array) => Uint8Array;

const HASHES = new Map<string, Hash>(
  Object.entries({ MD5: md5, SHA: sha1, SHA1: sha1, SHA256: sha256, SHA512: sha512 }),
);
const digestClass = libraryClass('java.security.MessageDigest');

class Digest extends GroovyObject {
  readonly type = digestClass;
  private readonly hash: Hash;
  private input: Value[] = [];

  constructor(algorithm: string, groovy: Groovy) {
    super();
    const hash = HASHES.get(algorithm.toUpperCase().replace('-', ''));
    if (!hash) throw groovy.unsupported(`the digest ${algorithm}`);
    this.hash = hash;
  }

  update(bytes: GroovyArray | undefined, groovy: Groovy): this {
    this.input = this.input.concat(bytes?.items ?? []);
    groovy.spend(100 + this.input.length);
    return this;
  }

  finish(): GroovyArray {
    return byteArrayOf(this.hash(bytesOf(new GroovyArray(types.byte, this.input.splice(0)))));
  }
}

function* hexDigest(source: Value, algorithm: string, groovy: Groovy): Task<Value> {
  const bytes =
    source instanceof GroovyArray
      ? source
      : byteArrayOf(encodeText(yield* groovy.text(source), 'UTF-8', groovy));
  return yield* groovy.invoke(new Digest(algorithm, groovy).update(bytes, groovy).finish(), 'encodeHex');
}

implement(
  types.CharSequence,
  types.byte.arrayType(),
)({
  'md5()': (self, _, groovy) => hexDigest(self, 'MD5', groovy),
  'sha256()': (self, _, groovy) => hexDigest(self, 'SHA-256', groovy),
  'digest(String)': (self, [algorithm], groovy) => hexDigest(self, algorithm, groovy),
});

implementStatics(digestClass)({
  'getInstance(String)': (_, [algorithm], groovy) => new Digest(algorithm, groovy),
});
implement<Digest>(digestClass)({
  'update(byte[])': (self, [bytes], groovy) => nothing(self.update(bytes, groovy)),
  'digest(byte[]?)': (self, [bytes], groovy) => self.update(bytes, groovy).finish(),
});
