"use strict";
const filter = document.getElementById("filter");
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// A scenario is found by its own words, and by those of its rule and its feature.
const scenarios = all(".scenario").map((element) => {
  const around = [element.closest(".rule"), element.closest(".feature")].filter(Boolean);
  const context = around.flatMap((section) => all(":scope > .context", section));
  const own = all(":scope > :not(figure, .slices, .example)", element);
  const text = [...own, ...context].map((each) => each.textContent).join(" ").toLowerCase();
  return { element, text, statuses: element.dataset.status.split(" ") };
});

function apply() {
  const words = document.getElementById("search").value.toLowerCase().split(/\s+/);
  const wanted = all("[name=status]:checked", filter).map((box) => box.value);
  for (const { element, text, statuses } of scenarios) {
    element.hidden =
      !statuses.some((status) => wanted.includes(status)) ||
      !words.every((word) => text.includes(word));
  }
  for (const section of all(".rule, .feature")) {
    section.hidden = !section.querySelector(".scenario:not([hidden])");
  }
  for (const entry of all("nav li")) {
    entry.hidden = document.getElementById(entry.dataset.for).hidden;
  }
  document.getElementById("nothing").hidden = scenarios.some(({ element }) => !element.hidden);
}

filter.addEventListener("input", apply);
filter.addEventListener("submit", (event) => event.preventDefault());
filter.hidden = scenarios.length === 0;
