import { ConfigProvider, Menu, Radio, Select, Tabs } from 'antd';
import { reactStack } from '../support/react';

const styled =
  (Component) =>
  ({ color, ...rest }) => <Component style={{ color }} {...rest} />;

export default reactStack(
  'Ant Design',
  {
    Select: styled(({ text, ...rest }) => (
      <Select
        open
        getPopupContainer={(trigger) => trigger.parentNode}
        options={[{ value: text }]}
        {...rest}
      />
    )),
    Tabs: styled(({ text, ...rest }) => (
      <Tabs items={[{ key: 'a', label: text, children: 'A' }]} {...rest} />
    )),
    Menu: styled(({ text, ...rest }) => (
      <Menu mode="inline" items={[{ key: 'a', label: text, children: [{ key: 'b' }] }]} {...rest} />
    )),
    Radio: styled(({ text, ...rest }) => (
      <Radio.Group options={[{ label: text, value: 'a', title: rest.title }]} {...rest} />
    )),
  },
  ({ children }) => (
    <ConfigProvider theme={{ token: { borderRadius: 2 }, zeroRuntime: true }}>
      {children}
    </ConfigProvider>
  ),
);
