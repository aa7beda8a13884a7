import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const MAX_LOOSE_FILES = 5;
const MAX_FILES_IN_FOLDER = 20;
/** Migrations are only ever added, so their folder must be free to grow. */
const UNLIMITED = ['db/migrations'];
const RELATIVE_IMPORT = /(?:from|import)\s*\(?'(\.[^']*)'/g;

/** For each folder, the folders that it imports, with one import that shows it. */
type Graph = Map<string, Map<string, string>>;

/** What is crowded or circular under a `src` folder. */
export function layoutFaults(root: string): string[] {
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'));
  return [...crowdedFolders(files), ...cycles(importGraph(root, files))].map((fault) => `${root}: ${fault}`);
}

function crowdedFolders(files: string[]): string[] {
  const counts = new Map<string, number>();
  for (const folder of files.map((file) => path.posix.dirname(file)))
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return [...counts].flatMap(([folder, count]) => {
    const limit = folder === '.' ? MAX_LOOSE_FILES : MAX_FILES_IN_FOLDER;
    if (count <= limit || UNLIMITED.includes(folder)) return [];
    return `${folder}/ holds ${count} files, and may hold ${limit}`;
  });
}

function importGraph(root: string, files: string[]): Graph {
  const graph: Graph = new Map();
  for (const file of files.filter((name) => /\.tsx?$/.test(name))) {
    for (const [, specifier = ''] of readFileSync(path.join(root, file), 'utf8').matchAll(RELATIVE_IMPORT)) {
      const target = path.posix.join(path.posix.dirname(file), specifier);
      if (target.startsWith('../') || path.posix.dirname(target) === path.posix.dirname(file)) continue;
      const [from, to] = siblingFolders(file, target);
      graph.set(from, (graph.get(from) ?? new Map<string, string>()).set(to, `${file} imports ${target}`));
    }
  }
  return graph;
}

/** The two sibling folders that hold the files. The loose files of their common parent count as one more, `parent/.` */
function siblingFolders(one: string, other: string): [string, string] {
  const foldersOf = (file: string): string[] => [...file.split('/').slice(0, -1), '.'];
  const a = foldersOf(one);
  const b = foldersOf(other);
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return [a.slice(0, depth).join('/'), b.slice(0, depth).join('/')];
}

function cycles(graph: Graph): string[] {
  const found: string[] = [];
  const done = new Set<string>();
  function visit(folder: string, trail: { folder: string; why: string }[]): void {
    const start = trail.findIndex((step) => step.folder === folder);
    if (start >= 0) {
      const imports = trail.slice(start).map((step) => step.why);
      found.push(`a cycle: ${imports.join('; ')}`);
      return;
    }
    if (done.has(folder)) return;
    for (const [next, why] of graph.get(folder) ?? []) visit(next, [...trail, { folder, why }]);
    done.add(folder);
  }
  for (const folder of graph.keys()) visit(folder, []);
  return found;
}
