"""Structural steel grades."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, NotRequired, TypedDict

from kaidah import Basis, Calc, Fact, Method, Record, Text, given, known, provision
from kaidah.maths import Expr, Length, Number, Stress, cases, missing, not_covered, otherwise, when
from kaidah_materials.section import Section

GRADES = Method("Steel grade")
_STEPPED = "a grade's strength steps down with thickness"
LOW_RY = Text(
    "`steel.Ry` is below the edition's value for this steel, which only tests of it can justify: "
    "leave it out, or give `steel.tested = true`",
    "`steel.Ry` di bawah nilai edisi untuk baja ini, yang hanya dapat dibenarkan oleh pengujian: "
    "kosongkan, atau isi `steel.tested = true`",
)
_HIGH_RT = Text(
    "`steel.Rt` is above the edition's value for this steel, which only tests of it can justify: "
    "leave it out, or give `steel.tested = true`",
    "`steel.Rt` di atas nilai edisi untuk baja ini, yang hanya dapat dibenarkan oleh pengujian: "
    "kosongkan, atau isi `steel.tested = true`",
)
_TOO_THICK = Text(
    "the grade lists no strength at this thickness: give Fy",
    "mutu ini tidak memuat kekuatan untuk tebal ini: isi Fy",
)


class Band(Record):
    """A grade's yield stress up to a thickness."""

    t_max: Length = given("Up to this thickness", "Sampai tebal ini", above=0)
    Fy: Stress = given("Yield stress", "Tegangan leleh", above=0)


class Strengths(NamedTuple):
    """A grade at one thickness. What was not given is unknown."""

    Fy: Expr
    Fu: Expr
    E: Expr
    Ry: Expr
    Rt: Expr

    @property
    def tested(self) -> bool:
        """Whether tests of this steel gave `Ry` and `Rt`, so that they override an edition's."""
        return isinstance(self, _Tested)


class _Tested(Strengths):
    """A further field would break the plugins that unpack the five."""

    __slots__ = ()


@provision("steel.grade", "Yield stress at a thickness", "Tegangan leleh menurut tebal")
def grade(calc: Calc, *, bands: tuple[Band, ...], t: Length) -> Stress:
    """The yield stress of a grade whose strength falls with thickness.

    bands: its yield stress up to each thickness, thinnest first.
    t: the thickness of the part.
    gives: the specified yield stress. It is not covered beyond the last band.
    """
    raise NotImplementedError


class ListedRatios(TypedDict):
    """The expected strengths of a grade, over its specified ones.

    Ry: the ratio for the yield stress. It is left out if the code lists none for this product.
    Rt: the ratio for the tensile strength, likewise.
    """

    Ry: NotRequired[Number]
    Rt: NotRequired[Number]


@provision("steel.listed_ratios", "Expected yield stress", "Tegangan leleh terekspektasi")
def listed_ratios(calc: Calc, *, grade: str, section: Section | None) -> ListedRatios:
    """The expected strengths that a seismic code lists for a grade of steel.

    grade: the grade, which is "A36", "A572-50" or "A992".
    section: the section that is made of it, or None if the product is not known.
    """
    raise NotImplementedError


class Steel(Record):
    """A name such as "BJ 41", a table of values, or both: { name = "BJ 41", Ry = 1.5 }."""

    catalogue = "steel"

    Fy: Stress = given(
        "Yield stress", "Tegangan leleh", left_out="alternative", above=0, at_most="2000 MPa"
    )
    Fu: Stress = given(
        "Tensile strength", "Kuat tarik", left_out=Fact(), above=0, at_most="2500 MPa"
    )
    E: Stress = given(
        "Elastic modulus",
        "Modulus elastisitas",
        left_out="method",
        default="200 GPa",
        at_least="150 GPa",
        at_most="250 GPa",
    )
    Ry: Number = given(
        "Expected over specified yield stress; one below the edition's needs `tested`",
        "Rasio tegangan leleh terekspektasi; nilai di bawah nilai edisi memerlukan `tested`",
        left_out="method",
        at_least=1,
    )
    Rt: Number = given(
        "Expected over specified tensile strength",
        "Rasio kuat tarik terekspektasi",
        left_out=Fact(1, None, worse="lower"),
        at_least=1,
    )
    listed_as: Literal["A36", "A572-50", "A992"] | None = given(
        "Its row in the seismic standard's table of Ry and Rt, if it has one",
        "Barisnya pada tabel Ry dan Rt dalam standar seismik, jika ada",
        left_out="method",
    )
    bands: tuple[Band, ...] | None = given(
        "Yield stress by thickness, thinnest first",
        "Tegangan leleh menurut tebal",
        left_out="alternative",
    )
    tested: bool | None = given(
        "Whether Ry and Rt come from tests of this steel",
        "Apakah Ry dan Rt berasal dari pengujian baja ini",
        left_out="alternative",
    )

    @classmethod
    def needs(cls, fields: Mapping[str, Any]) -> tuple[str, ...]:
        return () if fields["bands"] else ("Fy",)

    def validate(self) -> Mapping[str, Expr]:
        return {"the tensile strength is below the yield stress": self.Fu >= self.Fy}

    def at(self, calc: Calc, thickness: Expr, section: Section | None = None) -> Strengths:
        """The strengths of a part of this thickness. Always read `Fy` through this.

        Give the `section` that it is part of: the `Ry` that an edition lists may depend on it.
        """
        Fy = self.Fy
        if self.bands and not known(Fy):
            Fy = grade(calc, bands=self.bands, t=thickness)
        ratios = {"Ry": self.Ry, "Rt": self.Rt}
        if self.listed_as and calc.covers(listed_ratios):
            listed: Mapping[str, Any] = listed_ratios(calc, grade=self.listed_as, section=section)
            ratios |= {name: self._ratio(name, value) for name, value in listed.items()}
        return (_Tested if self.tested else Strengths)(Fy, self.Fu, self.E, **ratios)

    def _ratio(self, name: str, listed: Expr) -> Expr:
        """A typed ratio that eases the listed one is unknown, unless tests gave it."""
        typed: Expr = getattr(self, name)
        if not known(typed) or self.tested:
            return typed if known(typed) else listed
        eases, cure = (typed < listed, LOW_RY) if name == "Ry" else (typed > listed, _HIGH_RT)
        return cases(when(eases, missing(cure)), otherwise(typed))


@GRADES.clause(
    "", answers=grade, basis=Basis("secondary", "the source of the grade's catalogue row")
)
def yield_stress(calc: Calc, bands: tuple[Band, ...], t: Length) -> Stress:
    steps = (when(t <= band.t_max, band.Fy) for band in bands)
    return calc.step("Fy", cases(*steps, otherwise(not_covered(_TOO_THICK)), jump=_STEPPED))
