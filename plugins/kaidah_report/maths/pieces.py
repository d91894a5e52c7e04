"""Markup that knows its width, and where it may break.

Browsers never break MathML, and nothing breaks a fraction, so each piece carries an estimate of its
width, and whatever is too wide to stack is set on the line, where it can be broken.
"""

from collections.abc import Sequence
from typing import Any


class Piece(str):
    """Markup, with its width in ems. None among its `parts` marks where a line may break."""

    __slots__ = ("parts", "width")
    parts: Sequence["Piece | None"]
    width: float

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """What is typeset already needs only its markup."""
        return str, (str(self),)

    def chunks(self) -> list[tuple[str, float]]:
        """The runs that no line break divides."""
        found, pending = [("", 0.0)], list[Piece | None]([self])
        while pending:
            if (part := pending.pop()) is None:
                found.append(("", 0.0))
            elif part.parts:
                pending += part.parts[::-1]
            else:
                found[-1] = f"{found[-1][0]} {part}".lstrip(), found[-1][1] + part.width
        return [each for each in found if each[0]]


def atom(markup: str, size: float) -> Piece:
    piece = Piece(markup)
    piece.parts, piece.width = (), size
    return piece


def width(piece: Any) -> float:
    """In ems."""
    size: float = piece.width
    return size


def join(*parts: Any) -> Piece:
    """Pieces side by side. None marks where a line may break."""
    piece, size = Piece(" ".join(filter(None, parts))), 0.0
    for part in parts:
        if part is not None:
            size += part.width
    piece.parts, piece.width = parts, size
    return piece
