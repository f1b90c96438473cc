"""Typed text in LaTeX. The macros are defined in `static/sphinxext-parsing.sty`."""

import re
from itertools import groupby

from ..display.text import Mark, Span, Style, Text

_MATH = r"""
    α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ϵ \epsilon  ζ \zeta  η \eta  θ \theta
    ι \iota  κ \kappa  λ \lambda  μ \mu  ν \nu  ξ \xi  π \pi  ρ \rho  σ \sigma  τ \tau
    υ \upsilon  φ \varphi  χ \chi  ψ \psi  ω \omega
    Γ \Gamma  Δ \Delta  Θ \Theta  Λ \Lambda  Π \Pi  Σ \Sigma  Φ \Phi  Ψ \Psi  Ω \Omega
    → \rightarrow  ← \leftarrow  ↑ \uparrow  ↓ \downarrow  ↔ \leftrightarrow  ⟶ \longrightarrow
    ⇒ \Rightarrow  ⇐ \Leftarrow  ⇔ \Leftrightarrow  ⊢ \vdash  ⊣ \dashv  ⊥ \bot  ⊤ \top
    ∅ \emptyset  ∪ \cup  ∩ \cap  ∈ \in  ∉ \notin  ⊂ \subset  ⊆ \subseteq  ⊃ \supset  ⊇ \supseteq
    ∧ \wedge  ∨ \vee  ∀ \forall  ∃ \exists  ≠ \neq  ≤ \leq  ≥ \geq  ≡ \equiv  ∞ \infty
    ↦ \mapsto  ∗ \ast  − -  ∘ \circ  ⋅ \cdot  ∙ \bullet  ● \bullet  ⋮ \vdots  ⟨ \langle  ⟩ \rangle
    ⋯ \cdots  ✓ \checkmark  ✗ \times
    ⋖ \lessdot  ⋗ \gtrdot  ≐ \doteq  𝒩 \mathcal{N}  𝒯 \mathcal{T}  𝒫 \mathcal{P}
    ′ {}'  ″ {}''  ⁺ {}^+  ₖ {}_k
    ₀ {}_0  ₁ {}_1  ₂ {}_2  ₃ {}_3  ₄ {}_4  ₅ {}_5  ₆ {}_6  ₇ {}_7  ₈ {}_8  ₉ {}_9
"""
MATH = dict(re.findall(r"(\S) (\S+)", _MATH))
"""Characters that pdflatex stops on, or that text fonts lack, as math-mode LaTeX."""

_ESCAPES = str.maketrans(
    {
        **{character: f"\\{character}" for character in "#$%&_{}"},
        # Braces break ligatures, and keep a row's first character from being read as an argument.
        **{character: f"{{{character}}}" for character in "[]*-,!?:;"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
        "`": r"\textasciigrave{}",
        "'": r"\textquotesingle{}",
        "\n": " ",
        **{character: rf"\ensuremath{{{math}}}" for character, math in MATH.items()},
    }
)
_BOXED = (Mark.HANDLE, Mark.HIGHLIGHT, Mark.OVERRULED)
_TIED = {"{ ": r"\{~", " }": r"~\}"}
"""A set's brace never stands alone on a line."""


def inline(text: Text) -> str:
    runs = groupby(text, key=lambda span: span.mark)
    return "".join(_marked(tuple(spans), mark) for mark, spans in runs)


def _marked(text: Text, mark: Mark | None) -> str:
    """TeX cannot break a line inside a box, so a mark that makes one is put on word by word."""
    if not mark:
        return "".join(map(_span, text))
    words = [""]
    for span in text:
        if span.text == " " and mark in _BOXED:
            words[-1] += r"\ "
            words.append("")
        else:
            words[-1] += _span(span)
    return r"\allowbreak".join(rf"\parsingmark{{{mark}}}{{{word}}}" for word in words)


def escape(words: str) -> str:
    return words.translate(_ESCAPES)


def _span(span: Span) -> str:
    if span.style is Style.PLAIN:
        return _TIED.get(span.text) or escape(span.text)
    if span.style is Style.CODE:
        return rf"\texttt{{{escape(span.text)}}}"
    words = span.text
    if span.style is Style.NONTERMINAL:
        stem = words.rstrip("'")
        words = stem + "′" * (len(words) - len(stem))
    return rf"\parsing{span.style}{{{escape(words)}}}"


def unicode_declarations() -> str:
    """Lets an author's own prose and captions use the same characters under pdflatex."""
    return "".join(
        rf"\parsing@character{{{ord(character):04X}}}{{{math}}}" + "\n"
        for character, math in MATH.items()
    )
