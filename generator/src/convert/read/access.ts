import type { ts } from "ts-morph";
import { pathKey } from "../model/library.js";
import type { Source } from "./source.js";

/** A variable or `this`, followed by fixed keys, such as `this.mesh.position`. */
export interface Access {
  readonly node: ts.Expression;
  readonly root: ts.Expression;
  readonly keys: readonly string[];
  /** The object that this access reads from: `this.mesh` for `this.mesh.position`. */
  readonly owner: Access | undefined;
  /** A key for comparing accesses. It is the same for those with the same root and keys, such as `a.b` and `a["b"]`. */
  readonly id: string;
}

function keyOf({ ts }: Source, node: ts.PropertyAccessExpression | ts.ElementAccessExpression): string | undefined {
  if (node.questionDotToken) return undefined;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function accessOf(source: Source, node: ts.Expression): Access | undefined {
  const { ts } = source;
  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword)
    return { node, root: node, keys: [], owner: undefined, id: ts.isIdentifier(node) ? node.text : "this" };
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const key = keyOf(source, node);
  const owner = key === undefined ? undefined : accessOf(source, node.expression);
  if (!owner || key === undefined) return undefined;
  return { node, root: owner.root, keys: [...owner.keys, key], owner, id: owner.id + pathKey([key]) };
}

/** The objects on the way to a member, from the root on: `a` and `a.b` for `a.b.c`. */
export const ownersOf = ({ owner }: Access): Access[] => (owner ? [...ownersOf(owner), owner] : []);

/** The last name in an access. */
export const nameOf = ({ keys, id }: Access): string => keys.at(-1) ?? id;
