import { ref } from 'vue';

/** The names of the exercises that this reader has passed, such as "4" and "trie". */
export const passed = ref([]);
