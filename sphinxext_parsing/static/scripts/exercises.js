/* Blank cells that a student fills in. Each is marked, and the answers are kept in the browser. */
(() => {
  "use strict";
  const { make, all, button, fill, headingsOf, isRight, shelvesFor, words } = Parsing;

  const isAnswerTo = (cell, text) => isRight(text, JSON.parse(cell.dataset.answer), "set" in cell.dataset);

  function labelOf(cell) {
    const above = headingsOf(cell.closest("table"))[cell.cellIndex];
    return [cell.parentNode.cells[0], above].map((each) => each?.textContent).filter(Boolean).join(", ");
  }

  function addExercise({ figure, cells }, { saved, keep }) {
    const score = make("span", { role: "status" });
    const fields = cells.map((cell, n) => {
      const attributes = { "aria-label": labelOf(cell), autocapitalize: "off", autocomplete: "off", spellcheck: "false" };
      const field = cell.dataset.lines ? make("textarea", { ...attributes, rows: cell.dataset.lines }) : make("input", { ...attributes, type: "text" });
      field.value = saved[n] ?? "";
      return field;
    });

    function mark(n, evenIfEmpty) {
      const [cell, field] = [cells[n], fields[n]];
      const right = isAnswerTo(cell, field.value);
      const isMarked = evenIfEmpty || field.value.trim();
      cell.classList.toggle("parsing-correct", Boolean(isMarked && right));
      cell.classList.toggle("parsing-incorrect", Boolean(isMarked && !right));
      field.ariaInvalid = isMarked ? String(!right) : null;
      field.title = isMarked ? words[right ? "right" : "wrong"] : "";
      return right;
    }

    const save = () => keep(fields.map((field) => field.value));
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

  const exercises = all("figure.parsing").flatMap((figure) => {
    const cells = all("td[data-answer]", figure);
    const countRight = (texts) => cells.filter((cell, n) => texts[n] && isAnswerTo(cell, texts[n])).length;
    return cells.length ? [{ figure, cells, countRight, answers: cells.map((cell) => cell.dataset.answer) }] : [];
  });
  shelvesFor(exercises).forEach((shelf, n) => addExercise(exercises[n], shelf));
})();
