// Shows a page of the report's HTML in a shadow root. Over an update it keeps what the reader has
// unfolded and zoomed into, and each chart stays, faded, until its successor is drawn.
import { Plot } from "/static/plot.js";

const ownStyle = await (await fetch("/static/paper.css")).text();

export default {
  template: `<div class="paper" :class="{ outdated }" :aria-busy="outdated"></div>`,
  props: { outdated: Boolean },
  mounted() {
    this.root = this.$el.attachShadow({ mode: "open" });
    this.plots = [];
    this.root.addEventListener("click", ({ target }) => {
      const data = target.closest("button")?.dataset;
      if (data && Object.keys(data).length) this.$emit("action", { ...data });
    });
  },
  methods: {
    show(html) {
      const page = new DOMParser().parseFromString(html, "text/html");
      const content = page.querySelector("main") ?? document.createElement("main");
      const style = document.createElement("style");
      style.textContent = (page.querySelector("style")?.textContent ?? "").replace(":root", ":host");
      style.textContent += ownStyle;
      const unfolded = new Map(folds(this.root).map(([title, fold]) => [title, fold.open]));
      for (const [title, fold] of folds(content)) fold.open = unfolded.get(title) ?? fold.open;
      const images = [...content.querySelectorAll('img[src^="data:,plot-"]')];
      for (const surplus of this.plots.splice(images.length)) surplus.dispose();
      for (const image of images) {
        const [, number, inches] = image.getAttribute("src").split("-");
        const plot = (this.plots[number] ??= new Plot());
        plot.expect(image.alt, Number(inches));
        (image.closest(".scroll") ?? image).replaceWith(plot.element);
      }
      this.root.replaceChildren(style, content);
    },
    draw(number, json) {
      this.plots[number]?.show(JSON.parse(json));
    },
  },
};

function folds(root) {
  return [...root.querySelectorAll("details")].map((fold) => [
    fold.dataset.fold ?? fold.querySelector("summary").textContent,
    fold,
  ]);
}
