// Temporaries are variables of the function that a chain runs in. Each call has its own, so recursion, `await` and
// `yield` cannot mix up two runs of one chain.
import type MagicString from "magic-string";
import type { Node, Span } from "oxc-parser";
import type { Module } from "../read/module.js";
import { type Callback, isFunction } from "../read/syntax.js";

interface Temporary {
  readonly name: string;
  /** The stretches of source in which it holds a value. */
  busy: Span[];
}

/** Code that runs for each call or instance, but has no body to declare a variable in. */
function isBodiless(child: Node, parent: Node): boolean {
  if (isFunction(parent)) return parent.body !== child;
  return /^(AccessorProperty|PropertyDefinition)$/.test(parent.type) && "value" in parent && parent.value === child;
}

export class Temporaries {
  /** Callbacks whose function is gone from the output. */
  readonly inlined = new Set<Node>();
  /** By owner: the program, a function, or a chain that gets a function of its own. */
  readonly #owned = new Map<Node, Temporary[]>();

  constructor(
    private readonly module: Module,
    private readonly prefix: string,
  ) {}

  /** A variable that nothing else uses within `span`. Chains must ask in source order. */
  take(chain: Node, span: Span): string {
    const owner = this.#ownerOf(chain);
    const owned = this.#owned.get(owner) ?? [];
    this.#owned.set(owner, owned);
    for (const temporary of owned) temporary.busy = temporary.busy.filter(({ end }) => end > chain.start);
    let free = owned.find(({ busy }) => busy.every(({ start, end }) => end <= span.start || start >= span.end));
    if (!free) owned.push((free = { name: `${this.prefix}${owned.length}`, busy: [] }));
    free.busy.push(span);
    return free.name;
  }

  /** Adds the declarations to their functions, and returns those of the module itself. */
  declare(text: MagicString): string {
    let topLevel = "";
    for (const [owner, owned] of this.#owned) {
      const declaration = `var ${owned.map(({ name }) => name).join(", ")};`;
      if (owner.type === "Program") topLevel = declaration;
      else if (isFunction(owner)) this.#declareIn(owner, declaration, text);
      else text.prependRight(owner.start, `(() => { ${declaration} return `).appendLeft(owner.end, "; })()");
    }
    return topLevel;
  }

  #ownerOf(chain: Node): Node {
    for (let node = chain; node.type !== "Program"; node = this.module.parentOf(node)) {
      const parent = this.module.parentOf(node);
      if (this.#owned.has(node)) return node;
      if (isBodiless(node, parent)) return chain;
      if (isFunction(parent) && !this.inlined.has(parent)) return parent;
    }
    return this.module.program;
  }

  #declareIn({ body, end }: Callback, declaration: string, text: MagicString): void {
    if (body?.type === "BlockStatement") {
      const first = body.body.find((statement) => !("directive" in statement && statement.directive));
      const afterDirective = first === body.body[0] ? "" : "; ";
      text.appendLeft(first?.start ?? body.end - 1, `${afterDirective}${declaration} `);
    } else if (body) {
      text.appendLeft(this.#arrowBefore(body.start) + 2, ` { ${declaration} return (`).appendLeft(end, "); }");
    }
  }

  #arrowBefore(offset: number): number {
    const arrow = this.module.code.lastIndexOf("=>", offset - 1);
    const comment = this.module.comments.find(({ start, end }) => start <= arrow && arrow < end);
    return comment ? this.#arrowBefore(comment.start) : arrow;
  }
}
