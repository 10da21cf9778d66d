<!-- The contents. Unlike VitePress's own, they fold with <details>, and show what has been passed. -->
<script setup>
import { useData, withBase } from 'vitepress';
import { onMounted, ref } from 'vue';
import { hasPassed, onSave } from '../workbench/storage.ts';

const props = defineProps({ items: Array });
const { page } = useData();

/** The names of the exercises that this reader has passed, such as "4" and "trie". */
const passed = ref([]);
onMounted(() => {
  const stages = props.items.flatMap((part) => part.items.flatMap(({ stage }) => stage ?? []));
  const update = () => (passed.value = stages.filter(hasPassed));
  update();
  onSave(update);
});

/** An engine's source counts as a part of its lesson. */
function isHere({ link }) {
  const here = `/${page.value.relativePath}`.replace(/\/(index|source.*)\.md$/, '/');
  return link === here.replace(/\.md$/, '.html');
}

onMounted(() => {
  const link = document.querySelector('.VPSidebar [aria-current]');
  if (link?.offsetTop > innerHeight * 0.8)
    link.closest('.VPSidebar').scrollTop = link.offsetTop - innerHeight / 2;
});
</script>

<template>
  <component
    :is="part.text ? 'details' : 'div'"
    v-for="part in items"
    :key="part.text"
    :open="part.text && (!part.collapsed || part.items.some(isHere))"
    class="part"
  >
    <summary v-if="part.text">{{ part.text }}</summary>
    <ul>
      <li v-for="item in part.items" :key="item.link">
        <a :href="withBase(item.link)" :aria-current="isHere(item) ? 'page' : undefined">
          {{ item.text }}
          <span v-if="passed.includes(item.stage)" class="passed">passed</span>
        </a>
      </li>
    </ul>
  </component>
</template>

<style scoped>
.part {
  padding: 10px 0;
  font-size: 14px;
  line-height: 20px;
}
.part + .part {
  border-top: 1px solid var(--vp-c-divider);
}
summary {
  padding: 4px 0;
  font-weight: 700;
  cursor: pointer;
}
a {
  display: block;
  padding: 5px 0;
  font-weight: 500;
  color: var(--vp-c-text-2);
}
a:hover,
a[aria-current] {
  color: var(--vp-c-brand-1);
}
a[aria-current] {
  font-weight: 700;
}
.passed {
  font-size: 12px;
  color: var(--vp-c-success-1);
  white-space: nowrap;
}
.passed::before {
  content: '✓ ' / '';
}
</style>
