import { MULTIPART_FILE } from '../../binding/index.ts';
import type { Settings } from '../../context/settings.ts';
import {
  byteArrayOf,
  defineClass,
  GroovyObject,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { TextFormats } from '../../validation/index.ts';
import { webExceptions } from '../exceptions.ts';
import type { Web } from '../web.ts';
import { bodyBytes } from '../http/body-bytes.ts';
import { headerParameter } from '../http/http-request.ts';
import { parseMultipart, type Part } from '../http/multipart.ts';

export interface UploadLimits {
  readonly file: number;
  readonly request: number;
}

const DEFAULT_LIMIT = 128_000;

export function readUploadLimits(settings: Settings, areEnforced: boolean): UploadLimits {
  const [file = 0, request = 0] = ['maxFileSize', 'maxRequestSize'].map((name) => {
    const limit = settings.integer(`grails.controllers.upload.${name}`) ?? DEFAULT_LIMIT;
    return areEnforced && limit >= 0 ? limit : Infinity;
  });
  return { file, request };
}

/** Throws what Spring and Tomcat throw for a body that is too large or not well formed. */
export function readParts(
  body: string,
  contentType: string,
  limits: UploadLimits,
  { groovy, profile }: Web,
): Part[] {
  const { Multipart, MaxUploadSize, FileSizeLimit, SizeLimit } = webExceptions;
  const { FileUpload, FileUploadIo, MalformedStream } = profile.exceptions;
  const failure = (cause: Thrown): Thrown =>
    groovy.error(Multipart, 'Failed to parse multipart servlet request', cause.throwable);
  function tooLarge(type: GroovyClass, message: string): Thrown {
    const { throwable } = groovy.error(type, message);
    const cause = groovy.error(types.IllegalStateException, `${type.name}: ${message}`, throwable);
    return groovy.error(MaxUploadSize, 'Maximum upload size exceeded', cause.throwable);
  }

  const size = bodyBytes(body).length;
  if (size > limits.request) {
    throw tooLarge(
      SizeLimit,
      `the request was rejected because its size (${size}) exceeds the configured maximum (${limits.request})`,
    );
  }
  const boundary = headerParameter(contentType, 'boundary');
  if (!boundary)
    throw failure(
      groovy.error(FileUpload, 'the request was rejected because no multipart boundary was found'),
    );
  const parts = parseMultipart(body, boundary);
  if (!parts) {
    const { throwable } = groovy.error(MalformedStream, 'Stream ended unexpectedly');
    throw failure(
      groovy.error(
        FileUploadIo,
        `Processing of multipart/form-data request failed. ${throwable.message}`,
        throwable,
      ),
    );
  }
  const large = parts.find(({ content }) => bodyBytes(content).length > limits.file);
  if (large)
    throw tooLarge(
      FileSizeLimit,
      `The field ${large.name} exceeds its maximum permitted size of ${limits.file} bytes.`,
    );
  return parts;
}

export function inputStreamOf(text: string, groovy: Groovy): Task<Value> {
  const type = new TextFormats(groovy).javaClass('java.io.ByteArrayInputStream');
  return groovy.construct(type, [byteArrayOf(bodyBytes(text))]);
}

export class UploadedFile extends GroovyObject {
  readonly type: GroovyClass = UPLOADED_FILE;

  constructor(readonly part: Part) {
    super();
  }
}

const UPLOADED_FILE: GroovyClass = defineClass<UploadedFile>({
  name: 'org.springframework.web.multipart.support.StandardMultipartFile',
  implements: [MULTIPART_FILE],
  methods: {
    'getName()': ({ part }) => part.name,
    'getOriginalFilename()': ({ part }) => part.filename,
    'getContentType()': ({ part }) => part.contentType,
    'isEmpty()': ({ part }) => part.content === '',
    'getSize()': ({ part }) => BigInt(bodyBytes(part.content).length),
    'getBytes()': ({ part }) => byteArrayOf(bodyBytes(part.content)),
    'getInputStream()': ({ part }, _, groovy) => inputStreamOf(part.content, groovy),
  },
  unsupported: ['transferTo', 'resource', 'getResource'],
});
