"""What a check's own table of members says, for a reader of loads that must know it."""

from collections.abc import Mapping
from typing import Any

from kaidah import InputError, Text
from kaidah.services import Context, Input, Unknown

_ID = Input(Text("the member's name", "nama komponen"), name="id", form="text")


def own_members(loads: Any, context: Context) -> dict[str, dict[str, Any]]:
    """Each member's cells as they are written, by id, in the check whose `loads` these are.

    It is empty if the check has no table, takes its members from a model, or will refuse the table.
    """
    entry = next((each for each in context.entries.values() if each.get("loads") is loads), {})
    table = entry.get("table")
    if table is None or (isinstance(table, Mapping) and "members" in table):
        return {}
    rows = table
    if not isinstance(table, list):
        try:
            inputs = {"id": _ID} | context.registry.inputs(entry["type"])
            rows = [row.values for row in context.rows(table, inputs)]
        except InputError:
            return {}
    return {
        str(row.get("id")): {k: v for k, v in row.items() if not isinstance(v, Unknown | None)}
        for row in rows
        if isinstance(row, Mapping)
    }
