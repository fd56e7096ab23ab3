"""Clickers, other keyboards and input methods."""

import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.built
# Safari ends a composition first, and then reports its Enter with this code.
CONFIRMS_TEXT = {"key": "Enter", "keyCode": 229, "isComposing": False}
CONTROLS = "main :is(select, input, textarea, summary), footer :is(select, input, button)"


def strike(site, **key):
    site.page.locator("body").dispatch_event("keydown", key)


@pytest.mark.parametrize("browser_name", ["chromium", "firefox"])
@pytest.mark.parametrize(("lesson", "chapter"), [("sequitur", "break"), ("denoise", "decide")])
@pytest.mark.usefixtures("unpainted")
def test_a_clicker_steps_from_every_control_and_changes_none(site, lesson, chapter):
    site.open(lesson, chapter=chapter, step=3)
    site.at_step(3)
    controls = site.page.locator(CONTROLS).filter(visible=True)
    values = "controls => controls.map((control) => [control.value, control.checked])"
    before = controls.evaluate_all(values)
    assert len(before) > 10
    menus = controls.evaluate_all("controls => controls.map((one) => one.localName === 'select')")
    for control, is_menu in zip(controls.all(), menus, strict=True):
        keys = ["PageDown", "PageUp", *["ArrowRight", "ArrowLeft"] * is_menu]
        for key, step in zip(keys, (4, 3, 4, 3), strict=False):
            control.press(key)
            site.at_step(step)
    assert controls.evaluate_all(values) == before


def test_a_menu_keeps_up_and_down_and_a_text_its_arrows(site):
    site.open("sequitur", step=3)
    site.at_step(3)
    speed = site.page.get_by_label("Speed")
    (usual,) = speed.select_option(label="Normal")  # The tab keeps an earlier test's speed.
    speed.press("ArrowDown")
    expect(speed).not_to_have_value(usual)
    speed.press("ArrowUp")
    expect(speed).to_have_value(usual)
    site.input.press("ArrowRight")
    site.input.press("PageDown")
    site.at_step(4)


@pytest.mark.parametrize(
    ("key", "code"),
    [("F", "KeyF"), ("\u0430", "KeyF"), ("\u0628", "KeyF"), ("f", "KeyY")],
    ids=["Caps Lock", "Russian", "Arabic", "Dvorak"],
)
def test_f_presents_on_any_keyboard(site, key, code):
    site.open("sequitur", present=1)
    expect(site.button("Exit")).to_be_visible()
    strike(site, key="u", code="KeyF")  # Dvorak's U is no F.
    expect(site.button("Exit")).to_be_visible()
    strike(site, key=key, code=code)
    expect(site.button("Present")).to_be_visible()


@pytest.mark.parametrize(
    ("key", "code", "shift"),
    [("é", "Digit2", False), ("2", "Digit2", True), ("\u06f2", "Digit2", False)],
    ids=["French", "French with Shift", "Persian"],
)
def test_a_digit_answers_on_any_keyboard(site, key, code, shift):
    site.open("substitute", text="grey day, a gray day, a grey day", predict=1, step=0)
    site.at_step(0)
    site.button("Next step").click()
    expect(site.button("Skip")).to_be_visible()
    strike(site, key=key, code=code, shiftKey=shift)
    expect(site.picture("Predict")).to_contain_text("of 1")


def test_the_arabic_question_mark_lists_the_keys(site):
    site.open("sequitur")
    site.at_step(0)
    strike(site, key="\u061f", code="Slash", shiftKey=True)
    expect(site.page.get_by_role("dialog", name="Keys")).to_be_visible()
    site.button("Close").click()


def test_enter_that_confirms_an_input_methods_text_applies_nothing(site):
    site.open("denoise", step=3)
    site.at_step(3)
    site.page.get_by_text("More", exact=True).click()
    site.page.get_by_text("Channel table").click()
    expect(site.page).to_have_url(re.compile("text="))  # The page spells the example out.
    address = site.page.url
    for field in (site.input, site.page.get_by_label("Channel: 0 to 1")):
        field.fill("やま")
        field.dispatch_event("keydown", CONFIRMS_TEXT)
        expect(field).to_be_focused()
        assert site.page.url == address
    site.input.press("Enter")
    expect(site.page).not_to_have_url(address)


def test_whatever_tab_reaches_has_a_focus_ring(site):
    site.open("sequitur", step="end")
    site.says("Done.")
    site.page.get_by_role("link", name="Repetend").focus()
    ring = """() => {
      const held = document.activeElement;
      const style = getComputedStyle(held.type === "file" ? held.nextElementSibling : held);
      const isRinged = style.outlineStyle === "solid" && parseFloat(style.outlineWidth) >= 2;
      return [held.type || held.localName, isRinged, held.textContent];
    }"""
    reached = []
    while len(reached) < 150 and "Predict" not in [text for *_, text in reached]:
        site.page.keyboard.press("Tab")
        reached.append(site.page.evaluate(ring))
    assert {"a", "submit", "select-one", "textarea", "file", "range"} <= {k for k, *_ in reached}
    assert [control for control in reached if not control[1]] == []
