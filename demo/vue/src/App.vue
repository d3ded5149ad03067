<script setup lang="ts">
import 'lexicon-rainbow/vue';
import { ref } from 'vue';

// Made-up data.
const rows = ref([
  { item: 'Tea', morning: 4, evening: 7 },
  { item: 'Coffee', morning: 9, evening: 2 },
]);
const view = ref(0);
const picked = ref('');
const shown = ref(true);
</script>

<template>
  <button id="add" @click="rows = [...rows, { item: 'Cocoa', morning: 1, evening: 5 }]">Add a row</button>
  <button id="view" @click="view = 1 - view">View {{ view }}</button>
  <button id="toggle" @click="shown = !shown">Show or hide</button>
  <output>{{ picked }}</output>
  <lexicon-rainbow
    v-if="shown"
    :input="rows"
    :linearIndex="view"
    :tooltip="false"
    @rainbow-change="view = $event.detail.linear"
    @rainbow-pick="picked = $event.detail.item"
  />
</template>
