import { ts } from "ts-morph";
import { isIdentifier } from "../../model/code.js";
import type { Skip } from "../../model/library.js";
import type { Context } from "../context.js";
import { hidingTag, tagsOf } from "../docs.js";
import { codeOf, type PublicName } from "../public-names.js";
import { classOf } from "../symbols.js";
import { anyInstance, isObjectLike, publicProperties, type Subject } from "./subject.js";

/** The name that a default export has in its own module, or else the module's. */
export function displayPath({ symbol, module = "", path }: PublicName): string[] {
  if (path[0] !== "default") return [...path];
  if (path.length > 1) return path.slice(1);
  const declared = symbol.declarations?.map((node) => ts.getNameOfDeclaration(node)?.getText()).find(Boolean);
  return [declared && isIdentifier(declared) ? declared : module.replace(/^.*\/|\.[cm]?js$/g, "")];
}

function typeParametersOf({ checker }: Context, symbol: ts.Symbol, type: ts.Type): readonly ts.TypeParameter[] {
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias)) return classOf(type)?.localTypeParameters ?? [];
  const declaration = symbol.declarations?.find(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node),
  );
  const declared = declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : [];
  return declared.map((node) => checker.getTypeAtLocation(node));
}

/** The class, interface or alias of an object type behind a public name. */
export function subjectOf(context: Context, name: PublicName): Subject | undefined {
  const { checker } = context;
  const { symbol, module } = name;
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) return undefined;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (!isObjectLike(checker, type)) return undefined;
  if (symbol.flags & ts.SymbolFlags.TypeAlias && checker.getPropertiesOfType(type).length === 0) return undefined;
  const typeParameters = typeParametersOf(context, symbol, type);
  const path = displayPath(name);
  return { type, symbol, typeParameters, path, module, exported: true, code: codeOf(name), named: true };
}

/** Why the target or upstream keeps a type from getting a chain, if either does. */
export function refusal({ rules }: Context, { symbol, path }: Subject): string | undefined {
  const labels = [path.join("."), ...(symbol ? tagsOf(symbol) : [])];
  if (rules.exclude.match(labels)) return "excluded by the target";
  const tag = symbol && hidingTag(symbol);
  return tag && `tagged ${tag}`;
}

export function isIncluded({ rules: { include } }: Context, { symbol, path }: Subject): boolean {
  return include.empty || include.match([path.join("."), ...(symbol ? tagsOf(symbol) : [])]);
}

function hasOpenKeys({ checker }: Context, subject: Subject): boolean {
  if (subject.typeParameters.length === 0 || classOf(subject.type)) return false;
  const instance = anyInstance(checker, subject);
  return publicProperties(checker, subject.type).some(({ name }) => !checker.getPropertyOfType(instance, name));
}

/** `type Rect = shapes.Rect` exports a class once more, and is no type of its own. */
function withoutRepeatedNames(subjects: readonly Subject[]): Subject[] {
  const names = new Map(subjects.map(({ symbol, path }) => [symbol, path.join(".")]));
  return subjects.filter(({ symbol, type, path }) => {
    const target = classOf(type)?.symbol;
    return !target || target === symbol || names.get(target) !== path.join(".");
  });
}

export function exportedTypes(context: Context): { subjects: Subject[]; skipped: Skip[] } {
  const subjects: Subject[] = [];
  const skipped: Skip[] = [];
  for (const name of context.names.own) {
    const subject = subjectOf(context, name);
    if (!subject) continue;
    const reason = isIncluded(context, subject)
      ? (refusal(context, subject) ??
        (hasOpenKeys(context, subject) ? "its keys depend on its type arguments" : undefined))
      : "not included by the target";
    if (reason) skipped.push({ member: subject.path.join("."), reason });
    else subjects.push(subject);
  }
  return { subjects: withoutRepeatedNames(subjects), skipped };
}
