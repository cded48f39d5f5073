import { expectStatus, MAIN_RUNNERS, Project } from '../support/project';

const TEST = `const { readFolder } = require('snapsmith');
test('out', () => expect({ out: readFolder('out') }).toMatchSnapshot());`;
const source = (result) => `function a() {\n  return ${result};\n}\n`;

test.each(MAIN_RUNNERS)(
  'under %s, a folder is drawn with no serializer, and a failure shows the changed line alone',
  (runner) => {
    const project = new Project(runner, { 'a.test.js': TEST, 'out/src/a.js': source(1) });
    expectStatus(project.test(), 0);
    expect(project.read('__snapshots__/a.test.js.snap')).toContain(
      '    "src/a.js":\n      function a() {\n        return 1;',
    );
    project.write('out/src/a.js', source(2));
    const changed = project.test({ ci: true }).output.match(/^ *[-+] {3,}\S.*/gm);
    expect(changed?.map((line) => line.replaceAll(' ', ''))).toEqual(['-return1;', '+return2;']);
  },
);
