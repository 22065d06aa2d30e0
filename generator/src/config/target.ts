/**
 * Names the members with which a library's containers manage children, for `$add`, `$addTo`, `$removeFrom` and `$isIn`.
 */
export interface ContainerRule {
  /** The method that takes a child. */
  readonly add: string;
  /** The method that removes a child. */
  readonly remove: string;
  /** The property that lists the children, a method that returns the list, or a test such as `contains(child)`. */
  readonly children: string;
}

/** Changes the name of one step, in every type that has the step. */
export type RenameRule = { readonly to: string } & (
  | { /** `o[property] = value` */ readonly property: string }
  | { /** `o[method](...args)` */ readonly method: string }
  | { /** An event's own name, or the property that subscribes to it, such as `onData`. */ readonly event: string }
  | { /** `o[set].set(...args)` */ readonly set: string }
);

/** Marks a member's step as `@deprecated`, for a step that misleads in a way that the types do not show. */
export interface DeprecateRule {
  /** A pattern of `Type.member`, or of `Type.path.member` for a nested step. */
  readonly member: string;
  /** What the editor tells a user of the step, such as `"The getter returns a copy."`. */
  readonly reason: string;
}

/** The prefixes of step names, for each kind of step. */
export interface Prefixes {
  /** The prefix for methods. The default is `do`, as in `doFocus`. */
  readonly do?: string;
  /** The prefix for events. The default is `when`, as in `whenClick`. */
  readonly when?: string;
  /** The prefix for properties whose type has a `set` method. The default is `set`, as in `setPosition`. */
  readonly set?: string;
  /** The prefix for writable properties. By default there is none, as in `visible`. */
  readonly setter?: string;
}

/** How extension methods are generated. */
export interface ExtendOptions {
  /** Leaves out a `Class` or a `Class.withName`, such as a class that is declared but missing at run time. */
  readonly exclude?: readonly string[];
  /**
   * Set this if the inputs' classes cannot all be loaded. The methods then need the build plugin's `extensions` option,
   * and `extend.js` only throws an error that says so.
   */
  readonly compiledOnly?: boolean;
}

/**
 * Describes one generated folder: what to read, where to write, and the rules for its steps. In patterns, `*` stands
 * for any text. A rule that matches nothing is an error, unless its pattern starts with `?`.
 */
export interface Target {
  /** What to read: packages, their subpaths, files, or a compiler library such as `lib:dom`. */
  readonly input: string | readonly string[];
  /** The folder to write to. */
  readonly out: string;
  /** Whether to read a package's exported subpaths as well as its root. The default is `true`. */
  readonly subpaths?: boolean;
  /** The tsconfig that resolves imports. The default is the nearest one. */
  readonly tsconfig?: string;
  /** Only these types get chains: patterns of type names, or doc tags such as `@fluent`. */
  readonly include?: readonly string[];
  /** What gets no chain or step: patterns of `Type` or `Type.member`, or doc tags. */
  readonly exclude?: readonly string[];
  /** Methods that get a step although they return a value: patterns of `Type.method`. */
  readonly optIn?: readonly string[];
  /** Methods that users assign, and that get a setter for it: patterns of `Type.method`. */
  readonly hooks?: readonly string[];
  /** Events to give steps to where the library declares only `on(name: string, handler)`, such as `"Player.play"`. */
  readonly events?: readonly string[];
  /**
   * Members of nested objects that get steps of their own: `Object3D.position.y` gives `positionY(value)`. In these
   * patterns, `*` does not match a dot.
   */
  readonly flatten?: readonly string[];
  /**
   * Types that older versions of the library lack: patterns of type names. The output has a copy of each, which it
   * uses where the installed version has none.
   */
  readonly fallbackTypes?: readonly string[];
  /**
   * Steps to mark as `@deprecated`. They still run. Of a property with both a setter and a `setX` step, only `setX` is
   * marked, and its message recommends the setter.
   */
  readonly deprecate?: readonly DeprecateRule[];
  readonly rename?: readonly RenameRule[];
  readonly containers?: readonly ContainerRule[];
  /**
   * Makes setters call `o[method](key, value)` instead of assigning, for libraries that notice changes only that way.
   * It applies to objects that have the member `marker`, which defaults to `method`.
   */
  readonly setterRoute?: { readonly method: string; readonly marker?: string };
  readonly prefixes?: Prefixes;
  /** What follows a type's name in the name of its chain type. The default is `Chain`. */
  readonly suffix?: string;
  /**
   * With `"size"`, index.js lists the setters' names and creates the methods when it loads, which is smaller but
   * slower. That suits host objects such as the DOM's, whose own setters are slow anyway. `{ size: [...] }` does so
   * only for setters that are unique to the listed types. The default is `"speed"`.
   */
  readonly optimize?: "speed" | "size" | { readonly size: readonly string[] };
  /** Whether to copy the library's doc comments into the output, for editor hovers. */
  readonly docs?: boolean;
  /**
   * Whether to write `extend.js` and `extend.d.ts` too, which put the steps on the library's own classes.
   */
  readonly extend?: boolean | ExtendOptions;
  /** Further outputs by name, each in a folder of that name within `out`. */
  readonly entries?: Readonly<Record<string, Entry>>;
}

/** A further output of a target. It inherits each of the target's keys that it does not set, except `extend`. */
export type Entry = Omit<Target, "entries" | "out">;
