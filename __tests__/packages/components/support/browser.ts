// What the libraries ask of a browser, and jsdom lacks.
class Observer {
  observe() {}
  unobserve() {}
  disconnect() {}
}
const ignore = () => {};
const missing = {
  ResizeObserver: Observer,
  IntersectionObserver: Observer,
  MessageChannel: class {
    port1 = { onmessage: ignore };
    port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
  },
  matchMedia: (media) => ({
    media,
    matches: false,
    addListener: ignore,
    removeListener: ignore,
    addEventListener: ignore,
    removeEventListener: ignore,
  }),
  CSS: { escape: (text) => text.replace(/[^\w-]/g, '\\$&'), supports: () => false },
  structuredClone: (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value))),
  visualViewport: new EventTarget(),
};
for (const [name, value] of Object.entries(missing)) globalThis[name] ??= value;
Element.prototype.scrollIntoView ??= ignore;
Element.prototype.getAnimations ??= () => [];
Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
});
