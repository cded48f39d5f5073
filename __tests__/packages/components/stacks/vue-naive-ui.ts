import { NCheckbox, NDataTable, NProgress } from 'naive-ui';
import { vueStack } from '../support/vue';

const labelled = (template) =>
  `<div :title="title" :style="{ color }"><label :for="id">{{ text }}</label>${template}</div>`;

export default vueStack(
  'Naive UI',
  {
    NCheckbox: '<n-checkbox :label="text" :title="title" :style="{ color }" />',
    NDataTable: labelled(`<n-data-table :columns="[{ key: 'a' }]" :data="[{ a: 1 }]" />`),
    NProgress: labelled(`<n-progress type="circle" :color="{ stops: ['red', 'blue'] }" />`),
  },
  { components: { NCheckbox, NDataTable, NProgress } },
);
