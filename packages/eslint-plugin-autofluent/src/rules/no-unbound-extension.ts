import { ASTUtils, AST_NODE_TYPES, ESLintUtils, type TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { readLink } from "../types/links.js";
import { isExtension } from "../types/steps.js";
import { membersOf, stringsOf, typesOf } from "../types/types.js";

const ASSERTIONS: readonly AST_NODE_TYPES[] = [
  AST_NODE_TYPES.TSAsExpression,
  AST_NODE_TYPES.TSInstantiationExpression,
  AST_NODE_TYPES.TSNonNullExpression,
  AST_NODE_TYPES.TSSatisfiesExpression,
  AST_NODE_TYPES.TSTypeAssertion,
];

/** A call is compiled, and an assignment gives the object a method of its own. */
function isCalledOrAssigned(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent && ASSERTIONS.includes(parent.type)) return isCalledOrAssigned(parent);
  if (parent?.type === AST_NODE_TYPES.CallExpression) return parent.callee === node;
  return parent?.type === AST_NODE_TYPES.AssignmentExpression && parent.operator === "=" && parent.left === node;
}

/** The name of a member, if the source spells it out. */
function writtenName(key: TSESTree.Node, computed: boolean): string | undefined {
  if (!computed && key.type === AST_NODE_TYPES.Identifier) return key.name;
  const isSpelt =
    key.type === AST_NODE_TYPES.Literal ||
    (key.type === AST_NODE_TYPES.TemplateLiteral && key.expressions.length === 0);
  return (isSpelt && ASTUtils.getStringIfConstant(key)) || undefined;
}

export const noUnboundExtension = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: { description: "Disallow an extension method that is not called where it is named" },
    messages: {
      computed:
        "A computed name cannot be compiled, so the extension method {{name}} will be missing. Write out the call.",
      value:
        "Only a call of the extension method {{name}} can be compiled, so it will be missing here. Call it where you name it.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const types = typesOf(context);
    const typeOf = (node: TSESTree.Node): ts.Type => types.services.getTypeAtLocation(node);

    function check(objects: readonly ts.Type[], key: TSESTree.Node, written: string | undefined): void {
      const names = written === undefined ? stringsOf(types, typeOf(key)) : [written];
      const name = names.find((each) => objects.some((object) => membersOf(types, object, each).some(isExtension)));
      if (name) context.report({ node: key, messageId: written === undefined ? "computed" : "value", data: { name } });
    }

    /** The left side of an assignment is an object literal to the compiler, and has the type of one. */
    function typeTakenApart(pattern: TSESTree.ObjectPattern): ts.Type {
      const { parent } = pattern;
      return typeOf(parent.type === AST_NODE_TYPES.AssignmentExpression ? parent.right : pattern);
    }

    return {
      MemberExpression(member) {
        const { object, property, computed } = member;
        const written = writtenName(property, computed);
        if (property.type === AST_NODE_TYPES.PrivateIdentifier || (written && isCalledOrAssigned(member))) return;
        check([typeOf(object)], property, written);
      },
      ObjectPattern(pattern) {
        for (const property of pattern.properties) {
          if (property.type !== AST_NODE_TYPES.Property) continue;
          check([typeTakenApart(pattern)], property.key, writtenName(property.key, property.computed));
        }
      },
      'BinaryExpression[operator="in"]'({ left, right }: TSESTree.BinaryExpression) {
        if (left.type !== AST_NODE_TYPES.PrivateIdentifier) check([typeOf(right)], left, writtenName(left, true));
      },
      'CallExpression[callee.property.name="$call"]'(call: TSESTree.CallExpression) {
        const [key] = call.arguments;
        const link = readLink(types, call);
        if (key && link) check(link.objects, key, writtenName(key, true));
      },
    };
  },
});
