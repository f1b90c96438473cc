/* Shrinking results to a slide, and wide tables to the screen or a printed page. */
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

  if (!window.Reveal) {
    const widths = new WeakMap();
    const observer = new ResizeObserver((changes) => {
      for (const { target: box, contentRect } of changes) {
        if (widths.get(box) !== contentRect.width) requestAnimationFrame(() => fitTable(box));
        widths.set(box, contentRect.width);
      }
    });
    for (const table of all("figure.parsing .parsing-scroll > table")) observer.observe(table.parentNode);
    return;
  }

  /** Zooming changes how lines wrap, so the largest zoom that fits is found by trial. */
  function zoomToFit(slide, figures, isStacked) {
    const overflows = () =>
      slide.scrollHeight > Reveal.getComputedSlideSize().height - 20 ||
      slide.scrollWidth > slide.clientWidth + 1 ||
      all(".parsing-scroll", slide).some((box) => !box.closest(".parsing-companions") && box.scrollWidth > box.clientWidth + 1);
    for (const figure of figures) figure.classList.toggle("parsing-stacked", isStacked);
    for (let zoom = 1.6; ; zoom *= 0.94) {
      for (const figure of figures) figure.style.zoom = zoom;
      if (zoom < 0.1 || !overflows()) return zoom;
    }
  }

  /** A trace has its table and tree beside it or below, whichever lets it be larger. */
  function fitSlide() {
    const slide = Reveal.getCurrentSlide();
    const figures = slide ? all("figure.parsing", slide) : [];
    const zoom = (isStacked) => zoomToFit(slide, figures, isStacked);
    if (figures.length) zoom(Boolean(slide.querySelector(".parsing-companions")) && zoom(true) > 1.15 * zoom(false));
    Reveal.layout();
  }

  function start() {
    Reveal.sync(); // it must count the fragments that stand for steps
    fitSlide();
    Reveal.on("slidechanged", fitSlide);
    document.fonts.ready.then(fitSlide);
    document.addEventListener("toggle", fitSlide, true);
  }

  if (Reveal.isReady()) start();
  else Reveal.on("ready", start);
})();
