import { Menu, Modal } from '@arco-design/web-react';
import { useState } from 'react';
import { reactStack } from '../../components/support/react';

export default reactStack('Arco', {
  Modal: function Dialog({ text, title, color }) {
    const [holder, setHolder] = useState(null);
    return (
      <div ref={setHolder} title={title} style={{ color }}>
        {holder && (
          <Modal
            visible
            title={text}
            footer={null}
            focusLock={false}
            getPopupContainer={() => holder}
          />
        )}
      </div>
    );
  },
  Menu: ({ text, title, color }) => (
    <Menu title={title} style={{ color }}>
      <Menu.SubMenu key="a" title={text} />
    </Menu>
  ),
});
