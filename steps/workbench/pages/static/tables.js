// Tables: cells pasted from a spreadsheet become one, and Tab aligns it and goes to the next cell.
import * as CM from "nicegui-codemirror";

const BAR = /(?<!\\)\|/g;
// A spreadsheet quotes a cell that holds a line break, a tab or a quote.
const PASTED_CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;

const isRow = (text) => text.trimStart().startsWith("|");
const indentOf = (text) => /^\s*/.exec(text)[0];

function cellsOf(text) {
  return text.trim().replace(/^\||(?<!\\)\|$/g, "").split(BAR).map((cell) => cell.trim());
}

function aligned(rows, indent) {
  const widths = [];
  for (const row of rows) row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 1, cell.length)));
  return rows.map((row) => `${indent}| ${widths.map((width, n) => (row[n] ?? "").padEnd(width)).join(" | ")} |`);
}

function pastedRows(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(PASTED_CELL)) {
    const cell = quoted?.replaceAll('""', '"') ?? plain;
    rows.at(-1).push(cell.replace(/\s+/g, " ").trim().replace(/[\\|]/g, "\\$&"));
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  const filled = rows.filter((row) => row.some(Boolean));
  const used = (_, n) => filled.some((row) => row[n]);
  return filled.map((row) => row.filter(used));
}

function linesOf(doc, first, last) {
  return Array.from({ length: last - first + 1 }, (_, n) => doc.line(first + n).text);
}

// The numbers of the first and the last line of the rows around a line.
function extent(doc, number) {
  let [first, last] = [number, number];
  while (first > 1 && isRow(doc.line(first - 1).text)) first--;
  while (last < doc.lines && isRow(doc.line(last + 1).text)) last++;
  return [first, last];
}

function paste(event, view) {
  const text = event.clipboardData.getData("text/plain");
  const rows = text.includes("\t") ? pastedRows(text) : [];
  // Text that is only indented with tabs has one cell a line, and is no table.
  if (!rows.length || rows.some((row) => row.length < 2) || !/\S\t/.test(text)) return false;
  if (rows.filter((row) => row.filter(Boolean).length > 1).length * 2 < rows.length) return false;
  const { doc, selection } = view.state.update(view.state.replaceSelection("")).state;
  const line = doc.lineAt(selection.main.head);
  const isReplaced = !line.text.replaceAll("|", "").trim();
  const [first, last] = extent(doc, line.number);
  const texts = (from, to) => linesOf(doc, from, to).filter(isRow);
  const continues = isReplaced || isRow(line.text);
  const above = continues ? texts(first, line.number - (isReplaced ? 1 : 0)) : [];
  const below = texts(line.number + 1, last);
  const lead = continues && first > 1 ? doc.line(first - 1) : line;
  const indent = indentOf(above[0] ?? below[0] ?? `  ${lead.text}`);
  const table = aligned([...above.map(cellsOf), ...rows, ...below.map(cellsOf)], indent);
  const from = continues ? doc.line(first).from : line.to;
  const upToPasted = (continues ? "" : "\n") + table.slice(0, above.length + rows.length).join("\n");
  const insert = (continues ? "" : "\n") + table.join("\n");
  view.dispatch(view.state.replaceSelection(""), {
    changes: { from, to: doc.line(last).to, insert },
    selection: { anchor: from + upToPasted.length },
    sequential: true,
    scrollIntoView: true,
    userEvent: "input.paste",
  });
  return true;
}

// Past either end of the table, Tab moves the focus as it does everywhere else.
function nextCell(view, step) {
  const { doc, selection } = view.state;
  const line = doc.lineAt(selection.main.head);
  if (!isRow(line.text)) return false;
  const [first, last] = extent(doc, line.number);
  const rows = linesOf(doc, first, last).map(cellsOf);
  const table = aligned(rows, indentOf(doc.line(first).text));
  const width = Math.max(...rows.map((row) => row.length));
  const passed = line.text.slice(0, selection.main.head - line.from).match(BAR)?.length ?? 0;
  const target = (line.number - first) * width + Math.min(passed - 1, width - 1) + step;
  const [row, column] = [Math.floor(target / width), target % width];
  const changes = { from: doc.line(first).from, to: doc.line(last).to, insert: table.join("\n") };
  const isAligned = doc.sliceString(changes.from, changes.to) === changes.insert;
  if (!table[row]) {
    if (!isAligned) view.dispatch({ changes, selection: { anchor: changes.from + changes.insert.length } });
    return !isAligned;
  }
  const start = changes.from + row * (table[0].length + 1) + [...table[row].matchAll(BAR)][column].index + 2;
  view.dispatch({
    changes: isAligned ? [] : changes,
    selection: { anchor: start, head: start + (rows[row][column] ?? "").length },
    scrollIntoView: true,
  });
  return true;
}

export const tables = [
  CM.EditorView.domEventHandlers({ paste }),
  CM.keymap.of([{ key: "Tab", run: (view) => nextCell(view, 1), shift: (view) => nextCell(view, -1) }]),
];
