"""The other tests ask for less motion, so that they need not wait for it."""

import pytest

pytestmark = pytest.mark.built
MOVING_AFTER_NEXT = """async () => {
  document.querySelector("[aria-label='Next step']").click();
  await new Promise(requestAnimationFrame);
  return [...new Set(document.getAnimations().map(
    (one) => `${one.animationName ?? one.transitionProperty} ${one.effect.getTiming().duration}`))];
}"""


def test_shapes_arrive_and_move_unless_the_reader_asks_for_less_motion(site):
    moving = {}
    for wish in ("no-preference", "reduce"):
        site.page.emulate_media(reduced_motion=wish)
        site.open("motifs", step=0)
        site.at_step(0)
        moving[wish] = {name for _ in range(8) for name in site.page.evaluate(MOVING_AFTER_NEXT)}
    assert {"arrive 250", "transform 250"} <= moving["no-preference"]
    assert moving["reduce"] == set()
