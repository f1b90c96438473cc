/* Shrinking wide tables to the screen or a printed page. */
(() => {
  "use strict";
  const { all } = Parsing;
  const PAPER = 680; // in CSS pixels: the text width of A4 or Letter
  const LEAST_ZOOM = 0.72;

  addEventListener("beforeprint", () => {
    for (const content of all(".parsing-scroll > :is(table, .parsing-rules, .parsing-boxes)")) {
      content.classList.toggle("parsing-tight", PAPER / content.scrollWidth < LEAST_ZOOM);
      content.style.setProperty("--parsing-print-zoom", Math.min(1, PAPER / content.scrollWidth));
    }
  });
  addEventListener("afterprint", () => {
    for (const content of all(".parsing-tight")) content.classList.remove("parsing-tight");
  });

  /** A table that is only a little too wide is better whole than scrolled. */
  function fitTable(box) {
    const { style } = box.firstElementChild;
    const share = () => box.clientWidth / box.scrollWidth;
    style.removeProperty("--parsing-zoom");
    if (share() < LEAST_ZOOM) return;
    // Rules do not shrink, so the first guess can fall short.
    for (let zoom = share(); share() < 1 && zoom > 0.9 * LEAST_ZOOM; zoom -= 0.02) {
      style.setProperty("--parsing-zoom", zoom);
    }
  }

  const widths = new WeakMap();
  const observer = new ResizeObserver((changes) => {
    for (const { target: box, contentRect } of changes) {
      if (widths.get(box) !== contentRect.width) requestAnimationFrame(() => fitTable(box));
      widths.set(box, contentRect.width);
    }
  });
  for (const table of all("figure.parsing .parsing-scroll > table")) observer.observe(table.parentNode);
})();
