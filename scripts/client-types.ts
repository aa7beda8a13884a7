// Writes the declarations of @payam/client. The router's inferred type names Kysely, zod and the rest of the
// server, so each procedure's input and output is written out as plain data, which needs none of them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const OUT = 'packages/client/dist/types';
const SOURCE = resolve('packages/client/src');
const SHARED = resolve('packages/server/src/shared');
/** Their types reach the client as plain data, in `server.d.ts`. */
const SERVER_ONLY = ['models.ts', 'reasons.ts'];

const { config } = ts.readConfigFile('tsconfig.base.json', (path) => ts.sys.readFile(path)) as {
  config: object;
};
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
// Named here, since the compiler emits nothing for what it reaches only through node_modules.
const sharedFiles = ts.sys.readDirectory(SHARED, ['.ts']);
const program = ts.createProgram([...sharedFiles, `${SOURCE}/index.ts`], {
  ...options,
  types: ['node'],
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});
const checker = program.getTypeChecker();
/** The name of each exported type by its text, so that a signature says `Message` and not all of its fields. */
const names = new Map<string, string>();

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
writeFileSync(`${OUT}/server.d.ts`, serverTypes());
mkdirSync(`${OUT}/shared`);
for (const name of SERVER_ONLY)
  writeFileSync(`${OUT}/shared/${name.replace(/ts$/, 'd.ts')}`, `export type * from '../server.js';\n`);
for (const file of program.getSourceFiles()) {
  const source = resolve(file.fileName);
  if (source.startsWith(SOURCE)) declare(file, relative(SOURCE, source));
  else if (source.startsWith(SHARED) && !SERVER_ONLY.includes(basename(source)))
    declare(file, join('shared', relative(SHARED, source)));
}

function declare(file: ts.SourceFile, name: string): void {
  const target = join(OUT, name.replace(/\.ts$/, '.d.ts'));
  const top = relative(dirname(target), OUT).replaceAll(sep, '/') || '.';
  const { diagnostics } = program.emit(file, (_name, text) => {
    const portable = text
      .replace(/(["'])@payam\/server\/(shared\/.+?)\1/g, `'${top}/$2.js'`)
      .replace(/(["'])@payam\/server\1/g, `'${top}/server.js'`)
      .replace(/\.ts(["'])/g, '.js$1');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, portable);
  });
  const [fault] = diagnostics;
  if (fault) throw new Error(`${file.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
}

function serverTypes(): string {
  const entry = program.getSourceFile(resolve('packages/server/src/types.ts'));
  const exported = checker.getExportsOfModule(
    required(entry && checker.getSymbolAtLocation(entry), 'types.ts'),
  );
  const types = new Map(
    exported.map((symbol) => [
      symbol.name,
      checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)),
    ]),
  );
  const router = member(required(types.get('AppRouter'), 'AppRouter'), '_def');
  types.delete('AppRouter');

  // The smaller first, since the larger hold them.
  const aliases = [...types]
    .sort(([, a], [, b]) => print(a).length - print(b).length)
    .map(([name, type]) => {
      const text = print(type);
      names.set(text, name);
      return `export type ${name} = ${text};`;
    });
  const errorShape = print(member(router, '_config', '$types', 'errorShape'));
  return `import type * as trpc from '@trpc/server';
${aliases.join('\n')}
export type AppRouter = trpc.TRPCBuiltRouter<
{ ctx: object; meta: object; errorShape: ${errorShape}; transformer: true },
${printRouter(member(router, 'record'))}>;
`;
}

function printRouter(type: ts.Type): string {
  if (!type.getProperty('_def')) {
    const parts = type.getProperties().map(({ name }) => `${name}: ${printRouter(member(type, name))};`);
    return `{\n${parts.join('\n')}\n}`;
  }
  const kind = checker
    .typeToString(member(type, '_def', 'type'))
    .replace(/"(.)(.*)"/, (_, first: string, rest: string) => first.toUpperCase() + rest);
  const [input, output] = ['input', 'output'].map((side) => print(member(type, '_def', '$types', side)));
  return `trpc.TRPC${kind}Procedure<{ input: ${input}; output: ${output}; meta: object }>`;
}

function print(type: ts.Type): string {
  const text = spell(type);
  return names.get(text) ?? text;
}

function spell(type: ts.Type): string {
  if (type.flags & ts.TypeFlags.Any) throw new Error('A procedure takes or gives "any".');
  if (type.flags & ts.TypeFlags.Boolean) return 'boolean';
  if (type.isUnion()) return [...new Set(type.types.map(print))].sort().join(' | ');
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);

  const name = type.getSymbol()?.name;
  const [item] = checker.getTypeArguments(type as ts.TypeReference);
  if (name === 'Date') return name;
  if (item && checker.isArrayType(type)) return `Array<${print(item)}>`;
  if (item && (name === 'AsyncIterable' || name === 'AsyncGenerator')) return `AsyncIterable<${print(item)}>`;
  // Streams and functions never cross the wire.
  if (type.isClass() || type.getCallSignatures().length > 0) return 'never';

  const fields = type.getProperties().map((field) => {
    const optional = field.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `${JSON.stringify(field.name)}${optional}: ${print(checker.getTypeOfSymbol(field))}`;
  });
  const rest = type.getStringIndexType();
  return `{ ${[...fields.sort(), ...(rest ? [`[key: string]: ${print(rest)}`] : [])].join('; ')} }`;
}

function member(type: ts.Type, ...path: string[]): ts.Type {
  return path.reduce((outer, name) => checker.getTypeOfSymbol(required(outer.getProperty(name), name)), type);
}

function required<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`The server's types have no ${name}.`);
  return value;
}
