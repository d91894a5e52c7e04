"""Pushing a frame over, with lumped hinges and P-delta."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from kaidah import InputError, Text
from kaidah_frame.model.builder import Builder
from kaidah_frame.model.structure import CELLS, Array, Member, Unavailable
from kaidah_frame.solver import engine
from kaidah_frame.solver.hinges import Hinge, Hinges
from kaidah_frame.solver.linear import Linear
from kaidah_frame.solver.mesh import Mesh

LIVE = 0.25
"""The share of the live load that acts during a push."""
RESIDUAL = 0.8
"""A frame has lost its strength below this share of its peak."""
_SPAN = 1.1
"""Sway may take a span this far past its strength: a hinge there would cost the beam about 5 %."""


class Push:
    """One run. Each array has a row for each step, from the state under gravity.

    It stops at a loss of strength or a hinge beyond CP, unless it is to go `to_the_end`.
    """

    hinges: list[Hinge]
    gauges: Array

    def __init__(
        self,
        builder: Builder,
        linear: Linear,
        direction: str,
        *,
        reach: float,
        hardening: float,
        uniform: bool = False,
        steps: int = 50,
        to_the_end: bool = False,
    ) -> None:
        self.linear, self.frame, self.axis = linear, linear.frame, direction[1]
        if self.axis not in self.frame.axes:
            raise InputError("a plane frame can be pushed only along x.")
        if reason := self.frame.unknown_live():
            builder.wait(reason)
        self._dof, self._sign = "xy".index(self.axis), int(f"{direction[0]}1")
        modes, mass = linear.modes, self.frame.masses()[:, self._dof]
        self.period = float(modes.periods[modes.dominant(self.axis)])
        mode = modes.shapes[modes.dominant(self.axis), :, self._dof]
        if not (mode * mode[-1] > 0).all():
            raise Unavailable(
                "the floors move opposite ways in the mode that holds the most mass, "
                "so one push cannot stand for the response",
                "lantai bergerak berlawanan arah pada ragam dengan massa terbesar, "
                "sehingga satu dorongan tidak mewakili respons",
            )
        mode = mode / mode[-1]
        self.C0 = float(mass @ mode / (mass @ mode**2))
        pattern = mass if uniform else mass * mode
        self._loads = np.outer(self._sign * pattern / pattern.sum(), np.eye(3)[self._dof])
        # Close steps at first, where dampers and braces yield.
        self._targets = (self._sign * reach * np.linspace(0, 1, steps + 1) ** 2).tolist()
        self._stops = not to_the_end
        self._source = Hinges(builder, self.frame, hardening)
        self._analyse(self._source)

    def _analyse(self, source: Hinges) -> None:
        """Again with each column's greatest axial force, if that would make it yield."""
        P = self.linear.dead.forces[:, 0] + LIVE * self.linear.live.forces[:, 0]
        axial = {
            m: max(float(x), 0)
            for (m, _), x in zip(self.linear.stations, P, strict=True)
            if m.kind == "columns"
        }
        self._run(source.of(axial))
        for hinge, history in zip(self.hinges, self.gauges.T, strict=True):
            if hinge.place == "axial":
                axial[hinge.member] = float(np.abs(history).max())
        revised = source.of(axial)
        weaker = [
            new.yields[0] < 0.99 * old.yields[0]
            for new, old in zip(revised, self.hinges, strict=True)
        ]
        self.hinges = revised
        if (self._usage([hinge.yields for hinge in revised])[:, weaker] > 1).any():
            self._run(revised)

    def _run(self, hinges: list[Hinge]) -> None:
        mesh, gauges = Mesh(self.frame, p_delta=True), []
        for hinge in hinges:
            piece, ask, at = hinge.gauge
            element = mesh.elements[(tag := mesh.tags[hinge.member][piece]) - 1]
            if isinstance(ask, int):
                element["hinges"][ask][at] = hinge.law
            elif element["type"] == "truss":
                element["law"] = hinge.law
            elif element["type"] == "link":
                element["laws"][0] = hinge.law
            gauges.append([[tag, ask, at], [-hinge.limits[1][2], hinge.limits[0][2]]])
        self._beams = [(m, span, mesh.tags[m]) for m, span in mesh.spans(1, LIVE).items()]
        # Each piece of a beam or column, with the shear that the engine's uniform load lacks.
        rests = {m: span.rest(0)[0] for m, span, _ in self._beams}
        self._pieces = [
            (m, tag, rests.get(m, 0.0))
            for m in self.frame.members
            if m.kind in ("beams", "columns")
            for tag in mesh.tags[m]
        ]
        job = mesh.job(
            gravity=mesh.gravity(1, LIVE),
            pattern=mesh.lateral(self._loads),
            control=[mesh.masters[-1], self._dof + 1],
            targets=self._targets,
            gauges=gauges,
            beams=[tag for *_, tags in self._beams for tag in tags],
            sheared=[tag for _, tag, _ in self._pieces],
            residual=RESIDUAL,
            stops=self._stops,
        )
        result, self.origin = engine.run(job)
        self.hinges, self.converged, steps = hinges, bool(result["converged"]), result["steps"]
        self.shear, sway, self.gauges = (
            np.array([step[key] for step in steps]) for key in ("shear", "sway", "gauges")
        )
        if len(steps) < 3:
            raise InputError(
                f"the model is unstable under gravity load: {self._weakest(steps)}. Strengthen it."
            )
        self._moments = np.array([step["moments"] for step in steps])
        self._shears = np.array([step["shears"] for step in steps])
        self.sway = sway - sway[0]
        self.roof = self._sign * self.sway[:, -1, self._dof]
        *edges, _ = self.linear.lines(self.axis)
        heights = [floor.height for floor in self.frame.floors]
        self.drifts = (
            np.abs([self.linear.at(sway, self.axis, edge)[1] for edge in edges]).max(axis=0)
            / heights
        )

    def _weakest(self, steps: Sequence[Any]) -> str:
        if steps:
            usage = self._usage(
                [(hinge.limits[0][2], hinge.limits[1][2]) for hinge in self.hinges]
            )[-1]
        else:  # the elastic forces, against the strengths
            forces = np.abs(self.linear.dead.forces + LIVE * self.linear.live.forces)
            most: dict[Member, Array] = {}
            for (member, _), row in zip(self.linear.stations, forces, strict=True):
                most[member] = np.maximum(most.get(member, row), row)
            usage = np.array(
                [
                    most[h.member][2 * isinstance(h.gauge[1], int)]
                    / (min(h.yields) * h.law.get("k", 1))
                    for h in self.hinges
                ]
            )
        return f"{self.label(self.hinges[int(usage.argmax())])} is the most overloaded"

    def _usage(self, bounds: Any) -> Array:
        up, down = np.array(bounds).T
        usage: Array = np.maximum(self.gauges / up, -self.gauges / down)
        return usage

    def past(self, level: int) -> Array:
        """How many hinges are beyond a performance level."""
        usage = self._usage(
            [(hinge.limits[0][level], hinge.limits[1][level]) for hinge in self.hinges]
        )
        counts: Array = (usage > 1).sum(axis=1)
        return counts

    def order(self) -> list[tuple[float, Hinge]]:
        """The hinges that yield, with the roof's displacement then, the first first."""
        usage, found = self._usage([hinge.yields for hinge in self.hinges]), []
        for hinge, history in zip(self.hinges, usage.T, strict=True):
            if (history > 1).any():
                step = int((history > 1).argmax())
                at = self.roof[step]
                if step >= 2 and (gain := history[step - 1] - history[step - 2]) > 0:
                    before, last = self.roof[step - 2 : step]
                    at = min(at, last + (1 - history[step - 1]) * (last - before) / gain)
                found.append((float(at), hinge))
        return sorted(found, key=lambda pair: round(pair[0], 3))

    def doubts(self) -> dict[str, tuple[float, Text]]:
        """The roof's displacement beyond which the model is known to be too kind, and why."""
        found = {}
        if spans := sorted(self._overloaded_spans()):
            step, name = spans[0]
            found["d_span"] = (
                step,
                Text(
                    f"beam {name} yields within its span, where the model has no hinge",
                    f"balok {name} leleh di dalam bentangnya, tempat model tidak memiliki sendi",
                ),
            )
        if columns := sorted(self._pulled_concrete()):
            step, name = columns[0]
            found["d_tension"] = (
                step,
                Text(
                    f"concrete column {name} cracks through in tension, which the model ignores",
                    f"kolom beton {name} retak tembus akibat tarik, yang diabaikan model",
                ),
            )
        if sheared := sorted(self._sheared()):
            step, name = sheared[0]
            found["d_shear"] = (
                step,
                Text(
                    f"{name} passes the most shear that its section can take, which the model "
                    "ignores; give it a larger web or section",
                    f"{name} melampaui geser terbesar yang dapat dipikul penampangnya, yang "
                    "diabaikan model; perbesar badan atau penampangnya",
                ),
            )
        return {key: (float(self.roof[max(at - 1, 0)]), why) for key, (at, why) in found.items()}

    def _overloaded_spans(self) -> Iterator[tuple[int, str]]:
        pieces = iter(self._moments.transpose(1, 2, 0))
        for beam, span, tags in self._beams:
            free = span.M[: CELLS // len(tags) + 1]
            x = np.linspace(0, 1, len(free))
            rest = span.rest(beam.length / len(tags))[1]  # what the engine's moment there lacks
            for piece in range(len(tags)):
                outer, inner = next(pieces)[:: -1 if piece else 1]
                M = np.outer(outer, 1 - x) + np.outer(inner + rest, x) + free - free[-1] * x
                # An end's own hinge judges the moment there, hardening included.
                strength = np.maximum(M[:, [0, -1]].max(axis=1), self._source.sagging(beam))
                strength[1:] *= _SPAN
                if (over := M.max(axis=1) > strength).any():
                    yield int(over.argmax()), self.frame.name(beam)

    def _sheared(self) -> Iterator[tuple[int, str]]:
        histories = self._shears.transpose(1, 0, 2)
        for (member, _, rest), V in zip(self._pieces, histories, strict=True):
            over = (V + np.array([rest, 0]) > self._source.shear(member)).any(axis=1)
            if over.any():
                yield int(over.argmax()), self.frame.name(member)

    def _pulled_concrete(self) -> Iterator[tuple[int, str]]:
        builder = self._source.builder
        for hinge, history in zip(self.hinges, self.gauges.T, strict=True):
            part = hinge.member.part
            if hinge.place == "axial" and part.concrete:
                over = history > 0.33 * builder.value(builder.model.fc) ** 0.5 * part.A
                if over.any():
                    yield int(over.argmax()), self.frame.name(hinge.member)

    def label(self, hinge: Hinge) -> str:
        return f"{hinge.member.kind[:-1]} {self.frame.name(hinge.member)} {hinge.place}".strip()

    def at(self, values: Array, roof: float) -> Array:
        """Each column of `values` at a displacement of the roof."""
        return np.array([np.interp(roof, self.roof, column) for column in values.T])

    def require_convergence(self) -> None:
        """A run that broke off has not found a capacity."""
        if not self.converged:
            order, storey = self.order(), self.frame.floors[int(self.drifts[-1].argmax())].name
            where = f"{self.roof[-1]:.0f} mm, {self.shear[-1] / 1e3:.0f} kN"
            last = self.label(order[-1][1]) if order else "-"
            raise Unavailable(
                f"the pushover stopped converging at {where}, with the largest drift in "
                f"storey {storey} and the last hinge at {last}; that is not a capacity",
                f"pushover tidak konvergen lagi pada {where}, dengan simpangan terbesar di "
                f"tingkat {storey} dan sendi terakhir pada {last}; itu bukan kapasitas",
            )
