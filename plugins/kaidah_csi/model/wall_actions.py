"""The gravity shears of spandrels and the dead loads of piers, found as a frame's are."""

from collections.abc import Sequence
from functools import cached_property

import polars as pl

from kaidah_csi.model.actions import Actions
from kaidah_csi.model.combining import CombinedActions
from kaidah_csi.model.framing import Framing
from kaidah_csi.model.loading import Loading
from kaidah_csi.model.structure import Model
from kaidah_csi.model.walls import Walls
from kaidah_csi.reading.table import Table


class WallActions(Actions):
    """Those of every "pier", as if it were a column, or of every "spandrel", as if a beam."""

    def __init__(
        self,
        model: Model,
        loading: Loading,
        framing: Framing,
        strength: Sequence[str],
        walls: Walls,
        kind: str,
    ) -> None:
        super().__init__(model, loading, framing, strength)
        self._walls, self._kind = walls, kind

    def _forces(self) -> tuple[list[Table], pl.DataFrame]:
        return self._model.wall_forces(self._kind), self._walls.results(self._kind)

    def _ids(self, role: str) -> list[str]:
        return list(self._walls.parts[self._kind])

    @cached_property
    def _bays(self) -> pl.LazyFrame:
        """None, though a spandrel may have the name of a frame's beam."""
        return super()._bays.clear()


class CombinedWallActions(CombinedActions, WallActions):
    """The same, under the project's own combinations."""
