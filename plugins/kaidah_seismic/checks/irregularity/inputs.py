"""The building's plan and storeys, and what its design did about them."""

from kaidah import Fact, Record, given
from kaidah.maths import Number
from kaidah_seismic.checks.inputs import UNKNOWN, declared
from kaidah_seismic.provisions import DesignCategory, StiffStorey, TorsionType


class Inputs(Record):
    """What `seismic.irregularity` takes."""

    SDC: DesignCategory | None = declared("SDC", UNKNOWN)
    storeys: tuple[StiffStorey, ...] = declared("storeys", None)
    torsion: TorsionType | None = declared("torsion", UNKNOWN)
    reentrant_x: Number = given(
        "Projection beyond a re-entrant corner over the plan dimension, along x",
        "Proyeksi dari sudut dalam dibagi dimensi denah, arah x",
        left_out=Fact(),
        at_least=0,
        at_most=1,
    )
    reentrant_y: Number = given(
        "The same along y", "Sama, arah y", left_out=Fact(), at_least=0, at_most=1
    )
    opening: Number = given(
        "Greatest share of a diaphragm's area that is open",
        "Rasio luas bukaan diafragma terbesar",
        left_out=Fact(),
        at_least=0,
        at_most=1,
    )
    diaphragm_change: Number = given(
        "Greatest relative change of diaphragm stiffness between storeys",
        "Perubahan relatif kekakuan diafragma antartingkat terbesar",
        left_out=Fact(),
        at_least=0,
    )
    out_of_plane_offset: bool | None = given(
        "Whether a wall or frame is offset out of its plane",
        "Apakah ada pergeseran dinding atau rangka tegak lurus bidang",
        left_out=UNKNOWN,
    )
    non_parallel: bool | None = given(
        "Whether a wall or frame is skew to the main axes",
        "Apakah ada dinding atau rangka yang tidak paralel sumbu utama",
        left_out=UNKNOWN,
    )
    in_plane_offset: bool | None = given(
        "Whether a wall or frame is offset in its plane",
        "Apakah ada pergeseran dinding atau rangka dalam bidang",
        left_out=UNKNOWN,
    )
    even_drifts: bool | None = given(
        "Whether no drift ratio exceeds 130 % of the next one up, the top two storeys aside; "
        "each storey's `drift` shows it too",
        "Apakah tidak ada rasio simpangan yang melebihi 130 % tingkat di atasnya, selain dua "
        "tingkat teratas; `drift` tiap tingkat juga menunjukkannya",
        left_out=Fact(choices=(False, True)),
    )
    analysed_in_3d: bool | None = given(
        "Whether the analysis used a three-dimensional model; for types H1, H4 and H5",
        "Apakah analisis memakai model tiga dimensi; untuk tipe H1, H4 dan H5",
        left_out=UNKNOWN,
    )
    orthogonal_applied: bool | None = given(
        "Whether the design combines the two directions, as 100 % and 30 %; for type H5",
        "Apakah desain mengombinasikan kedua arah, 100 % dan 30 %; untuk tipe H5",
        left_out=UNKNOWN,
    )
    overstrength_applied: bool | None = given(
        "Whether the members under an offset wall or frame take the overstrength load; "
        "for types H4 and V4",
        "Apakah elemen pemikul dinding atau rangka yang bergeser memikul beban dengan kuat lebih; "
        "untuk tipe H4 dan V4",
        left_out=UNKNOWN,
    )
