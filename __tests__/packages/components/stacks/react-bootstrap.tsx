import { Dropdown, Tab, Tabs } from 'react-bootstrap';
import { reactStack } from '../support/react';

export default reactStack('React Bootstrap', {
  Tabs: ({ text, title, color }) => (
    <Tabs title={title} style={{ color }}>
      <Tab eventKey="a" title={text} />
    </Tabs>
  ),
  Dropdown: ({ text, title, color }) => (
    <Dropdown show title={title} style={{ color }}>
      <Dropdown.Toggle>{text}</Dropdown.Toggle>
      <Dropdown.Menu />
    </Dropdown>
  ),
});
