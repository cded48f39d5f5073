import { act, Fragment, useId } from 'react';
import { createRoot } from 'react-dom/client';
import { defineStack, newContainer } from './stack';

export const reactStack = (libraries, components, Provider = Fragment) =>
  defineStack(libraries, components, async (Component, first, second) => {
    const element = newContainer();
    const root = createRoot(element);
    // No timer may run before the snapshot, or it would depend on the speed of the machine.
    act(() =>
      root.render(
        <Provider>
          <Component {...first} />
          <Component {...second} />
        </Provider>,
      ),
    );
    return {
      element,
      async unmount() {
        await act(async () => root.unmount());
        element.remove();
      },
    };
  });

/** A label and its input, for a library that only styles. */
export function Field({ text, title }) {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>{text}</label>
      <input id={id} title={title} />
    </>
  );
}
