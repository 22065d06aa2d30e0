// What the compiler says that `ChainOf<X>` has.
import ts from "typescript";
import { statementIn } from "../documented.js";
import type { Context } from "../program/context.js";
import { typeOfMember } from "../program/types.js";

export interface OfferedStep {
  /** What its hover shows. A type that gets several chains at once can have several. */
  readonly statements: readonly (string | undefined)[];
  /** Whether an overload's comment has a `@deprecated` with a message. That of a deprecated upstream member has none. */
  readonly isMarkedMisleading: boolean;
  /** Where it is declared. Types that inherit the step share this. */
  readonly declaration: ts.Node | undefined;
  readonly overloads: () => readonly ts.Signature[];
}

export interface Offered {
  readonly value: ts.Type | undefined;
  readonly steps: ReadonlyMap<string, OfferedStep>;
}

export function offeredBy(context: Context, type: ts.Type): Offered {
  const chain = context.helperType("Chain", type);
  const steps = new Map<string, OfferedStep>();
  for (const member of chain.getProperties()) {
    // A type parameter of the same name is among the member's declarations.
    const declarations = (member.declarations ?? []).filter(
      (node) => node.getSourceFile() === context.declarations && !ts.isTypeParameterDeclaration(node),
    );
    // The verbs are declared in the core.
    if (declarations.length === 0 && member.name.startsWith("$")) continue;
    const texts = declarations.map(({ pos, end }) => context.declarations.text.slice(pos, end));
    steps.set(member.name, {
      statements: [...new Set(texts.map(statementIn))],
      isMarkedMisleading: texts.some((text) => /^\s*\/\*\*.* @deprecated (?!\*\/)/.test(text)),
      declaration: declarations[0],
      overloads: () => context.checker.getTypeOfSymbol(member).getCallSignatures(),
    });
  }
  return { value: typeOfMember(context, chain, "$value"), steps };
}
