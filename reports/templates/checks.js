"use strict";
// Filters and sorts the list of checks. A blind package has none.
(() => {
  const list = document.getElementById("rows");
  if (!list) return;
  const [find, status, governing, count] = ["find", "status", "governing", "count"].map((id) => document.getElementById(id));
  const rows = [...list.children];
  const heads = [...document.querySelectorAll("button[data-sort]")];

  function filter() {
    const words = find.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const data = row.dataset;
      const text = [data.rule, data.title, data.member, data.combination].join(" ").toLowerCase();
      const wanted = status.value === "applies" ? data.status !== "not-applicable" : ["", data.status].includes(status.value);
      row.hidden = !(wanted && words.every((word) => text.includes(word)) && (!governing.checked || data.role === "governs"));
    }
    count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} checks`;
  }

  function sort(head) {
    const key = head.dataset.sort;
    const numeric = key === "utilisation" || key === "severity";
    const down = head.dataset.order ? head.dataset.order === "up" : numeric;
    const compare = numeric ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
    for (const other of heads) delete other.dataset.order;
    head.dataset.order = down ? "down" : "up";
    rows.sort((a, b) => compare(a.dataset[key], b.dataset[key]) * (down ? -1 : 1));
    for (const row of rows) list.append(row);
  }

  for (const control of [find, status, governing]) control.addEventListener("input", filter);
  for (const head of heads) head.addEventListener("click", () => sort(head));
  filter();
})();
