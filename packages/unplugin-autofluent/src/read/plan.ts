// Decides which chains of a module are compiled, and which entry the remaining uses of `fluent` get.
import type { ImportDeclaration, Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import type { Chain } from "./chain.js";
import type { Receivers } from "./ending.js";
import type { Entries, Entry } from "./entries.js";
import { type Group, type GroupPlan, type PlannedChain, planGroup, readGroup } from "./group.js";
import type { Module, Skip } from "./module.js";
import { inlineCallback } from "./piece.js";

export interface PlannedImport {
  readonly declaration: ImportDeclaration;
  readonly library: Library;
  /** Whether its `fluent` is still used, and is taken from the compact entry instead. */
  readonly isRedirected: boolean;
}

export interface Plan {
  /** In source order, so a chain comes before those inside it. */
  readonly chains: readonly PlannedChain[];
  /** Those that have a compiled chain or are redirected. */
  readonly imports: readonly PlannedImport[];
  readonly skips: readonly Skip[];
}

/** These facts hold whether or not the receiving chain is compiled. */
function findReceivers(module: Module, chains: readonly Chain[]): Receivers {
  const receivers = { unwrapped: new Set<Node>(), ignored: new Set<Node>() };
  for (const { call, roles } of chains.flatMap(({ links }) => links)) {
    for (const [index, argument] of call.arguments.entries()) {
      const role = roles[index];
      if (role === "unwrapped") receivers.unwrapped.add(argument);
      const callback = (role === "action" || role === "piece") && inlineCallback(module, argument);
      if (callback) receivers.ignored.add(callback);
    }
  }
  return receivers;
}

function planUse(module: Module, group: Group | undefined, receivers: Receivers): GroupPlan {
  if (!group) return { chains: [], skipReason: "fluent is used as a value", needsMainEntry: module.hasEval };
  if (module.hasEval) return { chains: [], skipReason: "the file uses eval", needsMainEntry: true };
  return planGroup(module, group, receivers);
}

/** The namespace of a module that re-exports `fluent` has other members too, which the compact entry lacks. */
function canRedirect({ declaration, library, isInNamespace }: Entry): boolean {
  const hasNamespace = isInNamespace || declaration.specifiers.some(({ type }) => type === "ImportNamespaceSpecifier");
  return library.compact !== undefined && !(library.indirect && hasNamespace);
}

export function planModule(module: Module, entries: Entries): Plan {
  const groups = entries.uses.map(({ call, library }) => call && readGroup(module, library, call));
  const receivers = findReceivers(
    module,
    groups.flatMap((group) => group ?? []),
  );
  const uses = entries.uses.map((use, index) => ({ ...use, ...planUse(module, groups[index], receivers) }));

  const imports: PlannedImport[] = [];
  const skips = [...entries.skips];
  // Each lookup gives an object of its own, and one declaration can import the namespaces of several libraries.
  for (const [library, entry] of new Map(uses.map((use) => [use.library, use]))) {
    const { declaration } = entry;
    const own = uses.filter((use) => use.library === library);
    const remaining = own.flatMap(({ start, skipReason: reason }) => (reason ? { start, reason } : []));
    const isRedirected = remaining.length > 0 && canRedirect(entry) && !own.some((use) => use.needsMainEntry);
    if (!isRedirected) skips.push(...remaining);
    if (isRedirected || own.some(({ chains }) => chains.length > 0))
      imports.push({ declaration, library, isRedirected });
  }
  return { chains: uses.flatMap(({ chains }) => chains).sort((a, b) => a.node.start - b.node.start), imports, skips };
}
