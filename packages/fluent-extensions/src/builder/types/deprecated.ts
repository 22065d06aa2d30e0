// Types that no builder uses. They stay exported because declarations that users have emitted may name them.

/** @deprecated It adds nothing to a builder's type, so leave it out. */
export interface Getters<_K extends PropertyKey> {}

/** @deprecated It adds nothing to a builder's type, so leave it out. */
export type GettersOf<_T> = unknown;

/** @deprecated Every builder is one, so use `Builder`. */
export interface Settable<_K extends PropertyKey> {
  readonly $$type: unknown;
}
