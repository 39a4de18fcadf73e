import { hydrate, type Component } from 'svelte';
import '../styles/base.css';
import { pageDataOf } from './page-data.ts';

/** Brings a prerendered page to life, from the data that it was rendered with. */
export function hydratePage<Data>(page: Component<{ data: Data }>): void {
  hydrate(page, { target: document.body, props: { data: pageDataOf<Data>(document) } });
}
