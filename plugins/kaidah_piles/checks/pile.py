"""A pile's cross-section: a catalogue's product, a diameter or a side."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Calc, Check, Fact, InputError, Record, given, known
from kaidah.maths import Expr, Force, Length, Moment, maximum, minimum, pi
from kaidah_piles.provisions import Outline

_SHAPES = {"bulat": "round", "spun": "round", "persegi": "square", "kotak": "square"}


class Pile(Record):
    """A precast pile: a name such as "SPUN 500 A1", or its maker's figures."""

    catalogue = "pile"

    shape: Literal["round", "square"] = given("Shape", "Bentuk", aliases=_SHAPES)
    D: Length = given("Outer diameter or side", "Diameter luar atau sisi", above=0)
    wall: Length = given("Wall thickness", "Tebal dinding", left_out="part", above=0)
    Pa: Force = given("Allowable axial load", "Beban aksial izin bahan", left_out=Fact(), above=0)
    Mcr: Moment = given(
        "Cracking moment, with no axial load",
        "Momen retak, tanpa beban aksial",
        left_out="alternative",
        above=0,
    )
    Mu: Moment = given(
        "Breaking moment, with no axial load",
        "Momen patah, tanpa beban aksial",
        left_out="alternative",
        above=0,
    )

    def validate(self) -> Mapping[str, Expr]:
        return {"the wall is thicker than half the pile": 2 * self.wall <= self.D}

    @property
    def square(self) -> bool:
        return self.shape == "square"

    def concrete(self, outline: Outline) -> Expr:
        """The area of a pile with this outline, less the bore if there is a wall."""
        if not known(self.wall):
            return outline.area
        return outline.area - Outline(outline.D - 2 * self.wall, outline.square).area

    def inertia(self, outline: Outline) -> Expr:
        """The second moment of that area."""
        D = outline.D
        fourth = D**4 - (D - 2 * self.wall) ** 4 if known(self.wall) else D**4
        return fourth / 12 if outline.square else pi * fourth / 64

    def kern(self, calc: Calc) -> Expr:
        """The section modulus over the area."""
        bore = self.D - 2 * self.wall if known(self.wall) else 0 * self.D
        return calc.step("kern", (self.D**2 + bore**2) / ((6 if self.square else 8) * self.D))

    def tension(self, calc: Calc, allowed: Expr) -> Expr:
        """No more than the pull that the steel is shown to hold, at a lever of half the pile."""
        if not known(self.Mu):
            return allowed
        return minimum(allowed, calc.step("T_own", 2 * self.Mu / self.D))

    def bending(self, calc: Calc, P: Expr) -> Expr | None:
        """The moment that cracks the pile under the axial load `P`, up to its breaking moment."""
        bounds = [self.Mu] if known(self.Mu) else []
        if known(self.Mcr):
            bounds.append(maximum(self.Mcr + P * self.kern(calc), 0))
        return calc.step("M_own", minimum(*bounds)) if bounds else None


def head_depth() -> Any:
    """Declare the input of this name."""
    en, id = "Depth of the pile's head in the log", "Kedalaman kepala tiang pada data tanah"
    return given(en, id, default="0 m", at_least=0, left_out="part")


def water_table() -> Any:
    """Declare the input of this name."""
    return given(
        "Depth of the water table", "Kedalaman muka air tanah", left_out=Fact(), at_least=0
    )


def liquefaction_factors() -> Any:
    """Declare the input `FS`."""
    return given(
        "Each layer's safety factor against liquefaction, from soil.liquefaction",
        "Faktor keamanan likuifaksi tiap lapisan, dari soil.liquefaction",
        left_out="part",
        at_least=0,
    )


def liquefaction_depths() -> Any:
    """Declare the input `FS_depth`."""
    return given(
        "The depth of each `FS`: the middle of its layer, or its sondir reading",
        "Kedalaman tiap `FS`: tengah lapisannya, atau bacaan sondirnya",
        left_out=Fact(choices=()),
        at_least=0,
    )


class OfPiles(Check):
    """The inputs that say which pile a check is about."""

    pile: Pile = given("Precast pile", "Tiang pracetak", left_out="alternative")
    diameter: Length = given(
        "Diameter of a round pile", "Diameter tiang bulat", left_out="alternative", above=0
    )
    side: Length = given(
        "Side of a square pile", "Sisi tiang persegi", left_out="alternative", above=0
    )

    def outline(self, calc: Calc) -> Outline:
        """The one size that was given."""
        sizes = [
            Outline(size, square)
            for size, square in (
                (self.pile.D, self.pile.square),
                (self.diameter, False),
                (self.side, True),
            )
            if known(size)
        ]
        if len({each.square for each in sizes}) != 1:
            raise InputError("give the pile's size once: as `diameter`, `side` or `pile`.")
        for other in sizes[1:]:
            calc.possible(other.D == sizes[0].D, "`pile` has another size than the one given")
        return Outline(calc.step("D", sizes[0].D), sizes[0].square)
