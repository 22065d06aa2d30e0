// Reads one call of a step or a verb, in either spelling.
import { ASTUtils, AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import { definitionOf, isVerb, type Role, type Step, type Verb } from "fluent-extensions/definitions";
import type ts from "typescript";
import { isExtension, stepOf } from "./steps.js";
import { isChain, membersOf, partsOf, type Types, typesAt } from "./types.js";

export interface Link {
  readonly name: string;
  readonly member: TSESTree.MemberExpression;
  readonly meaning: Step | Verb;
  /** The types that the object can have on which the statement runs. */
  readonly objects: readonly ts.Type[];
}

export function memberCalledBy({ callee }: TSESTree.CallExpression): TSESTree.MemberExpression | undefined {
  const member = callee.type === AST_NODE_TYPES.TSNonNullExpression ? callee.expression : callee;
  return member.type === AST_NODE_TYPES.MemberExpression ? member : undefined;
}

export function readLink(types: Types, call: TSESTree.CallExpression): Link | undefined {
  const member = memberCalledBy(call);
  const name = member && ASTUtils.getPropertyName(member);
  if (!member || !name) return undefined;
  const receiver = types.services.getTypeAtLocation(member.object);
  const parts = partsOf(types, receiver);
  const isOnChain = parts.some(isChain);
  const symbol = membersOf(types, receiver, name).find((each) => isOnChain || isExtension(each));
  const meaning = symbol && (isVerb(name) ? name : stepOf(symbol));
  return meaning && { name, member, meaning, objects: isOnChain ? typesAt(types, receiver, ["$value"]) : parts };
}

/** What a verb may do with one of its arguments. */
export function rolesOf(verb: Verb, index: number, count: number): Role[] {
  const { forms = [], rest } = definitionOf(verb);
  return rest ? [rest.role] : forms.flatMap((form) => (form.length === count && form[index]) || []);
}
