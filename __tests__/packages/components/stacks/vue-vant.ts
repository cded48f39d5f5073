import { Field, Search, Tab, Tabs } from 'vant';
import { vueStack } from '../support/vue';

const styled = (template) => `<div :title="title" :style="{ color }">${template}</div>`;

export default vueStack(
  'Vant',
  {
    Tabs: styled('<van-tabs><van-tab :title="text" /></van-tabs>'),
    Field: styled('<van-field :label="text" />'),
    Search: styled('<van-search :label="text" />'),
  },
  { plugins: [Field, Search, Tab, Tabs] },
);
