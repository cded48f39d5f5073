import { Dropdown, Option } from '@fluentui/react-combobox';
import { Field } from '@fluentui/react-field';
import { Input } from '@fluentui/react-input';
import { Menu, MenuGroup, MenuGroupHeader, MenuList, MenuTrigger } from '@fluentui/react-menu';
import { FluentProvider } from '@fluentui/react-provider';
import { Radio, RadioGroup } from '@fluentui/react-radio';
import { Rating } from '@fluentui/react-rating';
import { reactStack } from '../../components/support/react';

const inBox = (content) =>
  function Box({ text, title, color }) {
    return (
      <div title={title} style={{ color }}>
        {content(text)}
      </div>
    );
  };

export default reactStack('Fluent UI', {
  Field: inBox((text) => (
    <FluentProvider theme={{}}>
      <Field label={text} hint="Hint">
        <Input />
      </Field>
    </FluentProvider>
  )),
  Menu: inBox((text) => (
    <Menu open inline>
      <MenuTrigger>
        <button />
      </MenuTrigger>
      <MenuList>
        <MenuGroup>
          <MenuGroupHeader>{text}</MenuGroupHeader>
        </MenuGroup>
      </MenuList>
    </Menu>
  )),
  Dropdown: inBox((text) => (
    <Dropdown open inlinePopup>
      <Option>{text}</Option>
    </Dropdown>
  )),
  Rating: inBox((text) => <Rating max={1} itemLabel={() => text} />),
  Radio: inBox((text) => (
    <RadioGroup>
      <Radio label={text} value="a" />
    </RadioGroup>
  )),
});
