// Results in the editor: a sign in the margin, and at the end of a line what there is to say.
import * as CM from "nicegui-codemirror";

const SIGNS = { passed: ["✓", "bestanden"], open: ["?", "offen"], not_run: ["–", "nicht ausgeführt"] };
const FAULT = ["✗", "fehlerhaft"];

export const setResults = CM.StateEffect.define();

// Marks move with their lines, and a line that is typed in loses its own until it is checked again.
const marks = CM.StateField.define({
  create: () => [],
  update(old, { effects, changes, docChanged, state: { doc } }) {
    const fresh = effects.find((effect) => effect.is(setResults))?.value;
    if (fresh) {
      const present = fresh.filter((mark) => mark.line <= doc.lines);
      return present.map((mark) => ({ ...mark, from: doc.line(mark.line).from, to: doc.line(mark.line).to }));
    }
    if (!docChanged) return old;
    const untouched = old.filter((mark) => !changes.touchesRange(mark.from, mark.to));
    return untouched.map((mark) => ({ ...mark, from: changes.mapPos(mark.from), to: changes.mapPos(mark.to) }));
  },
});

function element(tag, className, textContent, title = "") {
  return Object.assign(document.createElement(tag), { className, textContent, title });
}

class Sign extends CM.GutterMarker {
  constructor(mark) {
    super();
    this.mark = mark;
  }
  toDOM() {
    const [sign, word] = SIGNS[this.mark.status] ?? FAULT;
    return element("span", `cm-sign ${this.mark.status}`, sign, this.mark.cause || word);
  }
}

class Remark extends CM.WidgetType {
  constructor(mark, reword) {
    super();
    Object.assign(this, { mark, reword });
  }
  ignoreEvent({ target }) {
    return target.tagName === "BUTTON";
  }
  toDOM(view) {
    const { status, computed, understood, suggestions, cause } = this.mark;
    const remark = element("span", "cm-remark", "");
    if (computed.length) remark.append(element("span", `cm-computed ${status}`, `berechnet: ${computed.join("; ")}`, cause));
    if (suggestions.length) {
      const button = element("button", "cm-suggestion", `Übernehmen: ${suggestions[0]}`, "Alt+Eingabe");
      button.tabIndex = -1;
      button.onclick = () => this.reword(view, view.state.doc.lineAt(view.posAtDOM(remark)).number, suggestions[0]);
      remark.append(button);
    }
    if (understood.length) remark.append(element("span", "cm-understood", `verstanden als: ${understood.join("; ")}`));
    return remark;
  }
}

export function results(reword) {
  const decorate = (state) =>
    state.field(marks).flatMap((mark) => {
      const start = mark.from + state.doc.sliceString(mark.from, mark.to).search(/\S|$/);
      const faulty = mark.cause && !mark.computed.length && start < mark.to;
      const underline = CM.Decoration.mark({ class: `cm-fault ${mark.status}`, attributes: { title: mark.cause } });
      const speaks = mark.computed.length || mark.suggestions.length || mark.understood.length;
      return [
        ...(faulty ? [underline.range(start, mark.to)] : []),
        ...(speaks ? [CM.Decoration.widget({ widget: new Remark(mark, reword), side: 1 }).range(mark.to)] : []),
      ];
    });
  const signs = (view) => CM.RangeSet.of(view.state.field(marks).map((mark) => new Sign(mark).range(mark.from)), true);
  return [
    marks,
    CM.gutter({ class: "cm-signs", markers: signs }),
    CM.EditorView.decorations.compute([marks], (state) => CM.Decoration.set(decorate(state), true)),
  ];
}

export function firstSuggestion(state, line) {
  return state.field(marks).find((mark) => mark.from === state.doc.line(line).from)?.suggestions[0];
}
