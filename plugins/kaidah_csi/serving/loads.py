"""What `loads = { export = ... }` stands for."""

from collections.abc import Mapping, Sequence

import polars as pl

from kaidah import InputError, Text
from kaidah.services import Input, Loads, Origin
from kaidah_csi.model.coverage import Coverage, Quake
from kaidah_csi.model.geometry import turned_joints
from kaidah_csi.reading.facts import few
from kaidah_csi.serving import answers, forces, stations, steel_moments
from kaidah_csi.serving.lacking import no_forces
from kaidah_csi.serving.source import WALLS, Served
from kaidah_csi.serving.steel_joints import joint_loads
from kaidah_csi.serving.wall_loads import wall_loads

_ID = pl.col("id")
_SQUARE = 1.0  # degrees, within which a column lies along a global axis
_WEAK_AXIS = Text(
    "weak-axis bending is not checked: check it as rc.column",
    "lentur sumbu lemah tidak diperiksa: periksa sebagai rc.column",
)
_ON_ITS_SIDE = Text(
    "its local axes are turned, so that its depth is not upright: check it as rc.column",
    "sumbu lokalnya diputar, sehingga tingginya tidak tegak: periksa sebagai rc.column",
)
_ENDS_ONLY = Text(
    "only its ends were exported, and its moment peaks between them: assign more output stations",
    "hanya ujungnya yang diekspor, padahal momen memuncak di antaranya: tambah stasiun keluaran",
)
_UPSIDE_DOWN = Text(
    "Its local axes are upside down, so a positive M3 is taken as hogging.",
    "Sumbu lokalnya terbalik, jadi M3 positif dianggap menarik serat atas.",
)
_SKEW_COLUMN = Text(
    "its column's local axes are skew to the reactions: write its loads in the column's axes",
    "sumbu lokal kolomnya miring terhadap reaksi: tulis bebannya dalam sumbu kolom",
)
_SKEW_JOINT = Text(
    "its reactions are in the joint's own local axes: write its loads in a check of its own",
    "reaksinya dalam sumbu lokal titik itu: tulis bebannya dalam pemeriksaan tersendiri",
)


class ServedLoads(Served):
    """An export's forces."""

    def loads(self, inputs: Mapping[str, Input]) -> Loads:
        """The chosen combinations, or the load cases combined; never the bare cases."""
        supports, use = self.what == "support", self.asked.get("use", "strength")
        depth_along = self.asked.get("depth_along", "x")
        if use not in ("strength", "service") or depth_along not in ("x", "y"):
            raise InputError('`use` is "strength" or "service", and `depth_along` is "x" or "y".')
        if self.what == "moment_joint":
            return joint_loads(self)
        if not (tables := self.loaded()):
            self.context.incomplete(no_forces(self.what))
            return Loads(0, {}, str, lambda *_: Origin("missing"))
        if walls := self.what in WALLS:
            frame = self.walls.results(self.what).filter(_ID.is_in([x.id for x in self.parts]))
        else:
            ids = self.chosen(self.model.supports) if supports else [m.id for m in self.members]
            (self.census.supports if supports else self.census.taken).update(ids)
            frame = self.model.results_of(ids, supports=supports)
        self.account()
        cases = self.cases(supports=supports)
        if use == "strength":
            self._doubt_strength(cases.matching(use))
        factors = not self.source.get(use) and self.source.get(f"{use}_factors")
        frame, kinds = (
            cases.to_combine(frame) if factors else (cases.combined_already(frame, use), {})
        )
        names = list(forces.components(list(inputs), supports=supports))
        derived: dict[str, Text] = {}
        if supports:
            rows = self._of_supports(frame, names, depth_along)
        elif walls:
            frame = stations.described(self, frame, inputs)
            derived = {name: note for name, note in stations.NOTES.items() if name in frame}
            rows = wall_loads(self, frame, inputs, derived)
            names += [name for name in ("Mu_out", "Vu_out") if name in inputs]
        else:
            self.context.incomplete(_ENDS_ONLY, stations.hiding_a_peak(frame))
            frame = self._upright(frame) if "Mu" in names else frame
            frame = stations.described(self, frame, inputs)
            if "Mux_start" in inputs:
                frame = steel_moments.with_moments(self, frame, kinds)
            notes = stations.NOTES | steel_moments.NOTES
            derived = {name: note for name, note in notes.items() if name in frame}
            rows = forces.as_loads(frame, forces.components(names, supports=False), derived)
        if factors:
            bare = forces.to_loads(rows, names, tables, stations=not supports, derived=derived)
            return self.context.loads(
                {"cases": bare, "combinations": factors, "kinds": kinds}, inputs
            )
        signed = [*names] if supports and "Vu" not in inputs else ["Pu", "Mu", "Mu_out"]
        rows = forces.worst_pairings(rows, names, signed=signed)
        if "seismic" in inputs and (quakes := cases.matching("seismic")):
            rows = rows.with_columns(seismic=pl.col("case").is_in(quakes).cast(pl.Float64))
            names.append("seismic")
        return forces.to_loads(rows, names, tables, stations=not supports, derived=derived)

    def _doubt_strength(self, chosen: Sequence[str]) -> None:
        """Combinations that were chosen by their factors must be all that the model has."""
        loading = self.loading
        if not loading.strength or self.source.get("strength") is not loading.strength:
            self._doubt_coverage(chosen)
            return
        if names := few(loading.lacking):
            en = f"export the forces of {names} too, or name the combinations to check"
            self.fill_in("strength", en, f"ekspor juga gaya {names}, atau sebutkan kombinasinya")
        else:
            self._doubt_coverage(chosen)
        leaves = [leaf for name in loading.strength for leaf in loading.leaves(name)]
        for key, kinds, en, id in (
            ("no_earthquake", ["E"], "an earthquake", "gempa"),
            ("no_live", ["L", "Lr"], "a live load", "beban hidup"),
        ):
            if not (self.source.get(key) or any(loading.weight(x, *kinds) for x in leaves)):
                en = f"no combination for strength has {en}; add one, or say that there is none"
                self.fill_in(
                    key,
                    en,
                    f"tidak ada kombinasi kekuatan dengan {id}; tambahkan, atau nyatakan tidak ada",
                )

    def _doubt_coverage(self, chosen: Sequence[str]) -> None:
        """A combination that the code asks for, and that no chosen one covers, bars a pass."""
        coverage, live = Coverage(self.model, self.loading, chosen), not self.source.get("no_live")
        quake = self._quake() if chosen else Quake()
        gaps = self.cached(("gaps", live, quake, *chosen), lambda: coverage.gaps(quake, live=live))
        waived = "E" * bool(self.source.get("no_earthquake"))
        if not (names := [gap.name for gap in gaps if gap.kind != waived]):
            return
        listed = ", ".join(names[:8]) + ", ..." * (len(names) > 8)
        en = f"no combination for strength is like {listed}"
        id = f"tidak ada kombinasi kekuatan seperti {listed}"
        if self.source.get("enough_combinations"):
            en += ". None of these governs, by `enough_combinations = true`."
            id += ". Tidak ada yang menentukan, menurut `enough_combinations = true`."
            self.context.warn(Text(f"In the model, {en}", f"Dalam model, {id}"))
            return
        if self.loading.may_combine:
            en += ": import with `--set strength=code`, which combines the load cases"
            id += ": impor dengan `--set strength=code`, yang mengombinasikan kasus beban"
        else:
            en += ": add them to the model, and export again"
            id += ": tambahkan dalam model, lalu ekspor ulang"
        en += ". If none can govern, give `--set enough_combinations=true`"
        id += ". Jika tidak ada yang dapat menentukan, beri `--set enough_combinations=true`"
        self.context.incomplete(Text(en, id))

    def _quake(self) -> Quake:
        """The source's ρ, and the least SDS of the project's sites."""
        entries = self.context.entries
        sites = (id for id, each in entries.items() if each.get("type") == "seismic.spectrum")
        lent = (x for id in sites for x in self.context.lender(id).values("SDS"))
        return Quake(answers.number(self, "rho") or 1, min(filter(None, lent), default=0))

    def _upright(self, frame: pl.DataFrame) -> pl.DataFrame:
        """A concrete beam has a top and a bottom, and bends only in the plane of its depth."""
        tilts = {m.id: 90 if m.angle is None else _off(m.angle, 360) for m in self.members}
        self.context.incomplete(_ON_ITS_SIDE, (id for id, x in tilts.items() if 45 <= x <= 135))
        peaks = frame.group_by("id").agg(pl.col("M2", "M3").abs().max())
        bent = peaks.filter(forces.BENT_SIDEWAYS)
        self.context.incomplete(_WEAK_AXIS, bent["id"])
        if not (flipped := [id for id, tilt in tilts.items() if tilt > 135]):
            return frame
        self.context.warn(_UPSIDE_DOWN, flipped)
        sign = pl.when(_ID.is_in(flipped)).then(-1.0).otherwise(1.0)
        return frame.with_columns(pl.col("M3", "V2") * sign)

    def _of_supports(self, frame: pl.DataFrame, names: Sequence[str], along: str) -> pl.DataFrame:
        """A base plate is tried both ways round, unless its column's direction is certain."""
        model, turned = self.model, turned_joints(self.model)
        skew = (id for id, (joint, _) in model.supports.items() if joint in turned)
        self.context.incomplete(_SKEW_JOINT, skew)
        first = forces.as_loads(frame, forces.components(names, supports=True, depth_along=along))
        if "Vu" not in names:
            return first
        angles = {id: 45 if m.angle is None else m.angle for id, m in model.standing.items()}
        self.context.incomplete(
            _SKEW_COLUMN, (id for id in angles if _off(angles[id], 90) > _SQUARE)
        )
        if "depth_along" in self.asked:
            stated = 90 * (along == "y")
            differ = len({round(_off(angle, 180)) for angle in angles.values()}) > 1
            against = [
                id for id, x in angles.items() if (x or differ) and _off(x - stated, 180) > _SQUARE
            ]
            frame = frame.filter(_ID.is_in(against))
        other = forces.components(names, supports=True, depth_along="y" if along == "x" else "x")
        parts = enumerate((first, forces.as_loads(frame, other)))
        return pl.concat(part.with_columns(nth=pl.col("nth") * 2 + n) for n, part in parts)


def _off(angle: float, period: float) -> float:
    """How far an angle is from the nearest multiple of `period`."""
    return abs((angle + period / 2) % period - period / 2)
