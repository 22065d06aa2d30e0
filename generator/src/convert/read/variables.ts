// Works out which code can read or write a variable, and when that code can run.
import type { ts } from "ts-morph";
import type { Access } from "./access.js";
import { type Hold, holdOfMember, memberAt, originOfSymbol, targetOf, weakest } from "./members.js";
import { identifiersOf, perSource, type Source } from "./source.js";
import { closureAround, isClosure, isWritten } from "./syntax.js";

function variableAt({ ts, checker }: Source, node: ts.Identifier): ts.Symbol | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : ts.isExportSpecifier(parent)
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : checker.getSymbolAtLocation(node);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}

const knownUses = perSource(() => new Map<string, Map<ts.Symbol | undefined, ts.Identifier[]>>());

/** The identifiers in the file that mean the same variable as `name`, apart from its declarations. */
export function usesOf(source: Source, name: ts.Identifier): readonly ts.Identifier[] {
  let byVariable = knownUses(source).get(name.text);
  if (!byVariable) {
    knownUses(source).set(name.text, (byVariable = new Map()));
    for (const each of identifiersOf(source).get(name.text) ?? []) {
      const variable = variableAt(source, each);
      const declares = variable?.declarations?.some((node) => node === each.parent && isNameOf(source, node, each));
      if (!variable || declares) continue;
      if (!byVariable.get(variable)?.push(each)) byVariable.set(variable, [each]);
    }
  }
  return byVariable.get(variableAt(source, name)) ?? [];
}

const isNameOf = ({ ts }: Source, declaration: ts.Declaration, name: ts.Identifier): boolean =>
  ts.getNameOfDeclaration(declaration) === name;

/** Whether other files can reach a declaration: it is exported, or stands at the top of a script. */
function isShared(source: Source, declaration: ts.Declaration): boolean {
  const { ts, checker, file } = source;
  if (declaration.getSourceFile() !== file) return true;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return true;
  return (
    closureAround(source, declaration) === file && !ts.isExternalModule(file) && !checker.getSymbolAtLocation(file)
  );
}

/**
 * Whether a function is called only from the file's top level, as a typical `init()` is. No other function can then run
 * it.
 */
function isStartUp(source: Source, closure: ts.Node): boolean {
  const { ts, file } = source;
  if (!ts.isFunctionDeclaration(closure) || !closure.name || closure.asteriskToken) return false;
  if (ts.getCombinedModifierFlags(closure) & ts.ModifierFlags.Async || isShared(source, closure)) return false;
  return usesOf(source, closure.name).every(
    (use) => ts.isCallExpression(use.parent) && use.parent.expression === use && closureAround(source, use) === file,
  );
}

export const isNeverAssigned = (source: Source, name: ts.Identifier): boolean =>
  holdOfVariable(source, name) === "fixed" && !usesOf(source, name).some((use) => isWritten(source, use));

/**
 * Tells whether a variable keeps its value while the statement at `name` runs. It does if no function that the
 * statement might call can assign to it.
 */
function holdOfVariable(source: Source, name: ts.Identifier): Hold {
  const { ts, file } = source;
  const variable = targetOf(source, name);
  const declaration = variable?.valueDeclaration;
  if (!declaration) return "assignable";
  if (ts.isSourceFile(declaration) || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return "fixed";
  if (holdOfMember(source, variable) === "fixed" || originOfSymbol(source, variable) === "language") return "fixed";
  if (declaration.getSourceFile() !== file || (!ts.isExternalModule(file) && isShared(source, declaration)))
    return "assignable";
  const [home, here] = [closureAround(source, declaration), closureAround(source, name)];
  // A function that is suspended at an `await` lets the code around it go on.
  const waits = here !== home && ts.isFunctionLike(here) && isResumable(source, here);
  const isHarmless = (closure: ts.Node): boolean =>
    closure === home
      ? !waits && (home === here || !isResumable(source, home))
      : here !== file && isStartUp(source, closure);
  const writers = usesOf(source, name).filter((use) => isWritten(source, use));
  // In `f(a, (a = b))`, no call is needed to change the variable. In `a = f(a)`, it changes only at the end.
  const statement = ts.findAncestor(name, ts.isStatement);
  const isMidway = (use: ts.Node): boolean =>
    use.parent.parent !== statement && ts.findAncestor(use, ts.isStatement) === statement;
  return writers.every((use) => isHarmless(closureAround(source, use)) && !isMidway(use)) ? "fixed" : "assignable";
}

const isResumable = ({ ts }: Source, closure: ts.Node): boolean =>
  ts.isFunctionLike(closure) &&
  ((ts.getCombinedModifierFlags(closure) & ts.ModifierFlags.Async) !== 0 ||
    (closure as ts.FunctionLikeDeclaration).asteriskToken !== undefined);

export function holdOf(source: Source, { node, owner }: Access): Hold {
  if (owner) return weakest([holdOf(source, owner), holdOfMember(source, memberAt(source, node))]);
  return source.ts.isIdentifier(node) ? holdOfVariable(source, node) : "fixed";
}

/**
 * The first position at which a function that uses a variable may be called. It is `Infinity` if there is no such
 * function, and -1 if one may exist before the variable is set. A closure exists from where it is written. A function
 * declaration is hoisted, but nothing can call it before its name is first used.
 */
export function firstCapture(source: Source, name: ts.Identifier): number {
  const { ts } = source;
  const declaration = variableAt(source, name)?.valueDeclaration;
  if (!declaration || isShared(source, declaration)) return -1;
  const home = closureAround(source, declaration);
  const outermostClosure = (node: ts.Node): ts.Node | undefined => {
    let found: ts.Node | undefined;
    for (let each = node; each !== home && each.parent; each = each.parent) if (isClosure(source, each)) found = each;
    return found;
  };
  const closures = new Set<ts.Node>();
  let first = Infinity;
  const follow = (use: ts.Identifier, isFunction: boolean): void => {
    const closure = outermostClosure(use);
    if (closure) closures.add(closure);
    else if (ts.isExportSpecifier(use.parent)) first = -1;
    else if (isFunction) first = Math.min(first, use.getStart());
  };
  for (const use of usesOf(source, name)) follow(use, false);
  for (const closure of closures) {
    if (!ts.isFunctionDeclaration(closure)) first = Math.min(first, closure.getStart());
    else if (!closure.name || isShared(source, closure)) first = -1;
    else for (const use of usesOf(source, closure.name)) follow(use, true);
  }
  // Only `const` and `let` make a new variable each time. Otherwise a closure from an earlier turn of a loop shares it.
  const isNew = name.parent === declaration && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) !== 0;
  return isNew || first === Infinity ? first : -1;
}
