// Rewrites the calls along one expression, such as `a?.b.withX(1).withY(2)`. All of the source stays in place, and the
// helpers' calls are put around it:
//
//   a.b.withX(1)     withX(t = a.b, t.withX, 1)
//   super.withX(1)   withX(this, super.withX, 1)
//   a?.b.withX(1)    ifPresent(t = a)?.(withX(t = t.b, t.withX, 1))
//   a.withX?.(1)     optional(a, a.withX)?.(1)
//
// The temporary is read straight after it is written, so one serves for the whole expression.
import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import { pureCommentOf } from "../../read/comments.js";
import type { Module } from "../../read/module.js";
import { needsOwnFunction } from "../../read/position.js";
import { innermost, usageOf } from "../../read/syntax.js";
import { declarationOf, type ExtensionCall } from "../read/calls.js";
import type { ExtensionPrinter } from "./context.js";
import { printBind, printMethod, printOptionalMethod } from "./methods.js";

type Link = CallExpression | MemberExpression;

const isLink = (node: Node): node is Link => node.type === "CallExpression" || node.type === "MemberExpression";

const operandOf = (link: Link): Node => (link.type === "CallExpression" ? link.callee : link.object);

/** The last `?.` that can skip a link, which may be the link's own. */
function guardOf(node: Node): Link | undefined {
  if (node.type === "TSNonNullExpression") return guardOf(node.expression);
  return !isLink(node) ? undefined : node.optional ? node : guardOf(operandOf(node));
}

/** The offset of the first token after a node and its parentheses. */
function tokenAfter({ code }: Module, { end }: Node): number {
  const gap = /(?:[\s)]|\/\*[^]*?\*\/|\/\/.*)*/y;
  gap.lastIndex = end;
  gap.test(code);
  return gap.lastIndex;
}

/** The expression around a call that can move into a function: all that its `?.` skips, and no bare reference. */
function wholeOf(module: Module, call: Node): Node {
  if (!guardOf(call)) return call;
  let chain = call;
  while (chain.type !== "ChainExpression") chain = module.parentOf(chain);
  const { node, parent } = usageOf(module, chain);
  if (parent.type === "UnaryExpression" && parent.operator === "delete") return parent;
  if (parent.type === "TaggedTemplateExpression") return parent;
  return parent.type === "CallExpression" && parent.callee === node ? wholeOf(module, parent) : chain;
}

/** The text of an object that can be read twice in a row. A global may be a getter. */
function repeatable(module: Module, object: Node): string | undefined {
  const node = innermost(object);
  if (node.type === "ThisExpression") return "this";
  return node.type === "Identifier" && declarationOf(module, node) ? node.name : undefined;
}

/** Calls have to be handed to it from the outside in. */
class ExpressionPrinter {
  /** The `?.` links that are rewritten, each with the text that goes before the rest of its expression. */
  readonly #guards = new Map<Link, string>();
  #temporary: string | undefined;

  constructor(
    private readonly printer: ExtensionPrinter,
    private readonly whole: Node,
    private readonly isSite: (call: Node) => boolean,
  ) {}

  call(site: ExtensionCall): void {
    const { module, text } = this.printer;
    const { member, call } = site;
    if (call.optional) return this.#open(printOptionalMethod(this.printer, site), member, member.end, ")");
    // The parentheses of `(a.withX)(1)` go.
    if (call.start < member.start) text.update(call.start, member.start, "");
    text.update(member.end, tokenAfter(module, call.typeArguments ?? call.callee) + 1, ", ");
    this.#open(printMethod(this.printer, site), member, call.end, "");
  }

  /** Replaces each `?.` that skips one of the calls. */
  finish(): void {
    const { module, text } = this.printer;
    for (const [guard, opening] of this.#guards) {
      const token = tokenAfter(module, operandOf(guard));
      const dot = guard.type === "MemberExpression" && !guard.computed ? "." : "";
      text.update(token, token + 2, `)?.(${opening}${this.#take()}${dot}`);
    }
  }

  /** Starts `helper(object, object.name`. Its call ends at `end`, with `closing`. */
  #open(helper: string, member: MemberExpression, end: number, closing: string): void {
    const { module, text } = this.printer;
    const guard = guardOf(member);
    const isNew = guard !== undefined && !this.#guards.has(guard);
    text.prependLeft(end, closing + (isNew ? ")" : ""));
    const put = (opening: string): unknown =>
      guard ? this.#guards.set(guard, (this.#guards.get(guard) ?? "") + opening) : this.#before(member, opening);

    if (member.object.type === "Super") put(`${helper}(this, `);
    else if (guard === member) put(`${helper}(${this.#take()}, `);
    else {
      const object = repeatable(module, member.object);
      put(object ? `${helper}(` : `${helper}(${this.#take()} = `);
      text.appendLeft(tokenAfter(module, member.object), `, ${object ?? this.#take()}`);
    }
    if (isNew) this.#guard(guard);
  }

  #guard(guard: Link): void {
    const { helpers } = this.printer;
    this.#before(guard, `${helpers.ifPresent()}(${this.#take()} = `);
    // The function of `a.b?.()` goes into the temporary, and has to take its `this` along.
    const callee = guard.type === "CallExpression" ? innermost(guard.callee) : undefined;
    if (callee?.type === "MemberExpression" && !this.isSite(guard)) {
      this.#open(printBind(this.printer), callee, callee.end, ")");
    }
  }

  #before({ start }: Node, opening: string): void {
    const { module, text } = this.printer;
    // `return(a).withX()` has no space to spare.
    text.appendRight(start, /\w/.test(module.code.charAt(start - 1)) ? ` ${opening}` : opening);
  }

  #take(): string {
    const { start } = this.whole;
    return (this.#temporary ??= this.printer.temporaries.take(this.whole, { start, end: start }));
  }
}

/** `sites` are in source order. */
export function printCalls(printer: ExtensionPrinter, sites: readonly ExtensionCall[]): void {
  const { module, temporaries } = printer;
  const remaining = new Map<Node, ExtensionCall>(sites.map((site) => [site.call, site]));
  for (const call of remaining.keys()) {
    const whole = wholeOf(module, call);
    if (pureCommentOf(module, whole) && needsOwnFunction(module, whole)) temporaries.enclose(whole);
    const expression = new ExpressionPrinter(printer, whole, (link) => remaining.has(link));
    for (let link = call; isLink(link); link = innermost(operandOf(link))) {
      const site = remaining.get(link);
      if (site) expression.call(site);
      remaining.delete(link);
    }
    expression.finish();
  }
}
