import { testCases } from "./cases.js";

testCases({
  "addEventListener with an event map": {
    source: `export interface M { pointerdown: { x: 1 }; "object:moving": 2; "*": 3 }
      export interface A { addEventListener<K extends keyof M>(type: K, listener: (e: M[K]) => void): void }`,
    events: ["whenObjectMoving(handler: (e: 2) => void)", "whenPointerdown(handler: (e: { x: 1 }) => void)"],
    skips: { 'addEventListener("*")': "the event's name has no letter or digit" },
  },
  "listed events of a method that takes any name, on a subtype and on a nested object": {
    source: `export declare class Emitter { on(name: string | string[], fn: (n: 1) => void): void }
      export declare class Media extends Emitter {}
      export declare class Other extends Emitter {}
      export declare class A extends Media { readonly other: Other }`,
    target: { events: ["Emitter.dispose", "Med*.play", "A.set:size", "Other.tick"], flatten: ["A.other.tick"] },
    events: ["Dispose", "Play", "SetSize", "OtherTick"].map((name) => `when${name}(handler: (n: 1) => void)`),
  },
  "a listed event that is declared keeps its own handler": {
    source: `export interface A { on(e: "a", h: (n: 1) => void): void; on<K extends string>(e: K, h: (name: K) => void): void }`,
    target: { events: ["A.a", "A.b"] },
    events: ["whenA(handler: (n: 1) => void)", 'whenB(handler: (name: "b") => void)'],
  },
  "a function that takes null in place of its one handler": {
    source: `export interface A {
        onA(h: (() => void) | null): void; onB(h: () => void): void; onC(h: (() => void) | null): () => void;
        onD(filter: string, h: (() => void) | null): void; onD(h: (() => void) | null): void }`,
    idioms: { whenA: "viaSlot", whenB: "viaCallback", whenC: "viaSubscribe", whenD: "viaSlot" },
  },
  "native options": {
    source: `export interface O { passive?: boolean }
      export interface A { addEventListener(type: "a", listener: () => void, options?: O | boolean): void }`,
    events: ["whenA(handler: () => void, options?: (core.EventOptions & lib.O))"],
  },
  "on with literal overloads and unions, as a property": {
    source: `export interface A { readonly on: ((e: "a" | "b", h: (n: 1) => void) => 1) & ((e: string, h: () => void) => 1) }`,
    events: ["whenA(handler: (n: 1) => void)", "whenB(handler: (n: 1) => void)"],
  },
  "a map of argument lists, through an unexported generic base": {
    source: `declare class Emitter<M extends Record<keyof M, unknown[]>> { on<K extends keyof M>(e: K, h: (...args: M[K]) => void): this }
      export declare class A extends Emitter<{ exit: [code: number, signal?: string] }> {}`,
    events: ["whenExit(handler: (code: number, signal?: string) => void)"],
  },
  "a generic map has the events of its constraint": {
    source: `export declare class A<M extends { a: object }> { on<K extends keyof M & string>(e: K, h: (e: M[K]) => void): void }`,
    events: ['whenA(handler: (e: M["a"]) => void)'],
  },
  "a map with an index signature, and names beside an open set": {
    source: `type M = { a: 1 } & { [name: string]: unknown };
      export declare class A<X extends Record<string, 1>> {
        on<K extends keyof M>(e: K, h: (e: M[K]) => void): void;
        on<K extends "b" | (keyof X & string)>(e: K, h: (e: K) => void): void }`,
    events: ["whenA(handler: (e: 1) => void)", 'whenB(handler: (e: "b") => void)'],
  },
  "a subclass that gives its base an open map, where an alias joins that to the fixed one": {
    source: `type Names<Fixed, Own> = (keyof Fixed & string) | (keyof Own & string);
      declare class Emitter<Fixed, Own> {
        on<K extends Names<Fixed, Own>>(e: K, h: (e: K extends keyof Fixed ? Fixed[K] : unknown) => void): void }
      export declare class Server<Own = Record<string, unknown>> extends Emitter<{ join: number }, Own> {}
      export declare class A extends Server {}`,
    events: ["whenJoin(handler: (e: number) => void)"],
  },
  "subscribe functions and observables": {
    source: `export interface Observable<T> { add(h?: null): null; add(h: (value: T) => void, mask?: number): object }
      export interface A { onData(h: (s: string) => void): { dispose(): void }; readonly onReadyObservable: Observable<1>;
        onResize(width: number): void; readonly onMaybeObservable?: Observable<1>; online(h: () => void): void }`,
    events: ["whenData(handler: (s: string) => void)", "whenReady(handler: (value: 1) => void)"],
  },
  "where an object has two idioms, on wins and the other is reported": {
    source: `export interface A { on(e: "a", h: (n: 1) => void): void; addEventListener(e: "a" | "b", h: (n: 2) => void): void }`,
    events: ["whenA(handler: (n: 1) => void)", "whenB(handler: (n: 2) => void)"],
    skips: { 'addEventListener("a")': 'whenA is taken by `o.on("a", handler)`' },
  },
  "names beside a type parameter that takes any string, as in Node's typed emitter": {
    source: `type Names<M, E> = E | keyof M; type Handler<M, E> = E extends keyof M ? (value: M[E]) => void : () => void;
      declare class Emitter<M> { on<E extends string>(e: Names<M, E>, h: Handler<M, E>): this }
      export declare class A extends Emitter<{ done: 1 }> {}`,
    events: ["whenDone(handler: (value: 1) => void)"],
  },
  "a private member does not draw the running code to another idiom": {
    source: `export interface B { onData(h: () => void): () => void }
      export declare class A { on(e: "data", h: () => void): void; private onData }`,
    events: ["whenData(handler: () => void)"],
  },
  "no step where the running code would take another idiom than the types": {
    source: `export interface B { on(e: "a", h: () => void): void; addEventListener(e: "y", h: () => void): void }
      export interface A { on(e: "z", h: () => void): void; addEventListener(e: "a", h: () => void): void }`,
    events: ["whenZ(handler: () => void)"],
  },
  "the sender is promoted": {
    source: `export interface Bubbling { type: string; bubbles: boolean; target: object; currentTarget: object | null }
      export interface Plain { type: string; target: object } export interface Loose { type: string; target: any }
      export interface A { on(e: "a", h: (this: object, sender: unknown) => void): void; on(e: "b", h: (e: Bubbling) => void): void;
        on(e: "c", h: (e: Plain) => void): void; on(e: "d", h: (e: Loose) => void): void }`,
    events: [
      "whenA(handler: (this: Self, sender: Self) => void)",
      "whenB(handler: (e: lib.Bubbling & { readonly currentTarget: Self }) => void)",
      "whenC(handler: (e: lib.Plain & { readonly target: Self }) => void)",
      'whenD(handler: (e: Omit<lib.Loose, "target"> & { readonly target: Self }) => void)',
    ],
  },
  "what is not the sender is left alone": {
    source: `export interface A { on(e: "a", h: (sender: string) => void): void; on(e: "b", h: (e: { target: object }) => void): void }`,
    events: ["whenA(handler: (sender: string) => void)", "whenB(handler: (e: { target: object }) => void)"],
  },
  "event objects": {
    source: `export interface Signal { addEventListener(listener: (n: number) => void, scope?: any): () => void }
      export interface Hook { addListener(listener: (s: string) => void): void }
      export interface Target { addEventListener(type: string, listener: () => void): void }
      export interface A { readonly onTick: Signal; readonly postRender: Signal; readonly onMessage: Hook; readonly canvas: Target }`,
    events: [
      "whenTick(handler: (n: number) => void)",
      "whenPostRender(handler: (n: number) => void)",
      "whenMessage(handler: (s: string) => void)",
    ],
  },
  signals: {
    source: `export interface Stream<T> { connect(slot: (value: T) => void): boolean; disconnect(slot: (value: T) => void): boolean }
      export interface Signal { add(listener: () => void): void; remove(listener: () => void): void }
      export interface List { add(task: () => void): void; remove(task: () => void): void }
      export interface Client { connect(done: (error: Error) => void): void; disconnect(done: (error: Error) => void): void }
      export interface A { readonly moved: Stream<this>; readonly started: Signal; readonly tasks: List; readonly db: Client }`,
    events: ["whenMoved(handler: (value: Self) => void)", "whenStarted(handler: () => void)"],
  },
  "addListener, with declared and listed names": {
    source: `export interface A { addListener(e: "a", h: (n: 1) => void): 1; addListener(e: string, h: Function): 1 }`,
    target: { events: ["A.b"] },
    events: ["whenA(handler: (n: 1) => void)", "whenB(handler: Function)"],
  },
  "but not beside on": {
    source: `export interface A { on(e: "a", h: () => void): void; addListener(e: "a" | "b", h: () => void): void }`,
    events: ["whenA(handler: () => void)"],
    skips: {},
  },
  "a signal does not displace an event of the same name, whatever other members the object has": {
    source: `export interface Signal { connect(slot: () => void): void; disconnect(slot: () => void): void }
      export interface B { readonly moved: Signal } export interface A extends B { on(e: "moved", h: (n: 1) => void): void }`,
    events: ["whenMoved(handler: (n: 1) => void)"],
  },
  "the events of bases behind an overload for any name": {
    source: `type Any = (...args: any[]) => void;
      declare class C<T> { on(e: "a" | "b", h: (value: T) => void): this; on(e: string, h: Any): this }
      declare class B<T> extends C<T[]> { on(e: "b", h: () => void): this; on(e: string, h: Any): this }
      export declare class A extends B<1> { on(e: string, h: Any): this }`,
    events: ["whenA(handler: (value: 1[]) => void)", "whenB(handler: () => void)"],
  },
  "names that are keys of one of the object's own properties, in a subclass too": {
    source: `export declare class B { _settings: { a?: 1 }; on<K extends keyof this["_settings"]>(e: K, h: (value: this["_settings"][K]) => void): 1 }
      export declare class A extends B { _settings: { a?: 1; b: 2 } }`,
    events: ["a", "b"].map(
      (key) =>
        `when${key.toUpperCase()}(handler: (value: core.Property<core.Property<Self, "_settings">, "${key}">) => void)`,
    ),
  },
});
