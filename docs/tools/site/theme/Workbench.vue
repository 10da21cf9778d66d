<!-- The editor under "Build it yourself". `stage` is "2" to "6", or a step's name. -->
<script setup>
import { onMounted, onUnmounted, ref } from 'vue';

const props = defineProps({ stage: String });
const root = ref();
let unmount;

onMounted(async () => {
  const { mountWorkbench } = await import('../workbench/mount.ts');
  // The reader may have left in the meantime.
  if (root.value) unmount = mountWorkbench(root.value, Number(props.stage) || props.stage);
});
onUnmounted(() => unmount?.());
</script>

<template>
  <div ref="root" />
</template>
