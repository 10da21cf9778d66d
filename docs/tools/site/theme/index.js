/** VitePress's own theme, with the course's parts in it. */
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import Explorer from './Explorer.vue';
import Search from './Search.vue';
import Workbench from './Workbench.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'nav-bar-content-before': () => h(Search) }),
  enhanceApp({ app }) {
    for (const [name, component] of Object.entries({ Explorer, Workbench }))
      app.component(name, component);
  },
};
