import { ASTUtils, AST_NODE_TYPES, ESLintUtils, type TSESTree } from "@typescript-eslint/utils";
import { access, type Step, type Verb } from "fluent-extensions/definitions";
import type ts from "typescript";
import { type Link, memberCalledBy, readLink, rolesOf } from "../types/links.js";
import { returnsPromise } from "../types/results.js";
import { mayBePromise, partsOf, signaturesOf, stringsOf, type Types, typesAt, typesOf } from "../types/types.js";

/** Whether an inline function deals with its own errors: it is one `try` with a `catch`, or ends in `.catch(...)`. */
function catchesErrors(callback: TSESTree.Node): boolean {
  if (!ASTUtils.isFunction(callback)) return false;
  const [only, ...others] = callback.body.type === AST_NODE_TYPES.BlockStatement ? callback.body.body : [callback.body];
  if (!only || others.length > 0) return false;
  if (only.type === AST_NODE_TYPES.TryStatement) return only.handler !== null;
  const returned = only.type === AST_NODE_TYPES.ReturnStatement ? only.argument : only;
  const call = returned?.type === AST_NODE_TYPES.ChainExpression ? returned.expression : returned;
  if (call?.type !== AST_NODE_TYPES.CallExpression) return false;
  const member = memberCalledBy(call);
  const name = member && ASTUtils.getPropertyName(member);
  return (name === "catch" && call.arguments.length > 0) || (name === "then" && call.arguments.length > 1);
}

const resultsOf = (types: Types, type: ts.Type | undefined): ts.Type[] =>
  type ? signaturesOf(types, type).map((signature) => signature.getReturnType()) : [];

/** A callback of an extension verb often returns the object that it got, which may itself have a `then`. */
function mayReject(types: Types, callback: TSESTree.Node): boolean {
  return signaturesOf(types, types.services.getTypeAtLocation(callback)).some((signature) => {
    const result = signature.getReturnType();
    const [given] = signature.parameters;
    const isGiven = given !== undefined && partsOf(types, types.checker.getTypeOfSymbol(given)).includes(result);
    return !isGiven && mayBePromise(types, result) && !catchesErrors(callback);
  });
}

/** Some libraries wait for their handlers, and say so in the handler's type. */
function isAwaited(types: Types, handler: TSESTree.Node): boolean {
  const node = types.services.esTreeNodeToTSNodeMap.get(handler) as ts.Expression;
  return resultsOf(types, types.checker.getContextualType(node)).some((result) => mayBePromise(types, result));
}

function isIgnored(call: TSESTree.Node): boolean {
  const { parent } = call;
  if (parent?.type === AST_NODE_TYPES.ChainExpression) return isIgnored(parent);
  return parent?.type === AST_NODE_TYPES.ExpressionStatement;
}

export const noDroppedPromise = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: { description: "Disallow a promise that a step or a verb drops" },
    messages: {
      method: "{{name}} drops the promise that {{method}}() returns. End the chain, and await the plain call.",
      callback:
        "{{name}} drops the promise that this function returns. Catch its errors inside it, or await it outside the chain.",
    },
    schema: [
      {
        type: "object",
        properties: { handlers: { type: "boolean", description: "Whether to check the handlers of events." } },
        additionalProperties: false,
      },
    ],
  },
  defaultOptions: [{ handlers: true }],
  create(context, [{ handlers }]) {
    const types = typesOf(context);

    function checkMethod(
      { name, member, objects }: Link,
      path: readonly string[],
      args: TSESTree.CallExpressionArgument[],
    ): void {
      const methods = objects.flatMap((object) => typesAt(types, object, path));
      if (!methods.some((method) => returnsPromise(types, method, args))) return;
      const method = access("", ...path).replace(/^\./, "");
      context.report({ node: member.property, messageId: "method", data: { name, method } });
    }

    function checkCallback({ name }: Link, callback: TSESTree.Node): void {
      if (mayReject(types, callback)) context.report({ node: callback, messageId: "callback", data: { name } });
    }

    function checkVerb(link: Link, verb: Verb, call: TSESTree.CallExpression): void {
      const [first, ...rest] = call.arguments;
      if (!first) return;
      if (verb === "$call") {
        for (const key of stringsOf(types, types.services.getTypeAtLocation(first))) checkMethod(link, [key], rest);
      }
      if (verb === "$map" && isIgnored(call)) checkCallback(link, first);
      for (const [index, argument] of call.arguments.entries()) {
        const roles = rolesOf(verb, index, call.arguments.length);
        if (roles.includes("action") || roles.includes("piece")) checkCallback(link, argument);
      }
    }

    function checkStep(link: Link, [{ operation, path }]: Step, call: TSESTree.CallExpression): void {
      const [handler] = call.arguments;
      if (operation === "call") checkMethod(link, path, call.arguments);
      if (operation === "subscribe" && handlers && handler && !isAwaited(types, handler)) checkCallback(link, handler);
    }

    return {
      CallExpression(call) {
        const link = readLink(types, call);
        if (typeof link?.meaning === "string") checkVerb(link, link.meaning, call);
        else if (link) checkStep(link, link.meaning, call);
      },
    };
  },
});
