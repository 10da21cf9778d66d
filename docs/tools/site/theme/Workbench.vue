<!-- The editor under "Build it yourself". `stage` is "2" to "6", or a step's name. -->
<script setup>
defineProps({ stage: String });
</script>

<template>
  <div ref="root" class="vp-raw" />
</template>
