"""The Explore chapter: a whole input, its ranked results, and one of them in its context."""

from .explorer import Explorer
from .findings import Findings, Order, Place

__all__ = ["Explorer", "Findings", "Order", "Place"]
