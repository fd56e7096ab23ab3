from repetend.kit.options import Choice
from repetend.messages import say

CHECKS = {
    "utility": say("rule utility"),
    "overlap": say("the overlap check"),
    "whole-rule": say("the whole-rule check"),
    "early-ban": say("the ban on checking too early"),
    "twice-ban": say("the ban on checking twice"),
}
WITHOUT = Choice(
    "without",
    say("Switch off"),
    say("the check that the Break it chapter switches off"),
    tuple(CHECKS.items()),
    default="utility",
)
