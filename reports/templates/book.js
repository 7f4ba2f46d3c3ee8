"use strict";
// Shows the sections of the rule book that hold every word of the search, and in long lists only the rows that do.
(() => {
  const [find, count, contents] = ["#find", "#count", "nav"].map((selector) => document.querySelector(selector));
  const textOf = (element) => element.textContent.toLowerCase();
  const sections = [...document.querySelectorAll("section")].map((element) => ({
    element,
    text: textOf(element),
    rows: element.classList.contains("list") ? [...element.querySelectorAll("tbody tr")] : [],
  }));

  find.addEventListener("input", () => {
    const words = find.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (text) => words.every((word) => text.includes(word) || text.includes(word.replaceAll(",", "_")));
    for (const { element, text, rows } of sections) {
      for (const row of rows) row.hidden = !matches(textOf(row));
      element.hidden = rows.length ? rows.every((row) => row.hidden) : !matches(text);
    }
    for (const chapter of document.querySelectorAll("article")) chapter.hidden = !chapter.querySelector("section:not([hidden])");
    contents.hidden = document.querySelector(".cover").hidden = words.length > 0;
    count.value = words.length ? `${sections.filter(({ element }) => !element.hidden).length} of ${sections.length} sections` : "";
  });

  // A link may lead to a section that the search has hidden.
  document.addEventListener("click", (event) => {
    if (find.value && event.target.closest("a[href^='#']")) {
      find.value = "";
      find.dispatchEvent(new Event("input"));
    }
  });
})();
