import { createVuetify } from 'vuetify';
import { VCheckbox, VRadio, VRadioGroup, VSelect, VSwitch, VTextField } from 'vuetify/components';
import { vueStack } from '../support/vue';

const components = { VCheckbox, VRadio, VRadioGroup, VSelect, VSwitch, VTextField };
const props = ':label="text" :data-title="title" :style="{ color }" hint="Hint" persistent-hint';

export default vueStack(
  'Vuetify',
  {
    VTextField: `<v-text-field ${props} />`,
    VSelect: `<v-select ${props} :items="['a']" />`,
    VCheckbox: `<v-checkbox ${props} />`,
    VSwitch: `<v-switch ${props} />`,
    VRadioGroup: `<v-radio-group ${props}><v-radio label="A" value="a" /></v-radio-group>`,
  },
  { plugins: [createVuetify({ components, theme: false })] },
);
