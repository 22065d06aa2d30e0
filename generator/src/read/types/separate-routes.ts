// Keeps the setter routes of several libraries apart. A route assigns through a method, as `o.set("x", 1)`, on any
// object that has its marker member. If another input's objects have that member by chance, the route gets a different
// marker.
import type { SetterRoute } from "fluent-extensions/runtime";
import type { ts } from "ts-morph";
import { AutoFluentError } from "../../errors.js";
import { compare } from "../../model/code.js";
import { hasKey } from "../../model/library.js";
import { isMethod, isNullable, isOptional } from "../compiler/symbols.js";
import { declares } from "../owners.js";
import type { KnownType, PackageDialect } from "./dialect.js";

const isSameRoute = (a: SetterRoute, b?: SetterRoute): boolean => a.method === b?.method && a.marker === b.marker;

/**
 * Chooses a marker: a member that all of `routed` are sure to have at run time, and none of `others` has. Methods are
 * preferred since they always exist, and long names since they are less likely to occur in unknown types.
 */
function distinctMarker(checker: ts.TypeChecker, routed: readonly KnownType[], others: readonly KnownType[]) {
  const names = routed.slice(0, 1).flatMap(({ keys, hiddenKeys }) => [...keys, ...hiddenKeys]);
  const candidates = names
    .filter((name) => !others.some((object) => hasKey(object, name)))
    .sort((a, b) => b.length - a.length || compare(a, b));
  const allHave = (isSure: (property: ts.Symbol) => boolean) => (name: string) =>
    routed.every(({ type }) => {
      const property = checker.getPropertyOfType(type, name);
      return property && !isOptional(property) && isSure(property);
    });
  return (
    candidates.find(allHave(isMethod)) ??
    candidates.find(allHave((property) => !isNullable(checker.getTypeOfSymbol(property))))
  );
}

/**
 * Links the target's `own` route and each package's into one list. A package's route matches only its library's
 * objects.
 */
export function separateRoutes(
  checker: ts.TypeChecker,
  own: SetterRoute | undefined,
  dialects: readonly PackageDialect[],
  types: readonly KnownType[],
): SetterRoute | undefined {
  const routes = own ? [own] : [];
  for (const dialect of dialects) {
    const { setterRoute: route, rules } = dialect;
    const sharing = dialects.filter(({ setterRoute }) => route && isSameRoute(route, setterRoute));
    if (!route || sharing[0] !== dialect || isSameRoute(route, own)) continue;
    const open = types.filter((object) => !routes.some(({ marker }) => hasKey(object, marker)));
    // A type also counts as the library's if the library declares its marker: `Omit<Rect, "width">` has no base class.
    const isRouted = (object: KnownType): boolean =>
      hasKey(object, route.marker) &&
      sharing.some(
        ({ input }) =>
          object.packages.includes(input) || declares(input, checker.getPropertyOfType(object.type, route.marker)),
      );
    const [routed, others] = [open.filter(isRouted), open.filter((object) => !isRouted(object))];
    if (routed.length === 0) continue;
    const stranger = others.find((object) => hasKey(object, route.marker));
    const marker = stranger ? distinctMarker(checker, routed, others) : route.marker;
    if (stranger && marker === undefined) {
      throw new AutoFluentError(
        `${rules.name} assigns through ${route.method}() to objects that have ${route.marker}, and nothing tells those from ${checker.typeToString(stranger.type)}, which has it too. Generate the two into separate folders.`,
      );
    }
    routes.push({ ...route, marker: marker ?? route.marker });
  }
  return routes.reduceRight<SetterRoute | undefined>(
    (otherwise, route) => ({ ...route, ...(otherwise && { otherwise }) }),
    undefined,
  );
}
