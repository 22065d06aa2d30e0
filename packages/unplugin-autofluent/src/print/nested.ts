// The statements of `$in`. A key or a short path that is written out needs nothing of the run time.
import { access, quote } from "fluent-extensions/definitions";
import type { Node } from "oxc-parser";
import type { Module } from "../read/module.js";
import { innermost, isFunction, nameOf, stringOf } from "../read/syntax.js";
import { printPiece } from "./callbacks.js";
import { type Code, code } from "./code.js";
import type { StepPrinter } from "./context.js";
import { callRuntime, reusableOperands } from "./operands.js";
import { printValues } from "./values.js";

/** Any run of a path's links may be one key, so each further link doubles the cases. The run time is smaller then. */
const MOST_INLINED_LINKS = 3;

/** The keys that a selector such as `o => o.a.b` follows. */
function keysOf(selector: Node): string[] | undefined {
  const arrow = innermost(selector);
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async || arrow.params.length !== 1) return undefined;
  const keys: string[] = [];
  let node = innermost(arrow.body);
  for (; node.type === "MemberExpression" && !node.optional; node = innermost(node.object)) {
    const name = nameOf(node.property, node.computed);
    if (name === undefined) return undefined;
    keys.unshift(name);
  }
  const [parameter] = arrow.params;
  const isParameter = node.type === "Identifier" && parameter?.type === "Identifier" && node.name === parameter.name;
  return isParameter ? keys : undefined;
}

const declaredNames = new WeakMap<Module, ReadonlySet<string | undefined>>();

/** A global's name, which a module may have taken, as in `import { Object } from "ol"`. */
export function globalName({ module }: Pick<StepPrinter, "module">, name: string): string {
  const taken = declaredNames.get(module) ?? new Set(module.nodes.map((node) => module.variableOf(node)?.name));
  declaredNames.set(module, taken);
  return taken.has(name) ? `globalThis.${name}` : name;
}

/** `value`, or the run time's error if it is missing. `name` is a path or a selector. */
function present(step: StepPrinter, value: string, name: string): string {
  const error = `${globalName(step, "TypeError")}(\`$in: \${name} is \${value}\`)`;
  return `${step.helpers.local("present", `(value, name) { if (value == null) throw ${error}; return value; }`)}(${value}, ${name})`;
}

/**
 * The expression that follows `links` from `object`, from the link `from` on. As at run time, the longest key wins.
 * With more than one link it is the body of a helper, whose parameter `object` it uses as a variable. Its result may
 * be missing.
 */
function follow(step: StepPrinter, object: string, links: readonly string[], from = 0): string {
  const cases = links.slice(from).map((_, index) => {
    const to = from + index + 1;
    const key = links.slice(from, to).join(".");
    const member = access(object, key);
    const read = to < links.length ? present(step, member, quote(links.slice(0, to).join("."))) : member;
    let rest = read;
    // An object that is asked for a dotted key is written twice, so it needs a variable.
    if (to < links.length - 1) rest = `(object = ${read}, ${follow(step, "object", links, to)})`;
    else if (to < links.length) rest = follow(step, read, links, to);
    return index === 0 ? rest : `${quote(key)} in ${globalName(step, "Object")}(${object}) ? ${rest} : `;
  });
  return cases.reverse().join("");
}

/** The statements that evaluate the selector, and those that then put the nested object in `inner`. */
function printDescent(step: StepPrinter, selector: Node, inner: string): { setup: Code[]; descent: Code } {
  const links = stringOf(selector)?.split(".");
  if (links && links.length <= MOST_INLINED_LINKS && !links.some((link) => /^(__proto__|prototype)$/.test(link))) {
    const from = (object: string): string => present(step, follow(step, object, links), quote(links.join(".")));
    const helper = links.length > 1 && step.helpers.local("path", `(object) { return ${from("object")}; }`);
    const found = helper ? `${helper}(${step.object})` : from(step.object);
    return { setup: [], descent: `${inner} = ${found}` };
  }
  const keys = keysOf(selector);
  if (keys) {
    // As a function that nothing calls, the selector would be missed in a coverage report.
    const source = quote(step.module.code.slice(selector.start, selector.end));
    return { setup: [], descent: `${inner} = ${present(step, access(step.object, ...keys), source)}` };
  }
  const { setup, values } = reusableOperands(step, [selector]);
  const [picker = ""] = values;
  const found =
    isFunction(innermost(selector)) && typeof picker === "string"
      ? present(step, `${picker}(${step.object})`, picker)
      : callRuntime(step, "nested", step.object, picker);
  return { setup, descent: code`${inner} = ${found}` };
}

export function printIn(step: StepPrinter, selector: Node, change: Node): Code[] {
  const inner = step.temporary();
  const { setup, descent } = printDescent(step, selector, inner);
  const [piece] = step.link.pieces;
  if (piece) return [...setup, descent, printPiece(step, piece, inner)];
  return [...setup, ...printValues({ ...step, object: inner }, change, [descent])];
}
