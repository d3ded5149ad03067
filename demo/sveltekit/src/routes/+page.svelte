<script>
  import 'lexicon-rainbow/svelte';

  let { data } = $props();
  let picked = $state('');
</script>

<lexicon-rainbow input={data.rows} item-column="drink" onrainbow-pick={(event) => (picked = event.detail.item)}>
  {@html data.svg}
</lexicon-rainbow>
<p>Picked: <output>{picked}</output></p>
