<script lang="ts">
  const { label, text }: { label: string; text: string } = $props();

  const id = $props.id();

  let field: HTMLInputElement;
  let outcome = $state('Copy');

  // Over plain http a browser withholds `navigator.clipboard`, and the old command still works.
  function copy(): void {
    field.select();
    outcome = document.execCommand('copy') ? 'Copied' : 'Selected';
  }
</script>

<div class="line">
  <label for={id}>{label}</label>
  <input {id} class="field" readonly value={text} bind:this={field} onblur={() => (outcome = 'Copy')} />
  <button class="button" aria-describedby={id} aria-live="polite" onclick={copy}>{outcome}</button>
</div>

<style>
  label {
    width: 122px;
  }

  input {
    flex: 1 1 0;
    color: var(--muted);
  }

  button {
    width: 66px;
  }
</style>
