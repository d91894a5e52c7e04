"""The storeys and their elastic sways."""

from collections.abc import Mapping

from kaidah import Fact, Record, given, known
from kaidah.maths import Expr, Force, Length, Number, constant
from kaidah_seismic.checks.inputs import TORSION_ALIASES, UNKNOWN, declared
from kaidah_seismic.provisions import (
    DesignCategory,
    Risk,
    Storey,
    System,
    TorsionType,
    storey_height,
)


class SwayedStorey(Storey):
    """A storey and its elastic sway, in any one of three forms."""

    height: Length = storey_height(Fact())
    delta_e: Length = given(
        "Elastic displacement of its top",
        "Perpindahan elastik puncak tingkat",
        left_out="alternative",
    )
    drift_e: Length = given(
        "Elastic storey drift", "Simpangan antartingkat elastik", left_out="alternative"
    )
    drift_ratio_e: Number = given(
        "Elastic storey drift over height",
        "Rasio simpangan antartingkat elastik",
        left_out="alternative",
    )
    edge_drift_e: Length = given(
        "Greatest elastic storey drift at an edge, used where `torsion` calls for it",
        "Simpangan antartingkat elastik terbesar di tepi, dipakai bila `torsion` mengharuskannya",
        left_out="alternative",
    )
    extreme_torsion: bool | None = given(
        "Whether an analysis found type 1b in the structure, which sets rho as `torsion` does",
        "Apakah analisis menemukan tipe 1b pada struktur, yang menentukan rho seperti `torsion`",
        left_out="alternative",
    )
    placed: bool | None = given(
        "Whether an analysis took this drift where the structure's torsion puts it",
        "Apakah analisis mengukur simpangan ini di tempat yang disyaratkan torsi struktur",
        left_out="alternative",
    )
    R_over_Ie: Number = given(
        "R / Ie of the forces that an analysis applied",
        "R / Ie dari gaya yang dipakai analisis",
        left_out="alternative",
        above=0,
    )
    P: Force = given(
        "Total unfactored load at and above it",
        "Beban vertikal total tak terfaktor pada dan di atas tingkat",
        left_out=Fact(),
        at_least=0,
    )
    V: Force = given(
        "Storey shear that causes this sway",
        "Geser tingkat penyebab simpangan ini",
        left_out=Fact(),
    )

    def validate(self) -> Mapping[str, Expr]:
        twice = known(self.drift_e) and known(self.drift_ratio_e)
        return {
            "a storey's shear cannot be zero": self.V != 0,
            **({"give `drift_e` or `drift_ratio_e`, not both": constant(False)} if twice else {}),
        }


class Inputs(Record):
    """What `seismic.drift` takes."""

    system: System | None = declared("system", UNKNOWN)
    risk_category: Risk | None = declared("risk_category", UNKNOWN)
    SDC: DesignCategory | None = declared("SDC", UNKNOWN)
    rho: Number = given(
        "Redundancy factor",
        "Faktor redundansi",
        left_out=Fact(1, 1.3, worse="higher"),
        at_least=1,
        at_most=2,
    )
    storeys: tuple[SwayedStorey, ...] = declared("storeys", None)
    torsion: TorsionType | None = given(
        "Torsional irregularity of the structure: the worse of both directions",
        "Ketidakberaturan torsi struktur: yang terburuk dari kedua arah",
        left_out="part",
        aliases=TORSION_ALIASES,
    )
    at_edge: bool | None = given(
        "Whether the sways are those of the edge that moves most",
        "Apakah simpangan yang diisi adalah simpangan tepi yang terbesar",
        left_out=UNKNOWN,
    )
    drift_scale: Number = given(
        "Factor still to be applied to modal drifts",
        "Faktor skala yang masih harus dikalikan pada simpangan ragam",
        left_out="part",
        at_least=1,
    )
    flexible_finishes: bool = given(
        "Whether walls, partitions and ceilings are designed to take the drift",
        "Apakah dinding, partisi dan langit-langit didesain mengakomodasi simpangan",
        default=False,
        left_out="part",  # the joints that let them move are on the drawings, or are not there
    )
    beta: Number = given(
        "Storey shear demand over capacity",
        "Rasio kebutuhan terhadap kapasitas geser tingkat",
        default=1,
        left_out="method",
        above=0,
        at_most=1,
    )
    p_delta_included: bool | None = given(
        "Whether the analysis included P-delta",
        "Apakah analisis sudah memperhitungkan P-delta",
        left_out=Fact(choices=(False, True)),
    )

    @property
    def twists_extremely(self) -> bool:
        """Whether the user or an analysis found type 1b in the structure."""
        return self.torsion == "1b" or any(each.extreme_torsion for each in self.storeys)
