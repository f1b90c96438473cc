/* What the player shows beside a trace: the table, the state and the growing tree. */
(() => {
  "use strict";
  const { make, all, joined, words } = Parsing;
  const [ROW, MARGIN] = [35, 20];

  const panel = (name, content) =>
    make(
      "div",
      { class: `parsing-panel parsing-${name}-panel` },
      make("div", { class: "parsing-title" }, words[name]),
      make("div", { class: "parsing-scroll", tabindex: 0 }, content),
    );

  function table(parser) {
    const rows = parser.order ?? Object.keys(parser.predictions).map(Number);
    const columns = parser.columns.filter((symbol) => parser.states || symbol <= parser.end);
    const cell = (row, symbol) => {
      const entries = parser.moves(row, symbol).map((move) => parser.describe(move, symbol, "cell"));
      return make("td", { "data-cell": `${row} ${symbol}` }, joined(entries, " / "));
    };
    const line = (row) =>
      make("tr", {}, make("th", { scope: "row" }, parser.states ? parser.name(row) : parser.symbol(row)), columns.map((symbol) => cell(row, symbol)));
    const header = make("tr", {}, make("td"), columns.map((symbol) => make("th", { scope: "col" }, parser.symbol(symbol))));
    return make("table", { class: "parsing-grid" }, make("thead", {}, header), make("tbody", {}, rows.map(line)));
  }

  const widthOf = (strips) => strips.reduce((sum, strip) => sum + strip.width, 0);

  /** Each subtree has a strip as wide as its children's strips, or as its own label if that is wider. */
  function tree(parser, steps, index) {
    const { stack } = steps[index];
    const roots = parser.states ? stack.slice(1) : [steps[0].stack[1]];
    const shapes = [];
    let depth = 0;

    function measure(node) {
      const parts = node ? parser.parts(node.symbol) : [parser.epsilon];
      const label = parts.map((part, n) => (n ? make("tspan", n === 1 ? { class: "parsing-index", dy: 3 } : { dy: -3 }, part) : part));
      const isOpen = node?.children && (parser.states || node.expandedAt < index);
      const children = isOpen ? (node.children.length ? node.children : [null]).map(measure) : [];
      const own = 9 * parts.join("").length + 18;
      return { node, label, children, own, width: Math.max(own, widthOf(children)) };
    }

    const placeAll = (strips, left, level) => strips.map((strip) => place(strip, (left += strip.width) - strip.width, level));

    function place({ node, label, children, own, width }, left, level) {
      const below = placeAll(children, left + (width - widthOf(children)) / 2, level + 1);
      const middle = below.length ? (below[0] + below.at(-1)) / 2 : left;
      const [x, y] = [Math.min(Math.max(middle, left + own / 2), left + width - own / 2), MARGIN + level * ROW];
      for (const x2 of below) shapes.push(make("line", { x1: x, y1: y + 6, x2, y2: y + ROW - 15 }));
      const kind = !node ? "plain" : node.symbol > parser.end ? "nonterminal" : "terminal";
      shapes.push(make("text", { x, y, class: `parsing-${kind}${node === stack.at(-1) ? " parsing-current" : ""}` }, label));
      depth = Math.max(depth, level);
      return x;
    }

    const forest = roots.map(measure);
    placeAll(forest, 0, 0);
    const [w, h] = [widthOf(forest) + 2 * MARGIN, depth * ROW + 1.5 * MARGIN];
    const box = { viewBox: `${-MARGIN} 0 ${w} ${h}`, width: w, height: h, "font-size": 15, "text-anchor": "middle" };
    return make("svg", { ...box, class: "parsing-growing", role: "img", "aria-label": words.tree }, shapes);
  }

  /** The panels, and a function that shows one step in them. */
  Parsing.panels = (parser) => {
    const grid = panel("table", table(parser));
    const [state, growing] = [panel("state", []), panel("tree", [])];
    const element = make("div", { class: "parsing-panels parsing-companions" }, grid, parser.states ? state : [], growing);
    function show(steps, index) {
      for (const cell of all(".parsing-current", grid)) cell.classList.remove("parsing-current");
      for (const place of parser.cellsRead(steps[index])) {
        grid.querySelector(`[data-cell="${place.join(" ")}"]`)?.classList.add("parsing-current");
      }
      if (parser.states) state.lastChild.replaceChildren(parser.box(steps[index].row));
      growing.lastChild.replaceChildren(tree(parser, steps, index));
    }
    return { element, show };
  };
})();
