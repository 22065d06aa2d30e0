// Checks `index.d.ts` quickly. A full check would spend most of its time on what cannot fail: comparing each chain with
// its base, and evaluating the core's helper types. So only the parts that come from the library's types are checked.
import { ts } from "ts-morph";
import { type CompilerError, errorsIn } from "./compiler-errors.js";

const basesOf = ({ heritageClauses }: ts.InterfaceDeclaration): readonly ts.ExpressionWithTypeArguments[] =>
  heritageClauses?.[0]?.types ?? [];

const nameOf = ({ name }: ts.TypeElement): string | undefined => (name && "text" in name ? name.text : undefined);

/** Whether an interface is `UntypedChain`. It needs no check, since it uses none of the library's types. */
const isUntypedChain = (node: ts.InterfaceDeclaration): boolean =>
  basesOf(node).some(({ expression }) => expression.getText() === "core.UntypedSteps");

/**
 * The part of a step that has to be checked: `signature` in `step(...args: core.Own<Self, "method", signature>): this`,
 * or the whole member if it has another form.
 */
export function libraryPartOf(member: ts.TypeElement): ts.Node {
  const type = ts.isMethodSignature(member) && member.parameters.length === 1 && member.parameters[0]?.type;
  if (!type || !ts.isTypeReferenceNode(type) || type.typeName.getText() !== "core.Own") return member;
  const signature = type.typeArguments?.at(-1);
  // A signature with a rest parameter is checked as a whole member, since the compiler may not accept its `Own` as an
  // array.
  return signature && ts.isFunctionTypeNode(signature) && !signature.parameters.at(-1)?.dotDotDotToken
    ? signature
    : member;
}

/**
 * The errors in `index.d.ts`. An interface that only adds new members to one base always fits that base, so only its
 * own members are checked.
 */
export function chainErrors(program: ts.Program, fileName: string): CompilerError[] {
  // The checker is created first, because that sets the nodes' parents, which `getText` needs.
  const checker = program.getTypeChecker();
  const statements: readonly ts.Statement[] = program.getSourceFile(fileName)?.statements ?? [];
  const interfaces = new Map(statements.filter(ts.isInterfaceDeclaration).map((node) => [node.name.text, node]));
  const names = new Map(Array.from(interfaces.values(), (node) => [node, new Set(node.members.map(nameOf))]));
  const parentsOf = (node: ts.InterfaceDeclaration): ts.InterfaceDeclaration[] =>
    basesOf(node).flatMap(({ expression }) => (ts.isIdentifier(expression) && interfaces.get(expression.text)) || []);

  /**
   * Whether the type arguments given to a base meet its constraints. This can wrongly say no if a constraint mentions
   * another type parameter, which only means that the interface is checked in full.
   */
  function meetsConstraints(
    base: ts.ExpressionWithTypeArguments,
    { typeParameters }: ts.InterfaceDeclaration,
  ): boolean {
    return (base.typeArguments ?? []).every((argument, index) => {
      const parameter = typeParameters?.[index];
      if (!parameter?.constraint) return parameter !== undefined;
      return checker.isTypeAssignableTo(
        checker.getTypeFromTypeNode(argument),
        checker.getTypeFromTypeNode(parameter.constraint),
      );
    });
  }

  function onlyAdds(node: ts.InterfaceDeclaration): boolean {
    const [base, ...others] = basesOf(node);
    const ancestors = new Set(parentsOf(node));
    const [parent] = ancestors;
    if (!base || !parent || others.length > 0 || !meetsConstraints(base, parent)) return false;
    for (const ancestor of ancestors) for (const parent of parentsOf(ancestor)) ancestors.add(parent);
    return [...ancestors].every((ancestor) =>
      node.members.every((member) => !names.get(ancestor)?.has(nameOf(member))),
    );
  }

  const nodes = statements.flatMap((node): readonly ts.Node[] => {
    if (!ts.isInterfaceDeclaration(node)) return [node];
    if (isUntypedChain(node)) return [];
    if (!onlyAdds(node)) return [node];
    const typeArguments = basesOf(node)[0]?.typeArguments ?? [];
    return [...(node.typeParameters ?? []), ...typeArguments, ...node.members.map(libraryPartOf)];
  });
  return errorsIn(program, fileName, nodes);
}
