import re
from itertools import combinations

import pytest
from coloraide import Color

from support import ROOT

HUES = re.findall(r"--hue-\d: (#\w+)", (ROOT / "site/styles/theme.css").read_text("utf-8"))
THEMES = {"light": HUES[:6], "dark": HUES[6:]}
CLEARLY_APART = 0.07  # in Oklab, where about 0.02 can just be noticed


@pytest.mark.parametrize("blindness", ["protan", "deutan", "tritan"])
@pytest.mark.parametrize("theme", THEMES)
def test_colour_blind_readers_can_tell_the_hues_apart(theme, blindness):
    seen = [Color(hue).filter(blindness).clip("srgb") for hue in THEMES[theme]]
    assert len(seen) == 6
    nearest = min(one.delta_e(other, method="ok") for one, other in combinations(seen, 2))
    assert nearest > CLEARLY_APART
