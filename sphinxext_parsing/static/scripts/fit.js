/* Shrinking results to a slide, and wide tables to a printed page. */
(() => {
  "use strict";
  const { all } = Parsing;
  const PAPER = 680; // in CSS pixels: the text width of A4 or Letter

  addEventListener("beforeprint", () => {
    for (const content of all(".parsing-scroll > :is(table, .parsing-rules, .parsing-boxes)")) {
      content.style.setProperty("--parsing-print-zoom", Math.min(1, PAPER / content.scrollWidth));
    }
  });

  if (!window.Reveal) return;

  /** Zooming changes how lines wrap, so the largest zoom that fits is found by trial. */
  function fitSlide() {
    const slide = Reveal.getCurrentSlide();
    const figures = slide ? all("figure.parsing", slide) : [];
    const overflows = () =>
      slide.scrollHeight > Reveal.getComputedSlideSize().height - 20 ||
      all(".parsing-scroll", slide).some((box) => !box.closest(".parsing-companions") && box.scrollWidth > box.clientWidth + 1);
    for (let zoom = 1.6; figures.length && zoom > 0.1; zoom *= 0.94) {
      for (const figure of figures) figure.style.zoom = zoom;
      if (!overflows()) break;
    }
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
