"""The rows of `steel.joint`, and its loads: one for each plane in which beams are fixed."""

from collections.abc import Mapping, Sequence

import numpy as np
from attrs import evolve

from kaidah import Text
from kaidah.services import Loads, Origin
from kaidah_csi.model.actions import Derived
from kaidah_csi.model.structure import Member
from kaidah_csi.serving import answers
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.source import Served
from kaidah_csi.serving.steel_lenders import UNSEEN, NotJudged, SteelRows, members_forces

_SKEW = Text(
    "a joint is covered only where beams end level and square to the column, one on each face: "
    "check it in a steel.joint of its own",
    "joint hanya dicakup bila balok berakhir datar dan tegak lurus kolom, satu pada tiap muka: "
    "periksa dalam steel.joint tersendiri",
)
_WEAK_AXIS = Text(
    "a beam that is fixed about the column's weak axis is not covered: release it in the model "
    "if it is pinned, and export the releases",
    "balok yang terjepit pada sumbu lemah kolom tidak dicakup: lepaskan dalam model jika "
    "bersendi, dan ekspor tabel pelepasannya",
)
_GRADES = Text(
    "its beams and its column are of different steels, and steel.joint takes one",
    "baja balok dan kolomnya berbeda, sedangkan steel.joint hanya menerima satu",
)
_NO_SPLIT = Text(
    "its forces cannot be split into gravity and earthquake: export the load pattern, case and "
    "combination definitions, and the forces of each combination with earthquake",
    "gayanya tidak dapat dipisah menjadi gravitasi dan gempa: ekspor definisi pola, kasus dan "
    "kombinasi beban, serta gaya tiap kombinasi dengan gempa",
)
_HEIGHT = Text("between the columns' mid-heights", "antara tengah tinggi kolom")
_ABOVE = Text("whether a column stands on its head", "apakah ada kolom di atas puncaknya")
_GRAVITY = Text("the gravity loads of {case}", "beban gravitasi dari {case}")
_AMPLIFIED = Text(
    "{case}, with its earthquake raised by `Omega0`", "{case}, dengan gempanya dikalikan `Omega0`"
)


class SteelJointRows(SteelRows):
    """A joint takes its members from their own checks, so the two can never disagree."""

    type, lent = "steel.joint", ("column", "beams", "steel")

    def places(self) -> Mapping[str, tuple[Member, Sequence[str]]]:
        every = self.steelwork.frame.moment_joints
        return {id: (joint.columns[0], [joint.at]) for id, joint in every.items()}

    def fill(self, draft: Draft, id: str) -> None:
        joint = self.steelwork.frame.moment_joints[id]
        self.strike("moment joint", id)
        if not joint.regular:
            raise NotJudged(_SKEW if joint.at else UNSEEN)
        columns = self.checked(draft, joint.columns)
        beams = self.checked(draft, [arm.pieces[0] for arm in joint.arms])
        if not (joint.on_flanges or columns[0]["section.shape"] == "KC"):
            raise NotJudged(_WEAK_AXIS)
        if any(self.grade(each) != self.grade(columns[0]) for each in (*columns, *beams)):
            raise NotJudged(_GRADES)
        self.give_member(draft, columns[0], "column")
        actions, records = self.forces, []
        shears = actions.shears if actions else {}
        for n, (arm, beam) in enumerate(zip(joint.arms, beams, strict=True), 1):
            section = dict(beam.record(self.inputs["column"].of, "section."))
            record: dict[str, object] = {"section": section, "span": (arm.span, "mm")}
            origins = {"section": beam.origin("section"), "span": arm.pieces[0].origin}
            if actions and all(piece.id in shears for piece in arm.pieces):
                Vg = max(shears[piece.id] for piece in arm.pieces)
                record["Vg"] = round(Vg.value, 1), "N"
                origins["Vg"] = actions.origin(Vg, "V2", _GRAVITY)
            if (hinge := answers.number(self.served, "hinge")) is not None:
                record["hinge"], origins["hinge"] = (
                    (hinge, "mm"),
                    answers.origin(self.served, "hinge"),
                )
            records.append(record)
            draft.cite({f"beams[{n}].{name}": origin for name, origin in origins.items()})
        draft.put("beams", records)
        below = joint.columns[0]
        heights = [span.major for m in joint.columns if (span := self.served.framing.span_of(m))]
        draft.offer(
            "height", (sum(heights) / len(heights), "mm"), evolve(below.origin, note=_HEIGHT)
        )
        draft.offer("roof", len(columns) == 1, evolve(below.origin, note=_ABOVE))


def joint_loads(served: Served) -> Loads:
    """Each joint's one row: the greatest axial force in its columns, with overstrength."""
    every, actions = served.steelwork.frame.moment_joints, members_forces(served)
    ids, Omega0 = served.chosen(every), answers.number(served, "Omega0")
    if Omega0 is None:
        served.fill_in("Omega0", "the system's overstrength factor", "faktor kuat lebih sistem")
    rho = answers.number(served, "rho") or 1
    forces = actions.with_overstrength(Omega0 or rho, rho) if actions else {}
    found: list[Derived | None] = []
    for id in ids:
        own = [forces[m.id] for m in every[id].columns if m.id in forces]
        found.append(max(own) if len(own) == len(every[id].columns) else None)
    served.context.incomplete(_NO_SPLIT, [id for id, x in zip(ids, found, strict=True) if not x])

    def origin(row: int, _: str) -> Origin:
        force = found[row]
        return actions.origin(force, "P", _AMPLIFIED) if actions and force else Origin("missing")

    names = [f"{x.case}, Ω₀" if x else "?" for x in found]
    columns = {"Pu": np.array([x.value if x else 0.0 for x in found])}
    return Loads(len(ids), columns, names.__getitem__, origin, ids, np.arange(len(ids)))
