<script lang="ts">
  const { label, text, rows = 2 }: { label: string; text: string; rows?: number } = $props();

  let field: HTMLTextAreaElement;
  let outcome = $derived.by(() => {
    void text;
    return '';
  });

  async function copy(): Promise<void> {
    field.select();
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied.';
    } catch {
      outcome = 'This browser keeps the clipboard closed. The text is selected: copy it yourself.';
    }
  }
</script>

<textarea
  class="code-field"
  aria-label={label}
  readonly
  {rows}
  value={text}
  bind:this={field}
  onfocus={() => field.select()}></textarea>
<div>
  <button class="button primary" onclick={copy}>Copy the {label.toLowerCase()}</button>
  <span class="note" role="status">{outcome}</span>
</div>

<style>
  textarea {
    background: var(--sunken);
    font-size: 12px;
    resize: none;
    word-break: break-all;
  }

  div {
    display: flex;
    align-items: center;
    gap: 10px;
  }
</style>
