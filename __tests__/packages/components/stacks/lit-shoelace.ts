import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/tab-panel/tab-panel.js';
import '@shoelace-style/shoelace/dist/components/tab/tab.js';
import { html, LitElement } from 'lit';
import { litStack } from '../support/lit';

customElements.define(
  'x-field',
  class Field extends LitElement {
    static properties = { props: {}, index: {} };
    render() {
      const { text, title, color } = this.props;
      return html`<label for="mail-${this.index}" title=${title} style="color: ${color}"
        >${text}</label
      >`;
    }
  },
);

export default litStack('Lit, Shoelace', {
  LitElement: (props, index) => html`<x-field .props=${props} .index=${index}></x-field>`,
  'sl-input': ({ text, title, color }, index) =>
    html`<sl-input
      .label=${text}
      title=${title}
      name="mail-${index}"
      style="color: ${color}"
    ></sl-input>`,
  'sl-tab': ({ text, title, color }, index) =>
    html`<sl-tab title=${title}>${text}</sl-tab
      ><sl-tab-panel name="tab-${index}" style="color: ${color}"></sl-tab-panel>`,
});
