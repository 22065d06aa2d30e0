import { HEADER } from "fluent-extensions/definitions";
import { ts } from "ts-morph";

function isExtension(node: ts.Node): boolean {
  const { fileName, text } = node.getSourceFile();
  if (/\/extend(?:\.d)?\.ts$/.test(fileName)) return text.startsWith(HEADER);
  const isVerb = ts.isInterfaceDeclaration(node.parent) && node.parent.name.text === "Verbs";
  return isVerb && fileName.endsWith("/types/verbs.d.ts");
}

/**
 * A type's properties, without the extension methods that a generated `extend.d.ts` has merged into it. The user's code
 * may import such a file, even this output's previous version, and that must not change what is generated.
 */
export function upstreamProperties(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  return checker.getPropertiesOfType(type).filter(({ declarations = [] }) => {
    return declarations.length === 0 || !declarations.every(isExtension);
  });
}
