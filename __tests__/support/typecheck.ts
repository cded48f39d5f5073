import type { Project, Run } from './project';

/** Runs `tsc` on files of a project, which needs `typescript` among its packages. */
export function typecheck(project: Project, files: string[], compilerOptions = {}): Run {
  const defaults = { strict: true, noEmit: true, skipLibCheck: true, target: 'es2022', types: [] };
  project.write(
    'tsconfig.json',
    JSON.stringify({
      files,
      compilerOptions: { ...defaults, module: 'node16', ...compilerOptions },
    }),
  );
  return project.exec(['node_modules/typescript/bin/tsc']);
}
