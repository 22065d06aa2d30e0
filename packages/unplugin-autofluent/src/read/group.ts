// A group is a chain that starts at `fluent`, together with the chains on its callbacks' parameters.
import type { Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import { type Chain, type Link, readChain } from "./chain.js";
import { type Ending, outcomeOf, type Receivers } from "./ending.js";
import type { Module } from "./module.js";

interface Member extends Chain {
  /** The verb whose callback it is in. */
  readonly owner: Link | undefined;
}

/** A chain comes before those in its callbacks. */
export type Group = readonly Member[];

export interface PlannedChain extends Chain {
  readonly ending: Ending;
  /** Whether it starts at a parameter that holds a real chain, where a compiled verb would pass the object. */
  readonly startsOnChain: boolean;
  /** The verbs that are called on a real chain, because a callback of theirs needs one. */
  readonly calledOnChain: ReadonlySet<Link>;
}

export interface GroupPlan {
  readonly chains: readonly PlannedChain[];
  /** Why the call of `fluent` stays, if it does. */
  readonly skipReason?: string | undefined;
  /** Whether that call has to give a chain of the main entry. */
  readonly needsMainEntry?: boolean;
}

export function readGroup(module: Module, library: Library, root: Node, owner?: Link): Group {
  const chain = { ...readChain(module, library, root), owner };
  const inner = chain.links.flatMap((link) =>
    link.pieces.flatMap(({ uses }) => uses).flatMap((use) => readGroup(module, library, use, link)),
  );
  return [chain, ...inner];
}

const hasOddArguments = ({ root }: Chain): boolean =>
  root.type === "CallExpression" && (root.arguments.length !== 1 || root.arguments[0]?.type === "SpreadElement");

/** Why a chain cannot do without a chain object. */
function escapeOf(module: Module, chain: Member, receivers: Receivers): string | undefined {
  if (hasOddArguments(chain)) return "fluent is not called with one plain argument";
  const outcome = outcomeOf(module, chain, receivers);
  return "skipReason" in outcome ? `${chain.owner ? "in a callback, " : ""}${outcome.skipReason}` : undefined;
}

/** Whether the expression around a chain that escapes would go wrong if the chain's steps were taken out of it. */
const isInseparable = (chain: Chain): boolean =>
  hasOddArguments(chain) || chain.result !== "chain" || (chain.optional && chain.skipReason !== undefined);

export function planGroup(module: Module, group: Group, receivers: Receivers): GroupPlan {
  const escapes = new Map(group.map((chain) => [chain, escapeOf(module, chain, receivers)]));
  const canEscape = group.every(({ library }) => library.compact);
  // A compact chain would take a misspelt step for a property, where the main entry throws.
  const blocked = group.find((chain) => (canEscape ? chain.hasUnknownStep : escapes.get(chain)));
  if (blocked) return { chains: [], skipReason: escapes.get(blocked), needsMainEntry: true };

  // A callback that needs a real chain gets it from its verb, which needs one in turn. So this works from the inside out.
  const calledOnChain = new Set<Link>();
  for (const chain of group.toReversed()) {
    const staysWhole = escapes.get(chain) && isInseparable(chain);
    for (const link of chain.links) if (staysWhole || link.hasOpaqueCallback) calledOnChain.add(link);
    const needsChain = escapes.get(chain) || chain.links.some((link) => calledOnChain.has(link));
    if (needsChain && chain.owner) calledOnChain.add(chain.owner);
  }

  const chains = group.flatMap((chain): PlannedChain[] => {
    const outcome = outcomeOf(module, chain, receivers);
    const ending = "ending" in outcome && !escapes.get(chain) ? outcome.ending : "escapes";
    const startsOnChain = chain.owner !== undefined && calledOnChain.has(chain.owner);
    const hasChain = startsOnChain || ending === "escapes" || chain.links.length > 0;
    const gainsNothing = hasChain && chain.links.every((link) => calledOnChain.has(link));
    return gainsNothing ? [] : [{ ...chain, ending, startsOnChain, calledOnChain }];
  });
  const [first] = group;
  if (!first || chains[0]?.root === first.root) return { chains };
  return { chains, skipReason: escapes.get(first) ?? "a callback needs the chain" };
}
