import { DndContext, useDraggable } from '@dnd-kit/core';
import Downshift, { useSelect } from 'downshift';
import { reactStack } from '../support/react';

function Draggable({ text, title, color }) {
  const { attributes } = useDraggable({ id: 'card' });
  return (
    <p {...attributes} title={title} style={{ color }}>
      {text}
    </p>
  );
}

export default reactStack('Downshift, dnd kit', {
  Downshift: ({ text, title, color }) => (
    <Downshift isOpen>
      {({ getLabelProps, getInputProps, getItemProps }) => (
        <div title={title} style={{ color }}>
          <label {...getLabelProps()}>{text}</label>
          <input {...getInputProps()} />
          <p {...getItemProps({ item: 'a' })} />
        </div>
      )}
    </Downshift>
  ),
  useSelect: function Select({ text, title, color }) {
    const select = useSelect({ items: ['a'] });
    return (
      <div title={title} style={{ color }}>
        <label {...select.getLabelProps()}>{text}</label>
        <button {...select.getToggleButtonProps()} />
        <ul {...select.getMenuProps()} />
      </div>
    );
  },
  DndContext: (props) => (
    <DndContext>
      <Draggable {...props} />
    </DndContext>
  ),
});
