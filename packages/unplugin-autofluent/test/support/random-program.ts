import fc from "fast-check";
import { ENDINGS, ESCAPING_ENDINGS, POSITIONS } from "./positions.js";
import { ChainWriter, type Scope } from "./random-chain.js";

/** A statement with a chain in it. */
function statement(writer: ChainWriter, pause?: Scope["pause"]): string {
  const chain = (within: Scope["pause"]): string => writer.chain({ depth: 0, chains: [], pause: within });
  const here = (): string => chain(pause);
  const elsewhere = (): string => chain(undefined);
  const escaping = [
    () => `log(${here()} === kept)`,
    () => `kept = ${here()}; kept${writer.steps({ depth: 1, chains: [], pause })}`,
    () => `log([1, 2].map(() => ${elsewhere()}))`,
    () => `log(${here()}${writer.pick("", "?.")}[log("title")](n).size(n))`,
    () => `log([fixed].map(fluent)[0]${writer.steps({ depth: 1, chains: [], pause })})`,
    () => `log((${here()}).size(n))`,
    () => `log(new (class { field = ${elsewhere()} })().field)`,
  ];
  const placed = (): string => {
    const { text, canPause } = POSITIONS[writer.next(POSITIONS.length)]!;
    const ending = writer.pick(...ENDINGS, ...(writer.escapes ? ESCAPING_ENDINGS : []));
    const comment = writer.rarely(8, "", "/* @__PURE__ */ ");
    return text.replaceAll("@@", () => comment + (canPause ? here() : elsewhere()) + ending);
  };
  return writer.pick(
    here,
    placed,
    placed,
    placed,
    () => `for (const round of [1, 2]) ${here()}`,
    () => `n % 2 ? ${here()} : n && ${here()}`,
    () => `log([${here()}.$value, ${here()}.$value])`,
    ...(writer.escapes ? escaping : []),
  );
}

function program(tape: readonly number[], routed: boolean, escapes: boolean): string {
  const writer = new ChainWriter(tape, routed ? "run" : "do", escapes);
  const pause = ([undefined, "await", "yield"] as const)[writer.next(3)];
  const statements = Array.from({ length: 1 + writer.next(3) }, () => statement(writer, pause));
  // Two runs of the body take turns wherever it pauses, and `again` enters it once more from inside an argument.
  return `import { fluent } from "./${routed ? "routed" : "plain"}/index.js";${writer.pick("", " // useState")}
export default async function ({ make, log, onTouch }) {
  let n = 0, changing = make("changing"), reentries = 2, kept;
  const fixed = make("fixed"), list = [], map = new Map([[0, 0]]), later = [], runs = [];
  const settings = { title: 1, size: 2 }, pick = (o) => o.child;
  const reusable = (chain) => (kept = chain).title(n);
  const start = () => { const run = body.call("receiver"); ${pause === "yield" ? "run.next(); " : ""}runs.push(run) };
  const again = () => void (reentries-- > 0 && start());
  function* items() { try { yield log(n); yield log(n) } finally { log("closed") } }
  onTouch(() => n++);
  ${pause === "await" ? "async " : ""}function${pause === "yield" ? "*" : ""} body() {
    try {
      ${statements.join("\n      ")}
    } catch (error) { log(error.name); log(error.message.replace(/.*not a function/, "")) }
  }
  start(); start();
  ${pause === "yield" ? "while (runs.length > 0) { const run = runs.shift(); if (!run.next(n).done) runs.push(run) }" : ""}
  await new Promise(setImmediate);
  for (const action of later.splice(0)) action();
  await new Promise(setImmediate);
  log(list); log(map);
}`;
}

/** Modules whose default export takes a `World`. Without `escapes`, no chain in them needs a chain object. */
export function randomPrograms({ escapes }: { escapes: boolean }): fc.Arbitrary<string> {
  const tape = fc.array(fc.noBias(fc.nat(9999)), { maxLength: 250, size: "max" });
  return fc.tuple(tape, fc.boolean()).map(([numbers, routed]) => program(numbers, routed, escapes));
}
