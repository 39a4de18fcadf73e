import type { EventId, TraceEvent } from '../events.ts';

/** Words with code and links in them, for a terminal or a page to print in its own way. */
export type Phrase = readonly PhrasePart[];

export type PhrasePart =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly event: EventId };

/** A template tag. What is put in as a string stays plain text, whatever it holds. */
export function say(words: TemplateStringsArray, ...insertions: (Phrase | string | number)[]): Phrase {
  return words
    .flatMap((word, position) => [word, insertions[position] ?? ''])
    .flatMap((piece): Phrase => (typeof piece === 'object' ? piece : [{ kind: 'text', text: String(piece) }]))
    .filter((part) => part.text !== '');
}

export function code(text: string): Phrase {
  return [{ kind: 'code', text }];
}

/** Plain text when there is no event to point at. */
export function link(text: string, event: TraceEvent | undefined): Phrase {
  return [event ? { kind: 'link', text, event: event.id } : { kind: 'text', text }];
}

const LONGEST_LIST = 4;

/** "a", "a and b", "a, b and c", or "a, b, c and 9 more". */
export function listOf(items: readonly Phrase[]): Phrase {
  const rest = items.length - (LONGEST_LIST - 1);
  const shown = items.length > LONGEST_LIST ? [...items.slice(0, -rest), say`${rest} more`] : items;
  return shown.flatMap((item, position) => {
    if (position === 0) return item;
    return position === shown.length - 1 ? say` and ${item}` : say`, ${item}`;
  });
}

/** Gives each clause a capital and a full stop, and leaves out the missing ones. */
export function sentences(...clauses: (Phrase | undefined)[]): Phrase {
  return clauses
    .filter((clause) => clause !== undefined)
    .flatMap(
      (clause, position) =>
        say`${position > 0 ? ' ' : ''}${capitalize(clause)}${plainText(clause).endsWith('.') ? '' : '.'}`,
    );
}

export function plainText(phrase: Phrase): string {
  return phrase.map((part) => part.text).join('');
}

function capitalize(phrase: Phrase): Phrase {
  const [first, ...rest] = phrase;
  if (!first || first.kind === 'code') return phrase;
  return [{ ...first, text: first.text.charAt(0).toUpperCase() + first.text.slice(1) }, ...rest];
}
