/** The language's own prototypes. Declarations can call anything a class of theirs, so they are not taken on trust. */
export declare function builtInPrototypes(): Set<unknown>;
