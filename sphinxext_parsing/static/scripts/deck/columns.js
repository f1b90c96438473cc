/* A table too wide for its room is shown some columns at a time, each run beside the first column. */
(() => {
  "use strict";
  const { headingsOf } = Parsing;
  const OFF = "parsing-beyond";

  /** Each cell with its first column and its span, as they were before any was hidden. */
  const known = new WeakMap();
  function layoutOf(table) {
    if (known.has(table)) return known.get(table);
    const headings = headingsOf(table);
    const places = new Map(headings.map((cell, start) => [cell, { start, span: 1 }]));
    for (const row of table.rows) {
      let start = 0;
      for (const cell of row.cells) {
        if (!places.has(cell)) places.set(cell, { start, span: cell.colSpan });
        start += cell.colSpan;
      }
    }
    known.set(table, { headings, places });
    return known.get(table);
  }

  function show(table, from, to) {
    table.classList.toggle("parsing-continued", from > 1);
    table.classList.toggle("parsing-continues", to < Infinity);
    for (const [cell, { start, span }] of layoutOf(table).places) {
      const shown = start ? Math.min(start + span, to) - Math.max(start, from) : 1;
      cell.classList.toggle(OFF, shown < 1);
      if (span > 1) cell.colSpan = Math.max(shown, 1);
    }
  }

  function restoreTable(table) {
    show(table, 1, Infinity);
    for (const heading of layoutOf(table).headings) heading.style.width = heading.style.minWidth = "";
  }

  /** As few runs as fit, of about the same width. */
  function runsOf([first, ...others], room) {
    const within = (limit) => {
      const starts = [1];
      let used = 0;
      others.forEach((width, n) => {
        if (used && used + width > limit) [starts[starts.length], used] = [n + 1, 0];
        used += width;
      });
      return starts;
    };
    let limit = room - first - 8; // for the dotted rules where columns are left out
    const count = within(limit).length;
    while (count > 1 && limit > 20 && within(limit - 10).length === count) limit -= 10;
    return within(limit).map((from, n, starts) => [from, starts[n + 1] ?? Infinity]);
  }

  /** A function from the elements that must be seen, by default all, to the panes that show them. */
  function tablePanes(table, room) {
    const { headings, places } = layoutOf(table);
    const widths = headings.map((heading) => parseFloat(getComputedStyle(heading).width));
    const runs = table.offsetWidth > room + 1 ? runsOf(widths, room) : [[1, Infinity]];
    const em = parseFloat(getComputedStyle(table).fontSize);
    // The columns keep their widths when rows come and go.
    headings.forEach(({ style }, n) => (style.width = style.minWidth = `${widths[n] / em}em`));
    return (wanted) => {
      const columns = (wanted ?? []).map((each) => places.get(each.closest("td"))?.start).filter(Boolean);
      const needed = runs.filter(([from, to]) => !columns.length || columns.some((n) => from <= n && n < to));
      return needed.map((run) => () => runs.length > 1 && show(table, ...run));
    };
  }

  Object.assign(Parsing, { tablePanes, restoreTable });
})();
