// Writes random programs with extension methods from a tape of numbers. Each list has its simplest choice first.
import fc from "fast-check";
import { ChainWriter, type Scope } from "../../support/random-chain.js";
import type { Output } from "./project.js";

const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth + 1 });

/** Takes values, arguments and selectors from the writer of chains. Its own expressions are on the objects themselves. */
class CallWriter {
  readonly chains: ChainWriter;
  readonly pick: ChainWriter["pick"];
  #count = 100;

  constructor(
    tape: readonly number[],
    private readonly prefix: string,
  ) {
    this.chains = new ChainWriter(tape, prefix, false);
    this.pick = (...options) => this.chains.pick(...options);
  }

  object(scope: Scope): string {
    const label = this.#count++;
    if (scope.depth > 3) return `make(${label})`;
    const usual = () =>
      this.pick(
        `make(${label})`,
        "fixed",
        "changing",
        "this",
        `stranger(${label})`,
        `stranger(${label}, () => make(n))`,
        `make(${label}, Subclass)`,
        `make(${label}, Subclass).withTitle(n++)`,
        "holder.getter",
        `(log(n), make(${label}))`,
        () => `(${this.expression(deeper(scope))})`,
        () => `${this.chains.chain(deeper(scope))}${this.pick(".", "?.")}$value`,
        () => (scope.pause === "await" ? `(await make(${label}))` : "(fixed)"),
      );
    const odd = ["null", "undefined", "({ title: 1 })", "Object.create(null)", "stranger(0, () => null)", "shadowed"];
    return this.chains.rarely(12, usual, () => this.pick(...odd));
  }

  value(scope: Scope): string {
    return this.chains.rarely(
      4,
      () => this.chains.value(scope),
      () => this.expression(deeper(scope)),
    );
  }

  callback(scope: Scope, extra = ""): string {
    const body = (pause?: "await") => `o${this.links({ ...deeper(scope), pause })}`;
    return this.pick(
      () => `(o${extra}) => ${body()}`,
      () => `function (o${extra}) { log(this); log([...arguments]) }`,
      () => `async (o${extra}) => { try { ${body("await")} } catch (error) { log(error.name) } }`,
      "log",
      "(n++, log)",
    );
  }

  /** A method's name and its arguments. */
  step(scope: Scope): [name: string, args: string] {
    const { chains, prefix, pick } = this;
    const [value, args] = [() => this.value(scope), () => chains.args(scope)];
    const callback = (extra?: string) => this.callback(scope, extra);
    const spread = (list: string) => pick(list, list, `...[${list}]`);
    const steps: [string, () => string][] = [
      ["withTitle", value],
      ["withSize", args],
      [`${prefix}Focus`, args],
      ["setPosition", args],
      [pick("withChildTitle", "withChildChildSize", `${prefix}ChildFocus`, "setChildPosition"), args],
      [
        `when${pick("Change", "Data", "Tick", "Ready", "ChildChange")}`,
        () => spread(`log${pick("", "", ", { once: true }", ", undefined", ", log({ passive: n })")}`),
      ],
      [pick("$tap", "$use"), () => spread(callback())],
      ["$if", () => spread(`${value()}, ${callback()}${pick("", ", undefined", () => `, ${callback()}`)}`)],
      ["$ifDefined", () => spread(`${pick(value, "null")}, ${callback(", item")}`)],
      ["$each", () => spread(`${pick("[n, n++]", "items()", "[]")}, ${callback(", item, index")}`)],
      ["$in", () => spread(`${chains.selector()}, ${pick(callback, () => chains.values(scope))}`)],
      ["$set", () => spread(chains.values(scope))],
      ["$call", () => `${pick('"focus"', 'log("focus")')}, ${args()}`],
      ["$add", () => spread(`make(n), ${pick("fixed", "fluent(fixed)")}`)],
      ["$addTo", () => spread(pick("fixed", "list", "fluent(list)", "n++, map", "() => n++, map"))],
      ["$removeFrom", () => spread(pick("fixed", "list", "() => n, map"))],
      [pick("withTitle", "withTitle", "withLocked"), () => "n++"],
    ];
    const [name, written] = steps[chains.next(steps.length)]!;
    return [name, written()];
  }

  link(scope: Scope): string {
    const call = () => {
      const [name, args] = this.step(scope);
      const member = this.pick(
        `.${name}`,
        `.${name}`,
        `\n  .${name}`,
        `?.${name}`,
        `["${name}"]`,
        `?.["${name}"]`,
        ` /* ) */ . ${name}`,
      );
      // An optional call looks for the step's member first, which a getter on the way to a nested one would notice.
      const optional = /Child|Position/.test(name) ? "" : "?.";
      return `${member}${this.pick("", "", "", optional, " /* ( */ ")}(${args})`;
    };
    const others = [
      ".child",
      "?.child",
      '?.[log("child")]',
      ".itself()",
      ".itself?.(n++)",
      "?.itself?.()",
      '["itself"]?.()',
    ];
    const missing = [".nothing?.child", "?.nothing", ".gone?.(n++)", "?.gone"];
    return this.chains.rarely(4, call, () =>
      this.chains.rarely(
        4,
        () => this.pick(...others),
        () => this.pick(...missing),
      ),
    );
  }

  links(scope: Scope): string {
    const length = scope.depth > 3 ? 0 : 1 + this.chains.next(scope.depth === 0 ? 5 : 2);
    return Array.from({ length }, () => this.link(scope)).join("");
  }

  expression(scope: Scope): string {
    return this.object(scope) + this.links(scope);
  }

  statement(pause: Scope["pause"]): string {
    const here = () => this.expression({ depth: 0, chains: [], pause });
    const elsewhere = () => this.expression({ depth: 0, chains: [] });
    return this.pick(
      () => `log(${here()})`,
      here,
      () => `for (const round of [1, 2]) ${here()}`,
      () => `log([1, 2].map(() => ${elsewhere()}))`,
      () => `void ((given = ${elsewhere()}) => log(given))()`,
      () => `log(new (class extends Widget { field = ${elsewhere().replaceAll("this", "fixed")} })().field)`,
      () => `log((${here()}.itself)())`,
      () => `void ((given = (${elsewhere()}?.itself)()) => log(given))()`,
      () => `void ((given = delete ${elsewhere()}?.title) => log(given))()`,
      () => `log(typeof(fixed)${this.links({ depth: 1, chains: [], pause })})`,
      () =>
        `log((${this.pick("fixed", "holder.getter")}.withTitle)(n++)${this.links({ depth: 1, chains: [], pause })})`,
      () => `log(/* @__PURE__ */ ${here()})`,
    );
  }
}

function program(tape: readonly number[], output: Output): string {
  const writer = new CallWriter(tape, output === "routed" ? "run" : "do");
  const pause = ([undefined, "await", "yield"] as const)[writer.chains.next(3)];
  const statements = Array.from({ length: 1 + writer.chains.next(3) }, () => writer.statement(pause));
  const onSuper = `super${writer.pick(".withTitle", '["withTitle"]', ".withTitle?.", ".withSize")}(n, ...args)`;
  // Two runs of the body take turns wherever it pauses, and `again` enters it once more from inside an argument.
  return `import { fluent } from "./${output}/index.js";
export default async function ({ Widget, make, stranger, log, onTouch }) {
  let n = 0, changing = make("changing"), reentries = 2;
  const fixed = make("fixed"), list = [], map = new Map(), later = [], runs = [];
  const settings = { title: 1, size: 2 }, pick = (o) => o.child;
  const holder = { get getter() { return make(log(n++)) } };
  const shadowed = Object.assign(new Widget(), { withTitle: null, withSize: 0 });
  class Subclass extends Widget {
    withTitle(...args) { log("overridden"); return ${onSuper}${writer.pick("", "?.child", ".withSize(n)")} }
  }
  const start = () => { const run = body.call(make("receiver")); ${pause === "yield" ? "run.next(); " : ""}runs.push(run) };
  const again = () => void (reentries-- > 0 && start());
  function* items() { try { yield log(n); yield log(n) } finally { log("closed") } }
  onTouch(() => n++);
  ${pause === "await" ? "async " : ""}function${pause === "yield" ? "*" : ""} body() {
    ${statements.map((statement) => `try { ${statement} } catch (error) { log(error.name) }`).join("\n    ")}
  }
  start(); start();
  ${pause === "yield" ? "while (runs.length > 0) { const run = runs.shift(); if (!run.next(n).done) runs.push(run) }" : ""}
  await new Promise(setImmediate);
  for (const action of later.splice(0)) try { action() } catch (error) { log(error.name) }
  log(list); log(map);
}`;
}

export const randomPrograms = fc
  .tuple(fc.array(fc.noBias(fc.nat(9999)), { maxLength: 300, size: "max" }), fc.constantFrom<Output>("plain", "routed"))
  .map(([tape, output]) => ({ output, source: program(tape, output) }));
