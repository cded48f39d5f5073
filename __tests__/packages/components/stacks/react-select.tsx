import Select from 'react-select';
import { reactStack } from '../support/react';

const options = [
  { value: 'a', label: 'A' },
  { value: 'b', label: 'B' },
];
const select =
  (more) =>
  ({ text, title, color }) => (
    <Select
      options={options}
      placeholder={text}
      aria-label={title}
      styles={{ control: (base) => ({ ...base, color }) }}
      {...more}
    />
  );

export default reactStack('react-select', {
  closed: select({}),
  open: select({ menuIsOpen: true }),
  loading: select({ isLoading: true, isMulti: true }),
});
