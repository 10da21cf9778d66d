<!-- Above a lesson: its text, its source and its diff. -->
<script setup>
import { withBase } from 'vitepress';
</script>

<template>
  <nav v-if="$frontmatter.tabs" aria-label="This engine">
    <a
      v-for="{ text, link, isHere } in $frontmatter.tabs"
      :key="link"
      :href="withBase(link)"
      :aria-current="isHere ? 'page' : undefined"
    >
      {{ text }}
    </a>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: 24px;
  margin: -16px 0 28px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 14px;
  font-weight: 500;
}
a {
  margin-bottom: -1px;
  padding: 8px 0;
  border-bottom: 2px solid transparent;
  color: var(--vp-c-brand-1);
}
a:hover,
a[aria-current] {
  border-color: currentColor;
}
a[aria-current] {
  color: var(--vp-c-text-1);
}
</style>
