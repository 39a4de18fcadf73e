import type { RunContext } from '../../context/run-context.ts';
import {
  defineClass,
  defineException,
  defineInterface,
  GroovyObject,
  isInstance,
  typed,
  types,
  type GroovyClass,
  type SourceFile,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { ThreadLocal } from '../../threads/scheduler.ts';
import { itemsOf, optionalText, RESOLVABLE, type ErrorDetails } from '../object-error.ts';
import { MessageFormat } from './message-format.ts';
import { parseProperties } from './properties-file.ts';
import { DEFAULT_LOCALE, parseLocale, type LocaleName } from './text-formats.ts';

type Arguments = readonly Value[] | null;

export type Resolvable = Omit<ErrorDetails, 'objectName'>;

/** The messages of `grails-app/i18n`, and the locale of the request at hand. */
export class MessageSource extends GroovyObject {
  readonly type: GroovyClass = BUNDLE_MESSAGE_SOURCE;
  private readonly bundles: Map<LocaleName, Map<string, string>> = new Map();
  private readonly holder: ThreadLocal<{ locale: LocaleName }>;

  constructor(
    private readonly context: RunContext,
    private readonly files: readonly SourceFile[],
  ) {
    super();
    this.holder = new ThreadLocal(context.scheduler, () => ({ locale: DEFAULT_LOCALE }));
  }

  get locale(): LocaleName {
    return this.holder.get().locale;
  }

  set locale(locale: LocaleName) {
    this.holder.get().locale = locale;
  }

  /** The message as it is written, from the most specific bundle that has it. */
  pattern(code: string, locale: LocaleName = this.locale): string | undefined {
    // Java turns to the machine's own locale only when there is no bundle at all for the one asked for.
    const asked = withParent(locale).filter((name) => this.bundle(name).size > 0);
    const names = [...(asked.length > 0 ? asked : withParent(DEFAULT_LOCALE)), ''];
    return names.map((name) => this.bundle(name).get(code)).find((message) => message !== undefined);
  }

  *message(
    code: string,
    args: Arguments,
    fallback: string | null,
    locale = this.locale,
  ): Task<string | null> {
    const pattern = this.pattern(code, locale) ?? fallback;
    return pattern === null ? null : yield* this.format(pattern, args, locale);
  }

  /** The message of the first code that has one, or else the default message. */
  *resolve({ codes, args, defaultMessage }: Resolvable, locale = this.locale): Task<string | null> {
    const code = codes?.find((candidate) => this.pattern(candidate, locale) !== undefined);
    return yield* this.message(code ?? '', args ?? null, defaultMessage, locale);
  }

  /** Reads an error, or any object of the application that implements `MessageSourceResolvable`. */
  *resolvable(value: Value): Task<Resolvable> {
    const { groovy } = this.context;
    const codes: string[] = [];
    for (const code of itemsOf(yield* groovy.invoke(value, 'getCodes')) ?? [])
      codes.push(yield* groovy.text(code));
    const args = itemsOf(yield* groovy.invoke(value, 'getArguments'));
    return {
      codes,
      args,
      defaultMessage: yield* optionalText(yield* groovy.invoke(value, 'getDefaultMessage'), groovy),
    };
  }

  *require(resolvable: Resolvable, locale = this.locale): Task<string> {
    const message = yield* this.resolve(resolvable, locale);
    if (message === null) throw this.missing(resolvable.codes?.at(-1) ?? '', locale);
    return message;
  }

  /** A `Locale` or its name; null stands for the current one. */
  *localeOf(value: Value | undefined): Task<LocaleName> {
    const text = yield* optionalText(value, this.context.groovy);
    return text ? parseLocale(text) : this.locale;
  }

  missing(code: string, locale: LocaleName = this.locale): Thrown {
    return this.context.groovy.error(
      NO_SUCH_MESSAGE,
      `No message found under code '${code}' for locale '${locale}'.`,
    );
  }

  /** A message without arguments is not formatted, so its apostrophes stay. */
  private *format(pattern: string, args: Arguments, locale: LocaleName): Task<string> {
    if (!args?.length) return pattern;
    const resolved: Value[] = [];
    for (const argument of args) {
      const isMessage = isInstance(argument, RESOLVABLE);
      resolved.push(isMessage ? yield* this.require(yield* this.resolvable(argument), locale) : argument);
    }
    return yield* new MessageFormat(this.context.groovy, locale).format(pattern, resolved);
  }

  private bundle(locale: LocaleName): Map<string, string> {
    let bundle = this.bundles.get(locale);
    if (!bundle) {
      const files = this.files.filter(
        ({ path }) => (/_([^/]*)\.properties$/.exec(path)?.[1] ?? '') === locale,
      );
      bundle = new Map(files.flatMap((file) => [...parseProperties(file)]));
      this.bundles.set(locale, bundle);
    }
    return bundle;
  }
}

function withParent(locale: LocaleName): LocaleName[] {
  return locale.includes('_') ? [locale, locale.replace(/_.*/, '')] : [locale];
}

export const NO_SUCH_MESSAGE = defineException(
  'org.springframework.context.NoSuchMessageException',
  types.RuntimeException,
);
export const MESSAGE_SOURCE = defineInterface('org.springframework.context.MessageSource');

const BUNDLE_MESSAGE_SOURCE: GroovyClass = defineClass<MessageSource>({
  name: 'org.grails.spring.context.support.PluginAwareResourceBundleMessageSource',
  implements: [MESSAGE_SOURCE],
  methods: typed<MessageSource>()({
    *'getMessage(Object, Object)'(source, [resolvable, locale]) {
      return yield* source.require(yield* source.resolvable(resolvable), yield* source.localeOf(locale));
    },
    *'getMessage(String, Object, Object)'(source, [code, args, locale]) {
      const resolvable = { codes: [code], args: itemsOf(args), defaultMessage: null };
      return yield* source.require(resolvable, yield* source.localeOf(locale));
    },
    *'getMessage(String, Object, String | null, Object)'(source, [code, args, fallback, locale]) {
      return yield* source.message(code, itemsOf(args), fallback, yield* source.localeOf(locale));
    },
  }),
  unsupported: ['getMergedProperties', 'getMergedPluginProperties', 'getBundleCodes', 'resolveCode'],
});
