// Tells steps, verbs and extension methods from other members, by where they are declared.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  HEADER,
  isVerb,
  type Manifest,
  readExtensions,
  readSteps,
  STAMP,
  type Step,
} from "fluent-extensions/definitions";
import ts from "typescript";

function isIn(declaration: ts.Declaration, module: "extend" | "index"): boolean {
  const { fileName, text } = declaration.getSourceFile();
  return basename(fileName).startsWith(`${module}.`) && text.startsWith(HEADER);
}

/** An object's own method of the same name is none. */
export function isExtension({ name, declarations = [] }: ts.Symbol): boolean {
  const isCoreVerb = ({ parent }: ts.Declaration): boolean =>
    isVerb(name) && ts.isInterfaceDeclaration(parent) && parent.name.text === "Verbs";
  return declarations.length > 0 && declarations.every((each) => isCoreVerb(each) || isIn(each, "extend"));
}

interface Vocabulary {
  readonly stamp: string;
  readonly index: ReadonlyMap<string, Step>;
  readonly extend: ReadonlyMap<string, Step> | undefined;
}

/** By file. In an editor, the process outlives many runs of the generator. */
const vocabularies = new Map<string, Vocabulary>();

function parse(file: string, stamp: string): Vocabulary {
  try {
    const manifest = JSON.parse(readFileSync(file, "utf8")) as Manifest;
    if ((manifest.format as number) !== STAMP.format) throw new Error(`this version reads format ${STAMP.format}`);
    return { stamp, index: readSteps(manifest), extend: readExtensions(manifest) };
  } catch (cause) {
    const advice = "Generate it again, or update eslint-plugin-autofluent.";
    throw new Error(`Cannot use ${file}. ${advice}\n${String(cause)}`, { cause });
  }
}

function vocabularyBeside({ fileName }: ts.SourceFile): Vocabulary | undefined {
  const file = join(dirname(fileName), "steps.json");
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const stamp = `${stats.mtimeMs} ${stats.size}`;
  if (vocabularies.get(file)?.stamp !== stamp) vocabularies.set(file, parse(file, stamp));
  return vocabularies.get(file);
}

/** The statement of a chain's step or of an extension method, from the `steps.json` beside its declaration. */
export function stepOf(member: ts.Symbol): Step | undefined {
  const [declaration] = member.declarations ?? [];
  const module = isExtension(member) ? "extend" : "index";
  if (!declaration || !isIn(declaration, module)) return undefined;
  return vocabularyBeside(declaration.getSourceFile())?.[module]?.get(member.name);
}
