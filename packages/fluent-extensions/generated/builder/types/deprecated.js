// Types that no builder uses. They stay exported because declarations that users have emitted may name them.
export {};
