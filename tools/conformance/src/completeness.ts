import { type Audit, audit } from "./audit/audit.js";
import type { Output } from "./output.js";
import { Context } from "./program/context.js";

/** Checks that the chains in any folder have the steps that the docs call for, and no other. */
export const checkCompleteness = (output: Output): Audit => audit(new Context(output));
