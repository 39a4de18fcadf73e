import type { Tag, TagLibrary } from '../tag-call.ts';
import { ASSET_TAGS } from './assets.ts';
import { datePicker } from './date-picker.ts';
import { FIELDS_TAGS } from './fields/index.ts';
import { FORM_TAGS } from './forms.ts';
import { FORMAT_TAGS } from './formats.ts';
import { GENERAL_TAGS } from './general.ts';
import { LAYOUT_TAGS } from './layout.ts';
import { LINK_TAGS } from './links.ts';
import { MESSAGE_TAGS } from './messages.ts';
import { PAGING_TAGS } from './paging.ts';
import { select } from './select.ts';

function tagsOf(...libraries: TagLibrary[]): Map<string, Tag> {
  const entries = libraries.flatMap((library) => Object.entries(library));
  return new Map(entries.map(([name, tag]) => [name, typeof tag === 'function' ? { run: tag } : tag]));
}

export const BUILT_IN_TAGS: ReadonlyMap<string, ReadonlyMap<string, Tag>> = new Map([
  [
    'g',
    tagsOf(
      GENERAL_TAGS,
      LINK_TAGS,
      FORM_TAGS,
      { select, datePicker },
      MESSAGE_TAGS,
      FORMAT_TAGS,
      LAYOUT_TAGS,
      PAGING_TAGS,
    ),
  ],
  ['asset', tagsOf(ASSET_TAGS)],
  ['f', tagsOf(FIELDS_TAGS)],
]);

/** Tags that Grails has, and that are not built here. */
export const UNBUILT_TAGS: readonly string[] = [
  ...['country', 'countrySelect', 'currencySelect', 'localeSelect', 'timeZoneSelect'],
  ...['escapeJavascript', 'external', 'formatValue', 'renderNoSelectionOption'],
  ...['isAvailable', 'isNotAvailable', 'setProvider'],
  ...['formRemote', 'remoteField', 'remoteFunction', 'remoteLink', 'submitToRemote'],
];

/** The namespaces of plugins, which would be taken for plain markup. */
export const UNBUILT_NAMESPACES: readonly string[] = ['asset', 'cache', 'f', 'plugin', 'r', 'sec'];
