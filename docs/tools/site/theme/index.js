/** VitePress's own theme, with the course's parts in it. */
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import Diff from './Diff.vue';
import Explorer from './Explorer.vue';
import Search from './Search.vue';
import Start from './Start.vue';
import Tabs from './Tabs.vue';
import Workbench from './Workbench.vue';
import './style.css';
import './code.css';

export default {
  extends: DefaultTheme,
  Layout: () =>
    h(DefaultTheme.Layout, null, {
      'nav-bar-content-before': () => h(Search),
      'doc-before': () => h(Tabs),
    }),
  enhanceApp({ app }) {
    for (const [name, component] of Object.entries({ Diff, Explorer, Start, Workbench }))
      app.component(name, component);
  },
};
