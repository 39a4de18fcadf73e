import { defineException, types, type GroovyClass, type Throwable } from '../groovy/index.ts';

const { Exception, RuntimeException, IOException } = types;
const UPLOAD = 'org.apache.tomcat.util.http.fileupload';

const ServletException = defineException('jakarta.servlet.ServletException', Exception);
const MultipartException = defineException(
  'org.springframework.web.multipart.MultipartException',
  RuntimeException,
);

export const webExceptions = {
  ServletException,
  NoHandlerFound: defineException(
    'org.springframework.web.servlet.NoHandlerFoundException',
    ServletException,
  ),
  CannotRedirect: defineException(
    'grails.web.mapping.mvc.exceptions.CannotRedirectException',
    RuntimeException,
  ),
  ControllerExecution: defineException(
    'org.grails.web.servlet.mvc.exceptions.ControllerExecutionException',
    RuntimeException,
  ),
  UrlMapping: defineException('grails.web.mapping.exceptions.UrlMappingException', RuntimeException),
  GrailsTag: defineException('org.grails.taglib.GrailsTagException', RuntimeException),
  GroovyPages: defineException('org.grails.gsp.GroovyPagesException', RuntimeException),
  WrappedRuntime: defineException('org.grails.web.errors.GrailsWrappedRuntimeException', RuntimeException, {
    unsupported: ['className', 'lineNumber', 'codeSnippet', 'stackTraceLines', 'stackTraceText'],
  }),
  Converter: defineException('org.grails.web.converters.exceptions.ConverterException', RuntimeException),
  Json: defineException('org.grails.web.json.JSONException', RuntimeException),
  Multipart: MultipartException,
  MaxUploadSize: defineException(
    'org.springframework.web.multipart.MaxUploadSizeExceededException',
    MultipartException,
  ),
  FileUpload: defineException(`${UPLOAD}.FileUploadException`, IOException),
  FileUploadIo: defineException(`${UPLOAD}.impl.IOFileUploadException`, IOException),
  FileSizeLimit: defineException(`${UPLOAD}.impl.FileSizeLimitExceededException`, IOException),
  SizeLimit: defineException(`${UPLOAD}.impl.SizeLimitExceededException`, IOException),
  MalformedStream: defineException(`${UPLOAD}.MultipartStream$MalformedStreamException`, IOException),
} as const satisfies Record<string, GroovyClass>;

/** Those that were other classes before Grails 3. */
export type MovedExceptions = Pick<
  typeof webExceptions,
  | 'CannotRedirect'
  | 'Converter'
  | 'ControllerExecution'
  | 'GrailsTag'
  | 'GroovyPages'
  | 'FileUpload'
  | 'FileUploadIo'
  | 'MalformedStream'
>;

const COMMONS_UPLOAD = 'org.apache.commons.fileupload';
const FORMER = 'org.codehaus.groovy.grails.web';

/** Each extends its successor, so that a project catches it by the name it has today. */
export const formerExceptions: MovedExceptions = {
  FileUpload: defineException(`${COMMONS_UPLOAD}.FileUploadException`, webExceptions.FileUpload),
  FileUploadIo: defineException(
    `${COMMONS_UPLOAD}.FileUploadBase$IOFileUploadException`,
    webExceptions.FileUploadIo,
  ),
  MalformedStream: defineException(
    `${COMMONS_UPLOAD}.MultipartStream$MalformedStreamException`,
    webExceptions.MalformedStream,
  ),
  CannotRedirect: defineException(
    `${FORMER}.servlet.mvc.exceptions.CannotRedirectException`,
    webExceptions.CannotRedirect,
  ),
  ControllerExecution: defineException(
    `${FORMER}.servlet.mvc.exceptions.ControllerExecutionException`,
    webExceptions.ControllerExecution,
  ),
  Converter: defineException(`${FORMER}.converters.exceptions.ConverterException`, webExceptions.Converter),
  GrailsTag: defineException(`${FORMER}.taglib.exceptions.GrailsTagException`, webExceptions.GrailsTag),
  GroovyPages: defineException(`${FORMER}.pages.exceptions.GroovyPagesException`, webExceptions.GroovyPages),
};

export function rootCause(throwable: Throwable): Throwable {
  const seen = new Set<Throwable>();
  let root = throwable;
  for (; root.cause && !seen.has(root.cause); root = root.cause) seen.add(root);
  return root;
}
