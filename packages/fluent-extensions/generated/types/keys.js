// Types that list an object's keys, or find one of them.
export {};
