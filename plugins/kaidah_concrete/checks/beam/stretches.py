"""The stretches of a beam that have bars of their own, and the load rows that act on each."""

from collections.abc import Iterator, Sequence

from attrs import evolve, frozen

import kaidah_concrete.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import Expr, cases, maximum, minimum, missing, otherwise, when
from kaidah_concrete.checks.beam.inputs import BeamInputs
from kaidah_concrete.checks.beam.section import (
    Face,
    Moments,
    Section,
    given_face,
    nominal_moments,
)

OUTPUTS = {
    "bar_extension": Text(
        "How far bars that stop must run past their zone",
        "Perpanjangan tulangan yang diputus, melewati daerahnya",
    )
}
FACES = ("top", "bottom")
_SUPPORT, _SPAN, _BOTH = 1, 2, 3
_WHERE = Text(
    "give each load row its `zone`: 1 at a support, 2 in the span, 3 where the bars change",
    "isi `zone` tiap baris beban: 1 di tumpuan, 2 di lapangan, 3 di tempat tulangan berganti",
)
_AT_CHANGE = Text(
    "give a load row with `zone` = 3, at a quarter of the clear span: the bars change there, and "
    "the weaker ones may not carry its moment",
    "isi baris beban dengan `zone` = 3, pada seperempat bentang bersih: tulangan berganti di sana, "
    "dan yang lebih lemah mungkin tidak memikul momennya",
)


@frozen(eq=False)
class Stretch:
    """The supports or the span. `phi_Mn` and `eps_t` hold the hogging and the sagging value.

    `acts` is whether a load row may act here, and is None if one set of bars serves every row.
    """

    sheet: Calc
    section: Section
    phi_Mn: Sequence[Expr]
    eps_t: Sequence[Expr]
    acts: Expr | None = None

    def only(self, test: Expr) -> Expr:
        """A condition, for the rows that may act here."""
        return test if self.acts is None else test & self.acts


def middle_of(calc: Calc, ends: Section) -> Section | None:
    """The section in the span, if it has bars of its own."""
    beam, own = ends.beam, (ends.beam.top_mid, ends.beam.bottom_mid)
    if not any(map(known, own)):
        return None
    faces = [
        given_face(calc.sub("mid").sub(name), beam, bars) if known(bars) else face
        for name, bars, face in zip(FACES, own, ends.faces, strict=True)
    ]
    given = [known(bars) or through for bars, through in zip(own, ends.given, strict=True)]
    return Section(beam, ends.block, faces, given)


def stretches_of(
    calc: Calc, ends: Section, middle: Section | None, moments: Moments
) -> list[Stretch]:
    """The supports, whose `moments` these are, and the span if it has other bars."""
    beam, first = ends.beam, Stretch(calc, ends, moments.phi_Mn, moments.eps_t)
    if middle is None:
        return [first]
    sheet = calc.sub("mid")
    _, phi_Mn, eps_t = zip(*nominal_moments(sheet, middle), strict=True)
    both = [first, Stretch(sheet, middle, phi_Mn, eps_t)]
    every = faces_of(both)
    code.bar_extension(calc, d=maximum(*(x.d for x in every)), db=maximum(*(x.db for x in every)))
    if not known(beam.zone):
        return both
    return [evolve(x, acts=beam.zone != at) for x, at in zip(both, (_SPAN, _SUPPORT), strict=True)]


def faces_of(stretches: Sequence[Stretch]) -> list[Face]:
    """Each distinct set of bars."""
    return list(dict.fromkeys(face for each in stretches for face in each.section.faces))


def least_depth(stretches: Sequence[Stretch]) -> Expr:
    """The least effective depth anywhere."""
    return minimum(*(face.d for face in faces_of(stretches)))


def sides_of(stretches: Sequence[Stretch]) -> Iterator[tuple[Stretch, int, Face]]:
    """The top (0) and the bottom (1) of each stretch."""
    return ((x, side, face) for x in stretches for side, face in enumerate(x.section.faces))


def past_hinges(beam: BeamInputs, Vu: Expr) -> Expr:
    """A row's shear, if its zone shows that it acts at least 2h from the supports."""
    beyond = ((beam.zone == _SPAN) | (beam.zone == _BOTH)) & (beam.clear_span >= 8 * beam.h)
    return cases(when(beyond, Vu), otherwise(0), jump="the hoops change along the beam")


def ask_for_change(calc: Calc, beam: BeamInputs, carried: Expr) -> None:
    """Ask for a row where the bars change, unless the weaker bars have `carried` every row.

    Rows on one side alone may be those of a piece of the beam, which ends before the change. But a
    cantilever is often given only the row at its root.
    """
    last = calc.greatest("zone_last", beam.zone)
    unmet = last < _BOTH if beam.support == "cantilever" else last == _SPAN
    first = -calc.greatest("zone_first", -beam.zone)
    skipped = unmet & (first < _SPAN)
    calc.scope(~skipped | carried | missing(_AT_CHANGE), _AT_CHANGE)


def strength_at(beam: BeamInputs, Mu: Expr, strengths: Sequence[Expr]) -> Expr:
    """The strength where a row acts. If it does not say where, both stretches must agree."""
    if len(strengths) == 1:
        return strengths[0]
    least, most = minimum(*strengths), maximum(*strengths)
    places = zip((_SUPPORT, _SPAN, _BOTH), (*strengths, least), strict=True)
    return cases(
        *(when(beam.zone == at, strength) for at, strength in places if known(beam.zone)),
        when(Mu <= least, least),
        when(Mu > most, most),
        otherwise(missing(_WHERE)),
        jump="the bars change along the beam",
    )
