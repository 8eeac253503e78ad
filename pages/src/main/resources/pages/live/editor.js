// The study's text, in CodeMirror. Tab is left to the browser, so that it leaves the editor.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { yaml } from "@codemirror/legacy-modes";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "var(--soft)" },
  { tag: tags.atom, color: "#00568a", fontWeight: "bold" },
]);

/** `edited` runs after each change of the text. */
export function editor(text, edited) {
  const view = new EditorView({
    doc: text,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      StreamLanguage.define(yaml),
      syntaxHighlighting(COLOURS),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The study file", tabindex: "0" }),
      EditorView.updateListener.of((update) => update.docChanged && edited()),
    ],
  });
  const lineAt = (number) => view.state.doc.line(Math.min(number, view.state.doc.lines));

  return {
    node: view.dom,
    get text() {
      return view.state.doc.toString();
    },
    /** One step, which Ctrl+Z takes back. */
    set text(insert) {
      const changes = { from: 0, to: view.state.doc.length, insert };
      view.dispatch(setDiagnostics(view.state, []), { changes, annotations: isolateHistory.of("full") });
    },
    /** Each finding has a `severity`, a `message` and perhaps a `line`. */
    mark(findings) {
      const marks = findings
        .filter(({ line }) => line)
        .map(({ line, severity, message }) => ({ from: lineAt(line).from, to: lineAt(line).to, severity, message }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(line) {
      view.dispatch({ selection: { anchor: lineAt(line).to }, scrollIntoView: true });
      view.focus();
    },
  };
}
