// The ways in which a lazy value reads properties that have not been computed yet.
import type { Untyped } from "../dialect.js";
import type { Entry } from "./entries.js";

/** A late property of the object that is being built. */
export interface Pending {
  readonly entry: Entry;
  readonly source: unknown;
  state: "waiting" | "running" | "done";
  /** The property whose lazy value asked for this one. */
  reader: Pending | undefined;
  /** Takes the getter that stands in for the property away again. */
  restore: (() => void) | undefined;
}

export interface Settler {
  readonly pending: readonly Pending[];
  /** Computes the property and assigns it. */
  settle(property: Pending): void;
}

class Handler implements ProxyHandler<Untyped> {
  constructor(private readonly settler: Settler) {}

  get(object: Untyped, key: string | symbol): unknown {
    if (key === "$$kind") return "view";
    if (key === "$$object") return object;
    for (const property of this.settler.pending) {
      if (property.entry.key === key && property.state !== "done") this.settler.settle(property);
    }
    return object[key];
  }

  /** A lazy value that spreads or serialises the object must not come upon itself. */
  ownKeys(object: object): (string | symbol)[] {
    const running = this.settler.pending.filter(({ state }) => state === "running");
    return Reflect.ownKeys(object).filter((key) => !running.some(({ entry }) => entry.key === key));
  }
}

/** For a plain object: a proxy, which costs a tenth of redefining a property. */
export const viewOf = (object: object, settler: Settler): unknown => new Proxy(object, new Handler(settler));

/** Runs a getter or method on the view, where it reaches pending properties. `#private` members throw there. */
function applyTo(view: object, object: object, member: Function, args: unknown[]): unknown {
  try {
    return member.apply(view, args);
  } catch (error) {
    if (error instanceof TypeError) return member.apply(object, args);
    throw error;
  }
}

/** The descriptor of a property that one of the object's prototypes has. */
export function inherited(object: object, key: string | symbol): PropertyDescriptor | undefined {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype ? (Object.getOwnPropertyDescriptor(prototype, key) ?? inherited(prototype, key)) : undefined;
}

/**
 * For an instance that cannot be given getters: a proxy. Its target is a blank, because a proxy may not hide a
 * non-configurable property of its target.
 */
function viewOfInstance(object: Untyped, settler: Settler): unknown {
  const plain = new Handler(settler);
  return new Proxy(Object.create(Object.getPrototypeOf(object)), {
    get(_, key, view) {
      const isPending = settler.pending.some(({ entry, state }) => entry.key === key && state !== "done");
      // MobX puts a getter on the instance for each of the class's own, and runs that on the instance.
      // oxlint-disable-next-line typescript/unbound-method
      const { get, value } = (!isPending && key !== "constructor" && inherited(object, key)) || {};
      if (get) return applyTo(view, object, get, []);
      const member = plain.get(object, key);
      const isMethod = typeof value === "function" && typeof member === "function";
      return isMethod ? (...args: unknown[]) => applyTo(view, object, member, args) : member;
    },
    set: (_, key, value) => Reflect.set(object, key, value),
    has: (_, key) => key in object,
    ownKeys: () => plain.ownKeys(object),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Object.getOwnPropertyDescriptor(object, key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}

/**
 * For an instance: the object itself, with a getter in place of each pending property. Behind a proxy, its methods
 * could reach either its private fields or the pending properties, but not both.
 */
export function intercepted(object: Untyped, settler: Settler): unknown {
  let isCovered = true;
  for (const property of settler.pending) {
    if (property.state === "done" || property.restore) continue;
    const { key } = property.entry;
    const original = Object.getOwnPropertyDescriptor(object, key);
    const get = () => {
      settler.settle(property);
      return object[key];
    };
    // One of the class's setters may write to this property. The lazy value has the last word.
    const standIn = { get, set() {}, configurable: true, enumerable: property.state === "waiting" };
    if (original ? original.configurable : Object.isExtensible(object)) {
      Object.defineProperty(object, key, standIn);
      property.restore = () => (original ? Object.defineProperty(object, key, original) : delete object[key]);
    } else isCovered = false;
  }
  return isCovered ? object : viewOfInstance(object, settler);
}
