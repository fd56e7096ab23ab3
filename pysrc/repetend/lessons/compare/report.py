"""The sizes, for the command line."""

from repetend.api.compare import comparison, measure
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.options import Settings
from repetend.kit.report import Report
from repetend.messages import say

from .narration import remark
from .options import BUDGET


def report(text: Text, settings: Settings) -> Work[Report]:
    sizes = yield from measure(text, settings[BUDGET])
    result = comparison(text, sizes)
    figures = ["" if sized.bits is None else counts.bits(sized.bits).rjust(17) for sized in sizes]
    return Report(
        headline=say("The order-0 entropy is {bits}.", bits=counts.bits(round(result["entropy"]))),
        count=len(result["methods"]),
        facts={"entropy": result["entropy"], "left_out": result["left_out"]},
        lists=lambda: {"methods": result["methods"]},
        lines=lambda: (
            f"{sized.method:<20}{figure} {remark(sized)}".rstrip()
            for sized, figure in zip(sizes, figures, strict=True)
        ),
    )
