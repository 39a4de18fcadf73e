<!-- A modal dialog, open for as long as it is rendered. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width: number;
    /** It keeps its height whatever it holds, and leaves the scrolling to its content. */
    fillsHeight?: boolean;
    onclose: () => void;
    children: Snippet;
  }

  const { title, width, fillsHeight = false, onclose, children }: Props = $props();
  const titleId = $props.id();

  function openModally(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog
  class="card"
  class:tall={fillsHeight}
  aria-labelledby={titleId}
  style:width="{width}px"
  {onclose}
  {@attach openModally}
>
  <h2 id={titleId}>{title}</h2>
  {@render children()}
  <button class="button quiet icon" aria-label="Close" onclick={onclose}><X size={16} /></button>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 24px);
    padding: 18px 20px 20px;
    box-shadow: var(--shadow);
    color: inherit;
    animation: arrive 0.15s;

    &::backdrop {
      background: #0e101680;
    }
  }

  .tall[open] {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    max-height: min(100dvh - 24px, 860px);

    @media (width < 600px) {
      padding: 18px 10px 10px;
    }
  }

  h2 {
    margin-bottom: 14px;
    font-size: 16px;
  }

  button {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
