import type { Drafter } from "./check/check-drafts.js";
import { planUnchaining } from "./plan/unchain.js";
import { printStatements } from "./print/statements.js";
import { layoutOf } from "./read/layout.js";

/** Drafts statements for a file's outermost chains. The statements may hold further chains, so it always asks for more. */
export const toStatements: Drafter = (source, refused) => {
  const { plans, left } = planUnchaining(source, refused);
  return { rewrites: plans.map((plan) => printStatements(layoutOf(source), plan)), imports: [], left, hasMore: true };
};
