export interface BindingProfile {
  /** The default of `grails.databinding.dateFormats`, tried in order. */
  readonly dateFormats: readonly string[];
  readonly lenientDates: boolean;
  readonly convertsJavaTime: boolean;
  /** Binding a list to a one-to-many points each new element back at its owner. */
  readonly linksListedChildren: boolean;
  /** How a new element of an indexed list is made, which shows in the error for an abstract class. */
  readonly makesElementsBy: 'reflection' | 'groovy';
  /** Each listener bean is registered this many times, and so hears everything as often. */
  readonly listenerRegistrations: number;
}
