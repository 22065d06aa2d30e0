// Decides which chains are compiled. A chain and those on its callbacks' parameters go together or not at all.
import type { Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import { type Chain, readChain } from "./chain.js";
import { type Ending, outcomeOf, type Receivers } from "./ending.js";
import type { Entries } from "./entries.js";
import type { Module, Skip } from "./module.js";
import { inlineCallback } from "./piece.js";

export interface PlannedChain extends Chain {
  readonly ending: Ending;
}

export interface Plan {
  /** In source order, so a chain comes before those inside it. */
  readonly chains: readonly PlannedChain[];
  readonly skips: readonly Skip[];
}

/** The chain that starts at `root`, followed by those in its pieces. */
function readGroup(module: Module, library: Library, root: Node): Chain[] {
  const chain = readChain(module, library, root);
  const uses = chain.links.flatMap(({ pieces }) => pieces).flatMap((piece) => piece.uses);
  return [chain, ...uses.flatMap((use) => readGroup(module, library, use))];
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

/** The group's chains, or the reason to leave them alone. */
function planGroup(module: Module, group: readonly Chain[], receivers: Receivers): PlannedChain[] | string {
  if (module.hasEval) return "the file uses eval";
  const planned: PlannedChain[] = [];
  for (const chain of group) {
    const { root } = chain;
    if (
      root.type === "CallExpression" &&
      (root.arguments.length !== 1 || root.arguments[0]?.type === "SpreadElement")
    ) {
      return "fluent is not called with one plain argument";
    }
    const outcome = outcomeOf(module, chain, receivers);
    if ("skipReason" in outcome)
      return planned.length === 0 ? outcome.skipReason : `in a callback, ${outcome.skipReason}`;
    planned.push({ ...chain, ...outcome });
  }
  return planned;
}

export function planChains(module: Module, { calls }: Entries): Plan {
  const groups = calls.map(({ call, library }) => ({ start: call.start, group: readGroup(module, library, call) }));
  const receivers = findReceivers(
    module,
    groups.flatMap(({ group }) => group),
  );
  const chains: PlannedChain[] = [];
  const skips: Skip[] = [];
  for (const { start, group } of groups) {
    const planned = planGroup(module, group, receivers);
    if (typeof planned === "string") skips.push({ start, reason: planned });
    else chains.push(...planned);
  }
  return { chains: chains.sort((a, b) => a.node.start - b.node.start), skips };
}
