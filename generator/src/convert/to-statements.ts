import type { Drafter } from "./check/check-drafts.js";
import { planUnchaining } from "./plan/unchain.js";
import { printStatements } from "./print/statements.js";
import { layoutOf } from "./read/layout.js";

/**
 * Drafts statements for a file's outermost chains. `hasMore` is always set, since the new statements may hold further
 * chains.
 */
export const toStatements: Drafter = (source, refused) => {
  const { plans, left } = planUnchaining(source, refused);
  return { rewrites: plans.map((plan) => printStatements(layoutOf(source), plan)), imports: [], left, hasMore: true };
};
