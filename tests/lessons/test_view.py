import pytest

from repetend.kit.view import View

SIZE = 5


@pytest.mark.parametrize("total", [1, 5, 6, 13, 15])
def test_a_filled_page_holds_its_focus_and_as_many_rows_as_fit(total):
    for focus in range(total):
        shown, _ = View().page("list", total, SIZE, focus, fill=True)
        assert focus in shown
        assert len(shown) == min(SIZE, total)


@pytest.mark.parametrize("fill", [False, True])
@pytest.mark.parametrize(("focus", "way"), [(0, "next"), (12, "previous")])
def test_turning_pages_passes_every_row(fill, focus, way):
    seen, view = set(), View()
    for _ in range(3):
        shown, pager = view.page("list", 13, SIZE, focus, fill=fill)
        seen.update(shown)
        turn = getattr(pager, way)
        view = View({"list": turn["view.list"]} if turn else {})
    assert turn is None
    assert seen == set(range(13))
