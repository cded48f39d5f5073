import { maskPorts } from '../../src';
import { line } from '../support/print';
import { check, SAME } from '../support/text-cases';

describe('maskPorts', () => {
  check(maskPorts(), [
    ['http://127.0.0.1:41873/u', 'http://127.0.0.1:[PORT_1]/u'],
    [
      '[::1]:41873 localhost:50412 127.0.0.1:41873.',
      '[::1]:[PORT_1] localhost:[PORT_2] 127.0.0.1:[PORT_1].',
    ],
    ['connect ECONNREFUSED ::1:41873', 'connect ECONNREFUSED ::1:[PORT_1]'],
    ['already in use :::41873', 'already in use :::[PORT_1]'],
    ['::ffff:127.0.0.1:32768 [::]:65535', '::ffff:127.0.0.1:[PORT_1] [::]:[PORT_2]'],
    [
      'http://0.0.0.0:41873 ws://app.localhost:41873',
      'http://0.0.0.0:[PORT_1] ws://app.localhost:[PORT_1]',
    ],
    ['to=http%3A%2F%2Flocalhost%3A41873%2Fcb', 'to=http%3A%2F%2Flocalhost%3A[PORT_1]%2Fcb'],
    ["address: '127.0.0.1',\n  port: 41873\n", "address: '127.0.0.1',\n  port: [PORT_1]\n"],
    [
      '{"address":"::","family":"IPv6","port":41873}',
      '{"address":"::","family":"IPv6","port":[PORT_1]}',
    ],
    ['localhost:3000 127.0.0.1:5432 localhost:27017 localhost:32767 :5432', SAME],
    ['example.com:41873 10.0.0.1:41873 10.0.0.0:41873 1.127.0.0.1:41873', SAME],
    ['notlocalhost:41873 not-localhost:41873 localhost.com:41873', SAME],
    ['[fe80::1]:41873 fe80::1:41873 2001:db8:::41873', SAME],
    ['localhost:65536 localhost:418730 localhost:41873a', SAME],
    ['order 41873 on port 41873', SAME],
  ]);

  test('masks the port of an address object, with the number that it has in text', () => {
    const value = [
      'localhost:50412',
      { address: '::1', port: 41873 },
      { host: 'localhost', port: '50412' },
    ];
    expect(line(value, maskPorts())).toBe(
      '["localhost:[PORT_1]", {"address": "::1", "port": "[PORT_2]"}, {"host": "localhost", "port": "[PORT_1]"}]',
    );
  });

  test('leaves other ports of objects', () => {
    const value = [{ port: 41873 }, { host: 'db', port: 41873 }, { host: 'localhost', port: 5432 }];
    expect(line(value, maskPorts())).toBe(line(value));
  });
});
