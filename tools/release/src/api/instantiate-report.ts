import { membersOf, type Report, type ReportedMember } from "autofluent";
import ts from "typescript";
import { parseDeclaration } from "./parse-signature.js";

/** Base types come before the types that extend them. */
export function generalFirst(report: Report): Set<string> {
  const ordered = new Set<string>();
  const visit = (key: string): void => {
    if (ordered.has(key)) return;
    report.types[key]?.extends?.forEach(visit);
    ordered.add(key);
  };
  Object.keys(report.types).forEach(visit);
  return ordered;
}

/**
 * Restates each member that a type inherits from a generic base with the type arguments that it passes, as
 * `(value: TMaterial)` becomes `(value: LineMaterial)`. Reports of version 1.0 lack the arguments, so those of the
 * `other` report are assumed. Where neither has them, the signatures that depend on them are left out.
 */
export function instantiateReport(report: Report, other: Report): Report {
  const types = { ...report.types };
  const result = { ...report, types };

  for (const key of generalFirst(report)) {
    const type = types[key];
    if (!type) continue;
    const inherited = membersOf(result, key);
    const restated: [string, ReportedMember][] = [];
    for (const baseKey of type.extends ?? []) {
      const base = types[baseKey];
      if (!base?.typeParameters) continue;
      const names = parseDeclaration(`${base.typeParameters}()`).typeParameters?.map(({ name }) => name.text) ?? [];
      const values = (type.baseTypeArguments ?? other.types[key]?.baseTypeArguments)?.[baseKey];
      const bindings = new Map(names.map((name, index) => [name, values ? (values[index] ?? name) : "unknown"]));
      for (const [name, member] of membersOf(result, baseKey)) {
        if (inherited.get(name) !== member) continue;
        const signatures = member.signatures.map((text) => substitute(text, bindings));
        const known = signatures.filter((text) => values || member.signatures.includes(text));
        restated.push([name, { ...member, signatures: known }]);
      }
    }
    types[key] = { ...type, members: { ...Object.fromEntries(restated), ...type.members } };
  }
  return result;
}

function descendantsOf(node: ts.Node): ts.Node[] {
  const found = [node];
  ts.forEachChild(node, (child) => void found.push(...descendantsOf(child)));
  return found;
}

function substitute(signature: string, bindings: ReadonlyMap<string, string>): string {
  if (![...bindings].some(([name, value]) => name !== value && signature.includes(name))) return signature;
  const declaration = parseDeclaration(signature);
  const nodes = descendantsOf(declaration);
  const own = nodes.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  const offset = declaration.name?.end ?? 0;
  return nodes.filter(ts.isTypeReferenceNode).reduceRight((text, { typeName }) => {
    const name = typeName.getText();
    const value = own.includes(name) ? undefined : bindings.get(name);
    if (value === undefined) return text;
    const operand = /^[\w$.]+$/.test(value) ? value : `(${value})`;
    return text.slice(0, typeName.getStart() - offset) + operand + text.slice(typeName.end - offset);
  }, signature);
}
