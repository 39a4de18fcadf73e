import { listOf } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { GroovyIterator } from '../objects/iteration.ts';
import { textOf } from '../objects/text.ts';
import { matchesWhole, type Pattern, patternClass, patternOf, type RegexMatch } from './pattern.ts';
import {
  checkGroup,
  expandTemplate,
  groupNamed,
  matchValue,
  replaceMatches,
  splitText,
} from './replacing.ts';
import { REGEX_FLAGS } from './syntax.ts';

const matcherClass = libraryClass('java.util.regex.Matcher');

class Matcher extends GroovyObject {
  readonly type = matcherClass;
  current: RegexMatch | null = null;
  isExhausted = false;
  appended = 0;

  constructor(
    readonly pattern: Pattern,
    public text: string,
  ) {
    super();
  }

  /** Says whether there is a match. */
  moveTo(match: RegexMatch | null): boolean {
    this.current = match;
    return match !== null;
  }

  find(groovy: Groovy): boolean {
    this.isExhausted ||= !this.moveTo(this.pattern.findNext(this.text, this.current, groovy));
    return !this.isExhausted;
  }

  reset(): this {
    [this.current, this.isExhausted, this.appended] = [null, false, 0];
    return this;
  }

  match(groovy: Groovy, complaint = 'No match found'): RegexMatch {
    if (this.current) return this.current;
    throw groovy.error(types.IllegalStateException, complaint);
  }

  all(groovy: Groovy, most?: number): RegexMatch[] {
    return this.pattern.findAll(this.text, groovy, most);
  }

  replace(template: string, most: number, groovy: Groovy): Eventually<string> {
    return replaceMatches(this.text, this.all(groovy, most), (match) =>
      expandTemplate(template, match, this.pattern, groovy),
    );
  }
}

implement<Matcher>(matcherClass)({
  'matches()': (self, _, groovy) => self.reset().moveTo(self.pattern.match(self.text, 0, 'whole', groovy)),
  'lookingAt()': (self, _, groovy) => self.reset().moveTo(self.pattern.match(self.text, 0, 'prefix', groovy)),
  'find()': (self, _, groovy) => self.find(groovy),
  'find(int)': (self, [start], groovy) =>
    self.reset().moveTo(self.pattern.match(self.text, start, 'anywhere', groovy)),
  'asBoolean()': (self, _, groovy) => self.reset().find(groovy),
  'reset(CharSequence?)': (self, [text = self.text]) => Object.assign(self.reset(), { text }),
  'group(int?)': (self, [group = 0], groovy) =>
    self.match(groovy).group(checkGroup(group, self.pattern, groovy)),
  'group(String)': (self, [name], groovy) => self.match(groovy).group(groupNamed(name, self.pattern, groovy)),
  'start(int?)': (self, [group], groovy) => self.match(groovy, 'No match available').start(group),
  'end(int?)': (self, [group], groovy) => self.match(groovy, 'No match available').end(group),
  'groupCount()': (self) => self.pattern.groupCount,
  'hasGroup()': (self) => self.pattern.groupCount > 0,
  'pattern()': (self) => self.pattern,
  'getCount()': (self, _, groovy) => self.all(groovy).length,
  'size()': (self, _, groovy) => BigInt(self.all(groovy).length),
  'iterator()': (self, _, groovy) => {
    self.reset();
    return new GroovyIterator(() => (self.find(groovy) ? matchValue(self.match(groovy)) : undefined));
  },
  'getAt(int)': (self, [index], groovy) => {
    const matches = self.all(groovy);
    if (self.reset().moveTo(matches.at(index) ?? null)) return matchValue(self.match(groovy));
    throw groovy.error(
      types.IndexOutOfBoundsException,
      `index is out of range ${-matches.length}..${matches.length - 1} (index = ${index})`,
    );
  },
  'getAt(Iterable)': (self, [indices], groovy) =>
    groovy.dispatch(listOf(self.all(groovy).map(matchValue)), 'getAt', [listOf(indices)]),
  'replaceAll(String)': (self, [template], groovy) => self.replace(template, Infinity, groovy),
  'replaceFirst(String)': (self, [template], groovy) => self.replace(template, 1, groovy),
  'appendReplacement(Appendable, String)': (self, [out, template], groovy) => {
    const match = self.match(groovy, 'No match available');
    const text =
      self.text.slice(self.appended, match.start()) + expandTemplate(template, match, self.pattern, groovy);
    self.appended = match.end();
    return andThen(groovy.dispatch(out, 'append', [text]), () => self);
  },
  'appendTail(Appendable)': (self, [out], groovy) =>
    groovy.dispatch(out, 'append', [self.text.slice(self.appended)]),
  'toString()': ({ pattern, text, current }) =>
    `java.util.regex.Matcher[pattern=${pattern.source} region=0,${text.length} lastmatch=${current?.group() ?? ''}]`,
});

implementStatics(matcherClass)({ 'quoteReplacement(String)': (_, [text]) => text.replace(/[\\$]/g, '\\$&') });

addConstants(patternClass, REGEX_FLAGS);
implementStatics(patternClass)({
  'compile(String, int?)': (_, [source, flags], groovy) => patternOf(source, groovy, flags),
  'matches(String, CharSequence)': (_, [source, text], groovy) => matchesWhole(text, source, groovy),
  'quote(String)': (_, [text]) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
});

implement<Pattern>(patternClass)({
  'pattern|toString|getPattern()': (self) => self.source,
  'flags()': (self) => self.flags,
  'matcher(CharSequence)': (self, [text]) => new Matcher(self, text),
  'split(CharSequence, int?)': (self, [text, limit = 0], groovy) => splitText(text, self, limit, groovy),
  'isCase(Object)': (self, [value], groovy) =>
    value !== null && andThen(textOf(value, groovy), (text) => self.match(text, 0, 'whole', groovy) !== null),
});
