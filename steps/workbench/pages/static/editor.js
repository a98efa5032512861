// The editor for feature files. Its parts: language.js, results.js and tables.js.
import * as CM from "nicegui-codemirror";
import { Language } from "/static/language.js";
import { firstSuggestion, results, setResults } from "/static/results.js";
import { tables } from "/static/tables.js";

const GERMAN = {
  Find: "Suchen", Replace: "Ersetzen", next: "weiter", previous: "zurück", all: "alle",
  "match case": "Groß/klein", regexp: "Muster", "by word": "ganzes Wort", replace: "ersetzen",
  "replace all": "alle ersetzen", close: "schließen", Completions: "Vorschläge",
  "Go to line": "Gehe zu Zeile", go: "los",
};
// Text that the server has not confirmed, in case the page reloads while the connection is down.
const UNSENT = "unsent";

export default {
  template: `<div class="editor" :class="{ unchecked }"></div>`,
  props: { keywords: Object },
  data: () => ({ unchecked: false }),
  mounted() {
    this.revision = 0;
    this.language = new Language(this.keywords);
    this.view = new CM.EditorView({ parent: this.$el });
    window.addEventListener("keydown", (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
      event.preventDefault();
      this.$emit("save");
    });
  },
  methods: {
    // Without a line, the cursor goes to the end of the first step.
    open(file, readOnly, line, focus) {
      const unsent = JSON.parse(sessionStorage.getItem(UNSENT));
      const recovered = !this.file && unsent?.name === file.name;
      const doc = recovered ? unsent.text : file.text;
      this.file = file;
      this.view.setState(CM.EditorState.create({ doc, extensions: this.extensions(readOnly) }));
      this.place(line || this.language.firstStep(this.view.state.doc));
      if (focus) this.view.focus();
      this.send(recovered ? unsent.base : null);
    },
    complete(phrases) {
      this.language.phrases = phrases;
    },
    mark(revision, lines) {
      if (revision !== this.revision) return;
      sessionStorage.removeItem(UNSENT);
      this.unchecked = false;
      this.view.dispatch({ effects: setResults.of(lines) });
    },
    apply(revision, edits) {
      if (revision !== this.revision) return;
      for (const { first, count, lines } of edits) {
        const doc = this.view.state.doc;
        const from = first > doc.lines ? doc.length : doc.line(first).from;
        const to = count ? doc.line(first + count - 1).to : from;
        const text = lines.join("\n");
        const insert = count ? text : first > doc.lines ? `\n${text}` : `${text}\n`;
        this.view.dispatch({ changes: { from, to, insert } });
        this.goTo(first + lines.length - 1);
        const gap = insert.indexOf("…");
        if (gap >= 0) this.view.dispatch({ selection: { anchor: from + gap, head: from + gap + 1 } });
      }
    },
    goTo(line) {
      this.place(line);
      this.view.focus();
    },
    place(line) {
      const doc = this.view.state.doc;
      const anchor = doc.line(Math.min(line, doc.lines)).to;
      this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    },
    line() {
      const { doc, selection } = this.view.state;
      return doc.lineAt(selection.main.head).number;
    },
    send(base = null) {
      const text = this.view.state.doc.toString();
      this.sentLine = this.line();
      this.unchecked = true;
      this.$emit("change", { name: this.file.name, revision: ++this.revision, text, line: this.sentLine, base });
      return text;
    },
    updated({ docChanged }) {
      if (docChanged) {
        sessionStorage.setItem(UNSENT, JSON.stringify({ ...this.file, text: this.send() }));
      } else if (this.line() !== this.sentLine) {
        this.$emit("cursor", { line: (this.sentLine = this.line()) });
      }
    },
    extensions(readOnly) {
      const reword = (view, line, words) => readOnly || this.language.reword(view, line, words);
      const acceptSuggestion = (view) => {
        const words = firstSuggestion(view.state, this.line());
        return words !== undefined && reword(view, this.line(), words);
      };
      return [
        results(reword),
        CM.basicSetup,
        this.language.extension(),
        readOnly ? CM.EditorState.readOnly.of(true) : tables,
        CM.Prec.high(CM.keymap.of([{ key: "Alt-Enter", run: acceptSuggestion }])),
        CM.EditorView.lineWrapping,
        CM.EditorState.phrases.of(GERMAN),
        CM.EditorView.contentAttributes.of({ "aria-label": "Text der Szenariodatei", lang: "de" }),
        CM.EditorView.updateListener.of(this.updated),
      ];
    },
  },
};
