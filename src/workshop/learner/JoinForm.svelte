<script lang="ts">
  import { untrack } from 'svelte';
  import { LONGEST_NAME } from '../messages.ts';
  import Disclosure from './Disclosure.svelte';

  interface Props {
    given: { code: string; name: string };
    isJoining: boolean;
    refusal: string | null;
    onjoin: (code: string, name: string) => void;
  }

  const { given, isJoining, refusal, onjoin }: Props = $props();

  let code = $state(untrack(() => given.code));
  let name = $state(untrack(() => given.name));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onjoin(code, name);
  }
</script>

<form onsubmit={submit}>
  <label>
    Room code
    <input
      class="field code"
      bind:value={code}
      required
      maxlength="12"
      autocomplete="off"
      autocapitalize="characters"
      spellcheck="false"
    />
  </label>
  <label>
    Your name
    <input class="field" bind:value={name} required maxlength={LONGEST_NAME} autocomplete="nickname" />
  </label>
  {#if refusal}<p role="alert" data-tone="failed">{refusal}</p>{/if}
  <button class="button primary">{isJoining ? 'Joining…' : 'Join'}</button>
  <Disclosure />
</form>

<style>
  form {
    display: grid;
    gap: 14px;
  }

  label {
    display: grid;
    gap: 4px;
    font-weight: 550;
  }

  form :is(.field, .button) {
    min-height: 42px;
    font-size: 16px;
  }

  .code {
    font-family: var(--mono);
    letter-spacing: 0.12em;
    text-transform: uppercase;
  }

  [role='alert'] {
    color: var(--tone);
  }
</style>
