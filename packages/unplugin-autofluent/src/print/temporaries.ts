// Temporaries are variables of the function that a chain runs in. Each call has its own, so recursion, `await` and
// `yield` cannot mix up two runs of one chain.
import type MagicString from "magic-string";
import type { Node, Span } from "oxc-parser";
import type { Module } from "../read/module.js";
import { needsOwnFunction, pauses, runsApart } from "../read/position.js";
import { type Callback, isFunction } from "../read/syntax.js";

interface Temporary {
  readonly name: string;
  /** The stretches of source in which it holds a value. */
  busy: Span[];
}

interface Home {
  /** The program, a function, or a chain that gets a function of its own. */
  readonly owner: Node;
  /** Whether the chain may run in the middle of any other chain of that owner, and so can share no variable. */
  readonly runsApart: boolean;
}

export class Temporaries {
  /** Callbacks whose function is gone from the output. */
  readonly inlined = new Set<Node>();
  /** By owner. */
  readonly #owned = new Map<Node, Temporary[]>();
  /** By chain. */
  readonly #homes = new Map<Node, Home>();
  #enclosedCount = 0;

  constructor(
    private readonly module: Module,
    private readonly prefix: string,
  ) {}

  /** A variable that nothing else uses within `span`. Chains must ask in source order. */
  take(chain: Node, span: Span): string {
    const home = this.#homes.get(chain) ?? this.#homeOf(chain);
    this.#homes.set(chain, home);
    const owned = this.#ownedBy(home.owner);
    for (const temporary of owned) temporary.busy = temporary.busy.filter(({ end }) => end > chain.start);
    const isFree = ({ busy }: Temporary): boolean =>
      busy.every(({ start, end }) => end <= span.start || start >= span.end);
    let free = home.runsApart ? undefined : owned.find(isFree);
    if (!free) owned.push((free = { name: this.#nameIn(home.owner, owned.length), busy: [] }));
    free.busy.push(home.runsApart ? { start: 0, end: Infinity } : span);
    return free.name;
  }

  /** Gives a chain a function of its own, which is called at once. */
  enclose(chain: Node): void {
    this.#ownedBy(chain);
  }

  /** Adds the declarations to their functions, and returns those of the module itself. */
  declare(text: MagicString): string {
    let topLevel = "";
    // Owners can end at the same offset, where the inner one has to close first.
    for (const [owner, owned] of [...this.#owned].sort(([a], [b]) => b.start - a.start || a.end - b.end)) {
      const names = owned.map(({ name }) => name).join(", ");
      // React Compiler skips a component that has a `var`. The module's own are hoisted, as its imports are.
      const declaration = names && `let ${names}; `;
      if (owner.type === "Program") topLevel = `var ${names};`;
      else if (isFunction(owner)) this.#declareIn(owner, declaration, text);
      else text.prependRight(owner.start, `(() => { ${declaration}return `).appendLeft(owner.end, "; })()");
    }
    return topLevel;
  }

  #ownedBy(owner: Node): Temporary[] {
    const owned = this.#owned.get(owner) ?? [];
    this.#owned.set(owner, owned);
    return owned;
  }

  /** A chain's own function can be in an inlined callback, and must not hide the variable that holds its object. */
  #nameIn(owner: Node, index: number): string {
    const isEnclosed = owner.type !== "Program" && !isFunction(owner);
    return isEnclosed ? `${this.prefix}$${this.#enclosedCount++}` : `${this.prefix}${index}`;
  }

  #homeOf(chain: Node): Home {
    const { module } = this;
    if (needsOwnFunction(module, chain)) return { owner: chain, runsApart: false };
    let isApart = false;
    for (let node = chain; node.type !== "Program"; node = module.parentOf(node)) {
      const parent = module.parentOf(node);
      if (this.#owned.has(node)) return { owner: node, runsApart: isApart };
      if (runsApart(module, node, parent)) {
        if (!pauses(chain)) return { owner: chain, runsApart: false };
        isApart = true;
      }
      if (isFunction(parent) && !this.inlined.has(parent)) return { owner: parent, runsApart: isApart };
    }
    return { owner: module.program, runsApart: isApart };
  }

  /** The declaration goes before the comments of the first statement, which may be meant for that statement. */
  #declareIn({ body, end }: Callback, declaration: string, text: MagicString): void {
    if (body?.type === "BlockStatement") {
      const directive = body.body.findLast((statement) => "directive" in statement && statement.directive);
      text.appendLeft(directive?.end ?? body.start + 1, `${directive ? ";" : ""} ${declaration}`);
    } else if (body) {
      text.appendLeft(this.#arrowBefore(body.start) + 2, ` { ${declaration}return (`).appendLeft(end, "); }");
    }
  }

  #arrowBefore(offset: number): number {
    const arrow = this.module.code.lastIndexOf("=>", offset - 1);
    const comment = this.module.comments.find(({ start, end }) => start <= arrow && arrow < end);
    return comment ? this.#arrowBefore(comment.start) : arrow;
  }
}
