import type { ts } from "ts-morph";
import { identifiersOf, type Source } from "../read/source.js";

/** The words that cannot name a variable. A class `Switch` or a key `default` would otherwise suggest one. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** Gives names that the file does not use yet: `mesh`, then `mesh2`. */
export function namerFor(source: Source): (wanted: string) => string {
  const given = new Set(RESERVED);
  const { ts } = source;
  const isVariable = (node: ts.Identifier): boolean =>
    !(
      (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) &&
      node.parent.name === node
    );
  return (wanted) => {
    let name = wanted;
    for (let count = 2; given.has(name) || identifiersOf(source).get(name)?.some(isVariable); count++)
      name = `${wanted}${count}`;
    given.add(name);
    return name;
  };
}
