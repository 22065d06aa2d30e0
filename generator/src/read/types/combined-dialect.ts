// Builds the output's dialect: how its objects hold children (containers) and take assignments through a method (setter
// routes). The target and each package of chains among the inputs can contribute to it.
import type { Dialect } from "fluent-extensions/runtime";
import type { ts } from "ts-morph";
import { refuseUnused } from "../../config/rules.js";
import type { Target } from "../../config/target.js";
import type { SourceInput } from "../../inputs/source.js";
import { keysOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { orderContainers } from "./container-order.js";
import { type KnownType, type PackageDialect, readDialect } from "./dialect.js";
import type { FoundTypes } from "./find-types.js";
import type { MemberRules } from "./member-rules.js";
import { separateRoutes } from "./separate-routes.js";

/**
 * Merges the target's containers and setter route with those of its packages. The target's come first, and apply to the
 * objects of every input. `chained` lists every type that gets a chain.
 */
export function combinedDialect(
  { checker }: Context,
  target: Target,
  chained: readonly { readonly type: ts.Type; readonly rules: MemberRules }[],
  found: readonly FoundTypes[],
): Dialect {
  const own = readDialect(
    checker,
    chained.map(({ type }) => type),
    target,
  );
  refuseUnused(target, own.unused);
  let { containers = [], setterRoute } = own;

  const inputs = found.filter(({ input }) => input.rules);
  if (inputs.length > 0) {
    // Exported types without a chain are included, since `$addTo(scene)` must work even if `Scene` is excluded.
    const packagesOf = new Map<ts.Type, readonly SourceInput[]>([
      ...inputs.flatMap(({ input, exported }) => exported.map(({ type }) => [type, [input]] as const)),
      ...chained.map(({ type, rules }) => [type, rules.scopes.flatMap(({ input }) => input ?? [])] as const),
    ]);
    const types = Array.from(
      packagesOf,
      ([type, packages]): KnownType => ({ type, packages, ...keysOf(checker, type) }),
    );
    const dialects = inputs.flatMap(({ input }): PackageDialect | [] => {
      if (!input.rules) return [];
      const theirs = types.flatMap(({ type, packages }) => (packages.includes(input) ? type : []));
      const { unused, ...dialect } = readDialect(checker, theirs, input.rules.target);
      input.rules.noteUnmatched(unused);
      return { ...dialect, input, rules: input.rules };
    });
    containers = orderContainers(checker, containers, dialects, types);
    setterRoute = separateRoutes(checker, setterRoute, dialects, types);
  }
  return { ...(containers.length > 0 && { containers }), ...(setterRoute && { setterRoute }) };
}
