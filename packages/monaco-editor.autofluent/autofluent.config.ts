import { defineConfig } from "autofluent";

const of = (type: string, members: string): string[] => members.split(" ").map((member) => `${type}.${member}`);

export default defineConfig({
  input: "monaco-editor",
  out: "generated",
  extend: true,
  // The subpaths register features and languages, or repeat the main entry's declarations.
  subpaths: false,
  optIn: [
    // Their disposable or id is needed only to take the thing out early.
    ...["IStandaloneCodeEditor", "IStandaloneDiffEditor"].flatMap((type) => of(type, "addAction addCommand")),
    "typescript.LanguageServiceDefaults.addExtraLib",
    "IViewZoneChangeAccessor.addZone",
    // They return whether they had an effect, or where the cursors and decorations now are.
    ...of("ICodeEditor", "executeEdits pushUndoStop popUndoStop"),
    ...of("ITextModel", "pushEditOperations"),
    ...of("IEditorDecorationsCollection", "set append"),
    // Declared to return `unknown`, or a promise only where an edit spans several files.
    "IDiffEditor.revealFirstDiff",
    ...of("ITextModel", "undo redo"),
  ],
  // The table of the options' ids, and a record of telemetry: programs only read them.
  exclude: ["editor.EditorOptionsType", "languages.LifetimeSummary"],
  // Programs write these as literals, so their setters can be smaller and slower.
  optimize: { size: ["*Options*", "languages.*", "css.*", "html.*", "json.*", "typescript.*"] },
});
