import { noChain } from "./allocation.js";
import { BaseChain } from "./base-chain.js";
export function fluent(value) {
    return value == null ? noChain() : new BaseChain(value);
}
