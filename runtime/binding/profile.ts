export interface BindingProfile {
  /** The default of `grails.databinding.dateFormats`, tried in order. */
  readonly dateFormats: readonly string[];
  readonly lenientDates: boolean;
  readonly convertsJavaTime: boolean;
  /** A text that is no UUID binds as null. Otherwise Spring converts it, and it is an error. */
  readonly hasUuidConverter: boolean;
  /** A number picks a constant of an enum by its position. */
  readonly convertsOrdinals: boolean;
  /** Binding a list to a one-to-many points each new element back at its owner. */
  readonly linksListedChildren: boolean;
  /** How a new element of an indexed list is made, which shows in the error for an abstract class. */
  readonly makesElementsBy: 'reflection' | 'groovy';
  /** An indexed element is converted from text whatever its type, and not only if that is primitive or a wrapper. */
  readonly convertsAnyElement: boolean;
  /** `books[0].id=` makes a new element. Otherwise the empty id is looked up like any other. */
  readonly emptyIdIsAbsent: boolean;
  /** Null makes a `boolean` false. Otherwise it is an error, as for the other primitives. */
  readonly nullIsFalse: boolean;
  /** A number of a JSON body is of a class of the parser's, which converts only to other numbers and to text. */
  readonly hasOpaqueJsonNumbers: boolean;
  /** `params` itself turns a date struct into a `Date`, and into null if its fields make none. */
  readonly paramsAssembleDates: boolean;
  /** What `@BindingFormat` makes of a date that is not one text. */
  readonly oddFormattedDate: 'null' | 'error';
  /** Each listener bean is registered this many times, and so hears everything as often. */
  readonly listenerRegistrations: number;
}
