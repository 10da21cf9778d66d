<!-- The editor under "Build it yourself". `stage` is "2" to "6", or a step's name. -->
<script setup>
import { getScrollOffset } from 'vitepress';
import { onMounted, onUnmounted, ref } from 'vue';

const props = defineProps({ stage: String });
const root = ref();
let unmount;

/** The editor has pushed down all that follows it, and the address may name a section there. */
function returnToSection() {
  const section = document.getElementById(location.hash.slice(1));
  if (section && root.value?.compareDocumentPosition(section) & Node.DOCUMENT_POSITION_FOLLOWING)
    scrollBy(0, section.getBoundingClientRect().top - getScrollOffset());
}

onMounted(async () => {
  const { mountWorkbench } = await import('../workbench/mount.ts');
  // The reader may have left in the meantime.
  if (!root.value) return;
  unmount = mountWorkbench(root.value, Number(props.stage) || props.stage);
  requestAnimationFrame(returnToSection);
});
onUnmounted(() => unmount?.());
</script>

<template>
  <div ref="root" />
</template>
