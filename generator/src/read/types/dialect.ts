import type { Container, Dialect } from "fluent-extensions/runtime";
import { ts } from "ts-morph";
import type { PackageRules } from "../../config/package-rules.js";
import type { Target } from "../../config/target.js";
import type { SourceInput } from "../../inputs/source.js";
import type { Keys } from "../../model/library.js";
import { methodOf, propertyOf } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";

/** A type that the dialect has to be right for: one that gets a chain, or that a package's library exports. */
export interface KnownType extends Keys {
  readonly type: ts.Type;
  /** The packages of chains whose libraries declare this type or one of its ancestors, the nearest first. */
  readonly packages: readonly SourceInput[];
}

/**
 * The containers and setter route of one package of chains, as far as they match the installed version of its library.
 */
export interface PackageDialect extends Dialect {
  readonly input: SourceInput;
  readonly rules: PackageRules;
}

/**
 * Keeps the configured containers and setter route that some of `types` have, and lists the rest as `unused`. It also
 * reads from the types whether a container's `add` takes several children, and whether its `children` is a test such as
 * `has(child)`.
 */
export function readDialect(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
  target: Pick<Target, "containers" | "setterRoute">,
): Dialect & { readonly unused: readonly string[] } {
  const unused: string[] = [];
  const having = (methods: readonly string[], property: string): ts.Type[] =>
    types.filter(
      (type) =>
        propertyOf(checker, type, property) && methods.every((name) => methodOf(checker, type, name).length > 0),
    );

  const containers = (target.containers ?? []).flatMap(({ add, remove, children }): Container | [] => {
    const matches = having([add, remove], children);
    if (matches.length === 0) {
      unused.push(`containers ${JSON.stringify({ add, remove, children })}`);
      return [];
    }
    const variadic = matches.every((type) =>
      methodOf(checker, type, add).some((call) => parametersOf(checker, call)[0]?.rest),
    );
    const isTest = (call: ts.Signature): boolean =>
      call.parameters.length > 0 && (checker.getReturnTypeOfSignature(call).flags & ts.TypeFlags.Boolean) !== 0;
    const asks = matches.every((type) => methodOf(checker, type, children).some(isTest));
    return { add, remove, children, variadic, ...(asks && { asks }) };
  });

  const route = target.setterRoute;
  const setterRoute = route && { method: route.method, marker: route.marker ?? route.method };
  if (!setterRoute || having([setterRoute.method], setterRoute.marker).length > 0)
    return { containers, setterRoute, unused };
  return { containers, unused: [...unused, `setterRoute ${JSON.stringify(route)}`] };
}
