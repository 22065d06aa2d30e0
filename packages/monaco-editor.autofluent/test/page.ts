import { inspector } from "@autofluent/testing/package/real-objects";
import { editor } from "monaco-editor/editor";
import { fluent } from "monaco-editor.autofluent";

export * from "./scenario.js";

/** No public member tells how many listeners an event has. */
interface Insides {
  readonly _onDidChangeOptions: { readonly _size: number };
}

export const inspect = inspector({
  fluent,
  events: {
    viaSubscribe() {
      const model = editor.createModel("");
      const count = (): number => (model as unknown as Insides)._onDidChangeOptions._size;
      const own = count();
      return {
        when: (handler, options) => fluent(model).whenDidChangeOptions(handler, options),
        on: (handler) => model.onDidChangeOptions(handler),
        raise: () => model.updateOptions({ insertSpaces: !model.getOptions().insertSpaces }),
        count: () => count() - own,
      };
    },
  },
});
