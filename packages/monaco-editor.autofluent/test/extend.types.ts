import "monaco-editor.autofluent/extend";
import { CancellationTokenSource, Emitter } from "monaco-editor";

export const emitter: Emitter<string> = new Emitter<string>().doFire("saved").doDispose();
export const source: CancellationTokenSource = new CancellationTokenSource().doCancel();

// @ts-expect-error: this emitter fires strings.
emitter.doFire(1);
