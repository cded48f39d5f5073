import { vueStack } from '../support/vue';

export default vueStack('Vue', {
  'whole id': `<p :title="title" :style="{ color }"><label :for="id">{{ text }}</label><input :id="id" /></p>`,
  suffix: `<p :title="title" :style="{ color }" :data-for="id + '-1'">
    <label :id="id + '-label'" :for="id + '-1'">{{ text }}</label><input :id="id + '-1'" /><b v-if="false" /></p>`,
  prefix: `<p :title="title" :style="{ color }"><label :for="'mail-' + id">{{ text }}</label><input :id="'mail-' + id" /></p>`,
});
