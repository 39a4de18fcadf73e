<script lang="ts">
  import { fileTitle } from '../../runtime/trace/explain/names.ts';
  import { FAULT_TITLES } from '../editor/annotations.ts';
  import CodeText from '../ui/CodeText.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench }: { bench: Workbench } = $props();

  const [fault, ...others] = $derived(bench.faults);
</script>

{#if fault}
  {@const at = fault.at}
  <Notice tone="failed">
    <strong>{FAULT_TITLES[fault.kind]}</strong>
    {#if at}
      <button class="text-link" onclick={() => bench.showSource(at)}>
        {fileTitle(at.file)}, line {at.line}
      </button>
    {/if}
    <span class="message">
      <CodeText text={fault.message} />
      {#if others.length > 0}(and {others.length} more){/if}
    </span>
  </Notice>
{/if}

<style>
  strong {
    display: inline-block;
    margin-right: 4px;
    color: var(--tone);
    font-weight: 650;

    &::first-letter {
      text-transform: uppercase;
    }
  }

  .message {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 5;
    line-clamp: 5;
  }
</style>
