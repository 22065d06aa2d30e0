// Asks the compiler which steps an object has. Only a chain's type can tell, so a "probe" such as `fluent(mesh);` is
// inserted for each distinct type of object, in a copy of the program that is thrown away afterwards.
import path from "node:path";
import type { ts } from "ts-morph";
import { applyEdits, type Edit, placeEdits } from "../model/edits.js";
import type { Library } from "../model/library.js";
import { extensionOf } from "./extensions.js";
import { isUntyped, memberOfType } from "./members.js";
import type { Recompile } from "./programs.js";
import { nodesIn, type Source, sourceOf } from "./source.js";

export interface Question {
  readonly source: Source;
  readonly library: Library;
  readonly object: ts.Expression;
  /** The statement before which the probe's chain on `object` can be inserted. */
  readonly before: ts.Statement;
}

/** The names of the steps and verbs that objects have. The answers stay valid from one program to the next. */
export class KnownSteps {
  readonly #answers = new Map<string, ReadonlySet<string>>();
  readonly #typeKeys = new WeakMap<ts.Type, string>();
  /** Maps each library's `types` file to the project's files that the library's module imports, directly or not. */
  readonly importedBy = new Map<string, ReadonlySet<string>>();

  #keyOf({ checker }: Source, library: Library, type: ts.Type): string {
    if (!this.#typeKeys.has(type)) {
      const declaration = checker.getApparentType(type).getSymbol()?.declarations?.[0];
      this.#typeKeys.set(
        type,
        `${declaration?.getSourceFile().fileName} ${declaration?.pos} ${checker.typeToString(type)}`,
      );
    }
    return `${library.types} ${this.#typeKeys.get(type)}`;
  }

  of(source: Source, library: Library, type: ts.Type): ReadonlySet<string> {
    return this.#answers.get(this.#keyOf(source, library, type)) ?? new Set();
  }

  /**
   * Compiles the probe chains for the objects whose steps are not known yet. `texts` has the files that have been
   * converted so far.
   */
  ask(questions: readonly Question[], recompile: Recompile, texts: ReadonlyMap<string, string>): void {
    const libraries = [...new Set(questions.map(({ library }) => library))];
    const probes = new Map<Source, (Edit & { key: string; library: Library })[]>();
    for (const { source, library, object, before } of questions) {
      const key = this.#keyOf(source, library, source.checker.getTypeAtLocation(object));
      if (this.#answers.has(key)) continue;
      this.#answers.set(key, new Set());
      const start = library.spelling === "fluent" ? globalFor(libraries.indexOf(library)) : "";
      const probe = {
        start: before.getStart(),
        end: before.getStart(),
        text: `;${start}(${object.getText()});`,
        key,
        library,
      };
      if (!probes.get(source)?.push(probe)) probes.set(source, [probe]);
    }
    if (probes.size === 0) return;
    const probed = Array.from(probes, ([{ file }, edits]) => [file.fileName, applyEdits(file.text, edits)] as const);
    const program = recompile(new Map([...texts, ...probed, ...libraries.map(loaderOf)]));

    for (const [{ ts, file }, edits] of probes) {
      const source = sourceOf(ts, program, file.fileName);
      const byStart = new Map(placeEdits(edits).map(({ edit, placed }) => [placed.start + 1, edit]));
      for (const node of nodesIn(source.file)) {
        if (!ts.isExpressionStatement(node)) continue;
        const probe = byStart.get(node.getStart());
        if (!probe) continue;
        const { key, library } = probe;
        this.#answers.set(key, stepsOf(source, library, source.checker.getTypeAtLocation(node.expression)));
        if (!this.importedBy.has(library.types)) this.importedBy.set(library.types, importsOf(source, library));
      }
    }
  }
}

const globalFor = (index: number): string => `$$autofluent${index}`;

/** A file that brings a library into the program, and makes its `fluent` a global that scripts can use too. */
function loaderOf({ types, spelling }: Library, index: number): [file: string, text: string] {
  const specifier = JSON.stringify(`./${path.posix.basename(types).replace(/(?:\.d)?\.ts$/, ".js")}`);
  const global = `export {}; declare global { const ${globalFor(index)}: typeof import(${specifier}).fluent; }`;
  return [path.posix.join(types, `../probe-${index}.d.mts`), spelling === "extend" ? `import ${specifier};` : global];
}

function stepsOf(source: Source, library: Library, type: ts.Type): Set<string> {
  if (isUntyped(source, type)) return new Set();
  const { checker } = source;
  const names = checker
    .getPropertiesOfType(checker.getApparentType(checker.getNonNullableType(type)))
    .map(({ name }) => name);
  if (library.spelling === "fluent") return new Set(names);
  // A matching name is not enough. The object may have its own `setPosition`, or get one from another `/extend` module
  // in which that name stands for a different statement.
  const meaning = (steps: Library["steps"] | undefined, name: string): string => JSON.stringify(steps?.get(name));
  return new Set(
    names.filter((name) => {
      const module = extensionOf(source, memberOfType(source, type, name));
      return module && meaning(module.steps, name) === meaning(library.steps, name);
    }),
  );
}

function importsOf({ ts, program, checker }: Source, { types, spelling }: Library): Set<string> {
  // A generated `index.js` imports nothing but the core.
  const reached = new Set(spelling === "extend" ? [program.getSourceFile(types)] : []);
  for (const file of reached) {
    for (const node of file?.statements ?? []) {
      if (!(ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) || !node.moduleSpecifier) continue;
      const imported = checker.getSymbolAtLocation(node.moduleSpecifier)?.declarations?.find(ts.isSourceFile);
      if (imported && !program.isSourceFileFromExternalLibrary(imported)) reached.add(imported);
    }
  }
  return new Set([...reached].flatMap((file) => file?.fileName ?? []));
}
