import {
  Description,
  Disclosure,
  DisclosureButton,
  DisclosurePanel,
  Field,
  Input,
  Label,
  Switch,
} from '@headlessui/react';
import { reactStack } from '../support/react';

const field =
  (Control) =>
  ({ text, title, color }) => (
    <Field title={title} style={{ color }}>
      <Label>{text}</Label>
      <Description>Hint</Description>
      <Control />
    </Field>
  );

export default reactStack('Headless UI', {
  Input: field(Input),
  Switch: field(Switch),
  Disclosure: ({ text, title, color }) => (
    <Disclosure defaultOpen>
      <DisclosureButton title={title}>{text}</DisclosureButton>
      <DisclosurePanel style={{ color }} />
    </Disclosure>
  ),
});
