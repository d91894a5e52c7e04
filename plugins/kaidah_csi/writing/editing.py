"""Putting one key into a project's text, which keeps all else that the user wrote."""

import re
import tomllib
from typing import Any

from kaidah import InputError
from kaidah.services import toml_value

SOURCE = "sources.model"
_BODY = r"(?:(?!\[|\n\[).*\n)*"


def put(text: str, table: str, key: str, value: Any) -> str:
    """Under a heading or, with none, above them all."""
    heading = re.escape(f"[{table}]")
    found = re.search(rf"(?m)^{heading}.*\n{_BODY}" if table else _BODY, text)
    if not found:
        at = max(text.find(f"[{SOURCE}]"), 0)
        return put(f"{text[:at]}[{table}]\n\n{text[at:]}", table, key, value)
    return _replaced(text, found, key, value, f"under [{table}]" if table else "at the top")


def put_in_check(text: str, id: str, key: str, value: Any) -> str:
    """In the check that has this id."""
    for found in re.finditer(rf"(?m)^\[\[check\]\].*\n{_BODY}", text):
        if re.search(rf"(?m)^id *= *[\"']{re.escape(id)}[\"']", found[0]):
            return _replaced(text, found, key, value, f"in the check {id!r}")
    raise InputError(f"it cannot be put in the check {id!r}. Write it there yourself.")


def _replaced(text: str, block: re.Match[str], key: str, value: Any, where: str) -> str:
    """In place of the key's last value, and of its sample."""
    kept = re.sub(rf"(?m)^(# )?{re.escape(key)} *=.*\n", "", block[0])
    text = f"{text[: block.start()]}{kept}{key} = {toml_value(value)}\n{text[block.end() :]}"
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        raise InputError(f"it cannot be put {where}. Write it there yourself.") from None
    return text
