<script lang="ts">
  import 'lexicon-rainbow/svelte';

  // Made-up data.
  let rows = $state([
    { item: 'Tea', morning: 4, evening: 7 },
    { item: 'Coffee', morning: 9, evening: 2 },
  ]);
  let view = $state(0);
  let picked = $state('');
  let shown = $state(true);
</script>

<button id="add" onclick={() => (rows = [...rows, { item: 'Cocoa', morning: 1, evening: 5 }])}>Add a row</button>
<button id="view" onclick={() => (view = 1 - view)}>View {view}</button>
<button id="toggle" onclick={() => (shown = !shown)}>Show or hide</button>
<output>{picked}</output>
{#if shown}
  <lexicon-rainbow
    input={rows}
    linearIndex={view}
    tooltip={false}
    onrainbow-change={(event) => (view = event.detail.linear)}
    onrainbow-pick={(event) => (picked = event.detail.item)}
  ></lexicon-rainbow>
{/if}
