"""What is wrong with the picture of a graph, found by comparing all pairs of its shapes."""

from itertools import combinations, pairwise, product
from math import dist
from typing import NamedTuple

from sphinxext_parsing.render.drawing.picture import Arrowhead, Curve, Label, Rectangle
from sphinxext_parsing.render.metrics import FONT_SIZE, width_of

ASCENT, DESCENT = 0.88 * FONT_SIZE, 0.22 * FONT_SIZE
"""Of a line of Times, as a browser measures it."""


class Drawn(NamedTuple):
    """An arrow. Its texts, like frames, are (left, top, right, bottom)."""

    ends: tuple[int, int]
    line: list[tuple[float, float]]
    head: list[tuple[float, float]]
    texts: list[tuple[float, float, float, float]]

    @property
    def segments(self):
        return [*pairwise(self.line), *pairwise([*self.head, self.head[0]])]


def frames_of(picture):
    nodes = (part for part in picture.parts if part.kind == "node")
    firsts = (next(s for s in all_of(Rectangle, part) if s.role == "frame") for part in nodes)
    return [(*s.corner, s.corner[0] + s.size[0], s.corner[1] + s.size[1]) for s in firsts]


def arrows_of(picture):
    return [
        Drawn(
            part.ends,
            flattened(all_of(Curve, part)[0].points),
            list(all_of(Arrowhead, part)[0].corners),
            list(map(box_of, all_of(Label, part))),
        )
        for part in picture.parts
        if part.kind == "edge"
    ]


def all_of(kind, part):
    return [shape for shape in part.shapes if isinstance(shape, kind)]


def box_of(label):
    (x, y), half = label.at, width_of(label.text) / 2
    return x - half, y - ASCENT, x + half, y + DESCENT


def flattened(points):
    """By de Casteljau's rule. A straight segment stays whole."""
    line = [points[0]]
    for start in range(0, len(points) - 1, 3):
        controls = points[start : start + 4]
        steps = 1 if len(set(controls)) == 2 else 12
        for t in (step / steps for step in range(1, steps + 1)):
            level = controls
            while len(level) > 1:
                level = [
                    (a[0] * (1 - t) + b[0] * t, a[1] * (1 - t) + b[1] * t)
                    for a, b in pairwise(level)
                ]
            line += level
    return line


def faults_in(picture):
    return list(faults(picture.size, frames_of(picture), arrows_of(picture)))


def faults(size, frames, arrows):
    texts = [(arrow.ends, text) for arrow in arrows for text in arrow.texts]
    boxes = [*enumerate(frames), *texts]
    for (one, a), (other, b) in combinations(boxes, 2):
        if overlap(a, b):
            yield f"{one} touches {other}"
    spans = [span([*arrow.line, *arrow.head]) for arrow in arrows]
    for name, box in [*boxes, *((a.ends, s) for a, s in zip(arrows, spans, strict=True))]:
        if min(box[:2]) < -1 or box[2] > size[0] + 1 or box[3] > size[1] + 1:
            yield f"{name} is clipped"
    for (one, a), (other, b) in combinations(zip(arrows, spans, strict=True), 2):
        pairs = product(one.segments, other.segments) if overlap(grown(a, 1), b) else ()
        if any(apart(*pair) < 0.5 for pair in pairs):
            yield f"{one.ends} crosses {other.ends}"
    for arrow, around in zip(arrows, spans, strict=True):
        for name, box in boxes:
            inner = grown(box, -2) if name in arrow.ends else box
            if overlap(around, inner) and any(enters(each, inner) for each in arrow.segments):
                yield f"{arrow.ends} runs through {name}"
        source, target = arrow.ends
        goal = arrow.texts[1] if arrow.texts[1:] else frames[target]
        if away(arrow.line[0], frames[source]) > 2 or away(arrow.head[0], goal) > 8:
            yield f"{arrow.ends} is loose"
        if min(apart(a, b) for a in arrow.segments for b in sides(arrow.texts[0])) > 10:
            yield f"{arrow.ends} is far from its label"


def span(points):
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def grown(box, by):
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def overlap(a, b):
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def sides(box):
    left, top, right, bottom = box
    return pairwise([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)])


def away(point, box):
    return min(to_segment(point, side) for side in sides(box))


def enters(segment, box):
    return overlap(segment[0] * 2, box) or any(apart(segment, side) == 0 for side in sides(box))


def apart(one, other):
    def parts(line, points):
        (ax, ay), (bx, by) = line
        first, second = ((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in points)
        return first * second < -1e-6

    if parts(one, other) and parts(other, one):
        return 0
    return min(*(to_segment(p, other) for p in one), *(to_segment(p, one) for p in other))


def to_segment(point, segment):
    (x, y), ((ax, ay), (bx, by)) = point, segment
    t = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / (dist(*segment) ** 2 or 1)
    t = min(max(t, 0), 1)
    return dist(point, (ax + t * (bx - ax), ay + t * (by - ay)))
