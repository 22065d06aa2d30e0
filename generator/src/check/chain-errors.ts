// Much of the time for checking `index.d.ts` would go on comparing each chain with its base, step by inherited step.
import { ts } from "ts-morph";
import { type CompilerError, errorsIn } from "./compiler-errors.js";

const basesOf = ({ heritageClauses }: ts.InterfaceDeclaration): readonly ts.ExpressionWithTypeArguments[] =>
  heritageClauses?.[0]?.types ?? [];

const nameOf = ({ name }: ts.TypeElement): string | undefined => (name && "text" in name ? name.text : undefined);

/** The errors in `index.d.ts`. An interface that only adds members to one base has to fit it, so only those are checked. */
export function chainErrors(program: ts.Program, fileName: string): CompilerError[] {
  const statements: readonly ts.Statement[] = program.getSourceFile(fileName)?.statements ?? [];
  const interfaces = new Map(statements.filter(ts.isInterfaceDeclaration).map((node) => [node.name.text, node]));
  const names = new Map(Array.from(interfaces.values(), (node) => [node, new Set(node.members.map(nameOf))]));
  const parentsOf = (node: ts.InterfaceDeclaration): ts.InterfaceDeclaration[] =>
    basesOf(node).flatMap(({ expression }) => (ts.isIdentifier(expression) && interfaces.get(expression.text)) || []);

  function onlyAdds(node: ts.InterfaceDeclaration): boolean {
    const [base, ...others] = basesOf(node);
    const ancestors = new Set(parentsOf(node));
    // Type arguments beyond `Self` have constraints to meet.
    const isPlain = node.typeParameters?.length === 1 && base?.typeArguments?.length === 1;
    if (!isPlain || others.length > 0 || ancestors.size === 0) return false;
    for (const ancestor of ancestors) for (const parent of parentsOf(ancestor)) ancestors.add(parent);
    return [...ancestors].every((ancestor) =>
      node.members.every((member) => !names.get(ancestor)?.has(nameOf(member))),
    );
  }

  const nodes = statements.flatMap((node): readonly ts.Node[] =>
    ts.isInterfaceDeclaration(node) && onlyAdds(node) ? [...(node.typeParameters ?? []), ...node.members] : [node],
  );
  return errorsIn(program, fileName, nodes);
}
