import { hydrate, type Component } from 'svelte';
import '../styles/base.css';
import { DATA_ELEMENT } from './page-data.ts';

/** Brings a prerendered page to life, from the data that it was rendered with. */
export function hydratePage<Data>(page: Component<{ data: Data }>): void {
  const data: Data = JSON.parse(document.getElementById(DATA_ELEMENT)?.textContent ?? '');
  hydrate(page, { target: document.body, props: { data } });
}
