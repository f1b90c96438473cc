/* :steps: One result is on the page, and each of its parts says at which step it appears. */
(() => {
  "use strict";
  const { all, reveal, stepper } = Parsing;

  for (const steps of all(".parsing-steps")) {
    const [first, last] = [Number(steps.dataset.first), Number(steps.dataset.last)];
    const parts = all("[data-step]", steps);
    const list = steps.querySelector(":scope > .parsing-stages");
    const { element, go } = stepper(steps, last - first + 1, (stage) => {
      const now = first + stage - 1;
      for (const part of parts) {
        const step = Number(part.dataset.step);
        part.classList.toggle("parsing-later", step > now);
        part.classList.toggle("parsing-now", step === now);
      }
      const newest = steps.querySelector(".parsing-scroll :is(.node, td > span).parsing-now");
      if (newest) reveal(newest, newest.closest(".parsing-scroll"));
      [...(list?.children ?? [])].forEach((note, n) => {
        note.classList.toggle("parsing-later", n !== stage - 1);
      });
    });
    steps.classList.add("parsing-live");
    steps.insertBefore(element, list);
    go(1);
  }
})();
