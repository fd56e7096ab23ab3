"""Pictures on their way into the page, and the panel that draws a large one."""

import io
import random
import re
from base64 import b64decode, b64encode

import pytest
from PIL import Image
from playwright.sync_api import expect

import repetend
from browser.driver import PHONE

pytestmark = pytest.mark.built
WIDTH, HEIGHT = 40, 30
BLACK, WHITE = (0, 0, 0), (255, 255, 255)
HAND_OVER = """([how, name, base64]) => {
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const data = new DataTransfer();
  data.items.add(new File([bytes], name));
  dispatchEvent(how === "drop" ? new DragEvent(how, { dataTransfer: data })
    : new ClipboardEvent(how, { clipboardData: data }));
}"""


def saved(image, kind):
    file = io.BytesIO()
    image.save(file, kind)
    return file.getvalue()


def as_file(content, name="picture"):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def specks():
    """White, with a black speck at (10, 10) and another at (30, 10)."""
    image = Image.new("1", (WIDTH, HEIGHT), "white")
    for x in (10, 30):
        image.putpixel((x, 10), 0)
    return image


def open_result(site, content, **options):
    site.open("denoise", chapter="picture", text="", neighbours=4, flip=0.05, **options)
    site.choose_file(as_file(content))
    expect(site.page.get_by_text(re.compile(r"\d+ × \d+ pixels$"))).to_be_visible()
    site.page.keyboard.press("End")
    expect(site.page.get_by_role("slider", name="Wipe")).to_be_visible()


def spot(site, x, y):
    """Where the middle of a pixel is on the screen, while the whole picture shows."""
    box = site.page.locator("raster-view canvas").bounding_box()
    scale = site.page.get_by_role("slider", name="Wipe").bounding_box()["height"] / HEIGHT
    return (
        box["x"] + box["width"] / 2 + (x + 0.5 - WIDTH / 2) * scale,
        box["y"] + box["height"] / 2 + (y + 0.5 - HEIGHT / 2) * scale,
    )


def colour_at(site, x, y):
    left, top = spot(site, x, y)
    dot = site.page.screenshot(clip={"x": left, "y": top, "width": 1, "height": 1})
    return Image.open(io.BytesIO(dot)).convert("RGB").getpixel((0, 0))


def colours(site):
    address = site.page.locator("raster-view canvas").evaluate("canvas => canvas.toDataURL()")
    return colours_in(address)


def colours_in(address):
    drawn = Image.open(io.BytesIO(b64decode(address.partition(",")[2]))).convert("RGB")
    return {colour for _, colour in drawn.getcolors(1 << 16)}


def has_chosen(site, x, y):
    expect(site.page).to_have_url(re.compile(rf"view\.pixel={y * WIDTH + x}\b"))


@pytest.mark.parametrize(("how", "kind"), [("file", "JPEG"), ("drop", "PPM"), ("paste", "PNG")])
def test_a_picture_opens_in_the_chapter_that_takes_it(site, how, kind):
    site.open("denoise")
    site.at_step(0)
    content = saved(specks(), kind)
    if how == "file":
        site.choose_file(as_file(content))
    else:
        site.page.evaluate(HAND_OVER, [how, "picture", b64encode(content).decode()])
    expect(site.page.get_by_role("application", name="40 × 30 pixels")).to_be_visible()
    expect(site.page).to_have_url(re.compile(r"chapter=picture&file="))
    expect(site.alert).to_have_count(0)
    site.page.get_by_role("link", name="Count and decide").click()
    expect(site.input).to_have_value(re.compile("[01]{9}"))


def test_a_large_picture_is_scaled_down_and_a_saved_step_holds_it(site):
    site.open("substitute")
    clear = Image.new("RGBA", (1000, 500), (0, 0, 0, 0))
    site.choose_file(as_file(saved(clear, "PNG")))
    note = site.page.get_by_text("scaled down from 1,000 × 500 to 447 × 223 pixels")
    expect(note).to_be_visible()
    assert set(Image.open(site.download("Save picture")).convert("L").tobytes()) == {255}
    site.button("Share").click()
    step = site.download("Save this step").read_bytes()
    site.open("sequitur")
    site.choose_file(as_file(step))
    expect(note).to_be_visible()


def test_a_picture_that_is_cut_off_or_huge_gets_one_line(site):
    noise = Image.frombytes("L", (600, 600), random.Random(1).randbytes(360_000))
    jpeg, png = saved(noise, "JPEG"), saved(noise, "PNG")
    for content, words in [
        (jpeg[:9000], "“picture” is cut off"),
        (saved(specks(), "PNG")[:-20], "The PNG file is cut off"),
        (png[:9000], "“picture” is cut off"),
        (png[:16] + (90_000).to_bytes(4) * 2 + png[24:], "90,000 × 90,000 pixels, too many"),
        (b"P4\n90000 90000\n\0", "90,000 × 90,000 pixels, and the limit"),
    ]:
        site.open("denoise")
        site.choose_file(as_file(content))
        expect(site.alert).to_contain_text(words)
        expect(site.alert.locator("p")).to_have_count(1)


def test_the_handle_wipes_and_the_saved_picture_is_the_result(site):
    content = saved(specks(), "PPM")
    open_result(site, content)
    site.page.get_by_role("checkbox", name="Changes").uncheck()
    assert (colour_at(site, 10, 10), colour_at(site, 30, 10)) == (BLACK, WHITE)
    handle = site.page.get_by_role("slider", name="Wipe")
    handle.locator("b").hover()
    site.page.mouse.down()
    site.page.mouse.move(*spot(site, 35, 10))
    site.page.mouse.up()
    assert colour_at(site, 30, 10) == BLACK
    handle.press("Home")
    assert colour_at(site, 10, 10) == WHITE
    for _ in range(10):
        handle.press("ArrowRight")
    expect(handle).to_have_attribute("aria-valuenow", "50")
    result = repetend.denoise(repetend.read_picture(content), neighbours=4, flip=0.05)
    greys = repetend.read_picture(site.download("Save picture").read_bytes()).greys
    assert "".join("01"[grey == 0] for grey in greys) == result["output"]


def test_marks_can_be_switched_off_and_an_export_draws_what_shows(site):
    site.open("denoise", chapter="picture", step="end")
    marks = site.page.get_by_role("checkbox", name="Errors")
    for _ in range(2):
        site.button("Zoom in").click()
    marked = colours(site)
    assert any(red > 2 * blue + 60 for red, _, blue in marked)
    site.button("Export").click()
    (address,) = re.findall(r'<image [^>]*href="([^"]+)', site.download("SVG").read_text("utf-8"))
    assert colours_in(address) == marked
    site.page.keyboard.press("Escape")
    marks.uncheck()
    assert colours(site) == {BLACK, WHITE}, "an enlarged picture has no blurred edges"
    marks.check()
    for _ in range(2):
        site.button("Zoom out").click()


def test_a_pixel_is_chosen_by_pointer_by_keys_and_by_touch(site):
    open_result(site, saved(specks(), "PPM"))
    site.page.mouse.click(*spot(site, 10, 10))
    has_chosen(site, 10, 10)
    picture = site.page.get_by_role("application")
    for key in ("ArrowRight", "ArrowRight", "Shift+ArrowDown"):
        picture.press(key)
    has_chosen(site, 12, 20)
    two_on = spot(site, 14, 20)
    picture.press("+")
    site.page.mouse.click(*two_on)
    has_chosen(site, 13, 20)  # The chosen pixel stays in its place, and the others double in size.
    picture.press("-")
    site.page.set_viewport_size(PHONE)
    picture.scroll_into_view_if_needed()
    assert site.axe_findings() == []
    x, y = spot(site, 31, 7)
    touch = site.page.context.new_cdp_session(site.page)
    for kind, points in (("touchStart", [{"x": x, "y": y}]), ("touchEnd", [])):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    has_chosen(site, 31, 7)


def test_pixels_are_marked_by_keyboard_and_by_finger(site):
    def pixel(row, column):
        return site.page.get_by_role("button", name=f"Row {row}, column {column}:")

    score = site.page.get_by_role("status", name="Score")
    site.open("denoise/challenge", text="\n".join(["0000001111111"] * 14))
    expect(site.input).to_have_css("color", "rgba(0, 0, 0, 0)")
    pixel(0, 0).focus()
    for key in ("ArrowUp", "ArrowDown", "ArrowRight", "ArrowRight", "Enter"):
        site.page.keyboard.press(key)
    expect(pixel(1, 2)).to_have_attribute("aria-pressed", "true")
    for key in ("ArrowDown", "Space"):
        site.page.keyboard.press(key)
    site.says("You changed row 2, column 2.")
    expect(site.page.locator(".square-buttons [tabindex='0']")).to_have_count(1)
    site.page.set_viewport_size(PHONE)
    assert site.axe_findings() == []
    pixel(9, 12).scroll_into_view_if_needed()
    box = pixel(9, 12).bounding_box()
    touch, middle = (
        site.page.context.new_cdp_session(site.page),
        {"x": box["x"] + 12, "y": box["y"] + 12},
    )
    for kind, points in (("touchStart", [middle]), ("touchEnd", [])):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    site.says("You changed row 9, column 12.")
    expect(score).to_contain_text("Marked: 3.")
