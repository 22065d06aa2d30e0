// The statements of steps, as they stand in a helper whose first parameter is `object`.
import { access, around, match, memberOf, quote, receiverOf, type Statement } from "fluent-extensions/definitions";
import { globalName } from "../../print/nested.js";
import { describeClash, dialectOf, type Meaning } from "../meanings.js";
import type { ExtensionPrinter, Parameters } from "./context.js";

function printStatement(
  { helpers }: ExtensionPrinter,
  { modules }: Meaning,
  statement: Statement,
  args: Parameters,
): string {
  const library = { ...modules[0], dialect: dialectOf(modules) };
  const receiver = access("object", ...receiverOf(statement));
  const plain = (values: string): string => around(statement, "object").join(values);
  const through = (helper: string, ...values: string[]): string =>
    `${helpers.runtime(modules[0], helper)}(${values.join(", ")})`;
  return match(statement, {
    assign: () =>
      library.dialect.setterRoute
        ? through("assign", helpers.dialect(library), receiver, quote(memberOf(statement)), args.at(0))
        : plain(args.at(0)),
    call: () => plain(args.list),
    // Without options, the library's own call is all that the run time would make.
    subscribe: ({ via, key }) => (args.count === 1 ? plain(args.list) : through(via, receiver, quote(key), args.list)),
  });
}

function printMeaning(printer: ExtensionPrinter, meaning: Meaning, args: Parameters): string {
  return meaning.step
    .map((statement, index, { length }) => {
      const text = printStatement(printer, meaning, statement, args);
      return index === length - 1 ? text : `${access("object", ...statement.path)} ? ${text} : `;
    })
    .join("");
}

/** Whether the object has the member that a step uses. */
export function printTest(printer: ExtensionPrinter, { step }: Meaning): string {
  const tests = step.map((statement) => {
    const receiver = receiverOf(statement).map((key) => `?.[${quote(key)}]`);
    return `${quote(memberOf(statement))} in ${globalName(printer, "Object")}(object${receiver.join("")})`;
  });
  return tests.join(" || ");
}

/** Of several meanings, the object has to have the member of exactly one. */
export function printMeanings(
  printer: ExtensionPrinter,
  name: string,
  meanings: readonly Meaning[],
  args: Parameters,
): string {
  const statements = meanings.map((meaning) => printMeaning(printer, meaning, args));
  if (statements.length === 1) return `${statements.join()};`;
  const cases = statements.map(
    (statement, index) => `case "${meanings.map((_, at) => at === index).join()}": ${statement}; break;`,
  );
  const error = `new ${globalName(printer, "TypeError")}(${quote(describeClash(name, printer.extensions.modules))})`;
  const tests = meanings.map((meaning) => printTest(printer, meaning));
  return `switch ([${tests.join(", ")}].join()) { ${cases.join(" ")} default: throw ${error}; }`;
}
