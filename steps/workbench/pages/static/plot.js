// One chart: zoomed by dragging or with the keys, and read under the mouse. See work/plots.py.
import { number, optionOf, timeText } from "/static/marks.js";

const PIXELS_PER_INCH = 82;
const LEAST_DRAG = 8; // pixels
const KEYS = { "+": [0.5, 0], "-": [2, 0], ArrowLeft: [1, -0.25], ArrowRight: [1, 0.25] };

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

export class Plot {
  constructor() {
    this.element = Object.assign(document.createElement("div"), { className: "plot" });
    this.canvas = add(this.element, "div", { className: "canvas", tabIndex: 0, role: "img" });
    this.band = add(this.element, "div", { className: "band", hidden: true });
    this.readout = add(this.element, "div", { className: "readout", hidden: true });
    const bar = add(this.element, "div", { className: "bar" });
    this.legend = add(bar, "div", { className: "legend" });
    this.tools = add(bar, "div", { className: "tools" });
    for (const [textContent, title, onclick] of [
      ["+", "Vergrößern (oder mit der Maus einen Bereich aufziehen)", () => this.move(0.5, 0)],
      ["−", "Verkleinern", () => this.move(2, 0)],
      ["Alles", "Alles zeigen", () => this.zoom({})],
    ]) {
      add(this.tools, "button", { textContent, title, ariaLabel: title, onclick });
    }
    this.spans = {}; // the visible part of the x axis, for each group of panels that share it
    this.hiddenNames = new Set();
    this.listen();
  }

  expect(description, inches) {
    this.canvas.ariaLabel = description;
    this.canvas.style.height = `${inches * PIXELS_PER_INCH}px`;
    this.element.classList.add("waiting");
  }

  show(plot) {
    const frame = (each) => JSON.stringify([each?.title, each?.panels?.map((p) => p.x.limits)]);
    if (frame(plot) !== frame(this.plot)) this.spans = {};
    this.plot = plot;
    this.tools.hidden = !plot.panels;
    this.showLegend();
    this.draw();
  }

  dispose() {
    this.watchers.forEach((watcher) => watcher.disconnect());
    this.chart?.dispose();
  }

  listen() {
    this.watchers = [
      new IntersectionObserver((seen) => {
        this.inView = seen.at(-1).isIntersecting;
        if (this.due) this.draw();
      }, { scrollMargin: "200px" }),
      new ResizeObserver(() => this.width !== this.canvas.clientWidth && this.draw()),
    ];
    this.watchers.forEach((watcher) => watcher.observe(this.canvas));
    Object.assign(this.canvas, {
      onpointerdown: (event) => {
        this.drag = this.at(event);
        this.canvas.setPointerCapture(event.pointerId);
      },
      onpointermove: (event) => (this.drag ? this.showBand(event) : this.showReadout(event)),
      onpointerup: (event) => this.endDrag(event),
      onpointerleave: () => (this.readout.hidden = this.band.hidden = true),
      ondblclick: () => this.zoom({}),
      onkeydown: (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        if (event.key === "0") this.zoom({});
        else if (event.key in KEYS) this.move(...KEYS[event.key]);
        else return;
        event.preventDefault();
      },
    });
  }

  async draw() {
    this.due = true;
    if (!this.plot || !this.inView || !this.canvas.clientWidth) return;
    const { echarts } = await import("nicegui-echart");
    this.due = false;
    this.width = this.canvas.clientWidth;
    if (this.plot.picture) {
      this.chart?.dispose();
      this.chart = null;
      this.canvas.replaceChildren();
      add(this.canvas, "img", { src: this.plot.picture, alt: "" });
    } else {
      this.chart ??= echarts.init(this.canvas);
      this.chart.resize();
      const size = [this.width, this.canvas.clientHeight];
      this.chart.setOption(optionOf(this.plot.panels, size, this.spans, this.hiddenNames), true);
    }
    this.element.classList.remove("waiting");
    this.element.classList.toggle("zoomed", Object.keys(this.spans).length > 0);
  }

  showLegend() {
    const named = (this.plot.panels ?? []).flatMap((panel) => panel.marks).filter((m) => m.name);
    this.legend.replaceChildren();
    for (const [name, mark] of new Map(named.map((each) => [each.name, each]))) {
      const entry = add(this.legend, "button", { title: "Aus- oder einblenden" });
      entry.ariaPressed = !this.hiddenNames.has(name);
      entry.append(swatch(mark), name);
      entry.onclick = () => {
        entry.ariaPressed = this.hiddenNames.delete(name) || !this.hiddenNames.add(name);
        this.draw();
      };
    }
  }

  // The panel under the pointer, with the pointer's place in pixels and on the axes.
  at(event, index = null) {
    const box = this.canvas.getBoundingClientRect();
    const pixel = [event.clientX - box.left, event.clientY - box.top];
    const holds = (_, gridIndex) => this.chart.containPixel({ gridIndex }, pixel);
    index ??= this.chart && !this.due ? this.plot.panels.findIndex(holds) : -1;
    if (index < 0) return null;
    const [x, y] = this.chart.convertFromPixel({ gridIndex: index }, pixel);
    return { index, panel: this.plot.panels[index], pixel, x, y };
  }

  showBand(event) {
    const ends = [this.drag.pixel[0], this.at(event, this.drag.index).pixel[0]];
    this.placeBand(Math.min(...ends), Math.abs(ends[0] - ends[1]));
    this.readout.hidden = true;
  }

  placeBand(left, width) {
    Object.assign(this.band.style, { left: `${left}px`, width: `${width}px` });
    this.band.style.height = `${this.canvas.clientHeight}px`;
    this.band.hidden = false;
  }

  endDrag(event) {
    const [from, to] = [this.drag, this.drag && this.at(event, this.drag.index)];
    this.drag = null;
    this.band.hidden = true;
    if (!from || Math.abs(from.pixel[0] - to.pixel[0]) < LEAST_DRAG) return;
    const [low, high] = [...from.panel.x.limits].sort((a, b) => a - b);
    const span = [Math.max(Math.min(from.x, to.x), low), Math.min(Math.max(from.x, to.x), high)];
    this.zoom({ ...this.spans, [from.panel.group]: span });
  }

  // Scale every x axis about its middle, and shift it by a share of what is visible.
  move(scale, shift) {
    const spans = {};
    for (const { group, x } of this.plot?.panels ?? []) {
      const [low, high] = [...x.limits].sort((a, b) => a - b);
      const [from, to] = this.spans[group] ?? [low, high];
      const width = (to - from) * scale;
      const start = (from + to - width) / 2 + shift * width;
      const first = Math.max(low, Math.min(start, high - width));
      if (width < high - low) spans[group] = [first, first + width];
    }
    this.zoom(spans);
  }

  zoom(spans) {
    this.spans = spans;
    this.draw();
  }

  showReadout(event) {
    const place = this.at(event);
    const siblings = place ? this.plot.panels.filter((p) => p.group === place.panel.group) : [];
    const found = siblings.flatMap((panel) =>
      panel.marks
        .filter((mark) => !this.hiddenNames.has(mark.name))
        .map((mark) => ({ panel, mark, ...valueAt(mark, panel, place) }))
        .filter((each) => each.text),
    );
    this.readout.hidden = this.band.hidden = !found.length;
    if (!found.length) return;
    const lying = found[0].mark.lying;
    this.readout.replaceChildren();
    add(this.readout, "b", { textContent: heading(place, found[0], lying) });
    for (const { panel, mark, text } of found) {
      const unit = (lying ? panel.x : panel.y).label;
      const label = mark.name ? `${mark.name}: ${text} ${unit}` : `${text} ${unit}`;
      add(this.readout, "div").append(swatch(mark), label);
    }
    const [left, top] = place.pixel;
    const flipped = left > this.width / 2 ? "calc(-100% - 14px)" : "14px";
    Object.assign(this.readout.style, { left: `${left}px`, top: `${top}px`, translate: `${flipped} -50%` });
    if (lying) this.band.hidden = true;
    else this.placeBand(left, 1);
  }
}

function swatch(mark) {
  const made = document.createElement("i");
  made.style.background = mark.colour ?? mark.colours[0];
  made.style.borderColor = mark.edge ?? "transparent";
  made.className = mark.kind;
  return made;
}

function hasNames(axis) {
  return axis.ticks?.some(([, label]) => label);
}

function heading({ panel }, { at }, lying) {
  const axis = lying ? panel.y : panel.x;
  if (axis.time) return timeText(at);
  const tick = axis.ticks?.find(([place, label]) => label && Math.abs(place - at) < 0.5);
  return tick ? tick[1] : hasNames(axis) ? "" : `${number(at)} ${axis.label}`;
}

// What a mark shows at a place, and where exactly along the axis.
function valueAt(mark, panel, { x, y }) {
  if (mark.kind === "bars") {
    const [axis, place, side] = mark.lying ? [panel.y, y, 2] : [panel.x, x, 0];
    const middle = (box) => (box[side] + box[side + 1]) / 2;
    const inGroup = (box) => Math.round(middle(box)) === Math.round(place);
    const under = (box) => box[side] <= place && place < box[side + 1];
    const box = mark.boxes.find(hasNames(axis) ? inGroup : under);
    return !box || box.includes(null) ? {} : { at: middle(box), text: number(box[3 - side] - box[2 - side]) };
  }
  if (mark.kind === "line" && !mark.rule && mark.x.length > 1) {
    const n = mark.step ? mark.x.findLastIndex((each) => each <= x) : nearest(mark.x, x);
    return mark.y[n] == null ? {} : { at: mark.x[n], text: number(mark.y[n]) };
  }
  if (mark.kind === "area" && mark.count) {
    const n = mark.x.slice(1, mark.count + 1).findLastIndex((each) => each <= x);
    if (n < 0 || x > mark.x[mark.count]) return {};
    const [top, bottom] = [mark.y[n + 1], mark.y[2 * mark.count + 1 - n]];
    const text = mark.stacked ? number(Math.abs(top - bottom)) : `${number(bottom)} bis ${number(top)}`;
    return { at: mark.x[n + 1], text };
  }
  return {};
}

function nearest(places, x) {
  return places.reduce((best, each, n) => (Math.abs(each - x) < Math.abs(places[best] - x) ? n : best), 0);
}
