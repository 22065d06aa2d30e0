// Writes random chains from a tape of numbers. Each list has its simplest choice first, so that shrinking the tape
// shrinks the program.

/** What an expression may use where it stands. */
export interface Scope {
  readonly depth: number;
  readonly pause?: "await" | "yield" | undefined;
  /** The parameters of the enclosing callbacks, which hold chains. */
  readonly chains: readonly string[];
}

type Option = string | (() => string);

export class ChainWriter {
  #position = 0;
  #count = 0;

  constructor(
    private readonly tape: readonly number[],
    /** What comes before a method's name in this package. */
    private readonly prefix: string,
    /** Whether to write chains that escape, too. */
    readonly escapes: boolean,
  ) {}

  next(limit: number): number {
    return (this.tape[this.#position++] ?? 0) % limit;
  }

  pick(...options: Option[]): string {
    const option = options[this.next(options.length)] ?? "";
    return typeof option === "string" ? option : option();
  }

  /** The second option one time in `odds`: errors end a program, so they have to be rare. */
  rarely(odds: number, usual: Option, rare: Option): string {
    return this.pick(this.next(odds) === odds - 1 ? rare : usual);
  }

  object(scope: Scope): string {
    const made = `make(${this.#count++})`;
    if (scope.depth > 3) return made;
    const usual = (): string =>
      this.pick(made, "fixed", "changing", `(log(n), ${made})`, () => `${this.chain(deeper(scope))}.$value`);
    return this.rarely(30, usual, () => this.pick("null", "undefined", "7", "() => 0"));
  }

  value(scope: Scope): string {
    if (scope.depth > 3) return "n";
    const inner = deeper(scope);
    return this.pick(
      "1",
      "n",
      "n++",
      "log(n)",
      "fixed",
      "changing",
      "-2",
      "`${n}`",
      "[n]",
      "{ n, fixed }",
      "[1, { a: 2 }]",
      "(n++, n)",
      "() => n",
      "function () {}",
      "class {}",
      "this",
      "again()",
      "(changing = make(n))",
      () => `${this.pick("", "/* @__PURE__ */", "/* a */ /* @__PURE__ */ // b\n")}${this.chain(inner)}.$value`,
      () => (scope.pause ? `(${scope.pause} (${this.value(inner)}))` : "undefined"),
      () => (scope.pause ? `${scope.pause} n` : "null"),
      () => (scope.chains.length > 0 ? `${this.pick(...scope.chains)}.$value` : "'text'"),
      () => (this.escapes ? this.pick(() => this.chain(inner), ...scope.chains) : "true"),
    );
  }

  args(scope: Scope): string {
    const argument = (): string =>
      this.rarely(
        6,
        () => this.value(scope),
        () => `...${this.pick("[]", "[n++, n]", "items()")}`,
      );
    return Array.from({ length: this.next(4) }, argument).join(", ");
  }

  piece(scope: Scope, extra = ""): string {
    const name = this.pick("c", "d");
    const inner: Scope = { depth: scope.depth + 1, chains: [...scope.chains, name] };
    const parameters = `(${name}${extra})`;
    const use = (within = inner): string => `${name}${this.steps(within)}`;
    return this.pick(
      () => `${parameters} => ${this.pick("", "/* @__PURE__ */ ")}${use()}`,
      () => `${parameters} => ${this.pick(...inner.chains)}${this.steps(inner)}`,
      () => `${parameters} => { ${use()}\n return ${use()} }`,
      () => `function ${parameters} { ${use()}; }`,
      () => `${parameters} => later.push(() => { ${use()}${extra && ".title(item).size(index)"} })`,
      // Nothing awaits an async callback, so it has to catch its own errors.
      () =>
        `async ${parameters} => { try { return ${use({ ...inner, pause: "await" })} } catch (error) { log(error.name) } }`,
      () => `${parameters} => log(n) % 2 ? ${use()} : ${use()}`,
      () =>
        this.escapes
          ? this.pick(
              "reusable",
              () => `${parameters} => log(${use()})`,
              () => `${parameters} => { kept = ${use()} }`,
              "({ $value }) => log($value)",
            )
          : "() => log(n)",
    );
  }

  /** An object, or a chain that a verb takes the object from. */
  element(scope: Scope): string {
    return this.pick(
      () => this.object(scope),
      () => this.chain(deeper(scope)),
      ...scope.chains,
    );
  }

  /** The first argument of `$in`. Some objects have the dotted keys in these paths, and the others have the links. */
  selector(): string {
    const path = (): string => JSON.stringify(Array.from({ length: 1 + this.next(4) }, () => "child").join("."));
    return this.pick(path, path, "(o) => o.child.child", "(o) => log(o).child", () => `log(${path()})`, "(n++, pick)");
  }

  values(scope: Scope): string {
    const first = this.pick("", "n, ", "2: n++, ", "size: 0, ", "...{ a: n }, ");
    return `{ ${first}title: ${this.value(scope)}, size: ${this.value(scope)} }`;
  }

  step(scope: Scope): string {
    const value = (): string => this.value(scope);
    const args = (): string => this.args(scope);
    const options = (): string => this.pick("", "", ", { once: true }", ", undefined", ", log({ passive: n })");
    const usual = (): string =>
      this.pick(
        () => `title(${value()})`,
        () => `size(${args()})`,
        () => `${this.prefix}Focus(${args()})`,
        () => `setPosition(${args()})`,
        () => `when${this.pick("Change", "Data", "Tick", "Ready")}(${value()}${options()})`,
        () => `${this.pick("childTitle", "childChildSize", `${this.prefix}ChildFocus`, "setChildPosition")}(${args()})`,
        () => `whenChild${this.pick("Change", "Close")}(${value()}${options()})`,
        () => `$tap(${this.pick("log", "(o) => log(o)", "(n++, log)", "function (o) { log(this) }")})`,
        () => `$in(${this.selector()}, ${this.piece(scope)})`,
        () => `$in(${this.selector()}, ${this.rarely(5, () => this.values(scope), "settings")})`,
        () =>
          `$ifDefined(${this.rarely(4, value, () => this.pick("null", "log()", "0"))}, ${this.piece(scope, this.pick("", ", item, index"))})`,
        () => `$if(${value()}, ${this.piece(scope)}${this.pick("", () => `, ${this.piece(scope)}`)})`,
        () => `$each(${this.pick("[n, n++]", "items()", "[]")}, ${this.piece(scope, ", item, index")})`,
        () => `$use(${this.piece(scope)})`,
        () => `$set(${this.values(scope)})`,
        () => `$set(${this.pick("{}", "{ __proto__: null }", "log({ n })", '{ "data-id": n++, 1: n }')})`,
        () => `$call(${this.pick('"focus"', 'log("focus")')}, ${args()})`,
        () => `$add(${this.pick(() => this.element(scope), "...[fixed]")}, ${this.element(scope)})`,
        () => `$addTo(${this.pick(() => this.element(scope), "list", "n++, map", "() => n++, fluent(map)")})`,
        () => `$removeFrom(${this.pick(() => this.element(scope), "list", "() => n, map")})`,
        () =>
          this.pick(
            "$pushIn(list)",
            "$enqueueIn(fluent(list))",
            "$insertIn(0, list)",
            "$setIn(n++, map)",
            "$removeKeyFrom(map)",
          ),
        () => `$map(${this.pick("(o) => o.child", "log")})`,
      );
    const failing = [
      "locked(n++)",
      "broken(1)",
      '$in("nothing", (c) => c)',
      "$in((o) => o.nothing, (c) => c)",
      () =>
        `$in("${this.pick("child.nothing", "nothing.child", "child.gone.child", "child.focus.name.length")}", { n: n++ })`,
      () => `$in("${this.pick("__proto__", "child.__proto__", "focus.prototype", "prototype")}", { n: n++ })`,
      '$call("gone", log(n))',
    ];
    const rare = [
      ...failing,
      "$map(() => null)",
      "$setInAt(1, list)",
      "$addTo(0, map)",
      "whenClose(log)",
      "whenClick(log)",
      "whenMove(log)",
    ];
    const escaping = (): string =>
      this.pick(
        "$use(reusable)",
        "$use((c) => log(c === kept))",
        "$if(...[n % 2, reusable])",
        "$map(...[log])",
        () => `$add(...[1, 2].map(() => ${this.chain({ ...deeper(scope), pause: undefined })}))`,
      );
    return this.rarely(25, this.escapes ? () => this.rarely(6, usual, escaping) : usual, () => this.pick(...rare));
  }

  steps(scope: Scope): string {
    const length = scope.depth > 3 ? 0 : this.next(scope.depth === 0 ? 6 : 3);
    return Array.from({ length }, () => `${this.pick(".", ".", "\n.", "?.")}${this.step(scope)}`).join("");
  }

  chain(scope: Scope): string {
    return `fluent(${this.object(scope)})${this.steps(scope)}`;
  }
}

const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth + 1 });
