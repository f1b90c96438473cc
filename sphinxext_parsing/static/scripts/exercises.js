/* Blank cells that a student fills in. Each is marked, and the answers are kept in the browser. */
(() => {
  "use strict";
  const { make, all, button, fill, headingsOf, isRight, words } = Parsing;

  /** A browser may refuse storage, as in a private window; the exercise still works. */
  function stored(key, value) {
    try {
      if (value) localStorage.setItem(key, JSON.stringify(value));
      return JSON.parse(localStorage.getItem(key)) ?? [];
    } catch {
      return [];
    }
  }

  function labelOf(cell) {
    const above = headingsOf(cell.closest("table"))[cell.cellIndex];
    return [cell.parentNode.cells[0], above].map((each) => each?.textContent).filter(Boolean).join(", ");
  }

  function addExercise(figure, cells, key) {
    const score = make("span", { role: "status" });
    const saved = stored(key);
    const fields = cells.map((cell, n) => {
      const attributes = { "aria-label": labelOf(cell), autocapitalize: "off", autocomplete: "off", spellcheck: "false" };
      const field = cell.dataset.lines ? make("textarea", { ...attributes, rows: cell.dataset.lines }) : make("input", { ...attributes, type: "text" });
      field.value = saved[n] ?? "";
      return field;
    });

    function mark(n, evenIfEmpty) {
      const [cell, field] = [cells[n], fields[n]];
      const right = isRight(field.value, JSON.parse(cell.dataset.answer), "set" in cell.dataset);
      const isMarked = evenIfEmpty || field.value.trim();
      cell.classList.toggle("parsing-correct", Boolean(isMarked && right));
      cell.classList.toggle("parsing-incorrect", Boolean(isMarked && !right));
      field.ariaInvalid = isMarked ? String(!right) : null;
      field.title = isMarked ? words[right ? "right" : "wrong"] : "";
      return right;
    }

    const save = () => stored(key, fields.map((field) => field.value));
    fields.forEach((field, n) => {
      field.addEventListener("input", () => (save(), cells[n].classList.remove("parsing-correct", "parsing-incorrect")));
      field.addEventListener("change", () => mark(n));
      cells[n].append(field);
      mark(n);
    });
    const check = button(words.check, () => {
      const right = fields.filter((_, n) => mark(n, true)).length;
      score.textContent = fill(words.score, { right, count: fields.length }).join("");
    });
    const clear = button(words.clear, () => {
      fields.forEach((field, n) => ((field.value = ""), mark(n)));
      score.textContent = "";
      save();
    });
    figure.querySelector(".parsing-solution").before(make("div", { class: "parsing-controls" }, check, clear, score));
  }

  // The key comes from the answers, so work is not lost when the page around it is edited.
  const seen = new Map();
  for (const figure of all("figure.parsing")) {
    const cells = all("td[data-answer]", figure);
    if (!cells.length) continue;
    let hash = 0;
    for (const each of cells.map((cell) => cell.dataset.answer).join("")) hash = (hash * 31 + each.codePointAt(0)) | 0;
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    addExercise(figure, cells, `parsing ${location.pathname} ${hash} ${seen.get(hash)}`);
  }
})();
