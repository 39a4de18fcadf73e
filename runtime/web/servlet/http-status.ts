import {
  defineEnum,
  EnumConstant,
  intValue,
  isNumber,
  types,
  type GroovyClass,
  type Value,
} from '../../groovy/index.ts';

/** Each status by its reason phrase. Spring's names are the phrases in capitals. */
const REASONS: ReadonlyMap<number, string> = new Map([
  [100, 'Continue'],
  [200, 'OK'],
  [201, 'Created'],
  [202, 'Accepted'],
  [204, 'No Content'],
  [205, 'Reset Content'],
  [206, 'Partial Content'],
  [207, 'Multi-Status'],
  [301, 'Moved Permanently'],
  [302, 'Found'],
  [303, 'See Other'],
  [304, 'Not Modified'],
  [307, 'Temporary Redirect'],
  [308, 'Permanent Redirect'],
  [400, 'Bad Request'],
  [401, 'Unauthorized'],
  [402, 'Payment Required'],
  [403, 'Forbidden'],
  [404, 'Not Found'],
  [405, 'Method Not Allowed'],
  [406, 'Not Acceptable'],
  [408, 'Request Timeout'],
  [409, 'Conflict'],
  [410, 'Gone'],
  [411, 'Length Required'],
  [412, 'Precondition Failed'],
  [413, 'Payload Too Large'],
  [415, 'Unsupported Media Type'],
  [417, 'Expectation Failed'],
  [418, 'I am a teapot'],
  [422, 'Unprocessable Entity'],
  [423, 'Locked'],
  [424, 'Failed Dependency'],
  [428, 'Precondition Required'],
  [429, 'Too Many Requests'],
  [500, 'Internal Server Error'],
  [501, 'Not Implemented'],
  [502, 'Bad Gateway'],
  [503, 'Service Unavailable'],
  [504, 'Gateway Timeout'],
]);

const CODES = [...REASONS.keys()];
const NAMES = [...REASONS.values()].map((reason) => reason.toUpperCase().replace(/\W/g, '_'));

const codeOf = (status: EnumConstant): number => CODES[status.ordinal] ?? 0;

export function reasonPhrase(code: number): string {
  return REASONS.get(code) ?? '';
}

/** The code that a number, its text or an `HttpStatus` stands for. */
export function statusCode(status: Value): number | undefined {
  if (status instanceof EnumConstant) return codeOf(status);
  if (isNumber(status)) return intValue(status);
  return typeof status === 'string' && /^\d{1,9}$/.test(status) ? Number(status) : undefined;
}

/** `SC_NOT_FOUND` and its siblings. */
export const STATUS_CONSTANTS: Readonly<Record<string, Value>> = Object.fromEntries(
  NAMES.map((name, index) => [`SC_${name}`, CODES[index] ?? 0]),
);

export const HTTP_STATUS: GroovyClass = defineEnum('org.springframework.http.HttpStatus', NAMES, {
  methods: {
    'value()': codeOf,
    'getValue()': codeOf,
    'getReasonPhrase()': (status) => reasonPhrase(codeOf(status)),
    'is2xxSuccessful()': (status) => Math.floor(codeOf(status) / 100) === 2,
    'isError()': (status) => codeOf(status) >= 400,
    'toString()': (status) => `${codeOf(status)} ${status.name}`,
  },
  statics: {
    'valueOf(int)'(type, [code], groovy) {
      const status = type.enumConstants[CODES.indexOf(Number(code))];
      if (!status)
        throw groovy.error(types.IllegalArgumentException, `No matching constant for [${String(code)}]`);
      return status;
    },
  },
  unsupported: ['series', 'is3xxRedirection', 'is4xxClientError', 'is5xxServerError'],
});

export const HTTP_METHOD: GroovyClass = defineEnum('org.springframework.http.HttpMethod', [
  ...['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'],
]);
