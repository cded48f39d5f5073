import ts from 'typescript';
import { Project } from '../support/project';

const CALLS = {
  'stable()': true,
  'stable({ dates: false })': true,
  'maskClassNames()': true,
  "maskClassNames({ styles: 'ignore' })": true,
  'stable({ edition: 1 })': false,
  'stable({ edition: 3, dates: false })': false,
  "maskClassNames({ edition: 3, styles: 'print' })": false,
};

test('an editor strikes out the calls without an edition, and all of them compile', () => {
  const lines = ["import { maskClassNames, stable } from 'snapsmith';", ...Object.keys(CALLS)];
  const file = new Project('jest30', { 'usage.ts': lines.join('\n') }).path('usage.ts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.Node16, strict: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const struckOut = service
    .getSuggestionDiagnostics(file)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line]);

  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
  expect(struckOut).toEqual(Object.keys(CALLS).filter((call) => CALLS[call]));
});
