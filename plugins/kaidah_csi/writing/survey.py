"""What the model and the schedule will give, so that a project asks only for the rest."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kaidah_csi.model.framing import Framing
from kaidah_csi.model.loading import read_loading
from kaidah_csi.model.reinforcing import Reinforcing
from kaidah_csi.model.steel_system import Steelwork, System
from kaidah_csi.model.structure import Member, Model
from kaidah_csi.model.walls import Walls
from kaidah_csi.schedule.entries import Schedule
from kaidah_csi.schedule.reader import read_schedule
from kaidah_csi.schedule.walls import WallSchedule
from kaidah_csi.serving.bars import whole_ties


class Survey:
    """`schedules` holds each file of bars, and the name that the project will call it by."""

    def __init__(self, model: Model, schedules: Mapping[Path, str]) -> None:
        self.model, self.schedules = model, list(schedules.values())
        self.loading, self.framing = read_loading(model), Framing(model)
        entries = [x for path, name in schedules.items() for x in read_schedule(path, name)]
        self.schedule = Schedule(entries, model.members)
        self.walls = model.optional(Walls)
        for kind, parts in self.walls.parts.items():
            names = {id: (part.storey, part.label) for id, part in parts.items()}
            self.schedule.unused += WallSchedule(entries, kind, names).unused
        self.defaults: Mapping[str, Any] | None = None
        """The project's, once it has some."""
        self.steelwork = Steelwork(model, self.framing)
        self.system: System | None = None
        """The one that the project's source names."""
        self._reinforcing = model.optional(Reinforcing)
        loading = self.loading
        self._quake = any(
            loading.weight(x, "E") for n in loading.strength for x in loading.leaves(n)
        )
        self._sways = {"strength", "drift_x", "drift_y"} <= loading.settings.keys()
        self._sways &= bool(model.titled("Story Forces"))

    def gives_joint_hoops(self) -> bool:
        """Whether the model or the schedule has the hoops of every joint."""
        columns = ((x.below, self.schedule.parts[x.below.id]) for x in self.framing.nodes.values())
        return all(
            "hoops_joint" in own or whole_ties(m, own, self._reinforcing) for m, own in columns
        )

    def gives(self, member: Member) -> set[str]:
        """The inputs that a concrete member need not be asked for."""
        shape = "beam" if member.role == "beam" else member.profile.shape
        stated = self._reinforcing.of(member.section, shape)
        found = {name for name, each in stated.items() if each.origin}
        found |= self.schedule.parts[member.id].keys()
        piece = self.framing.pieces.get(member.id)
        others = {
            "continuous": {"top", "bottom", "top_mid", "bottom_mid"} <= found,
            "support": piece and piece.bay.support,
            "Vg": self._quake,
            "Q": self._sways and (self.framing.is_held(member) or not self.framing.seen),
        }
        return found | {name for name, known in others.items() if known}
