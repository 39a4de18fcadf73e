<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import { keepInView } from './keep-in-view.ts';

  interface Props {
    label: string;
    tabs: readonly Id[];
    selected: Id;
    /** The id of the element that shows the selected tab. */
    panel: string;
    onselect: (id: Id) => void;
    title?: Snippet<[Id]>;
  }

  const { label, tabs, selected, panel, onselect, title }: Props = $props();
  const buttons: Partial<Record<Id, HTMLButtonElement>> = $state({});

  function moveByKey(event: KeyboardEvent): void {
    const position = tabs.indexOf(selected);
    const targets: Record<string, number> = {
      ArrowLeft: position - 1,
      ArrowRight: position + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    const id = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (id === undefined) return;

    event.preventDefault();
    onselect(id);
    buttons[id]?.focus();
  }
</script>

<div role="tablist" aria-label={label} data-scrolls>
  {#each tabs as id (id)}
    <button
      role="tab"
      aria-selected={id === selected}
      aria-controls={panel}
      tabindex={id === selected ? 0 : -1}
      onclick={() => onselect(id)}
      onkeydown={moveByKey}
      bind:this={buttons[id]}
      {@attach id === selected && keepInView}
    >
      {#if title}{@render title(id)}{:else}{id}{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: thin;

    @media (width >= 1000px) {
      flex-wrap: wrap;
      max-height: 110px;
    }
  }

  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 5px;
    height: 36px;
    padding: 0 8px;
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
    outline-offset: -4px;

    &:hover,
    &[aria-selected='true'] {
      color: var(--ink);
    }

    &[aria-selected='true']::after {
      position: absolute;
      inset: auto 8px 0;
      height: 2px;
      background: var(--ink);
      content: '';
    }
  }
</style>
