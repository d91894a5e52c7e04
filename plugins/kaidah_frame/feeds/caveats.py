"""Where an elastic analysis cannot answer for the check that it feeds."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen

from kaidah import InputError, Record, Result, Text, given
from kaidah.services import Context, Input, fold
from kaidah_frame.feeds.demand import demands
from kaidah_frame.model.structure import Array, Member
from kaidah_frame.solver.findings import Findings
from kaidah_materials import FRAME_ALIASES, own_members

_PATTERNED = 0.75  # up to this share of the dead load, live load on every span is enough
_ALTERNATE_SPANS = Text(
    "a live load is over 3/4 of the dead load, so loading alternate spans may govern, which the "
    "analysis does not do; give these members' loads yourself",
    "suatu beban hidup melebihi 3/4 beban mati, sehingga pembebanan bentang berselang dapat "
    "menentukan, dan analisis tidak melakukannya; isi sendiri beban komponen ini",
)
_LIGHT = 4.8e-3  # MPa; a heavier live load accompanies other loads in full
_HEAVY = Text(
    "a floor's live load is over 4.79 kPa, so the combinations need `live_factor = 1`",
    "beban hidup suatu lantai melebihi 4,79 kPa, sehingga kombinasi memerlukan `live_factor = 1`",
)
_SECOND_ORDER = 0.1  # the stability coefficient over which forces must hold the P-delta effect
_P_DELTA = Text(
    "a storey's stability coefficient is over 0.10, so the forces must hold the P-delta effect, "
    "which the analysis leaves out; stiffen the frame, or give these members' loads yourself",
    "koefisien stabilitas suatu tingkat melebihi 0,10, sehingga gaya harus memuat efek P-delta, "
    "yang tidak ada dalam analisis; perkaku rangka, atau isi sendiri beban komponen ini",
)
_SWAYS = 0.02  # a lesser stability coefficient adds about 3 % at most to the moments
_NO_SWAY = Text(
    "the analysis is first order, and the frame sways: take the members from the model with "
    '`table = { analysis = "@id", members = ... }`, or give `storey_x` or `storey_y`',
    "analisis berorde pertama, dan rangka bergoyang: ambil komponen dari model dengan "
    '`table = { analysis = "@id", members = ... }`, atau isi `storey_x` atau `storey_y`',
)
_NOT_REDUNDANT = Text(
    "the frame has extreme torsional irregularity, so in categories D to F the combinations need "
    "`rho = 1.3`; in a lower category use that too, or give these members' loads yourself",
    "rangka memiliki ketidakberaturan torsi berlebihan, sehingga pada KDS D-F kombinasi memerlukan "
    "`rho = 1.3`; pada KDS lebih rendah pakai juga nilai itu, atau isi sendiri beban komponen ini",
)
_NOT_STATIC = Text(
    "the frame is torsionally irregular, so categories D to F do not permit the static procedure: "
    "use a frame.spectrum",
    "rangka tidak beraturan torsi, sehingga KDS D-F tidak mengizinkan prosedur statik: "
    "pakai frame.spectrum",
)
# The greatest R of any system whose concrete frame is of this class, alone or in a dual system.
_GREATEST_R = {"SRPMB": 3, "SRPMM": 6.5}
_ROUNDED = 0.98  # a value typed to two digits


class _Table(Record):
    """The key that marks a check's `table` as an analysis's."""

    members: str = given("Kind of member", "Jenis komponen")


_TABLE = Input(Text("Members", "Komponen"), name="table", form="record", of=_Table)


def is_steel_member(inputs: Mapping[str, Input], context: Context) -> bool:
    """Whether these are the load inputs of `steel.member`."""
    try:
        return inputs.get("Mux") == context.registry.inputs("steel.member")["Mux"]
    except InputError:  # the steel plugin is off
        return False


def _class_of(cell: Any) -> str | None:
    """The class of frame in a table's cell. One that is not a plain word may be the lowest."""
    word = fold(str(cell))
    found = (kind for alias, kind in FRAME_ALIASES.items() if word in (fold(alias), fold(kind)))
    return None if cell is None else next(found, "SRPMB")


def _stability(found: Findings) -> Array:
    """Each storey's stability coefficient, in its worse direction."""
    theta = np.zeros(len(found.frame.floors))
    for columns in found.storeys.values():
        P, drift, V, height = (columns[x][0] for x in ("P", "drift_centre", "V", "height"))
        theta = np.maximum(theta, P * drift / np.where(V > 0, V * height, np.inf))
    return theta


@frozen
class Caveats:
    """Makes a check `incomplete` for what its `source`, the `analysis`, leaves out."""

    source: Mapping[str, Any]
    analysis: Result
    context: Context

    @property
    def id(self) -> str:
        return self.analysis.id

    def note_loads(
        self, found: Findings, members: Mapping[str, Member], inputs: Mapping[str, Input]
    ) -> None:
        """All that bears on the members' forces."""
        self._note_missing_directions(found)
        self.note_torsion(found, *found.amplified)
        behind = demands(self.analysis, self.context, *found.storeys)
        self.note_procedure(found, behind)
        self._note_vertical_effect(behind)
        self._note_frame_class(members, behind)
        self._note_live_load(found)
        self._note_live_factor(found)
        self._note_redundancy(found)
        self._note_p_delta(found, members, inputs)
        self._note_unfit(found, members, inputs)

    def note_torsion(self, found: Findings, *axes: str) -> None:
        if found.accidental:
            self.context.incomplete(
                Text(
                    f"the edition asks for accidental torsion: give '{self.id}' an "
                    f"`eccentricity` of at least {found.accidental}",
                    f"standar mensyaratkan torsi tak terduga: beri '{self.id}' "
                    f"`eccentricity` paling sedikit {str(found.accidental).replace('.', ',')}",
                )
            )
        if needed := [found.amplified[axis] for axis in axes if axis in found.amplified]:
            least = f"{np.ceil(1e3 * max(needed)) / 1e3:g}"
            self.context.incomplete(
                Text(
                    f"the frame is torsionally irregular: give '{self.id}' an "
                    f"`eccentricity` of at least {least}, which holds Ax",
                    f"rangka tidak beraturan torsi: beri '{self.id}' `eccentricity` "
                    f"paling sedikit {least.replace('.', ',')}, yang sudah memuat Ax",
                )
            )

    def note_procedure(self, found: Findings, behind: Sequence[Result]) -> None:
        """Static forces need a base shear that was judged for them, as the frame really is."""
        for shear in behind:
            low = len(found.frame.floors) <= 2 and shear.get("risk_category") in ("I", "II")
            if shear is self.analysis or low or shear.get("SDC") not in ("D", "E", "F"):
                continue
            if found.irregular:
                self.context.incomplete(_NOT_STATIC)
            elif shear.get("procedure") == "modal":
                self.context.incomplete(
                    Text(
                        f"'{self.id}' is static, but '{shear.id}' has not shown that this is "
                        'permitted: give it `procedure = "static"`, or use a frame.spectrum',
                        f"'{self.id}' statik, tetapi '{shear.id}' belum menunjukkan bahwa itu "
                        'diizinkan: beri `procedure = "static"`, atau pakai frame.spectrum',
                    )
                )

    def _note_vertical_effect(self, behind: Sequence[Result]) -> None:
        table = self.source["combinations"]
        if not (behind and isinstance(table, str)):
            return
        used = self.context.result(table.removeprefix("@")).get("SDS")
        if used and used < _ROUNDED * (SDS := max(each["SDS"] for each in behind)):
            self.context.incomplete(
                Text(
                    f"the combinations have a lower `SDS` than '{self.id}': give them {SDS:.3g}",
                    f"`SDS` kombinasi lebih rendah daripada '{self.id}': isi "
                    + f"{SDS:.3g}".replace(".", ","),
                )
            )

    def _note_frame_class(self, members: Mapping[str, Member], behind: Sequence[Result]) -> None:
        """Forces that were reduced for a ductile frame are too low for a less ductile one."""
        concrete = [name for name, m in members.items() if m.part.concrete]
        if not (concrete and behind) or self.source["members"] == "supports":
            return
        try:
            frame = self.context.given(self.context.registry.inputs("rc.beam")["frame"])
        except InputError:  # the concrete plugin is off, or the check itself refuses the value
            return
        if (R := max(each["R"] for each in behind)) <= min(_GREATEST_R.values()):
            return
        own = own_members(self.source, self.context)
        classes = {name: _class_of(cells.get("frame", frame)) for name, cells in own.items()}
        for kind in (kind for kind, most in _GREATEST_R.items() if R > most):
            reason = Text(
                f"the forces of '{self.id}' are for R = {R:g}, which no system with an {kind} "
                "has: give `frame` the system's class, or analyse with this frame's own R",
                f"gaya dari '{self.id}' berlaku untuk R = {f'{R:g}'.replace('.', ',')}, yang tidak "
                f"dimiliki sistem mana pun dengan {kind}: isi `frame` sesuai sistemnya, atau "
                "analisis dengan R rangka ini",
            )
            self.context.incomplete(reason, [x for x in concrete if classes.get(x, frame) == kind])

    def _note_live_factor(self, found: Findings) -> None:
        table = self.source["combinations"]
        if isinstance(table, str) and max(f.live for f in found.frame.floors) > _LIGHT:
            factor = self.context.result(table.removeprefix("@")).get("live_factor")
            if factor is not None and factor < 1:
                self.context.incomplete(_HEAVY)

    def _note_redundancy(self, found: Findings) -> None:
        table = self.source["combinations"]
        if found.extreme and isinstance(table, str):
            result = self.context.result(table.removeprefix("@"))
            if result.get("SDS") and (result.get("Omega0") or result.get("rho")) < 1.3:
                self.context.incomplete(_NOT_REDUNDANT)

    def _note_p_delta(
        self, found: Findings, members: Mapping[str, Member], inputs: Mapping[str, Input]
    ) -> None:
        theta = _stability(found)
        swaying = [
            name
            for name, m in members.items()
            if m.kind in ("columns", "beams") and not m.part.concrete and theta[m.storey] > _SWAYS
        ]
        if theta.max() > _SECOND_ORDER:
            self.context.incomplete(_P_DELTA)
        elif swaying and self._lacks_sway(inputs):
            self.context.incomplete(_NO_SWAY, swaying)

    def _lacks_sway(self, inputs: Mapping[str, Input]) -> bool:
        """Whether this is a steel member's check that has no storey to amplify its moments."""
        if not is_steel_member(inputs, self.context):
            return False
        own = self.context.registry.inputs("steel.member")
        return not (
            self.context.given(_TABLE, "members")
            or any(self.context.given(own[f"storey_{axis}"], "drift") for axis in "xy")
        )

    def _note_live_load(self, found: Findings) -> None:
        frame = found.frame
        if reason := frame.unknown_live():
            self.context.incomplete(reason)
        if self.source["members"] in ("beams", "columns") and max(len(frame.xs), len(frame.ys)) > 2:
            live = np.array([floor.live for floor in frame.floors]) * np.prod(frame.plan)
            if (live > _PATTERNED * frame.dead_weights()).any():
                self.context.incomplete(_ALTERNATE_SPANS)

    def _note_unfit(
        self, found: Findings, members: Mapping[str, Member], inputs: Mapping[str, Input]
    ) -> None:
        """Members that their forces or their sections do not describe in full."""
        if self.source["members"] == "supports":
            return
        if weak := [name for name, m in members.items() if m.strength < 1]:
            self.context.incomplete(
                Text(
                    f"`changes` weakens {weak[0]}, but its section is whole; check it on its own",
                    f"`changes` melemahkan {weak[0]}, tetapi penampangnya utuh; periksa tersendiri",
                )
            )
        braces = (m for m in found.frame.members if m.kind == "braces")
        bays = {(m.storey - below, m.lines) for m in braces for below in (0, 1)}
        struts = [
            n for n, m in members.items() if m.kind == "beams" and (m.storey, m.lines) in bays
        ]
        if struts and "Pu" in inputs:
            self.context.incomplete(
                Text(
                    f"beam {struts[0]} takes axial force from braces, which the rigid floor "
                    "hides; check braced bays' beams on their own",
                    f"balok {struts[0]} memikul gaya aksial dari bresing, yang tertutup oleh "
                    "lantai kaku; periksa balok bentang berbresing tersendiri",
                )
            )

    def _note_missing_directions(self, found: Findings) -> None:
        table = self.source["combinations"]
        for axis in sorted(set(found.frame.axes) - found.storeys.keys()):
            if isinstance(table, str) and any(
                self.context.result(table.removeprefix("@")).get(f"E{axis}") or ()
            ):
                self.context.incomplete(
                    Text(
                        f"the combinations have earthquake, but '{self.id}' has no `F{axis}`",
                        f"kombinasi memuat gempa, tetapi '{self.id}' tidak memiliki `F{axis}`",
                    )
                )
