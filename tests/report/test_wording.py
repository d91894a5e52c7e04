"""Phrases and names as a report prints them."""

from kaidah.services import Display
from kaidah_report.blocks import Link
from kaidah_report.chapters.schedules import named
from kaidah_report.wording import Words

SAY = Words(Display("id"))


def test_a_command_stays_as_typed_and_a_name_becomes_words():
    said = "`clear_span`, `--set hoops_through=true`, `bar_list.csv`"
    assert SAY.plain({"en": said, "id": said}) == (
        "clear span, --set hoops_through=true, bar_list.csv"
    )


def test_a_quoted_row_is_translated():
    say = SAY.of({"words": {"mortar": {"en": "mortar", "id": "spesi"}}})
    assert say.quoting("baris 'mortar' dan 'WF 200'") == "baris 'spesi' dan 'WF 200'"


def test_neighbours_from_one_table_name_it_once():
    links = [Link(id, "") for id in ("beams/B1", "beams/B2", "columns/B3", "beams", "beams/B4")]
    shown = [x.text for x in named(links, SAY) if isinstance(x, Link)]
    assert shown == ["beams/B1", "B2", "columns/B3", "beams", "beams/B4"]
