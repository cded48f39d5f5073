import {
  ElCollapse,
  ElCollapseItem,
  ElFormItem,
  ElInput,
  ElRadio,
  ElRadioGroup,
  ElSelect,
  ElTable,
  ElTableColumn,
} from 'element-plus';
import { vueStack } from '../support/vue';

const components = {
  ElCollapse,
  ElCollapseItem,
  ElFormItem,
  ElInput,
  ElRadio,
  ElRadioGroup,
  ElSelect,
  ElTable,
  ElTableColumn,
};
const item = (control) =>
  `<el-form-item :label="text" :title="title" :style="{ color }">${control}</el-form-item>`;

export default vueStack(
  'Element Plus',
  {
    ElInput: item('<el-input />'),
    ElSelect: item('<el-select :teleported="false" />'),
    ElRadioGroup: item('<el-radio-group><el-radio value="a" /></el-radio-group>'),
    ElCollapse: item('<el-collapse><el-collapse-item title="A" /></el-collapse>'),
    ElTable: item(`<el-table :data="[{ a: 1 }]"><el-table-column prop="a" /></el-table>`),
  },
  { components },
);
