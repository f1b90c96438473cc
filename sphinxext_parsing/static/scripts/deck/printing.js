/* A printed deck has a page for each key press, whether or not its address ends in ?print-pdf. */
(() => {
  "use strict";
  const { make, all, slides, plan, showCurrent } = Parsing;

  /** A copy of the slide as it stands at each of its fragments. */
  function* copiesOf(slide) {
    const planned = slides.has(slide) ? plan(slide) : null;
    const last = Math.max(-1, ...all(".fragment", slide).map((each) => Number(each.dataset.fragmentIndex)));
    const isWanted = (index) => Reveal.getConfig().pdfSeparateFragments || index === last || planned?.indices.includes(index + 1);
    for (let index = -1; index <= last; index++) {
      if (!isWanted(index)) continue;
      planned?.frameAt(index).show();
      const copy = slide.cloneNode(true);
      for (const unseen of all(".parsing-off, .parsing-beyond, .parsing-fragments, .parsing-data", copy)) unseen.remove();
      for (const fragment of all(".fragment", copy)) {
        const own = Number(fragment.dataset.fragmentIndex);
        fragment.classList.toggle("visible", own <= index);
        fragment.classList.toggle("current-fragment", own === index);
      }
      yield copy;
    }
  }

  function sheet() {
    const { width, height } = Reveal.getComputedSlideSize();
    const withMargin = (length) => Math.floor(length * (1 + Reveal.getConfig().margin));
    return { width, height, pageWidth: withMargin(width), pageHeight: withMargin(height) };
  }

  /** The pages for one slide: each is a copy of `model` that holds a copy of the slide. */
  function pagesFor(slide, model) {
    const { width, pageWidth, pageHeight, height } = sheet();
    slide.style.width = `${width}px`;
    const copies = [...copiesOf(slide)];
    const top = (pageHeight - (Reveal.getConfig().center ? slide.offsetHeight : height)) / 2;
    slide.style.width = "";
    return copies.map((copy) => {
      const page = model.cloneNode(true);
      page.style.height = `${pageHeight + Reveal.getConfig().pdfPageHeightOffset}px`;
      Object.assign(copy.style, { left: `${(pageWidth - width) / 2}px`, top: `${Math.max(top, 0)}px` });
      page.querySelector("section").replaceWith(copy);
      return page;
    });
  }

  // reveal.js has made its pages, and copied them for the author's fragments, before ours exist.
  [...slides].forEach((slide, n) => (slide.dataset.parsingSlide = n));
  Reveal.on("pdf-ready", () => {
    const changes = [...slides].map((slide) => {
      const old = all(`[data-parsing-slide="${slide.dataset.parsingSlide}"]`).map((each) => each.closest(".pdf-page"));
      const model = old[0].cloneNode(true);
      model.querySelector("section").replaceChildren();
      return [old, pagesFor(slide, model)];
    });
    for (const [[first, ...others], pages] of changes) {
      first.replaceWith(...pages);
      for (const page of others) page.remove();
    }
  });

  // Otherwise reveal.js would print flowing text on upright paper, which has no room for results.
  const PRINTING = ["reveal-print", "print-pdf"];
  const printout = make("div", { class: "parsing-printout" });
  addEventListener("beforeprint", () => {
    if (Reveal.isPrintView() || printout.isConnected) return;
    const { pageWidth, pageHeight } = sheet();
    document.documentElement.classList.add(...PRINTING);
    const number = (n) => (Reveal.getConfig().slideNumber ? make("div", { class: "slide-number slide-number-pdf" }, String(n + 1)) : []);
    const blank = (n) => make("div", { class: "pdf-page", style: `width: ${pageWidth}px` }, make("section"), number(n));
    const size = make("style", {}, `@page { size: ${pageWidth}px ${pageHeight}px; margin: 0 }`);
    printout.replaceChildren(size, ...Reveal.getSlides().flatMap((slide, n) => pagesFor(slide, blank(n))));
    Reveal.getSlidesElement().append(printout);
  });
  addEventListener("afterprint", () => {
    if (!printout.isConnected) return;
    printout.remove();
    document.documentElement.classList.remove(...PRINTING);
    Reveal.layout();
    showCurrent();
  });
})();
