import type { ProjectInfo } from '../protocol';

/** What reports call each project, by its id. A lone project without a name needs none. */
export type ProjectNames = ReadonlyMap<string, string | undefined>;

export function nameProjects(projects: readonly ProjectInfo[]): ProjectNames {
  return new Map(projects.map((project) => [project.id, nameAmong(projects, project)]));
}

function nameAmong(all: readonly ProjectInfo[], { name, traits }: ProjectInfo): string | undefined {
  const namesakes = all.filter((other) => other.name === name);
  if (namesakes.length === 1 && (name !== undefined || all.length === 1)) return name;
  const tellsApart = (_: string, index: number): boolean =>
    new Set(namesakes.map((other) => other.traits[index]).filter(Boolean)).size ===
    namesakes.length;
  const trait = traits.find(tellsApart) ?? traits.at(-1);
  return name === undefined ? trait : `${name} (${trait})`;
}
