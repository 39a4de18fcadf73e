<!-- A plain text area over the listing: it works before Monaco has loaded, without it, and by touch. -->
<script lang="ts">
  import { fileTitle } from '../../runtime/trace/explain/names.ts';
  import type { EditorProps } from './editor-props.ts';
  import type { HighlightedLine } from './highlighted.ts';
  import Listing from './Listing.svelte';

  interface Props extends Omit<EditorProps, 'upcoming' | 'complete' | 'inspect'> {
    highlight: (text: string) => readonly HighlightedLine[];
    /** A prerendered page can be read before its script has loaded, but what is typed then would be lost. */
    readonly: boolean;
  }

  const { path, text, onedit, highlight, readonly, ...marks }: Props = $props();
</script>

{#key path}
  <div data-scrolls>
    <Listing lines={highlight(text)} {...marks}>
      <textarea
        aria-label="Code of {fileTitle(path)}"
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        {readonly}
        value={text}
        oninput={(event) => onedit(path, event.currentTarget.value)}></textarea>
    </Listing>
  </div>
{/key}

<style>
  div {
    height: 100%;
    overflow: auto;
    scrollbar-width: thin;
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: var(--padding) 0 0 var(--gutter);
    overflow: hidden;
    border: 0;
    outline: 0;
    background: none;
    color: transparent;
    caret-color: var(--ink);
    font: inherit;
    white-space: pre;
    resize: none;
    tab-size: inherit;
  }
</style>
