// The helpers that calls become. `mesh.withName("hull")` turns into `withName(mesh, mesh.withName, "hull")`, where
//
//   function withName(object, method, a0) {
//     if (method !== undefined || isPlainObject) return callOwn(object, method, [a0]);
//     object.name = a0;
//     return object;
//   }
//
// The method is looked up once, before the arguments, as in any call. Since the lookup stays where the call was, an
// engine learns the object's class there, and reduces the helper to its statement. The user's code gains no branch and
// no assignment to the object, which coverage reports and React Compiler would hold against an unrelated call.
import { globalName } from "../../print/nested.js";
import { isExtensionVerb } from "../extensions.js";
import { describeClash, type Meaning, meaningsOf } from "../meanings.js";
import type { ExtensionCall } from "../read/calls.js";
import { type ExtensionPrinter, parametersFor } from "./context.js";
import { printMeanings, printTest } from "./steps.js";
import { printVerb } from "./verbs.js";

function meaningsAt({ extensions: { modules } }: ExtensionPrinter, { name }: ExtensionCall): Meaning[] {
  const meanings = meaningsOf(name, modules);
  if (!meanings) throw new Error(describeClash(name, modules));
  return meanings;
}

/**
 * Only instances of classes have extension methods, and a member of their own goes first. Each helper repeats this
 * test, which compresses to nothing, where a call would cost a check of its target.
 */
function isTaken(printer: ExtensionPrinter): string {
  const object = globalName(printer, "Object");
  const isPlain = `(${object}.getPrototypeOf(object) ?? ${object}.prototype) === ${object}.prototype`;
  return `method !== void 0 || ${isPlain}`;
}

/** `method.call` could be a member of the function's own, or reach a proxy. What is no function throws as usual. */
function callOwn(printer: ExtensionPrinter): string {
  const call = `${globalName(printer, "Reflect")}.apply(method, object, args)`;
  return printer.helpers.local(
    "callOwn",
    `(object, method, args) { return typeof method === "function" ? ${call} : method(); }`,
  );
}

/** `bind(object, object.method)?.(...)` is `object.method?.(...)`. */
export function printBind(printer: ExtensionPrinter): string {
  const bound = `(...args) => ${callOwn(printer)}(object, method, args)`;
  return printer.helpers.local("bind", `(object, method) { if (method != null) return ${bound}; }`);
}

/** The name of a function `(object, method, ...args)` that does what the call does. */
export function printMethod(printer: ExtensionPrinter, site: ExtensionCall): string {
  const { name, call } = site;
  const args = parametersFor(
    call.arguments.some(({ type }) => type === "SpreadElement") ? undefined : call.arguments.length,
  );
  const statement = isExtensionVerb(name)
    ? printVerb(printer, name, args)
    : printMeanings(printer, name, meaningsAt(printer, site), args);
  const own = `if (${isTaken(printer)}) return ${callOwn(printer)}(object, method, [${args.list}]);`;
  return printer.helpers.local(
    name.replace(/[^\w$]/g, "_"),
    `(object, method, ${args.list}) { ${own} ${statement} return object; }`,
  );
}

/**
 * The name of a function `(object, method)` that gives what `object.method?.(...)` calls, if anything. Such a call may
 * well be meant to do nothing, so a step applies only to an object that has its member.
 */
export function printOptionalMethod(printer: ExtensionPrinter, site: ExtensionCall): string {
  const tests = isExtensionVerb(site.name)
    ? ["true"]
    : meaningsAt(printer, site).map((each) => printTest(printer, each));
  const applies = `method != null || (!(${isTaken(printer)}) && (${tests.join(" || ")}))`;
  const bound = `(...args) => ${printMethod(printer, site)}(object, method, ...args)`;
  return printer.helpers.local("optional", `(object, method) { if (${applies}) return ${bound}; }`);
}
