import { BaseChain } from "./base-chain.js";
export function fluent(value) {
    return value == null ? undefined : new BaseChain(value);
}
