import { Radio, RadioGroup, Section } from '@blueprintjs/core';
import { reactStack } from '../../components/support/react';

export default reactStack('Blueprint', {
  RadioGroup: ({ text, title, color }) => (
    <RadioGroup label={text} onChange={() => {}}>
      <Radio value="a" title={title} style={{ color }} />
    </RadioGroup>
  ),
  Section: ({ text, title, color }) => <Section title={text} lang={title} style={{ color }} />,
});
