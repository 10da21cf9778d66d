<!-- The explorer, whose code is loaded only on its own page. -->
<script setup>
import { onMounted, onUnmounted, ref } from 'vue';

const root = ref();
let unmount;

onMounted(async () => {
  const [{ mountExplorer }, { default: sample }] = await Promise.all([
    import('../../explorer/mount.ts'),
    import('../../../../shared/sample.txt?raw'),
  ]);
  // The reader may have left in the meantime.
  if (root.value) unmount = mountExplorer(root.value, { sample, usesAddress: true });
});
onUnmounted(() => unmount?.());
</script>

<template>
  <div ref="root" />
</template>
