/* Ties frames to reveal.js: each after a slide's first is a fragment, so its keys and links work. */
(() => {
  "use strict";
  const { make, all, arrange, framesOf } = Parsing;
  const slides = new Set(all(".reveal figure.parsing").map((figure) => figure.closest("section")));
  const planned = new Map();
  const indexOf = (fragment) => Number(fragment.dataset.fragmentIndex);

  /** A frame comes after those of the author's own fragments that stand before its subject. */
  function addFragments(slide, frames) {
    const own = Reveal.syncFragments(slide).map((fragment) => [fragment, indexOf(fragment)]);
    let reached = -1;
    const places = frames.slice(1).map(({ subject }) => {
      const before = own.filter(([each]) => subject.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_PRECEDING);
      return (reached = Math.max(reached, ...before.map(([, index]) => index)));
    });
    for (const [fragment, index] of own) fragment.dataset.fragmentIndex = index + places.filter((place) => place < index).length;
    const ours = places.map((place, n) => make("span", { class: "fragment", "data-fragment-index": place + n + 1 }));
    if (slide.closest(".past")) for (const each of ours) each.classList.add("visible");
    slide.append(make("div", { class: "parsing-fragments", hidden: "" }, ours));
    return ours.map(indexOf);
  }

  /** Runs `measure` while the slide is laid out, which one far from the current slide is not. */
  function laidOut(slide, measure) {
    const styles = [slide, slide.parentNode].map(({ style }) => [style, style.display]);
    for (const [style] of styles) style.display = "block";
    measure(slide);
    for (const [style, display] of styles) style.display = display;
  }

  /** This takes a moment, so it waits until a slide is first needed. */
  function plan(slide) {
    if (planned.has(slide)) return planned.get(slide);
    slide.querySelector(".parsing-fragments")?.remove();
    const frames = framesOf(slide);
    const indices = addFragments(slide, frames);
    const frameAt = (index) => frames[indices.filter((each) => each <= index).length];
    frames[0].show();
    planned.set(slide, { frames, indices, frameAt });
    return planned.get(slide);
  }

  /** Shows the current slide as it stands at the fragment of this index. */
  function showAt(index) {
    const slide = Reveal.getCurrentSlide();
    if (!slides.has(slide) || Reveal.isPrintView()) return;
    const isNew = !planned.has(slide);
    const { frameAt } = plan(slide);
    if (isNew) Reveal.navigateFragment(index);
    frameAt(Reveal.getIndices().f ?? -1).show();
    if (isNew) Reveal.layout();
  }

  const showCurrent = () => showAt(Reveal.getIndices().f ?? -1);
  const planAgain = () => (planned.clear(), showCurrent());

  /** While the lecturer talks, so that the next key press is answered at once. */
  function planNext() {
    const order = Reveal.getSlides();
    const next = order[order.indexOf(Reveal.getCurrentSlide()) + 1];
    if (slides.has(next) && !Reveal.isPrintView()) laidOut(next, plan);
  }

  function showSolution({ target }) {
    planAgain();
    const { frames, indices } = planned.get(Reveal.getCurrentSlide()) ?? { frames: [] };
    const first = frames.findIndex((frame) => (frame.show(), target.checkVisibility()));
    if (first >= 0 && target.closest(".present figure.parsing")) Reveal.navigateFragment(indices[first - 1] ?? -1);
    showCurrent();
  }

  function start() {
    showAt(Number(window.parsingFirstHash?.match(/^#\/(?:\d+\/\d+|\D[^/]*)\/(\d+)$/)?.[1] ?? -1));
    Reveal.on("beforeslidechange", ({ indexh, indexv }) => {
      const slide = Reveal.getSlide(indexh, indexv);
      if (slides.has(slide) && slide !== Reveal.getCurrentSlide()) laidOut(slide, plan);
    });
    for (const type of ["slidechanged", "fragmentshown", "fragmenthidden"]) Reveal.on(type, showCurrent);
    Reveal.on("slidechanged", () => window.requestIdleCallback?.(planNext));
    Reveal.on("overviewshown", () => slides.forEach((slide) => laidOut(slide, plan)));
    document.addEventListener("toggle", showSolution, true);
    document.fonts.addEventListener("loadingdone", planAgain);
    addEventListener("load", planAgain);
    addEventListener("resize", () => /%/.test(Reveal.getConfig().width + Reveal.getConfig().height) && planAgain());
  }

  slides.forEach(arrange);
  if (Reveal.isReady()) start();
  else Reveal.on("ready", start);
  Object.assign(Parsing, { slides, plan, showCurrent });
})();
