<script setup>
import 'lexicon-rainbow/vue';

const { data } = await useFetch('/api/chart');
const picked = ref('');
</script>

<template>
  <main>
    <lexicon-rainbow
      :input="data.rows"
      item-column="drink"
      @rainbow-pick="picked = $event.detail.item"
      v-html="data.svg"
    />
    <p>
      Picked: <output>{{ picked }}</output>
    </p>
  </main>
</template>
