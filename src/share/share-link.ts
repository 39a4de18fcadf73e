import * as v from 'valibot';
import { cleanPath } from '../project/paths.ts';
import { ProjectError } from '../project/project-error.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';

/** All that a link holds. The order of threads is a line of `requests.http`, and so travels with the files. */
const Shared = v.object({
  files: v.record(v.string(), v.string()),
  grails: v.picklist(GRAILS_VERSIONS),
  /** The path of the open file. */
  open: v.string(),
  /** The id of the current event. */
  step: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
});
export type Shared = v.InferOutput<typeof Shared>;

/** A fragment is this version, a dot, and gzipped JSON in base64url. The checksum of gzip tells when it is cut off. */
const VERSION = '1';
/** Every current browser opens a link of this length. */
const MOST_LINK_CHARACTERS = 60_000;
const MOST_UNPACKED_BYTES = 2_000_000;

const TOO_LARGE = 'This project is too large for a link. Export it as a zip instead.';
const OVERSIZED = 'This link holds more than Flushpoint opens from a link. Ask for the project as a zip.';
const CUT_OFF =
  'This link is cut off or damaged. Mail and chat programs often shorten long links: copy all of it, or ask for the project as a zip.';

export async function fragmentOf(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_UNPACKED_BYTES) throw new ProjectError(TOO_LARGE);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > MOST_LINK_CHARACTERS) throw new ProjectError(TOO_LARGE);
  return fragment;
}

/** `fragment` comes from a stranger, without its `#`. */
export async function readFragment(fragment: string): Promise<Shared> {
  // A mail program wraps a long line, and a sentence ends in a full stop.
  const plain = fragment.replace(/\s|%20|%0[AD]/gi, '');
  if (plain.length > MOST_LINK_CHARACTERS + 10) throw new ProjectError(OVERSIZED);
  const [, version, data = ''] = /^(\d+)\.([\w-]*)/.exec(plain) ?? [];
  if (version === undefined) throw new ProjectError(CUT_OFF);
  if (version !== VERSION) throw new ProjectError('This link comes from a newer Flushpoint than this one.');

  const shared = v.safeParse(v.pipe(v.string(), v.parseJson(), Shared), await unpack(data));
  if (!shared.success) throw new ProjectError(CUT_OFF);
  const files = Object.entries(shared.output.files).map(([path, text]) => [cleanPath(path), text] as const);
  return { ...shared.output, files: Object.fromEntries(files) };
}

async function unpack(base64url: string): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > MOST_UNPACKED_BYTES) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    const packed = Uint8Array.from(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    const stream = new Blob([packed])
      .stream()
      .pipeThrough(new DecompressionStream('gzip'))
      .pipeThrough(limit);
    return await new Response(stream).text();
  } catch {
    throw new ProjectError(size > MOST_UNPACKED_BYTES ? OVERSIZED : CUT_OFF);
  }
}
