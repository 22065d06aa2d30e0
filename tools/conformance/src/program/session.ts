// One program that holds a library and its chains, and the questions that the compiler answers about them.
import { join } from "node:path";
import ts from "typescript";
import { outputFile, type Subject } from "../subjects.js";
import { compile, consumerOptions, type Overlay } from "./compile.js";
import { entriesOf } from "./entries.js";

/** Two functions that every checker has, though the compiler's declarations leave them out. */
interface Checker extends ts.TypeChecker {
  createSignature(...parts: unknown[]): ts.Signature;
  getParameterType(signature: ts.Signature, position: number): ts.Type;
}

/** The compiler's code for a substitution that is given as two lists. */
const LIST_MAPPER = 1;

const QUESTIONS = `
import type { ChainOf } from "./generated/index.js";
type Chain<T> = ChainOf<T>;
type Holding<Event, Key extends string, Sender> = Event & Record<Key, Sender>;
declare const mark: unique symbol;
interface Argument { readonly [mark]: true }
declare const target: { key: 0 };
target["key"] = 0;
`;

export class Session {
  readonly program: ts.Program;
  readonly checker: Checker;
  readonly output: ts.SourceFile;
  /** The library's modules by specifier. A compiler library is there as its file. */
  readonly entries = new Map<string, ts.Symbol | ts.SourceFile>();
  readonly #declared = new Map<string, ts.Symbol>();
  readonly #assignment: ts.BinaryExpression;

  constructor(
    readonly subject: Subject,
    overlay: Overlay = () => undefined,
  ) {
    const entries = entriesOf(subject);
    const modules = entries.filter((entry) => !entry.startsWith("lib:"));
    const file = join(subject.folder, "questions.ts");
    const imports = modules.map((entry, index) => `import type * as entry${index} from ${JSON.stringify(entry)};`);
    const text = imports.join("\n") + QUESTIONS;
    // Node's declarations give way to the DOM's where both are loaded, and a project for Node loads only its own.
    const isForNode = entries.every((entry) => entry.startsWith("node:"));
    const lib = consumerOptions.lib.filter((name) => !(isForNode && name.startsWith("dom")));
    this.program = compile(ts, subject.folder, [file], (name) => (name === file ? text : overlay(name)), lib);
    this.checker = this.program.getTypeChecker() as Checker;
    this.output = this.#file((name) => name === outputFile(subject, "index.d.ts"));

    const questions = this.#file((name) => name === file);
    for (const symbol of this.checker.getSymbolsInScope(questions, ts.SymbolFlags.Type | ts.SymbolFlags.Alias)) {
      if (symbol.declarations?.[0]?.getSourceFile() === questions) this.#declared.set(symbol.name, symbol);
    }
    this.#assignment = (questions.statements.at(-1) as ts.ExpressionStatement).expression as ts.BinaryExpression;
    for (const entry of entries) {
      const found = modules.includes(entry)
        ? this.checker.getAliasedSymbol(this.#symbol(`entry${modules.indexOf(entry)}`))
        : this.#file((name) => name.endsWith(`/lib.${entry.slice("lib:".length)}.d.ts`));
      this.entries.set(entry, found);
    }
  }

  #file(test: (name: string) => boolean): ts.SourceFile {
    const file = this.program.getSourceFiles().find(({ fileName }) => test(fileName));
    if (!file) throw new Error(`The program of ${this.subject.name} lacks a file: ${String(test)}`);
    return file;
  }

  #symbol(name: string): ts.Symbol {
    return this.#declared.get(name) as ts.Symbol;
  }

  /** Puts types in place of type parameters. The compiler does that for the return type of a derived signature. */
  substitute(type: ts.Type, sources: readonly ts.Type[], targets: readonly ts.Type[]): ts.Type {
    if (sources.length === 0) return type;
    const returning = (result?: ts.Type) =>
      this.checker.createSignature(undefined, undefined, undefined, [], result, undefined, 0, 0);
    const derived = Object.assign(returning(), {
      target: returning(type),
      mapper: { kind: LIST_MAPPER, sources, targets },
    });
    return this.checker.getReturnTypeOfSignature(derived);
  }

  /** The type parameters of a class, an interface or an alias. */
  parametersOf(symbol: ts.Symbol): readonly ts.Type[] {
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (alias) return (alias.typeParameters ?? []).map((parameter) => this.checker.getTypeAtLocation(parameter));
    return (this.checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).localTypeParameters ?? [];
  }

  /** One of the types in `QUESTIONS`. */
  ask(name: "Chain" | "Holding" | "Argument", ...typeArguments: ts.Type[]): ts.Type {
    // The compiler gives up after so many instantiations, and starts its count again with each expression.
    if (name === "Chain") this.checker.getTypeAtLocation(this.#assignment.right);
    const symbol = this.#symbol(name);
    return this.substitute(this.checker.getDeclaredTypeOfSymbol(symbol), this.parametersOf(symbol), typeArguments);
  }

  /** What the property takes on the left of an assignment. */
  writeTypeOf(property: ts.Symbol): ts.Type {
    const { argumentExpression } = this.#assignment.left as ts.ElementAccessExpression;
    return this.checker.getTypeOfSymbolAtLocation(property, argumentExpression);
  }
}
