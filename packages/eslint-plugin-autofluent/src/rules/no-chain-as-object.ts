import { AST_NODE_TYPES, ESLintUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { looseReceiverOf, mayBeReceived } from "../types/receivers.js";
import { isChain, isMissing, partsOf, typesOf } from "../types/types.js";

/** The expressions that can give a chain. Conditions and literals are judged by their parts. */
const NEEDS_PARENTHESES = "AwaitExpression, TSAsExpression, TSSatisfiesExpression, TSTypeAssertion, YieldExpression";
const OTHERS = "CallExpression, ChainExpression, Identifier, MemberExpression, TSNonNullExpression";

function unwrap(fixer: TSESLint.RuleFixer, node: TSESTree.Node, ending: string): TSESLint.RuleFix[] {
  if (NEEDS_PARENTHESES.split(", ").includes(node.type)) {
    return [fixer.insertTextBefore(node, "("), fixer.insertTextAfter(node, `)${ending}`)];
  }
  const isShorthand = node.parent?.type === AST_NODE_TYPES.Property && node.parent.shorthand;
  return [fixer.insertTextAfter(node, isShorthand && "name" in node ? `: ${node.name as string}${ending}` : ending)];
}

export const noChainAsObject = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: { description: "Disallow a chain where its object is meant, and the compiler cannot tell" },
    fixable: "code",
    messages: {
      copy: "This copies the properties of a chain, not those of its object. Add .$value.",
      text: "This makes text of a chain, not of its object. Add .$value.",
      untyped: "This passes on a chain, not its object, to a place that takes any value. Add .$value.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const types = typesOf(context);

    function check(node: TSESTree.Node): void {
      if (!mayBeReceived(node)) return;
      if (!ts.isExpression(types.services.esTreeNodeToTSNodeMap.get(node))) return;
      const parts = partsOf(types, types.services.getTypeAtLocation(node));
      const elements = parts.flatMap(
        (part) => (types.checker.isArrayLikeType(part) && part.getNumberIndexType()) || [],
      );
      const messageId = [...parts, ...elements].some(isChain) && looseReceiverOf(types, node);
      if (!messageId) return;
      // An array of chains, or a value that may be something else, has no `$value`.
      const isFixable = parts.every((part) => isChain(part) || isMissing(part));
      const ending = parts.some(isMissing) ? "?.$value" : ".$value";
      context.report({ node, messageId, fix: isFixable ? (fixer) => unwrap(fixer, node, ending) : null });
    }

    return { [`${NEEDS_PARENTHESES}, ${OTHERS}`]: check };
  },
});
