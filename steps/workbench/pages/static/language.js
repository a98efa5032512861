// Colours and completion. The keywords and what can follow them come from the server.
import * as CM from "nicegui-codemirror";

const PHASES = ["Angenommen", "Wenn", "Dann"];
const BEGINNINGS = [...PHASES, "Und", "Aber"].map((word) => `${word} `);
const HEADINGS = ["Szenario", "Regel", "Grundlage", "Szenariogrundriss", "Beispiele", "Funktionalität"];
const VALUE = /["„][^"“”]*["“”]|<[^<>]+>|(?<![\p{L}\d])[−-]?\d[\d.,:]*(?<![.,:])/gu;
const MOST_OFFERED = 60;

const style = (name) => CM.Decoration.mark({ class: `cm-${name}` });

export class Language {
  constructor(keywords) {
    const anyOf = (...kinds) => kinds.flatMap((kind) => keywords[kind]).join("|");
    this.keywords = keywords;
    this.step = new RegExp(`^(\\s*)(${anyOf(...PHASES, "Und")}),?\\s+`);
    this.heading = new RegExp(`^(\\s*)(${anyOf("scenario", "heading")}):`);
    this.phrases = { steps: {}, words: {} };
  }

  extension() {
    const data = [{ autocomplete: (context) => this.complete(context), commentTokens: { line: "#" } }];
    const keys = CM.keymap.of([{ key: "Tab", run: nextGap }]);
    const colours = (view) => this.colours(view);
    return [CM.EditorState.languageData.of(() => data), CM.EditorView.decorations.of(colours), keys];
  }

  firstStep(doc) {
    return [...doc.iterLines()].findIndex((text) => this.step.test(text)) + 1 || 1;
  }

  reword(view, number, words) {
    const line = view.state.doc.line(number);
    const from = line.from + (this.step.exec(line.text)?.[0].length ?? line.text.search(/\S|$/));
    view.dispatch({ changes: { from, to: line.to, insert: words }, selection: { anchor: from + words.length } });
    view.focus();
    return true;
  }

  colours({ state: { doc }, viewport }) {
    const found = [];
    for (let n = doc.lineAt(viewport.from).number; n <= doc.lineAt(viewport.to).number; n++) {
      const { text, from, to } = doc.line(n);
      const add = (name, start, length) => found.push(style(name).range(from + start, from + start + length));
      const [step, heading, first] = [this.step.exec(text), this.heading.exec(text), text.trim()[0]];
      const hang = `--indent: ${text.search(/\S|$/) + (step ? 2 : 0)}ch`;
      found.push(CM.Decoration.line({ attributes: first === "|" ? { class: "cm-row" } : { style: hang } }).range(from));
      if (heading) {
        add("heading", 0, to - from);
        add("keyword", heading[1].length, heading[2].length + 1);
      } else if (step) {
        add("keyword", step[1].length, step[2].length);
        for (const value of text.matchAll(VALUE)) add("value", value.index, value[0].length);
      } else if (first === "|") {
        for (const bar of text.matchAll(/\|/g)) add("bar", bar.index, 1);
      } else if (first) {
        add(first === "@" ? "tag" : "prose", 0, to - from);
      }
    }
    return CM.Decoration.set(found, true);
  }

  // The phase of the step in a line: an "Und" continues the one before it.
  phase(doc, number) {
    for (let n = number; n > 0 && !this.heading.test(doc.line(n).text); n--) {
      const keyword = this.step.exec(doc.line(n).text)?.[2];
      const phase = PHASES.find((each) => this.keywords[each].includes(keyword));
      if (phase) return phase;
    }
    return PHASES[0];
  }

  complete({ state: { doc }, pos, explicit }) {
    const line = doc.lineAt(pos);
    const before = line.text.slice(0, pos - line.from);
    const step = this.step.exec(before);
    if (!step) {
      const word = /^\s*(\p{L}*)$/u.exec(before)?.[1];
      if (word === undefined || (!word && !explicit)) return null;
      const labels = [...BEGINNINGS, ...HEADINGS.map((each) => `${each}: `)];
      const options = labels.filter((label) => starts(label, word)).map((label) => ({ label }));
      return { from: pos - word.length, options, filter: false };
    }
    const typed = before.slice(step[0].length);
    const phase = this.phase(doc, line.number);
    const opens = this.keywords[phase].includes(step[2]);
    const steps = (this.phrases.steps[phase] ?? []).map((forms) => (opens ? forms : [...forms].reverse()));
    const offers = fitting(steps, this.phrases.words[phase] ?? [], typed, explicit);
    const options = offers.slice(0, MOST_OFFERED).map(([text, length]) => ({
      label: text.split("\n")[0],
      apply: (view) => replaceBefore(view, length, text.replace("\n", `\n${step[1]}  `)),
    }));
    return { from: pos, options, filter: false };
  }
}

function starts(text, beginning) {
  return text.toLowerCase().startsWith(beginning.toLowerCase());
}

// Each offer with the number of typed characters that it replaces: steps that go on from what is
// typed, in either word order, then steps that hold all of its words, then on request single
// words. Unasked, nothing is offered after a value or a whole word: Enter there begins a new line.
function fitting(steps, words, typed, explicit) {
  const word = /\p{L}*$/u.exec(typed)[0];
  const isWhole = words.some((each) => each.toLowerCase() === word.toLowerCase());
  if (!explicit && (isWhole || /(\d\s*[\p{L}/]*|["“”:.])\s*$/u.test(typed))) return [];
  const goesOn = (form) => starts(form, typed) && form.length > typed.length;
  const holdsAll = (form) => typed.split(/\s+/).every((each) => form.split(" ").some((part) => starts(part, each)));
  const continuing = steps.filter((forms) => forms.some(goesOn));
  const similar = explicit || word.length > 2 ? steps.filter(([form]) => holdsAll(form)) : [];
  const whole = [...new Set([...continuing, ...similar].map(([form]) => form))].filter((form) => form !== typed.trim());
  const single = explicit && word ? words.filter((each) => starts(each, word)) : [];
  return [...whole.map((form) => [form, typed.length]), ...single.map((each) => [each, word.length])];
}

function nextGap(view) {
  const { head } = view.state.selection.main;
  const gap = view.state.sliceDoc(head, view.state.doc.lineAt(head).to).indexOf("…");
  if (gap >= 0) view.dispatch({ selection: { anchor: head + gap, head: head + gap + 1 } });
  return gap >= 0;
}

// A "…" in the text stands for a value, and is left selected to be typed over.
function replaceBefore(view, length, insert) {
  const to = view.state.selection.main.head;
  const [from, gap] = [to - length, insert.indexOf("…")];
  const selection = gap < 0 ? { anchor: from + insert.length } : { anchor: from + gap, head: from + gap + 1 };
  view.dispatch({ changes: { from, to, insert }, selection, userEvent: "input.complete" });
}
