"""The hooks of a beam that ends in a wall."""

import pytest
from pytest import approx

from .members import beam, failing

SEISMIC, PLAIN = 420 * 22 / (5.4 * 30**0.5), 0.24 * 420 * 22 / 30**0.5  # 312 and 405 mm


def test_without_an_end_support_anchorage_stays_omitted():
    result = beam()
    omitted = {each.name for each in result.omits}
    assert "anchorage" not in result.limits and "laps" in omitted and "end_support" not in omitted


@pytest.mark.parametrize(
    ("room", "fails"), [(313, set()), (312, {"anchorage"}), (0, {"anchorage"})]
)
def test_a_special_frames_hook_fits_or_fails(room, fails):
    result = beam(end_support={"room": (room, "mm"), "confined": True})
    assert failing(result) == fails
    assert result.limits["anchorage"].demand == approx(SEISMIC)
    assert "end_support" in {each.name for each in result.omits}


@pytest.mark.parametrize(
    ("room", "confined", "verdict"),
    [(507, None, "pass"), (506, None, "incomplete"), (312, None, "fail"), (506, False, "fail")],
)
def test_the_short_hook_needs_hoops_that_somebody_stated(room, confined, verdict):
    support = {"room": (room, "mm")} | ({} if confined is None else {"confined": confined})
    assert 506 < 1.25 * PLAIN < 507
    assert beam(end_support=support).limits["anchorage"].verdict == verdict


@pytest.mark.parametrize(("tail", "side", "factor"), [(50, 65, 0.7), (49, 65, 1), (50, 64, 1)])
def test_a_beam_without_hinges_needs_both_covers_for_the_shorter_hook(tail, side, factor):
    wall = {"room": "300 mm", "tail_cover": (tail, "mm"), "side_cover": (side, "mm")}
    limit = beam(support="cantilever", end_support=wall).limits["anchorage"]
    assert limit.demand == approx(factor * PLAIN)
    assert limit.verdict == ("pass" if factor < 1 else "fail")
