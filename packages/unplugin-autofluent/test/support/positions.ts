// The places where an expression can stand, and the ways in which a chain can end.

/** Statements in which `@@` runs in the function around them, so that it may use `await` or `yield`. */
const IN_PLACE = [
  "@@",
  "log(@@)",
  "log(0)\n@@",
  "if (n >= 0) {}@@",
  "label: @@",
  "{ const a = @@, b = 1; log(a) }",
  "{ let a; a = @@; a ??= @@; log(a) }",
  "{ const { a = @@, [log('k')]: b = @@ } = {}, [c = @@] = []; log([a, b, c]) }",
  "log([@@, ...[@@]])",
  "log({ a: @@, [typeof @@]: 1, ...{ b: @@ } })",
  "log(`${typeof @@}`); log(((_, a) => a)`${@@}`)",
  "log([!@@, void @@, null === @@, @@ instanceof Array, 'a' in Object(@@)])",
  "log([@@ ?? 1, @@ && 2, n || @@, @@ ? @@ : @@, (@@, @@)])",
  "log([[1][typeof @@], log?.(@@), new Array(1, @@)])",
  "log(delete @@?.title)",
  "if (@@) log(1); else @@",
  "for (@@; n < 0; ) ; for (let i = 0; i < 1 && [@@]; i++, @@) ;",
  "for (const a of [@@]) log(a); for (const a in @@) break",
  "while (@@) break; do @@; while (0)",
  "switch (@@) { case @@: log(1)\ndefault: log(2)\n@@ }",
  "try { log(@@); throw @@ } catch (error) { log(error instanceof Error || error); @@ } finally { @@ }",
  "log(new (class extends (@@, Object) { [typeof @@]() {} })())",
];

/** Statements in which it runs in another function, or in none. */
const APART = [
  "log([1, 2].map(() => @@))",
  "log((() => () => @@)()())",
  "log((function () { 'use strict'\nreturn @@ })())",
  "log(new (class { get a() { return/**/@@ } })().a)",
  "log([...(function* () { yield @@ })()])",
  "void ((a = @@, b = () => @@) => log([a, b()]))()",
  "void (function ({ a = @@, [typeof @@]: b } = {}) { log(a) })()",
  "log(new (class { a = @@\nb = () => @@ })().b())",
  "log(new (class { #a = @@; b = [this.#a, @@] })())",
  "log((class { static a = @@; static { log(0)\n@@ } }).a)",
  "log(new (class extends Object { constructor(a = @@) { super(); this.a = [a, @@] } })())",
];

export const POSITIONS = [
  ...IN_PLACE.map((text) => ({ text, canPause: true })),
  ...APART.map((text) => ({ text, canPause: false })),
];

export const ENDINGS = [
  ".$value",
  "?.$value",
  '["$value"]',
  ".$value.child.title",
  "?.$value.child.focus(n)",
  "?.$value?.size",
  '?.$value["child"].title',
  '.$value[log("size")]',
  '?.$value\n?.["focus"]?.(n)',
  ".$isIn(list)",
  "?.$isKeyIn(map)",
  '.$indexIn(list)["toFixed"](1)',
];

/** These need a chain object. */
export const ESCAPING_ENDINGS = ["", '[log("title")](n)', ".$value?.()"];
