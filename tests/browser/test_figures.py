"""Exported SVG files, as a browser measures their text."""

import re

import pytest

from tests.support.figures import VARIANTS, sample_svgs, svgs
from tests.support.tools import require_font

FAULTS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent.trim());
  const boxes = texts.map((text) => [text.textContent, text.getBoundingClientRect()]);
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const leaves = (box) => box.left < frame.left || box.right > frame.right
    || box.top < frame.top || box.bottom > frame.bottom;
  // A box is as tall as its font, and an italic letter leans out of its own.
  const meet = (a, b) => shared(a, b, "left", "right") > 2.5 && shared(a, b, "top", "bottom") > 6;
  return boxes.flatMap(([words, box], n) => [
    ...(leaves(box) ? [`${words} leaves the picture`] : []),
    ...boxes.slice(0, n).filter(([, other]) => meet(box, other))
      .map(([other]) => `${words} meets ${other}`),
  ]);
})"""
LONG = "instrucción-compuesta -> WHILE ( expresión-muy-larga ) instrucción-compuesta | ε | MMMM\n"
LONG += "expresión-muy-larga -> Жук | expresión-muy-larga ⊕ expresión-muy-larga"


@pytest.fixture
def faults(visit, tmp_path):
    def measure(files):
        path = tmp_path / "figures.html"
        inline = (each.partition("\n")[2] for each in files)
        path.write_text('<!doctype html><meta charset="utf-8">' + "".join(inline), "utf-8")
        return visit(path).evaluate(FAULTS)

    return measure


@pytest.mark.parametrize("font", ["Liberation Serif", "DejaVu Sans"])
def test_no_text_of_a_sample_overlaps_or_leaves_its_picture(faults, font):
    require_font(font)
    files = (each for variant in VARIANTS for each in sample_svgs(*variant).values())
    assert faults(re.sub(r"'Times New Roman'[^\"]*", font, each) for each in files) == []


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_nor_does_that_of_long_and_unusual_symbols(faults):
    stepped = ("first-follow", "ll1-table", "lr-items", "lr-table")
    results = [svgs(name, LONG, steps=True) for name in stepped]
    results += (svgs(name, LONG) for name in ("grammar", "conflicts", "grammar-report"))
    assert faults(each for files in results for each in files.values()) == []


def test_faults_would_be_found(faults):
    crowded = sample_svgs("lr-table", "")[""].replace('font-size="15"', 'font-size="60"')
    found = " ".join(faults([crowded]))
    assert "meets" in found and "leaves" in found
