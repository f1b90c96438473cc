/* A trace's player, and the parsing of a sentence that the reader types. */
(() => {
  "use strict";
  const { make, all, fill, joined, dataOf, relatives, headingsOf, reveal, stepper, steppers, isDeck, words, Parser } = Parsing;
  const MOST_ROWS = 500;

  function take(steps, count) {
    const taken = [];
    for (const step of steps) if (taken.push(step) === count) break;
    return taken;
  }

  /** Longest match first, as in :input:. What is no terminal comes back as text. */
  function tokenize(parser, text) {
    const spellings = new Map(parser.symbols.slice(0, parser.end + 1).map((name, n) => [name, n]));
    for (const [name, n] of Object.entries(parser.spellings)) spellings.set(name, n);
    for (const sign of [parser.epsilon, "ε", parser.separator]) if (sign && !spellings.has(sign)) spellings.set(sign, null);
    const names = [...spellings.keys()].sort((one, other) => other.length - one.length);
    const split = new Map([[text.length, []]]);
    for (let start = text.length - 1; start >= 0; start--) {
      const name = names.find((each) => text.startsWith(each, start) && split.has(start + each.length));
      if (name) split.set(start, [spellings.get(name), ...split.get(start + name.length)]);
      else if (/\s/.test(text[start]) && split.has(start + 1)) split.set(start, split.get(start + 1));
    }
    if (!split.has(0)) {
      const runs = text.match(/[\p{L}\p{N}_]+|\S/gu);
      return runs.length > 1 ? (runs.find((run) => typeof tokenize(parser, run) === "string") ?? text) : text;
    }
    const tokens = split.get(0).filter((token) => token !== null);
    if (tokens.at(-1) === parser.end) tokens.pop();
    return tokens.includes(parser.end) ? parser.symbols[parser.end] : tokens;
  }

  function stackCell(parser, { stack, move }, part) {
    const handle = move.kind === "reduce" ? parser.productions[move.production].length - 1 : -1;
    const marked = (content) => make("span", { class: "parsing-handle" }, content);
    const inOrder = (entries) => joined(parser.layout.top === "left" ? entries.reverse() : entries, " ");
    const entries = stack.flatMap(({ symbol, state }, n) => {
      const hasSymbol = part === "symbols" || (part !== "states" && n);
      const isAlone = part === "interleaved" && n >= stack.length - handle;
      const own = hasSymbol ? [isAlone ? marked(parser.symbol(symbol)) : parser.symbol(symbol)] : [];
      return ["states", "interleaved"].includes(part) ? [...own, make("span", { "data-state": state }, parser.name(state))] : own;
    });
    if (handle > 0 && !["states", "interleaved"].includes(part)) entries.push(marked(inOrder(entries.splice(-handle))));
    if (!handle && part === "handles") entries.push(marked(parser.epsilon));
    return inOrder(entries);
  }

  /** The rows of a trace, with the columns and the wording of the one that was built. */
  function rowsOf(parser, tokens, steps, model) {
    const { columns, delay } = parser.layout;
    const { kind } = steps.at(-1).move;
    const rows = delay && kind !== "accept" ? [...steps, steps.at(-1)] : steps;
    const symbols = (some) => joined(some.map(parser.symbol), " ");
    return rows.map((step, n) => {
      const mover = rows[n - delay];
      const contents = {
        step: () => String(n + 1),
        matched: () => symbols(tokens.slice(0, step.position)),
        input: () => symbols([...tokens.slice(step.position), parser.end]),
        action: () => (mover ? parser.describe(mover.move, mover.lookahead, "text") : ""),
      };
      const cells = columns.map((column, m) => {
        const cell = model.cells[m].cloneNode();
        cell.classList.remove("parsing-accept", "parsing-error");
        if (column === "action" && n === rows.length - 1) cell.classList.add(`parsing-${kind}`);
        cell.append(...[contents[column]?.() ?? stackCell(parser, step, column)].flat(Infinity));
        return cell;
      });
      return make("tr", {}, cells);
    });
  }

  /** An LR(0) reduction may span several columns. */
  const cellIn = (row, column) => [...row.cells].flatMap((cell) => Array(cell.colSpan).fill(cell))[column];

  /** The cells in use and the current state, in the page's own tables and drawings. */
  function litElsewhere(figure, parser, step) {
    return relatives(figure).flatMap((other) => {
      const cards = all(`:is(.parsing-box, .node)[data-state="${step.row}"]`, other);
      const { rows, method } = dataOf(other);
      const table = other.querySelector(".parsing-grid");
      if (cards.length || !table || method !== parser.method) return parser.states ? cards : [];
      const lines = [...table.tBodies[0].rows];
      return parser.cellsRead(step).flatMap(([row, symbol]) => {
        const line = rows ? lines[rows.indexOf(row)] : lines.find((each) => each.cells[0].textContent === parser.symbol(row).textContent);
        const column = headingsOf(table).findIndex((each) => each.textContent === parser.symbol(symbol).textContent);
        return line && column > 0 ? [cellIn(line, column)] : [];
      });
    });
  }

  function addPlayer(figure, box) {
    const body = box.querySelector("tbody");
    const data = dataOf(figure);
    const parser = data?.tokens && new Parser(data);
    let steps = parser && take(parser.run(parser.tokens), parser.length);
    let panels;
    let lit = [];

    const stepAt = (stage) => Math.min(stage, steps.length) - 1;

    /** Marks the current row, and brings the panels after `place` up to date. */
    function mark(stage, place) {
      [...body.rows].forEach((row, n) => {
        row.classList.toggle("parsing-ahead", n >= stage);
        row.classList.toggle("parsing-current", n === stage - 1);
      });
      if (parser && !panels) place.after((panels = Parsing.panels(parser)).element);
      panels?.show(steps, stepAt(stage));
    }

    if (isDeck) {
      steppers.set(figure, { count: body.rows.length, show: (stage) => mark(stage, box) });
      return;
    }

    function show(stage) {
      const top = player.element.getBoundingClientRect().top;
      figure.classList.add("parsing-playing"); // a long trace gets shorter, but the buttons stay put
      scrollBy({ top: player.element.getBoundingClientRect().top - top, behavior: "instant" });
      mark(stage, form ?? player.element);
      for (const each of lit) each.classList.remove("parsing-current");
      lit = parser ? litElsewhere(figure, parser, steps[stepAt(stage)]) : [];
      for (const each of lit) each.classList.add("parsing-current");
      // The cell of ACTION comes last, and so stays in view if that of GOTO is too far from it.
      const cells = all("td.parsing-current", figure).sort((one, other) => other.cellIndex - one.cellIndex);
      for (const each of [...cells, body.rows[stage - 1]]) reveal(each, each.closest(".parsing-scroll"));
    }

    function parseTyped(event) {
      event.preventDefault();
      const tokens = tokenize(parser, field.value.trim());
      const run = Array.isArray(tokens) ? take(parser.run(tokens), MOST_ROWS) : [];
      const terminals = make("span", {}, joined(parser.lookaheads.slice(0, -1).map(parser.mention), ", ")).textContent;
      message.textContent = run.length === MOST_ROWS ? words.tooLong : "";
      if (!run.length) message.textContent = fill(words.notTerminal, { text: tokens, terminals }).join("");
      if (message.textContent) return;
      steps = run;
      body.replaceChildren(...rowsOf(parser, tokens, steps, body.rows[0]));
      if (parser.states) Parsing.explainStates(figure, parser);
      player.restart(body.rows.length);
    }

    const player = stepper(figure, body.rows.length, show);
    const field = make("input", { type: "text", maxlength: 1000, autocapitalize: "off", spellcheck: "false" });
    const message = make("span", { role: "status" });
    const form = parser?.canType
      ? make("form", { class: "parsing-controls", onsubmit: parseTyped }, make("label", {}, `${words.sentence} `, field), make("button", {}, words.parse), message)
      : undefined;
    box.after(player.element, ...(form ? [form] : []));
  }

  for (const figure of all("figure.parsing-parse-trace")) {
    const box = figure.querySelector(":scope > .parsing-scroll");
    if (box?.querySelector("tbody tr") && !box.querySelector(".parsing-blank")) addPlayer(figure, box);
  }
})();
