/* What the other scripts share. Each only adds to a page that is already complete without it. */
(() => {
  "use strict";
  const { words } = Parsing;

  /** A new element. An attribute that starts with "on" is a listener. */
  function make(tag, attributes = {}, ...children) {
    const isSvg = /^(svg|g|text|tspan|line)$/.test(tag);
    const element = isSvg
      ? document.createElementNS("http://www.w3.org/2000/svg", tag)
      : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
      else if (value !== undefined) element.setAttribute(name, value);
    }
    element.append(...children.flat(Infinity));
    return element;
  }

  const all = (selector, root = document) => [...root.querySelectorAll(selector)];

  const button = (label, onclick, sign) =>
    make("button", { type: "button", onclick, "aria-label": label, title: sign && label }, sign ?? label);

  /** A template's pieces, with each {field} replaced by its text or nodes. */
  const fill = (template, fields) =>
    template
      .split(/(\{\{|\}\}|\{\w+\})/)
      .map((part, n) => (n % 2 ? (fields[part.slice(1, -1)] ?? part[0]) : part));

  const joined = (parts, separator) => parts.flatMap((part, n) => (n ? [separator, part] : [part]));

  const parsed = new WeakMap();
  function dataOf(figure) {
    const holder = figure.querySelector(":scope > .parsing-data");
    if (holder && !parsed.has(holder)) parsed.set(holder, JSON.parse(holder.dataset.json));
    return parsed.get(holder);
  }

  /** The other results on the page that show the same automaton or table. */
  const relatives = (figure) =>
    all("figure.parsing").filter(
      (other) => other !== figure && dataOf(other)?.family === dataOf(figure).family,
    );

  /** The heading of each column, whether or not it stands under a group's. */
  function headingsOf(table) {
    const [upper, lower] = table.tHead.rows;
    const below = [...(lower?.cells ?? [])];
    return [...upper.cells].flatMap((cell) => (cell.scope === "colgroup" ? below.splice(0, cell.colSpan) : cell));
  }

  /** Scrolls a box, but never the page, to show an element inside it. */
  function reveal(element, box) {
    const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom) {
      box.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
    }
    const header = element.matches("td") ? element.parentNode.cells[0].offsetWidth : 0; // it may stay put
    if (inner.width < outer.width && (inner.left < outer.left + header || inner.right > outer.right)) {
      box.scrollLeft += inner.left - outer.left - (outer.width + header - inner.width) / 2;
    }
  }

  /** In a deck, results are entered here with their `count` and `show`, and its own keys move them. */
  const steppers = new Map();

  /** Buttons and keys that move through stages 1 to count. */
  function stepper(owner, count, show) {
    let stage = 0;
    let timer;
    const position = make("span", { class: "parsing-position", role: "status" });

    function go(wanted) {
      stage = Math.min(Math.max(wanted, 1), count);
      position.textContent = fill(words.position, { step: stage, count }).join("");
      if (stage === count) play(false);
      show(stage);
    }

    function play(on = !timer) {
      timer = clearInterval(timer);
      if (on) {
        go(stage === count ? 1 : stage + 1);
        if (stage < count) timer = setInterval(() => go(stage + 1), 900);
      }
      toggle.textContent = timer ? "❚❚" : "▶\uFE0E";
      toggle.title = toggle.ariaLabel = timer ? words.pause : words.play;
    }

    const move = (target) => () => (play(false), go(target()));
    const keys = {
      Home: move(() => 1),
      ArrowLeft: move(() => stage - 1),
      ArrowRight: move(() => stage + 1),
      End: move(() => count),
    };
    const toggle = button(words.play, () => play(), "▶\uFE0E");
    const controls = make(
      "div",
      { class: "parsing-controls", role: "group", "aria-label": words.steps },
      button(words.first, keys.Home, "«"),
      button(words.back, keys.ArrowLeft, "‹"),
      toggle,
      button(words.forward, keys.ArrowRight, "›"),
      button(words.last, keys.End, "»"),
      position,
    );
    owner.addEventListener("keydown", (event) => {
      const isOurs = !event.defaultPrevented && !event.altKey && !event.target.matches("input, textarea");
      const act = event.key === " " && !event.target.matches("button, summary") ? play : keys[event.key];
      if (!isOurs || !act) return;
      event.preventDefault();
      event.stopPropagation(); // some themes turn the page on an arrow key
      act();
    });
    const restart = (newCount) => ((count = newCount), keys.Home());
    return { element: controls, go, restart };
  }

  Object.assign(Parsing, { make, all, button, fill, joined, dataOf, relatives, headingsOf, reveal, stepper, steppers });
})();
