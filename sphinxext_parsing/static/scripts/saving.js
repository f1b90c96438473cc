/* Keeps a student's answers in the browser, as a list of texts for each exercise. */
(() => {
  "use strict";

  /** Raised when a release rewords answers, and so changes the keys under which they are kept. */
  const FORMAT = 2;
  const PAGE = `parsing ${location.pathname} `;

  /** A browser may refuse storage, as in a private window; the exercise still works. */
  function orNothing(action) {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  const load = (key) => orNothing(() => JSON.parse(localStorage.getItem(key)));
  const save = (key, texts) => orNothing(() => localStorage.setItem(key, JSON.stringify(texts)));

  /** From the right answers, so that work is not lost when the page around it is edited. */
  function namesOf(exercises) {
    const seen = new Map();
    return exercises.map(({ answers }) => {
      let hash = 0;
      for (const each of answers.join("")) hash = (hash * 31 + each.codePointAt(0)) | 0;
      seen.set(hash, (seen.get(hash) ?? 0) + 1);
      return `${hash} ${seen.get(hash)}`;
    });
  }

  /** What earlier releases kept for this page. The first wrote no format in its keys. */
  function earlierWork() {
    const keys = orNothing(() => Object.keys(localStorage)) ?? [];
    return keys.sort().flatMap((key) => {
      const [, name, format = 1] = /^(-?\d+ \d+)(?: (\d+))?$/.exec(key.slice(PAGE.length)) ?? [];
      const texts = key.startsWith(PAGE) && name && format < FORMAT && load(key);
      return Array.isArray(texts) ? [{ key, name, texts }] : [];
    });
  }

  /** Each piece of earlier work moves to the exercise of its name or, if that has been reworded, to
      the one with as many blanks for which most of it is right. */
  function migrate(exercises, names, keys) {
    const matches = earlierWork().flatMap((work) =>
      exercises.flatMap(({ answers, countRight }, n) => {
        if (answers.length !== work.texts.length) return [];
        return [{ work, key: keys[n], fit: work.name === names[n] ? answers.length + 1 : countRight(work.texts) }];
      }),
    );
    for (const { work, key } of matches.sort((one, other) => other.fit - one.fit)) {
      if (load(key) || !load(work.key)) continue;
      save(key, work.texts);
      if (load(key)) localStorage.removeItem(work.key);
    }
  }

  /** For each exercise of the page, the texts that it had, and a function that keeps new ones. */
  Parsing.shelvesFor = (exercises) => {
    const names = namesOf(exercises);
    const keys = names.map((name) => `${PAGE}${name} ${FORMAT}`);
    migrate(exercises, names, keys);
    return keys.map((key) => ({ saved: load(key) ?? [], keep: (texts) => save(key, texts) }));
  };
})();
