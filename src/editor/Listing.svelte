<!-- Code with its marks and labels. `children` is laid over the text. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { keepInView } from '../ui/keep-in-view.ts';
  import type { EditorProps } from './editor-props.ts';
  import type { HighlightedLine } from './highlighted.ts';

  interface Props extends Pick<EditorProps, 'annotations' | 'underlines' | 'reveal' | 'onpickline'> {
    lines: readonly HighlightedLine[];
    children?: Snippet;
  }

  const { lines, annotations, underlines, reveal, onpickline, children }: Props = $props();
</script>

<div class="listing">
  {#each lines as tokens, position (position)}
    {@const number = position + 1}
    {@const { mark, labels = [] } = annotations.get(number) ?? {}}
    {@const { at: underline, kind } = underlines.find(({ at }) => at.line === number) ?? {}}
    <div
      class="line"
      class:current={mark?.isCurrent}
      data-tone={mark?.tone}
      {@attach reveal?.line === number && keepInView}
    >
      <span class="number" aria-hidden="true">{number}</span>
      <span class="text" aria-hidden={children !== undefined}>
        {#each tokens as { text, colour }, position (position)}<span style:color={colour}>{text}</span>{/each}
        {#if underline}
          {@const length = underline.endLine === number ? (underline.endColumn ?? 0) - underline.column : 1}
          <span
            class="underline"
            data-tone={kind === 'note' ? 'unwritten' : 'failed'}
            style:left="{underline.column - 1}ch"
          >
            {'\u00a0'.repeat(Math.max(length, 1))}
          </span>
        {/if}
      </span>
      {#each labels as { text, tone, isAhead } (text)}
        <button
          class="tag"
          class:ahead={isAhead}
          data-tone={tone}
          tabindex="-1"
          onclick={() => onpickline(number)}
        >
          {text}
        </button>
      {/each}
    </div>
  {/each}
  {@render children?.()}
</div>

<style>
  .listing {
    --gutter: 46px;
    --padding: 10px;

    position: relative;
    width: max-content;
    min-width: 100%;
    min-height: 100%;
    padding: var(--padding) 0;
    font: 13px / 22px var(--mono);
    font-variant-ligatures: none;
    tab-size: 4;

    @media (width < 600px) {
      --gutter: 34px;

      font-size: 12px;
    }
  }

  .line {
    display: flex;
    align-items: center;
    height: 22px;
    padding-right: 16px;

    &[data-tone] {
      background: color-mix(in srgb, var(--tone-soft) 55%, transparent);
    }

    &.current {
      background: var(--tone-soft);
      box-shadow: inset 3px 0 var(--tone);
    }
  }

  .number {
    width: var(--gutter);
    padding-right: calc(var(--gutter) * 0.3);
    color: var(--muted);
    text-align: end;
  }

  .text {
    position: relative;
    display: flex;
    margin-right: 6px;
    white-space: pre;
  }

  .underline {
    position: absolute;
    text-decoration: wavy underline var(--tone);
    text-underline-offset: 3px;
  }

  .tag {
    z-index: 1;
    margin-left: 6px;
  }
</style>
