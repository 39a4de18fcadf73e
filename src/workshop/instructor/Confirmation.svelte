<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../../ui/Dialog.svelte';

  interface Props {
    title: string;
    action: string;
    onconfirm: () => void;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, onconfirm, onclose, children }: Props = $props();

  function confirm(): void {
    onconfirm();
    onclose();
  }
</script>

<Dialog {title} width={420} {onclose}>
  <p>{@render children()}</p>
  <div>
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" onclick={confirm}>{action}</button>
  </div>
</Dialog>

<style>
  div {
    display: flex;
    justify-content: end;
    gap: 6px;
    margin-top: 16px;
  }
</style>
