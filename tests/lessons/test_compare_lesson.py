import bz2
import lzma
import zlib

import repetend
from repetend.algorithms.sequitur.stream import grammar_bits
from repetend.lessons import lesson_named


def test_compare_reports_the_real_streams():
    text = "gate 7 is open;gate 12 is open;gate 9 is open;"
    grammar = grammar_bits(repetend.sequitur(text)["rules"], sorted(set(text)))
    assert {item["name"]: item["bits"] for item in repetend.compare(text)["methods"]} == {
        "fixed-length": 4 * len(text),
        "pointers": repetend.pointers(text)["bits"],
        "sequitur": len(grammar),
        "substitute-lossless": repetend.substitute(text, lossless=True)["bits"],
        "substitute-lossy": repetend.substitute(text)["bits"],
        "zlib": 8 * len(zlib.compress(text.encode(), 9)),
        "bz2": 8 * len(bz2.compress(text.encode())),
        "lzma": 8 * len(lzma.compress(text.encode())),
    }


def test_a_method_past_its_limit_is_left_out_and_the_others_run():
    result = repetend.compare("abc" * 2000)
    assert result["left_out"] == ["substitute-lossless", "substitute-lossy"]
    assert len(result["methods"]) == 6


def test_different_methods_win_on_the_examples():
    winners = set()
    for item in lesson_named("compare").examples:
        methods = repetend.compare(item.text, budget=item.options.get("budget"))["methods"]
        winners.add(min((x for x in methods if x["lossless"]), key=lambda x: x["bits"])["name"])
    assert winners >= {"fixed-length", "pointers", "sequitur", "substitute-lossless"}
